PORT ?= 8080
TOOLS := scripts/with-tools
PAGE := --no-default-features --features web --target wasm32-unknown-unknown
SHELL_SCRIPTS := .ci/run scripts/setup scripts/with-tools scripts/env.sh scripts/debian-wasm-target

.PHONY: run dist test lint test-native test-browser bench bench-page smoke screenshots format setup-build setup-test setup-bench

run: dist
	$(TOOLS) node scripts/serve.js dist $(PORT)

dist: setup-build
	$(TOOLS) trunk build --offline --locked

test: lint test-native test-browser

lint: setup-test
	$(TOOLS) cargo fmt --check
	$(TOOLS) cargo clippy --locked --all-features --all-targets -- -D warnings
	$(TOOLS) cargo clippy --locked $(PAGE) -- -D warnings
	$(TOOLS) prettier --log-level warn --check .
	$(TOOLS) eslint --max-warnings 0 .
	$(TOOLS) tsc
	$(TOOLS) tsc --project web/tsconfig.worker.json
	$(TOOLS) shellcheck --external-sources $(SHELL_SCRIPTS)

test-native: setup-test
	$(TOOLS) cargo test --locked --all-features

test-browser: setup-test dist
	$(TOOLS) playwright test
	$(TOOLS) node scripts/check-size.js

bench: setup-bench
	$(TOOLS) cargo bench --locked --bench "$(or $(ONLY),*)"

bench-page: setup-test dist
	$(TOOLS) cargo build --locked --release
	$(TOOLS) playwright test --config benches/page

# Needs Firefox, which the set-up does not install.
smoke: setup-test dist
	$(TOOLS) node scripts/smoke-firefox.js

screenshots: setup-test dist
	$(TOOLS) node scripts/screenshots.js

format: setup-test
	$(TOOLS) cargo fmt
	$(TOOLS) prettier --log-level warn --write .

setup-build setup-test setup-bench: setup-%:
	@scripts/setup $*
