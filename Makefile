# Everything here needs only Go and make, but where a target says otherwise.

FUZZTIME ?= 60s
READING  ?= repaired
CORPUS   ?= corpus
EDGES    ?= 5
VERSION  ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)

STATICCHECK = go run honnef.co/go/tools/cmd/staticcheck@v0.8.2
STAMP       = -X github.com/vizing-audit/vizing/internal/cli.version=$(VERSION)
PLATFORMS   = linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64

.PHONY: audit build test lint fuzz explore mutants proofs proofs-check model conform generate bench boost adapters lint-python dist clean

audit: build
	bin/vizing audit

build:
	go build -ldflags '$(STAMP)' -o bin/vizing ./cmd/vizing

test:
	go test ./...

lint:
	@unformatted=$$(gofmt -l $$(go list -f '{{.Dir}}/*.go' ./...)); test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	go vet ./...
	go vet -tags gofuzz ./fuzz/internal/target
	$(STATICCHECK) ./...
	$(STATICCHECK) -tags gofuzz ./fuzz/internal/target

# $(call option,flag,value) is one word for the shell, or none if the value is empty.
option = $(if $(2),'-$(1)=$(subst ','\'',$(2))')

# docs/fuzzing.md explains the variables.
fuzz:
	@go build -o bin/fuzz ./fuzz/run
	@exec bin/fuzz $(call option,time,$(FUZZTIME)) $(call option,wait,$(FUZZWAIT)) $(call option,seed,$(FUZZSEED)) \
		$(call option,reading,$(READING)) $(call option,without,$(WITHOUT)) $(call option,corpus,$(CORPUS)) \
		$(call option,work,$(FUZZDIR)) $(call option,procs,$(PROCS)) \
		$(call option,coordinator,$(COORDINATOR)) $(call option,worker,$(WORKER))

explore: build
	@status=0; for algorithm in sequential basic faster bipartite; do \
		bin/vizing explore --max-edges '$(EDGES)' --reading '$(READING)' --algorithm $$algorithm || status=$$?; \
	done; exit $$status

# docs/mutants.md explains MUTANTS, HOGS, SAMPLE, SIZE and SEED.
mutants:
	@go build -o bin/mutants ./fuzz/mutants
	@exec bin/mutants $(call option,hogs,$(HOGS)) $(call option,sample,$(SAMPLE)) $(call option,size,$(SIZE)) \
		$(call option,seed,$(SEED)) $(foreach name,$(MUTANTS),'$(subst ','\'',$(name))')

# These two need Coq and MathComp; see proofs/README.md. The second also runs coqchk.
proofs:
	$(MAKE) -C proofs

proofs-check:
	$(MAKE) -C proofs check

# These two also need OCaml, Zarith and Yojson; docs/model.md explains RUNS, EVERY and SEED.
model:
	$(MAKE) -C proofs/extract

conform: model
	VIZING_MODEL='$(CURDIR)/bin/vizing-model' go test -count=1 -run '^TestDriver' ./internal/tools/conform
	go build -o bin/conform ./internal/tools/conform
	bin/conform $(if $(RUNS),-runs '$(RUNS)') $(if $(EVERY),-every '$(EVERY)') $(if $(SEED),-seed '$(SEED)')

generate:
	go generate ./...

# Needs g++ and Boost.Graph's headers (libboost-graph-dev on Debian).
boost:
	$(MAKE) -C examples/boost

# Needs python3 and g++. Each adapter must earn "held".
adapters: build
	$(MAKE) -C examples/cpp
	bin/vizing oracle --rounds 1 -- python3 examples/python/one_shot.py
	bin/vizing oracle --rounds 1 --batch -- python3 examples/python/batch.py
	bin/vizing oracle --rounds 1 --colors 2delta-1 -- bin/cpp-one-shot
	bin/vizing oracle --rounds 1 --colors 2delta-1 --batch -- bin/cpp-batch

# Needs flake8 and mypy.
lint-python:
	flake8 --max-line-length 120 examples
	mypy --strict --cache-dir /dev/null $$(find examples -name '*.py')

bench: build boost
	go run ./internal/tools/bench $(BENCH)

dist:
	@set -e; for platform in $(PLATFORMS); do \
		name='vizing-$(VERSION)'-$${platform%/*}-$${platform#*/}; mkdir -p dist/$$name; \
		CGO_ENABLED=0 GOOS=$${platform%/*} GOARCH=$${platform#*/} go build -trimpath -ldflags '-s -w $(STAMP)' -o dist/$$name/ ./cmd/vizing; \
		cp LICENSE README.md dist/$$name; tar -C dist -czf dist/$$name.tar.gz $$name; rm -r dist/$$name; echo dist/$$name.tar.gz; \
	done

clean:
	rm -rf bin dist
