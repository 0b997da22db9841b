# Replicas behind nginx, on http://127.0.0.1:8000. To scale: docker compose up -d --scale api=4
x-hardened: &hardened
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  # Keep it longer than CIRCULATOR_GRACEFUL_TIMEOUT_S, so that a running batch can finish.
  stop_grace_period: ${STOP_GRACE_PERIOD:-70s}
  # Batches and their answers pass through temporary files.
  tmpfs: ["/tmp:size=3g,mode=1777"]

services:
  api:
    <<: *hardened
    build:
      context: .
      args:
        BASE_IMAGE: ${BASE_IMAGE:-python:3.11-slim}
    # Taken from the shell or from .env, when set. The host and the port are not, since nginx counts on them.
    environment:
      - CIRCULATOR_WORKERS
      - CIRCULATOR_THREADS
      - CIRCULATOR_CLIENT_TIMEOUT_S
      - CIRCULATOR_GRACEFUL_TIMEOUT_S
      - CIRCULATOR_CORS_ORIGINS
      - CIRCULATOR_LOG_LEVEL
      - CIRCULATOR_TODAY
      - CIRCULATOR_RULE_SETS_DIR=/etc/circulator/rule-sets
    volumes:
      - type: bind
        source: ${CIRCULATOR_RULE_SETS_DIR:-./deploy/rule-sets}
        target: /etc/circulator/rule-sets
        read_only: true
    deploy:
      replicas: 2

  proxy:
    <<: *hardened
    image: ${NGINX_IMAGE:-nginx:stable-alpine}
    user: "101:101"
    entrypoint: [nginx, -p, /tmp, -c, /etc/circulator/nginx.conf, -e, stderr]
    volumes: ["./deploy:/etc/circulator:ro"]
    ports: ["${PUBLISH:-127.0.0.1:8000}:8080"]
    depends_on:
      api:
        condition: service_healthy
