package eval

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"

	"jobproof/platform/attr"
	"jobproof/shell/internal/cond"
	"jobproof/shell/internal/vars"
)

const usage = `usage: refsh [OPTION...] [SCRIPT [ARG...]]
       refsh [OPTION...] -c COMMANDS [NAME [ARG...]]
       refsh [OPTION...] -s [ARG...]

A POSIX shell with job control.

  -c            run COMMANDS, with NAME as $0
  -s            read commands from standard input
  -i            be interactive
  -l, --login   first run /etc/profile and ~/.profile
  -abCefmnuvx   turn options on, as set does; + turns them off
  -o NAME       turn an option on by name; +o turns it off
  --help        print this text
  --version     print the version

The help builtin lists the builtins, and set -o the options.
`

// Main runs a shell that is not a subshell, and returns its status.
func (sh *Shell) Main(args []string) int {
	sh.start(args[0])
	login := strings.HasPrefix(args[0], "-")
	for args = args[1:]; len(args) > 0 && len(args[0]) > 2 && strings.HasPrefix(args[0], "--"); args = args[1:] {
		switch args[0] {
		case "--help":
			fmt.Fprint(sh.Stdout(), usage)
			return 0
		case "--version":
			fmt.Fprintln(sh.Stdout(), "refsh", sh.Version)
			return 0
		case "--login":
			login = true
		default:
			if !sh.Options.Set(args[0][2:], true) {
				return sh.misinvoked(fmt.Errorf("%s: unknown option", args[0]))
			}
		}
	}
	monitor := sh.Options.Monitor
	given, err := sh.Options.Parse(args, "cils")
	switch {
	case err != nil:
		return sh.misinvoked(err)
	case given.List != 0:
		return sh.misinvoked(errors.New("-o: the name of an option is missing"))
	case given.Has("c") && len(given.Operands) == 0:
		return sh.misinvoked(errors.New("-c: the commands are missing"))
	}
	run := sh.chooseInput(given)
	if given.Has("i") || sh.Flags == "s" && sh.IsTerminal(0) && sh.IsTerminal(2) {
		sh.Flags = "i" + sh.Flags
		sh.becomeInteractive()
		sh.Options.Monitor = sh.Options.Monitor || monitor || !slices.Contains(given.Named, "monitor") && sh.terminal != nil
		sh.startInteractive()
	}
	sh.ApplyOptions()
	if login || given.Has("l") {
		sh.runStartup("/etc/profile")
		sh.runStartup(sh.Var("HOME") + "/.profile")
	}
	// Another user's variable must not choose what a set-ID shell runs.
	if sh.Interactive && os.Getuid() == os.Geteuid() && os.Getgid() == os.Getegid() {
		sh.runStartup(sh.expandSetting(sh.Var("ENV")))
	}
	if sh.flow == proceeding {
		run()
	}
	return sh.finish()
}

func (sh *Shell) misinvoked(err error) int {
	sh.Errorf("%v\nTry refsh --help.", err)
	return 2
}

// start sets the variables that every shell starts with.
func (sh *Shell) start(name string) {
	sh.Name, sh.Pid, sh.Vars = name, os.Getpid(), vars.Import(attr.Environ())
	sh.Functions, sh.Aliases, sh.Hashed = map[string]*Function{}, map[string]string{}, map[string]string{}
	// Nothing is read-only yet. An inherited IFS would change every script's meaning.
	for _, name := range []string{"IFS", "OPTIND", "LINENO"} {
		_ = sh.Vars.Unset(name)
	}
	_ = sh.Vars.Set("PPID", strconv.Itoa(os.Getppid()))
	sh.defaults(assignment{"IFS", " \t\n"}, assignment{"OPTIND", "1"}, assignment{"PS4", "+ "}, assignment{"PATH", attr.StandardPath()})
	if pwd := sh.Var("PWD"); !filepath.IsAbs(pwd) || filepath.ToSlash(filepath.Clean(pwd)) != pwd || !cond.SameFile(pwd, ".") {
		pwd, _ = syscall.Getwd() // It stays empty if the directory is gone.
		_ = sh.Vars.Set("PWD", filepath.ToSlash(pwd))
	}
	sh.Vars.Export("PWD", true)
	sh.Directory = sh.Var("PWD")
}

// defaults sets the variables that are not set.
func (sh *Shell) defaults(assigns ...assignment) {
	for _, a := range assigns {
		if !sh.Vars.Get(a.Name).Set {
			_ = sh.Vars.Set(a.Name, a.Value)
		}
	}
}

// chooseInput sets $0 and the parameters, and returns what runs the commands.
func (sh *Shell) chooseInput(given Given) func() {
	operands := given.Operands
	switch {
	case given.Has("c"):
		if sh.Flags = "c"; len(operands) > 1 {
			sh.Name, sh.Params = operands[1], operands[2:]
		}
		return func() { sh.runOperand(operands[0]) }
	case given.Has("s") || len(operands) == 0:
		sh.Flags, sh.Params = "s", operands
		return func() {
			if sh.Interactive {
				sh.converse()
			} else {
				sh.runInput()
			}
		}
	}
	sh.Name, sh.Params = operands[0], operands[1:]
	return func() {
		if err := sh.runFile(sh.Name); err != nil {
			sh.Status = sh.failure(err)
		}
	}
}

// runStartup runs a start-up file, if there is one. An error in it ends that
// file, and not an interactive shell.
func (sh *Shell) runStartup(path string) {
	if path == "" || sh.flow != proceeding {
		return
	}
	if err := sh.Source(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
		sh.failure(err)
	}
	if sh.flow == abandoning {
		sh.flow, sh.aborted = proceeding, false
	}
}
