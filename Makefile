# Every target installs what it lacks. Tools are kept outside the checkout, so a fresh clone reuses them.
SHAFTWISE_TOOLS ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/shaftwise/tools
export SHAFTWISE_TOOLS
export PATH := $(SHAFTWISE_TOOLS)/bin:$(CURDIR)/node_modules/.bin:$(PATH)

PORT ?= 8080
# The wasm modules that `make watch` and `make dev` compile: any of app, api and lists.
BINS ?= app api lists
# What `make bench` compares with: a commit, or the folder of a built site. This is the release 0.1.0.
BASELINE ?= ce0a23f
BROWSER_TESTS ?= tests/browser/*.test.js
# Trunk refuses the usual NO_COLOR=1.
TRUNK = env -u NO_COLOR trunk

.NOTPARALLEL:
.PHONY: run watch build dev test lint lint-rust lint-js test-rust test-cad types test-browser budget bench package test-package clean tools trunk browsers

run: build ## Build the site and serve it on loopback
	node scripts/serve.js $(PORT)

watch: trunk ## Serve an unoptimised site, and rebuild and reload it on each change
	BINS="$(BINS)" $(TRUNK) serve --port $(PORT)

build: trunk ## Leave the optimised site in dist/
	$(TRUNK) build --release --features split

dev: tools ## Leave an unoptimised site in dist/ for the browser tests: split and offline, as a release is
	@node scripts/build.js $(BINS)

test: lint-rust test-rust test-cad build lint-js budget test-browser test-package ## Everything CI checks

lint: lint-rust dev lint-js ## Formatting, lints and types

lint-rust: tools
	cargo fmt --check
	cargo clippy --locked --all-targets --all-features -- -D warnings
	for bin in $(BINS); do \
	  cargo clippy --locked --target wasm32-unknown-unknown --bin $$bin --features $$bin -- -D warnings || exit 1; \
	done

# The glue is checked against the types wasm-bindgen wrote for the last build.
lint-js: tools
	node_modules/.bin/eslint --max-warnings 0 .
	node_modules/.bin/tsc

test-rust: tools
	cargo test --locked --features chart,lists

test-cad: tools ## Read every part's DXF with ezdxf
	@scripts/install.sh ezdxf
	SHAFTWISE_PYTHON=$(SHAFTWISE_TOOLS)/python/bin/python cargo test --locked --features chart,lists --lib ezdxf -- --ignored

types: tools ## Write the duty's TypeScript types from the forms
	WRITE_TYPES=1 cargo test --locked --features chart,lists --lib typescript

test-browser: browsers ## Test whatever is in dist/
	node --test --test-concurrency=1 --test-reporter=spec $(BROWSER_TESTS)

budget: browsers
	node scripts/budget.js

bench: build browsers ## Measure size, speed and memory beside the baseline's
	node bench/run.js $(BASELINE) $(PARTS)

package: build ## Leave the npm tarball and a zip of the site in build/package/
	node scripts/package.js

test-package: package
	node --test --test-reporter=spec tests/package/*.test.js

clean:
	rm -rf build dist target

tools:
	@scripts/install.sh rust node wasm-bindgen wasm-split

trunk: tools
	@scripts/install.sh trunk
	@cargo fetch --locked

browsers:
	@scripts/install.sh node browsers
