TOOLS := $(notdir $(wildcard cmd/*))
PREFIX ?= /usr/local
SHARED ?= ../shared
FUZZTIME ?= 10m
ACCEPTANCE_GROUPS := frames shapes detailing analysis engineering data stream inputs brep names exchange desk evidence handover figures forms
GOLANGCI := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
GOBUILD := CGO_ENABLED=0 go build -trimpath -ldflags=-s
PYTHON := build/venv/bin/python
JUDGES := build/venv/installed scripts/node_modules/.installed

.DELETE_ON_ERROR:
.PHONY: build web demo test race lint conformance wine acceptance fuzz bench install dist tables fixtures picture clean

build:
	$(GOBUILD) -o bin/ ./cmd/...

web:
	mkdir -p build dist
	GOOS=js GOARCH=wasm $(GOBUILD) -o build/worker.wasm ./pkg/internal/web/worker
	go run ./pkg/internal/web/write build/worker.wasm "$$(go env GOROOT)/lib/wasm/wasm_exec.js" testdata/demo.stp \
		>build/cis2ifc.html
	cp build/cis2ifc.html dist

demo: build
	mkdir -p build
	bin/step2json testdata/demo.stp | bin/cis2-normalize | bin/map-geometry | bin/map-analysis | bin/json2step -o build/demo.ifc
	bin/cis2ifc --quiet testdata/demo.stp -o build/demo.html
	@echo "Wrote build/demo.ifc, and build/demo.html to look at in a browser."

test:
	go test ./...

# These packages run stages side by side. The race detector needs cgo and a C compiler; the tools do not.
race:
	CGO_ENABLED=1 go test -race -short ./pkg/filter ./pkg/tool ./pkg/internal/command ./pkg/internal/pipeline

lint: build/golangci-lint $(JUDGES)
	@unformatted=$$(gofmt -l cmd pkg scripts/tables); [ -z "$$unformatted" ] || { echo "gofmt would change: $$unformatted"; exit 1; }
	go vet ./...
	GOOS=js GOARCH=wasm go vet ./pkg/internal/web/worker
	build/golangci-lint run
	cd scripts && ../$(PYTHON) -m ruff check . && ../$(PYTHON) -m ruff format --check . && ../$(PYTHON) -m mypy .
	scripts/node_modules/.bin/tsc -p scripts
	scripts/node_modules/.bin/eslint -c scripts/eslint.config.js 'pkg/**/assets/*.js'

conformance: build web $(JUDGES)
	SHARED=$(abspath $(SHARED)) $(PYTHON) -m pytest -q -n auto -rfEsP scripts/conformance

wine: build
	scripts/wine/run.sh

acceptance: build
	$(SHARED)/acceptance/check bin $(ACCEPTANCE_GROUPS)

fuzz:
	go test ./pkg/internal/p21 -run '^$$' -fuzz FuzzReader -fuzztime $(FUZZTIME)
	go test ./pkg/internal/bulk -run '^$$' -fuzz FuzzStream -fuzztime $(FUZZTIME)
	go test ./pkg/internal/section -run '^$$' -fuzz FuzzName -fuzztime $(FUZZTIME)
	go test ./pkg/filter -run '^$$' -fuzz FuzzTranslation -fuzzminimizetime 1x -fuzztime $(FUZZTIME)

bench: build $(JUDGES)
	$(GOBUILD) -o build/write-model ./pkg/internal/testmodel/write
	$(PYTHON) scripts/bench/bench.py --structure $(SHARED)/samples/reconstructed/sculpture.stp $(if $(GIGABYTE),--gigabyte)

install: build
	scripts/manuals.sh bin "$(DESTDIR)$(PREFIX)/share"
	mkdir -p "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 $(addprefix bin/,$(TOOLS)) "$(DESTDIR)$(PREFIX)/bin"

dist: build web
	scripts/dist.sh

tables:
	go run ./scripts/tables $(SHARED)

fixtures:
	go run ./pkg/internal/testmodel/write testdata

picture: web scripts/node_modules/.installed
	node scripts/picture.js dist/cis2ifc.html docs/demo.png

clean:
	rm -rf bin build dist scripts/node_modules

build/golangci-lint:
	GOBIN=$(abspath build) go install $(GOLANGCI)

build/venv/installed: scripts/requirements.txt
	python3 -m venv build/venv
	$(PYTHON) -m pip install --quiet --disable-pip-version-check -r $<
	touch $@

scripts/node_modules/.installed: scripts/package.json
	cd scripts && npm install --no-audit --no-fund --no-package-lock --ignore-scripts
	touch $@
