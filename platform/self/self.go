// Package self is what a probe does to itself and its terminal, and the mailbox
// through which the harness tells it to. An action that a system does not have
// returns [errors.ErrUnsupported].
//
// Like all of platform/, it serves this module and is not a stable API.
package self
