package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"jobproof/harness/internal/schema"
)

func newSchema() *cobra.Command {
	kinds := strings.Join(schema.Kinds(), ", ")
	return &cobra.Command{
		Use:       "schema KIND",
		Short:     "Print the JSON Schema of a kind of file, for editors",
		Long:      "Print the JSON Schema with which an editor completes and checks a kind of file: " + kinds + ".",
		Example:   "  jobproof schema scenario > scenario.json",
		ValidArgs: schema.Kinds(),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) != 1 {
				return fmt.Errorf("name one kind of file: %s", kinds)
			}
			text, err := schema.For(args[0])
			if err == nil {
				_, err = cmd.OutOrStdout().Write(text)
			}
			return err
		},
	}
}
