GO ?= go
export CGO_ENABLED = 0

# The inheritsig tag lets refsh pass on the signal actions that it inherited.
# It reads a table of the Go runtime, which the linker allows only when told to.
GOFLAGS_BUILD = -trimpath -tags inheritsig -ldflags '-s -w -checklinkname=0'

.PHONY: build conformance test

build:
	$(GO) build $(GOFLAGS_BUILD) -o bin/ ./cmd/...

conformance: build
	bin/jobproof run

test:
	$(GO) test $(GOFLAGS_BUILD) ./...
