package diagnose

import (
	"slices"
	"strings"

	"jobproof/harness/internal/lazy"
	"jobproof/harness/internal/probe"
)

// job is a pipeline that was typed.
type job struct {
	text       string
	commands   [][]string // the words of each
	stages     []string   // the names that their processes get
	members    []string   // the stages, and the children that they were told to start
	background bool
	sentBack   bool   // by bg
	setsModes  bool   // of the terminal
	change     string // the latest, while it lived
	announced  string // its number
	group      string // of the first process that was seen
}

var (
	quotedText  = lazy.Regexp(`"[^"]*"|'[^']*'`)
	redirection = lazy.Regexp(`\d?(>>|>&|<<|[<>]) *[^\s;|&)]+`)
	jobEnd      = lazy.Regexp(`&&|\|\||[;&]`)
	forkAction  = lazy.Regexp(`fork=(\w+)`)
)

// readLine splits a line into jobs. It needs no real grammar: what it misreads
// has no process of that name, and so is evidence of nothing.
func readLine(line string) (jobs []*job) {
	line = quotedText().ReplaceAllString(line, "''")
	line = strings.ReplaceAll(line, "|&", "|")
	line = redirection().ReplaceAllString(line, "")
	for line != "" {
		text, end := line, ""
		line = ""
		if at := jobEnd().FindStringIndex(text); at != nil {
			text, end, line = text[:at[0]], text[at[0]:at[1]], text[at[1]:]
		}
		if j := readJob(text); len(j.commands) > 0 {
			j.background = end == "&"
			jobs = append(jobs, j)
		}
	}
	return jobs
}

func readJob(text string) *job {
	j := &job{text: strings.TrimSpace(text)}
	for command := range strings.SplitSeq(text, "|") {
		words := strings.Fields(strings.Trim(command, " ()"))
		if len(words) == 0 {
			continue
		}
		j.commands = append(j.commands, words)
		switch {
		case isProbe(words[0]) && len(words) > 1:
			j.stages = append(j.stages, words[1])
		case !slices.Contains(builtins(), words[0]):
			j.stages = append(j.stages, words[0])
		}
	}
	j.members = slices.Clone(j.stages)
	for _, found := range forkAction().FindAllStringSubmatch(text, -1) {
		j.members = append(j.members, found[1])
	}
	return j
}

func isProbe(word string) bool { return slices.Contains(probe.Names(), word) }

// builtins lists the commands that only a shell can provide, the most basic first.
func builtins() []string {
	return []string{
		"exit", "cd", "jobs", "fg", "bg", "kill", "stop", "wait", "history", "trap", "set", "exec", "read", "eval", ".",
		"disown", "suspend", "ulimit",
	}
}

// builtin returns the name of the builtin that is all of the job, or "".
func (j *job) builtin() string {
	if len(j.commands) == 1 && slices.Contains(builtins(), j.commands[0][0]) {
		return j.commands[0][0]
	}
	return ""
}

// construct is a piece of syntax that a shell may lack.
type construct struct {
	id, name string
	pattern  string // finds it in a line
	token    string // finds it among a program's arguments, where a shell that lacks it leaves it
}

// constructs lists them, the most basic first.
func constructs() []construct {
	return []construct{
		{"background", "`&`", `^[^&]*[^&|>]&$`, `"&"`},
		{"pipelines", "pipelines (`|`)", `[^|]\|($|[^|&])`, `"\|"`},
		{"background-pipelines", "`&` after a pipeline", `^[^&]*\|[^&]*[^&|>]&$`, `"&"`},
		{"redirections", "redirections (`<` and `>`)", `(^| )[<>] `, `"[<>]"`},
		{"lists", "`;`", `;`, `;"`},
		{"background-lists", "`&` in the middle of a line", `[^&|>]& +\S`, `"&"`},
		{"quotes", "quotes", `["']`, `\\"`},
		{"append", "`>>`", `>>`, `">>"`},
		{"redirect-fd", "numbered redirections (`2>`)", `\d>`, `"\d>`},
		{"redirect-both", "`>&`", ` >& `, `">&"`},
		{"pipe-stderr", "`|&`", `\|&`, `"\|&"`},
		{"and-or", "`&&` and `||`", `&&|\|\|`, `"(&&|\|\|)"`},
		{"here-documents", "here-documents (`<<`)", `<<`, `"<<`},
		{"substitution", "command substitution", `\$\(`, `\$\(`},
		{"functions", "functions", `\w\(\)`, `\w\(\)`},
		{"subshells", "subshells (`( )`)", `(^| )\(`, `\)"`},
		{"loops", "loops", `^(for|while|until) `, `"done"`},
		{"braces", "`{ }`", `^\{ `, `"\}"`},
	}
}
