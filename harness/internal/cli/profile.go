package cli

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/spf13/cobra"

	"jobproof/harness/internal/crew"
	"jobproof/harness/internal/learn"
	"jobproof/harness/internal/report"
	"jobproof/harness/internal/run"
	"jobproof/harness/internal/yamlfile"
)

type profileCommand struct {
	shell, out string
	accept     bool
	jobs       int
	runner     run.Runner
}

func newProfile() *cobra.Command {
	var c profileCommand
	cmd := &cobra.Command{
		Use:   "profile --shell S [--out FILE] [--accept]",
		Short: "Learn a shell, and write its profile",
		Long: `Talk to a shell, and write a profile of how it spells and words things and what it
has. If FILE exists, what it says stays, and what is new is added.

With --accept, today's failures are recorded too, so that a run under the profile
fails only on a regression.`,
		Example: `  jobproof profile --shell ./mysh --out mysh.yaml --accept
  jobproof run --shell ./mysh --profile mysh.yaml`,
		Args: cobra.NoArgs,
		RunE: c.execute,
	}
	flags := cmd.Flags()
	addShellFlag(cmd, &c.shell)
	flags.StringVar(&c.out, "out", standardOutput, "write the profile to `FILE`, or add to it")
	flags.BoolVar(&c.accept, "accept", false, "run the suite, and record its failures as deviations")
	flags.IntVarP(&c.jobs, "jobs", "j", 2*runtime.GOMAXPROCS(0),
		"hold `N` conversations at once, besides those that only wait")
	addTimeoutFlag(cmd, &c.runner.Timeout)
	return cmd
}

func (c *profileCommand) execute(cmd *cobra.Command, _ []string) (err error) {
	defer catchInterrupts(cmd)()
	switch {
	case c.out == "" || c.shell == "" && cmd.Flag("shell").Changed:
		return errors.New("--shell and --out may not be empty")
	case c.jobs < 1 || c.runner.Timeout <= 0:
		return errors.New("--jobs and --timeout must be positive")
	}
	if err := checkMachine(cmd, &c.jobs); err != nil {
		return err
	}
	target, err := run.Resolve(cmd.Context(), c.shell, "")
	if err != nil {
		return err
	}
	file, old, err := c.open(target)
	if err != nil {
		return err
	}
	remarks, err := c.learn(cmd.Context(), file, target)
	err = errors.Join(err, c.runner.Close())
	if err != nil {
		return err
	}
	if _, err := file.Profile(); err != nil {
		return fmt.Errorf("%s is left as it was, since adding to it would give: %w", c.out, err)
	}
	if !bytes.Equal(old, file.Bytes()) {
		err = writeTo(cmd, c.out, func(w io.Writer) error {
			_, err := w.Write(file.Bytes())
			return err
		})
	}
	if err == nil && !isStandardOutput(c.out) {
		remarks = append(remarks, "The profile is in "+c.out+". To use it: "+c.use())
	}
	for _, remark := range remarks {
		fmt.Fprintln(cmd.ErrOrStderr(), report.Printable(remark))
	}
	return err
}

// open returns the file to add to, and its text if it is on disk.
func (c *profileCommand) open(t *run.Target) (file *learn.File, old []byte, err error) {
	if !isStandardOutput(c.out) {
		old, err = yamlfile.Read(c.out)
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, nil, err
		}
		if err := checkWritable(filepath.Dir(c.out)); err != nil {
			return nil, nil, err
		}
	}
	if len(bytes.TrimSpace(old)) > 0 {
		file, err = learn.OpenFile(c.out, old)
		return file, old, err
	}
	extends := t.Profile.Name
	if t.Unclaimed {
		extends = ""
	}
	file, err = learn.NewFile(c.out, t.Name, extends)
	return file, nil, err
}

// learn fills the file, and returns what the user should hear of it.
func (c *profileCommand) learn(ctx context.Context, file *learn.File, t *run.Target) ([]string, error) {
	command, err := run.FindCommand(c.shell, "")
	if err != nil {
		return nil, err
	}
	base, err := file.Profile()
	if err != nil {
		return nil, err
	}
	shell := learn.Shell{Runner: &c.runner, Path: t.Path, Base: command.Under(base), Crew: crew.New(c.jobs)}
	found, err := shell.Profile(ctx)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", t.Name, err)
	}
	remarks, err := file.Add(found)
	if err != nil || !c.accept {
		return remarks, err
	}
	learned, err := file.Profile()
	if err != nil {
		return nil, err
	}
	t.Profile = command.Under(learned)
	done, err := file.Accept(ctx, &c.runner, t, c.jobs)
	remarks = append(remarks, fmt.Sprintf("New deviations: %d. Reasons: %d. Taken out as mended: %d.",
		done.Failures, done.Reasons, done.Mended))
	if len(done.Stale) > 0 {
		remarks = append(remarks, "A run fails until you take out the deviations for these, which pass: "+
			strings.Join(done.Stale, ", ")+".")
	}
	return remarks, err
}

func (c *profileCommand) use() string {
	file := c.out
	if filepath.Base(file) == file && filepath.Ext(file) == "" { // or it would name a built-in profile
		file = "." + string(filepath.Separator) + file
	}
	return run.CommandLine("jobproof", "run", "--shell", cmp.Or(c.shell, "refsh"), "--profile", file)
}

// adaptUnclaimed learns the dialect of each shell that has no profile, and says so.
func adaptUnclaimed(ctx context.Context, out io.Writer, runner *run.Runner, plan run.Plan) error {
	for _, t := range plan.Targets {
		if !t.Unclaimed {
			continue
		}
		if err := learn.Adapt(ctx, runner, t, plan.Scenarios, plan.Jobs); err != nil {
			return errors.Join(err, runner.Close())
		}
		if t.AsWritten == nil {
			continue
		}
		say := func(text string) { fmt.Fprintln(out, report.Printable(text)) }
		say("No profile is for " + t.Name + ", so it is held to all that a POSIX shell has. " +
			"jobproof profile writes one that fits it.")
		if len(t.Learned) == 0 {
			say("  Learned: no spelling or wording of its own.")
		}
		for _, difference := range t.Learned {
			say("  Learned: " + difference)
		}
	}
	return nil
}
