PYTHON ?= $(shell command -v python3.11 || command -v python3.12 || command -v python3.13 || echo python3)
BIN := .venv/bin
MUTANTS := .venv/mutation
# The tests start the command many times, and each start would compile the package again.
unexport PYTHONDONTWRITEBYTECODE
# Without it, an old Python fails later, in pip, with a list of versions that says nothing of the cause.
CHECK_PYTHON = @$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit( \
	"circulator needs Python 3.11 or later, and %s is %d.%d. Name another with: make PYTHON=/path/to/python3.11" \
	% ((sys.executable,) + tuple(sys.version_info[:2])))'

.PHONY: run test slow-test lint conformance clients image-test mutants bench openapi translations baseline lock

run: .venv/runtime
	exec $(BIN)/circulator serve

# ARGS="-n 0" runs them in one process.
test: .venv/dev
	$(BIN)/pytest -n auto --maxprocesses 4 --dist loadfile -m "not slow" $(ARGS)

# One process more than the cores of a small machine, since many of these wait.
slow-test: .venv/dev
	$(BIN)/pytest -n 3 --dist loadfile -m slow $(ARGS)

lint: .venv/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# Installs only pytest and requests: the suite knows the service by its URL alone.
conformance:
	$(CHECK_PYTHON)
	$(PYTHON) -m venv .venv/conformance
	.venv/conformance/bin/pip install -q -c requirements-dev.txt pytest requests
	.venv/conformance/bin/pytest tests/conformance --base-url '$(BASE_URL)' $(ARGS)

# Needs Node.js, a JDK and PHP, whose Debian packages .ci/run names, and the .NET 10 SDK and Go 1.23 or later,
# or micromamba to fetch them.
clients: .venv/dev .venv/clients/ready
	$(BIN)/pytest tests/clients/generated_clients.py $(ARGS)

# Needs Docker or Podman, or else buildah and mmdebstrap as root.
image-test: .venv/dev
	$(BIN)/pytest tests/image/container.py $(ARGS)

# mutmut works on a copy of the tree, since it looks for the package under src/. ARGS may name some of the mutants.
mutants: .venv/dev
	$(BIN)/pip install -q -c requirements-dev.txt mutmut==3.10.0
	rm -rf $(MUTANTS) && mkdir $(MUTANTS)
	cp -r tests tools benchmarks $(MUTANTS) && cp -r service $(MUTANTS)/src
	cat pyproject.toml tools/mutmut.toml > $(MUTANTS)/pyproject.toml
	ln -s $(abspath ../shared) $(MUTANTS)/shared
	cd $(MUTANTS) && $(abspath $(BIN))/mutmut run $(ARGS) && $(abspath $(BIN))/mutmut results

bench: .venv/dev
	$(BIN)/python -m benchmarks $(ARGS)

openapi: .venv/runtime
	$(BIN)/circulator openapi > .venv/openapi.yaml
	mv .venv/openapi.yaml openapi.yaml

translations: .venv/dev
	$(BIN)/python -m tools.catalogues

# At a release. Refuses a contract that breaks the one before it.
baseline: openapi
	$(BIN)/python -m tools.compatibility tools/released-openapi.yaml openapi.yaml
	cp openapi.yaml tools/released-openapi.yaml

# Needs uv. Keeps the versions already locked, unless ARGS=--upgrade.
lock:
	uv pip compile -q --universal --python-version 3.11 --no-header $(ARGS) pyproject.toml -o requirements.txt
	uv pip compile -q --universal --python-version 3.11 --no-header --no-annotate $(ARGS) pyproject.toml \
		--group dev -c requirements.txt -o requirements-dev.txt

.venv/runtime: pyproject.toml requirements.txt
	$(CHECK_PYTHON)
	$(PYTHON) -m venv .venv
	$(BIN)/pip install -q -r requirements.txt
	$(BIN)/pip install -q --no-deps -e .
	$(BIN)/pip install -q -c requirements.txt -e '.[fast]' >/dev/null 2>&1 \
		|| echo "gunicorn's parser in C could not be built, so its slower one in Python will serve."
	touch $@

.venv/dev: .venv/runtime requirements-dev.txt
	$(BIN)/pip install -q -r requirements-dev.txt
	touch $@

.venv/clients/ready: tests/clients/requirements.txt tests/clients/package.json
	$(PYTHON) -m venv $(@D)
	$(@D)/bin/pip install -q -r tests/clients/requirements.txt
	cp tests/clients/package.json $(@D)
	cd $(@D) && npm install --silent --no-audit --no-fund
	dotnet --list-sdks 2>/dev/null | grep -q '^10\.' || micromamba create -qy -p $(abspath $(@D))/dotnet -c conda-forge \
		dotnet-sdk=10 dotnet-aspnetcore=10
	command -v go >/dev/null && go version | grep -qE 'go1\.(2[3-9]|[3-9][0-9])' \
		|| micromamba create -qy -p $(abspath $(@D))/go -c conda-forge go-nocgo=1.26
	touch $@
