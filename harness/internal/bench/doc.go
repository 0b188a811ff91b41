// Package bench measures the harness. Each benchmark runs its peer in the same
// loop and reports the ratio, which means more than a time does from one
// machine to the next. `make bench` runs them; docs/performance.md has the figures.
package bench
