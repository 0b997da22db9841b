ARG BASE_IMAGE=python:3.11-slim

FROM ${BASE_IMAGE} AS build
WORKDIR /source
COPY requirements.txt ./
RUN python -m venv /opt/circulator && /opt/circulator/bin/pip install --no-cache-dir -r requirements.txt
COPY pyproject.toml README.md ./
COPY service service
# What never runs goes: the installer, the libraries' tests, headers, stubs and samples, and Swagger UI's source maps.
RUN /opt/circulator/bin/pip install --no-cache-dir --no-deps . \
    && /opt/circulator/bin/pip uninstall --yes setuptools pip \
    && find /opt/circulator/lib \( -name tests -o -name sample_data -o -name '*.map' -o -name '*.pyi' -o -name '*.pyx' \
        -o -name '*.pxd' -o -name '*.pxi' -o -name '*.[ach]' -o -name 'swagger-ui-es-*' \) -prune -exec rm -r {} +

FROM ${BASE_IMAGE}
COPY --from=build /opt/circulator /opt/circulator
ENV PATH=/opt/circulator/bin:$PATH \
    CIRCULATOR_HOST=0.0.0.0 \
    CIRCULATOR_PORT=8000
USER 10001:10001
EXPOSE 8000
# http.client, because urllib would follow a proxy named in the environment.
HEALTHCHECK --interval=10s --timeout=5s --start-period=20s \
    CMD ["python", "-c", "import http.client as h, os, sys; c = h.HTTPConnection('127.0.0.1', int(os.environ['CIRCULATOR_PORT']), timeout=4); c.request('GET', '/healthz'); sys.exit(c.getresponse().status != 200)"]
CMD ["circulator", "serve"]
