# Every target finds a JDK 21 or newer by itself. ARGS is passed to `antiphon dev`: make run ARGS="--port 9000".
MVN = JAVA_HOME=$$(cli/src/dist/bin/find-jdk) && export JAVA_HOME && mvn --batch-mode --no-transfer-progress
SERVICES = gateway-service,dialog-service,events-publisher,alerts-service,lists-service,task-service
EXAMPLES = examples/hello $(filter-out examples/hello,$(wildcard examples/*))
# The tools that check the Python code live in a virtual environment. Only `make test` and `make format` need it.
PYTHON ?= python3
MODULE_TESTS = $$(cd $(MODULE)/src/test/java && find io -name '*Test.java' | paste -sd, -)

.PHONY: run test test-quick test-java test-node test-python faults dist bench bench-turns bench-dev-mode bench-notifications bench-alerts bench-lists bench-understanding bench-acdl format build maven

run: build
	@exec cli/target/antiphon/bin/antiphon dev $(ARGS) $(EXAMPLES)

# Every check and test. The scripts are checked while Maven builds its first modules, which keep only one core busy.
test: maven
	@$(MAKE) --no-print-directory --jobs 2 test-java test-node test-python

# For everyday work: the tests that start no server, with no formatter or linter.
# To run all the tests of one module, add MODULE=system-tests. To run one class, also add TEST=OpenApiTest.
test-quick: node_modules/.package-lock.json maven
ifdef MODULE
	@$(MVN) --threads 2 -Dquick -Dsurefire.failIfNoSpecifiedTests=false -Dtest=$(or $(TEST),$(MODULE_TESTS)) --projects $(MODULE) --also-make verify
else
	@$(MVN) --threads 2 -Dquick -DskipServerTests -Dspring-boot.repackage.skip --projects '!system-tests' verify
endif

test-java: node_modules/.package-lock.json maven
	@$(MVN) --threads 3 clean verify

test-node: node_modules/.package-lock.json
	npm run --silent check
	npm test --silent

test-python: .venv/installed
	.venv/bin/ruff format --check
	.venv/bin/ruff check
	cd sdk/python && ../../.venv/bin/mypy
	cd sdk/python && ../../.venv/bin/python -B -m pytest --quiet

# Runs the fault injection test of `make test` for longer: make faults ROUNDS=10 SEED=7.
faults: node_modules/.package-lock.json maven
	@$(MVN) -Dquick -Dtest=FaultToleranceTest -Dsurefire.failIfNoSpecifiedTests=false -Dfaults.rounds=$(or $(ROUNDS),5) -Dfaults.seed=$(or $(SEED),1) verify

dist: build
	@rm -rf dist && mkdir dist && cp -Rp cli/target/antiphon dist/
	@tar -czf dist/antiphon.tar.gz -C dist antiphon
	@echo "Made dist/antiphon/bin/antiphon and dist/antiphon.tar.gz"

bench: bench-turns bench-dev-mode bench-notifications bench-alerts bench-lists bench-understanding bench-acdl

bench-turns: build node_modules/.package-lock.json
	@$(MVN) --quiet -Dquick -Dmaven.test.skip --projects $(SERVICES) --also-make package
	@npm ci --silent --ignore-scripts --prefix benchmarks/peers
	@JAVA_HOME=$$(cli/src/dist/bin/find-jdk) node benchmarks/turns/main.mjs

bench-dev-mode: build node_modules/.package-lock.json
	@node benchmarks/dev-mode.mjs

bench-notifications: build node_modules/.package-lock.json
	@node benchmarks/notifications.mjs

bench-alerts: build node_modules/.package-lock.json
	@node benchmarks/alerts.mjs

bench-lists: build node_modules/.package-lock.json
	@node benchmarks/lists.mjs

bench-understanding: build node_modules/.package-lock.json
	@node benchmarks/understanding/main.mjs
	@$(MVN) --quiet -Dquick -Dtest=CorpusRoundTripTest -Dsurefire.failIfNoSpecifiedTests=false --projects libs/language/understanding --also-make test

bench-acdl: maven
	@$(MVN) --quiet -Dquick -Dtest=CompileBenchmark -Dsurefire.failIfNoSpecifiedTests=false --projects libs/skills/acdl --also-make test

format: node_modules/.package-lock.json .venv/installed maven
	.venv/bin/ruff check --quiet --select I --fix
	.venv/bin/ruff format
	npm run --silent format
	@$(MVN) --quiet spotless:apply

# The previous distribution is deleted first, or jars that are no longer used would stay on its class path.
build: maven
	@echo "Building. The first time, this downloads the dependencies and takes a few minutes."
	@rm -rf cli/target/antiphon
	@$(MVN) --quiet -Dquick -Dmaven.test.skip -Dspring-boot.repackage.skip --projects cli --also-make package

maven:
	@command -v mvn >/dev/null || { echo "Building Antiphon needs Maven 3.8 or newer: https://maven.apache.org/install.html" >&2; exit 1; }

node_modules/.package-lock.json: package-lock.json
	npm ci --ignore-scripts

.venv/installed: sdk/python/requirements-dev.txt
	@$(PYTHON) -c 'import ensurepip, sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null || { echo "Checking the Python code needs Python 3.11 or newer with its venv module (on Debian, python3-venv). To choose an interpreter, add PYTHON=PATH." >&2; exit 1; }
	$(PYTHON) -m venv --clear .venv
	.venv/bin/pip install --quiet --disable-pip-version-check --no-deps --requirement $<
	@touch $@
