package cli

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"jobproof/harness/internal/atomicfile"
	"jobproof/harness/internal/result"
)

// output is a flag that asks for a report in one format.
type output struct {
	flag, what string
	render     func(io.Writer, *result.File) error
	path       string
}

// outputs is the table of report formats.
type outputs []*output

const standardOutput = "-"

func (o *outputs) addFlags(cmd *cobra.Command) {
	*o = outputs{
		{flag: "json", what: "the result file", render: writeJSON[*result.File]},
	}
	for _, one := range *o {
		cmd.Flags().StringVar(&one.path, one.flag, "", "write "+one.what+" to `F` (- for standard output)")
	}
}

func (o outputs) wanted() bool {
	return slices.ContainsFunc(o, func(one *output) bool { return one.path != "" })
}

// check finds what it can before the work is done, not after.
func (o outputs) check() error {
	users := map[string]string{}
	for _, one := range o {
		if one.path == "" {
			continue
		}
		if other, taken := users[one.path]; taken {
			return fmt.Errorf("--%s and --%s both name %s", other, one.flag, one.path)
		}
		users[one.path] = one.flag
		if info, err := os.Stat(one.path); err == nil && info.IsDir() {
			return fmt.Errorf("--%s: %s is a folder", one.flag, one.path)
		} else if err != nil && !os.IsNotExist(err) {
			return fmt.Errorf("--%s: %w", one.flag, err)
		}
	}
	return nil
}

// textOut returns where text for people goes: never among a report.
func (o outputs) textOut(cmd *cobra.Command) io.Writer {
	if slices.ContainsFunc(o, func(one *output) bool { return isStandardOutput(one.path) }) {
		return cmd.ErrOrStderr()
	}
	return cmd.OutOrStdout()
}

func isStandardOutput(path string) bool { return path == standardOutput || path == "/dev/stdout" }

func (o outputs) write(cmd *cobra.Command, file *result.File) error {
	var problems []error
	for _, one := range o {
		if one.path != "" {
			problems = append(problems, writeTo(cmd, one.path, func(w io.Writer) error { return one.render(w, file) }))
		}
	}
	return errors.Join(problems...)
}

func writeTo(cmd *cobra.Command, path string, render func(io.Writer) error) error {
	if isStandardOutput(path) {
		return render(cmd.OutOrStdout())
	}
	var text bytes.Buffer
	if err := render(&text); err != nil {
		return err
	}
	return atomicfile.Write(path, text.Bytes())
}

func writeJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", " ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}
