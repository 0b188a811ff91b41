GO ?= go
export CGO_ENABLED = 0

# The inheritsig tag lets refsh pass on the signal actions that it inherited.
# It reads a table of the Go runtime, which the linker allows only when told to.
GOFLAGS_BUILD = -trimpath -tags inheritsig -ldflags '-s -w -checklinkname=0'

.PHONY: build-windows conformance-windows test-windows
.PHONY: build conformance test

build:
	$(GO) build $(GOFLAGS_BUILD) -o bin/ ./cmd/...

conformance: build
	bin/jobproof run

test:
	$(GO) test $(GOFLAGS_BUILD) ./...

# Windows programs run under Wine, which .ci/wine prepares.
WINE = $(CURDIR)/.ci/wine

build-windows:
	GOOS=windows GOARCH=amd64 $(GO) build -trimpath -ldflags '-s -w' -o bin/windows/ ./cmd/...

conformance-windows: build-windows
	"$(WINE)" bin/windows/jobproof.exe run $(ARGS)

test-windows:
	GOOS=windows GOARCH=amd64 $(GO) test -trimpath -exec '"$(WINE)"' ./platform/...
	$(GO) test -trimpath -tags mutants -run FaultsAreCaughtOnWindows ./platform/proc -launcher "$(WINE)"
