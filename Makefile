# The linter is installed apart from go.mod, whose versions are pinned for the Temporal server.
LINT_VERSION := v2.15.0
TOOLS        := $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/novate/tools
LINT         := $(TOOLS)/golangci-lint-$(LINT_VERSION)/golangci-lint
VERSION      ?= $(shell git describe --tags --always --dirty 2>/dev/null)
BENCH        ?= .
SEED         ?= 1
DAYS         ?= 1000
# The package, then the programs that tests/browser_test.go looks for.
CHROMIUM     := chromium chromium chromium-browser google-chrome
PLATFORMS    ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64

.DEFAULT_GOAL := help
.PHONY: help build run serve test soak faults bench dist lint postgres chromium pgbouncer clean

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  make %-9s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

build: ## Build bin/novate; the first build takes minutes
	@test -x bin/novate || echo "Building. The first build compiles the Temporal server, and takes minutes." >&2
	@go build -ldflags '-X github.com/novate-clearing/novate/internal/cli.release=$(VERSION)' -o bin/novate ./cmd/novate

run: build postgres ## Clear the example week, and print its summary
	bin/novate run examples/week

serve: build postgres ## Clear the example week, and go on live with the console
	bin/novate demo

test: postgres ## Run every test, on real PostgreSQL and real Temporal
	go test -timeout 30m ./...
	@sh scripts/install-tool --check $(CHROMIUM) || echo "The browser tests were skipped: there is no Chromium on PATH. Run make chromium." >&2

soak: postgres ## Simulate DAYS business days from SEED, with activities that misfire; 1,000 take up to 25 minutes
	go test ./tests -run TestSimulation -v -timeout 0 -seed $(SEED) -days $(DAYS)

faults: postgres ## Inflict 109 real faults on live servers; takes up to 13 minutes, as root on Linux
	go test ./tests -run TestFaults -v -timeout 0 -patience 10m -seed $(SEED) -faults

bench: postgres ## Measure the figures of docs/performance.md; takes up to 20 minutes and 30 GB of disk
	go test ./tests -run '^$$' -bench '$(BENCH)' -benchtime 1x -timeout 0 -patience 1h

dist: ## Build an archive for each of PLATFORMS in dist/, with checksums; minutes each at first
	@sh scripts/dist '$(VERSION)' $(PLATFORMS)

lint: $(LINT) ## Run golangci-lint on all the code, tests too
	$(LINT) run ./...

postgres: ## Install PostgreSQL's binaries, if this machine has none
	@sh scripts/install-postgres

chromium: ## Install Chromium for the browser tests, if this machine has none
	@sh scripts/install-tool $(CHROMIUM)

pgbouncer: ## Install PgBouncer for the store's tests, if this machine has none
	@sh scripts/install-tool pgbouncer pgbouncer

clean: ## Remove the binary, the archives and the example's reports
	rm -rf bin dist out

$(LINT):
	GOBIN=$(dir $(LINT)) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
