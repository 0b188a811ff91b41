// Package e2e tests and measures the built jobproof as a user runs it.
//
// Each benchmark runs its peer in the same loop and reports the ratio, which
// means more than a time does from one machine to the next. `make bench` runs
// them and `make stress` the long tests; docs/performance.md has the figures.
package e2e
