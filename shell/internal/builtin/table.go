// Package builtin holds the commands that run inside the shell.
package builtin

import "jobproof/shell/internal/eval"

// Table returns every builtin by name.
func Table() map[string]eval.Builtin {
	return map[string]eval.Builtin{
		"bg":      {Run: bg, Usage: "bg [JOB...]", Summary: "resume jobs in the background"},
		"disown":  {Run: disown, Usage: "disown [-ahr] [JOB|PID...]", Summary: "let jobs outlive the shell"},
		"exec":    {Run: exec, Special: true, Usage: "exec [PROGRAM [ARG...]]", Summary: "replace the shell, or keep redirections"},
		"exit":    {Run: exit, Special: true, Usage: "exit [STATUS]", Summary: "leave the shell"},
		"fg":      {Run: fg, Usage: "fg [JOB]", Summary: "resume a job in the foreground"},
		"jobs":    {Run: jobs, Usage: "jobs [-lnprs] [--json] [JOB...]", Summary: "list jobs"},
		"kill":    {Run: kill, Usage: "kill [-s SIGNAL | -SIGNAL] JOB|PID... or kill -l [STATUS...]", Summary: "send a signal"},
		"result":  {Run: result, Usage: "result [--json] [JOB|PID]", Summary: "tell whether any stage of a job failed"},
		"spawn":   {Run: spawn, Usage: eval.SpawnUsage, Summary: "run a program with exact arguments and limits"},
		"stop":    {Run: stop, Usage: "stop JOB|PID...", Summary: "suspend background jobs"},
		"suspend": {Run: suspend, Usage: "suspend", Summary: "suspend this shell"},
		"trap":    {Run: trap, Special: true, Usage: "trap [-p] [COMMAND SIGNAL...]", Summary: "run a command on a signal or at exit"},
		"wait":    {Run: wait, Usage: "wait [-n] [JOB|PID...]", Summary: "wait for jobs to end"},

		":":     {Run: func(*eval.Shell, []string) int { return 0 }, Special: true},
		"true":  {Run: func(*eval.Shell, []string) int { return 0 }},
		"false": {Run: func(*eval.Shell, []string) int { return 1 }},
		"break": {Run: func(sh *eval.Shell, _ []string) int { sh.Break(); return 0 }, Special: true},
		"cd":    {Run: cd},
		"echo":  {Run: echo},
		"read":  {Run: read},
		"set":   {Run: set, Special: true},
	}
}
