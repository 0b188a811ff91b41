package cli

import (
	"errors"
	"os/signal"
	"slices"

	"github.com/spf13/cobra"

	"jobproof/platform/console"
)

var errInterrupted = errors.New("interrupted")

// catchInterrupts makes an interrupt end the command's context, not the program.
// It is for work that has something to clean up; all other work just dies.
func catchInterrupts(cmd *cobra.Command) (release func()) {
	outer := cmd.Context()
	// A signal that we were started to ignore, as under nohup, stays ignored.
	ctx, stop := signal.NotifyContext(outer, slices.DeleteFunc(console.Interrupts(), signal.Ignored)...)
	cmd.SetContext(ctx)
	return func() {
		stop()
		cmd.SetContext(outer)
	}
}
