package proc

import (
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/sys/windows"
)

// consoleVariable lists the programs that borrow the console's keyboard while
// they are in the foreground. The shell then cannot see ^Z.
const consoleVariable = "REFSH_CONSOLE"

// programNames holds names separated by spaces. A "*" stands for any name.
type programNames string

const defaultConsolePrograms programNames = "bash cmd edit emacs fzf gdb hx ipython irb less micro more nano node nvim " +
	"powershell psql pwsh py python python3 refsh sqlite3 ssh vi vim wsl"

// consolePrograms reads the variable, in which a "+" stands for the default names.
func consolePrograms(env environment) programNames {
	names, set := env.lookup(consoleVariable)
	if !set {
		return defaultConsolePrograms
	}
	words := strings.Fields(strings.ToLower(names))
	if slices.Contains(words, "+") {
		words = append(words, string(defaultConsolePrograms))
	}
	return programNames(strings.Join(words, " "))
}

func (p programNames) has(path string) bool {
	names := strings.Fields(string(p))
	return slices.Contains(names, "*") || slices.Contains(names, programName(path))
}

func programName(path string) string {
	return strings.ToLower(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
}

// wantsConsole reports whether some process of the job reads the console itself.
func (j *job) wantsConsole() bool {
	return j.borrowers > 0 || slices.ContainsFunc(j.children, func(c *child) bool { return c.borrows })
}

// watchForBorrower lends the keyboard to a pager, editor or password prompt that
// a job has started, as git does. Those open the console by themselves, and would
// compete with the shell for each key. Interpreters are left out: a job mostly
// starts them to run scripts.
func (j *job) watchForBorrower(pid int) {
	const interpreters programNames = "bash cmd node powershell pwsh py python python3 refsh"
	if j.host.keyboard == nil {
		return
	}
	process := j.open(pid, windows.SYNCHRONIZE)
	if process == 0 {
		return
	}
	image := make([]uint16, windows.MAX_LONG_PATH)
	size := uint32(len(image))
	err := windows.QueryFullProcessImageName(process, 0, &image[0], &size)
	if path := windows.UTF16ToString(image); err != nil || !j.consolePrograms.has(path) || interpreters.has(path) {
		closeHandle(process)
		return
	}
	j.borrowers++
	j.host.route()
	go func() {
		_, _ = windows.WaitForSingleObject(process, windows.INFINITE)
		closeHandle(process)
		j.host.mu.Lock()
		defer j.host.mu.Unlock()
		j.borrowers--
		j.host.route()
	}()
}
