// Package cmdline turns a list of arguments into the one string that Windows
// hands to a new process.
package cmdline

import (
	"fmt"
	"path/filepath"
	"strings"

	"golang.org/x/sys/windows"
)

// Command is what CreateProcess needs to know of a program and its arguments.
type Command struct {
	Program string
	Line    string
}

// New returns the command that runs the file at path with the given arguments,
// of which the first is the program's own name.
func New(path string, args []string) (Command, error) {
	for _, arg := range args {
		if strings.ContainsRune(arg, 0) {
			return Command{}, fmt.Errorf("argument %q holds a null character", arg)
		}
	}
	// Windows drops trailing dots and spaces, so "x.bat. " is a batch file
	// too. The full path has them dropped already.
	path, err := windows.FullPath(path)
	if err != nil {
		return Command{}, err
	}
	if ext := strings.ToLower(filepath.Ext(path)); ext == ".bat" || ext == ".cmd" {
		return batch(path, args[1:])
	}
	// Programs that parse their own command line, as cmd does, would take a
	// slash in their name for the start of an option.
	args = append([]string{filepath.FromSlash(args[0])}, args[1:]...)
	return Command{Program: path, Line: windows.ComposeCommandLine(args)}, nil
}

// batch runs a script through cmd, which reads its command line as code. Left
// to CreateProcess, an argument such as a&b would run the command b.
func batch(path string, args []string) (Command, error) {
	system, err := windows.GetSystemDirectory()
	if err != nil {
		return Command{}, err
	}
	words := make([]string, 0, len(args)+1)
	for _, arg := range append([]string{path}, args...) {
		word, err := batchWord(arg)
		if err != nil {
			return Command{}, err
		}
		words = append(words, word)
	}
	// No AutoRun commands (/d), no expansion of !name! (/v:off), and exactly
	// the outer pair of quotes is removed (/s).
	return Command{
		Program: filepath.Join(system, "cmd.exe"),
		Line:    `cmd.exe /d /v:off /s /c "` + strings.Join(words, " ") + `"`,
	}, nil
}

// batchWord quotes an argument for cmd, or refuses one that quotes cannot protect.
func batchWord(arg string) (string, error) {
	if i := strings.IndexFunc(arg, activeInQuotes); i >= 0 {
		return "", fmt.Errorf("cannot pass %q to a batch file: cmd would act on its %q", arg, arg[i])
	}
	if arg != "" && !strings.ContainsFunc(arg, needsQuotes) {
		return arg, nil
	}
	// A program that the script hands the word on to would read \" as a
	// literal quote, and join this argument to the next.
	if strings.HasSuffix(arg, `\`) {
		return "", fmt.Errorf("cannot pass %q to a batch file: it needs quotes, and ends in a backslash", arg)
	}
	return `"` + arg + `"`, nil
}

// activeInQuotes includes "!" because a script can turn delayed expansion on.
func activeInQuotes(r rune) bool {
	return r == '"' || r == '%' || r == '!' || r < ' ' && r != '\t'
}

func needsQuotes(r rune) bool {
	plain := 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9'
	return !plain && !strings.ContainsRune(`-_.:/\+`, r)
}
