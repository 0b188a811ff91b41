package diagnose

import (
	"regexp"
	"strconv"
	"strings"

	"jobproof/harness/internal/lazy"
)

var quotedLine = lazy.Regexp(`"(?:[^"\\]|\\.)*"`)

// lineOfJob returns the last line that was found about the job that was wanted, or "".
func (y symptom) lineOfJob() (found string) {
	number := submatch(`^job (\d+)`, y.want)
	for _, quoted := range quotedLine().FindAllString(y.got, -1) {
		line, err := strconv.Unquote(quoted)
		if err == nil && number != "" && matches(`^(\^.)?\W*`+regexp.QuoteMeta(number)+`\b`, line) {
			found = line
		}
	}
	return found
}

// stateIn returns the state that a line gives a job, or "".
func stateIn(line string) string {
	switch {
	case matches(saysStopped, line):
		return stopped
	case matches(saysRunning, line):
		return running
	case matches(saysEnded, line):
		return "ended"
	}
	return ""
}

// stateWords returns what stands between a job's number and its command, where blanks set that apart.
func stateWords(line string) string { return submatch(`\][-+ ]*(\w[\w ()]*?)  `, line) }

// lister returns the jobs command whose output the failed check read, perhaps through a file or a pipe, or "".
func (s *story) lister() string {
	e := s.lastAct()
	if matches(`^(relay|reader) \w < `, e.value) {
		e = s.last(func(e *event) bool { return strings.Contains(e.value, "> ") })
	}
	return submatch(`(?:^|\$\()(jobs\b[^;)]*)`, e.value)
}

// readListing is about what jobs prints.
func readListing(s *story) *rule {
	const record = "Record each change that waitpid reports, and each SIGCONT that the shell sends, for the process " +
		"and then for its job."
	command, y := s.lister(), s.first(missingOutput, miscountedLines, unwantedOutput, wrongSpeech)
	if command == "" || y.kind == "" {
		return nil
	}
	option, line := submatch(`^jobs (-\w)`, command), y.lineOfJob()
	wanted := submatch(`reported as (\w+)`, y.want)
	inChild := strings.Contains(command, "|") || s.typed(`\$\(jobs`)
	switch {
	case inChild && !matches(`\d`, y.got):
		return finding("jobs-in-subshell", "jobs lists nothing in a pipeline or a command substitution",
			"Keep a copy of the table for jobs to print after the fork.")
	case option == "-p":
		return finding("jobs-p", "`jobs -p` does not print just the id of each job's process group",
			"Print one number on each line: the pid of the job's first stage.")
	case option == "-l":
		return finding("jobs-l", "`jobs -l` does not show the id of the job's process group in its place",
			"Print the pid of the job's first stage after the marker, and before the state.")
	case option != "":
		return finding("jobs-filter", "{and} {lists|list} the wrong jobs",
			"-r picks running jobs, -s stopped ones, and -n those that have changed since they were last shown.").
			about("`jobs " + option + "`")
	case strings.Contains(command, ">") && y.kind == unwantedOutput:
		return finding("jobs-stream", "jobs does not print on standard output",
			"Write the listing to descriptor 1, after the builtin's redirections have been made.")
	case y.kind == unwantedOutput:
		return readUnwantedJob(s, command, y)
	case y.kind == miscountedLines:
		return finding("listed-twice", "jobs does not list each job exactly once",
			"Print one numbered line for each job in the table, not one for each process.")
	case line == "" && strings.HasPrefix(y.want, "job "):
		return readMissingJob(s, wanted)
	case wanted != "" && stateIn(line) != "" && stateIn(line) != stateIn(wanted) && stateIn(wanted) != "":
		return finding("listed-state", "jobs shows {and}", record).
			about("a job that is " + wanted + " as " + stateIn(line))
	case stateIn(wanted) != "" && stateIn(line) == "" && stateWords(line) != "":
		return finding("listed-state", "jobs shows {and}", record).
			about("a job that is " + wanted + " as `" + stateWords(line) + "`")
	case strings.Contains(y.want, `"by-sig`):
		return finding("listed-signal", "jobs does not name the signal that stopped or killed a job",
			"Keep the status that waitpid gave, and print the description of its WSTOPSIG or WTERMSIG.")
	case strings.HasPrefix(y.want, "a match for"):
		return finding("jobs-layout", "The lines of jobs do not have the layout of POSIX",
			"Print `[NUMBER] MARKER STATE COMMAND`, with blanks between.")
	}
	return nil
}

func readUnwantedJob(s *story, command string, y symptom) *rule {
	switch {
	case s.ran("disown"):
		return finding("disown-keeps-job", "disown leaves the job in the table",
			"Remove each job that it names, or with -a every job.")
	case strings.Contains(command, "%"):
		return finding("jobs-operand", "jobs with an operand lists other jobs too",
			"List only the jobs that the operands name.")
	case !strings.HasPrefix(y.want, "job "):
		return nil
	}
	return finding("stays-listed", "A job that has ended stays in the table", "Remove a job once its end has been "+
		"reported, or collected by wait or fg.")
}

func readMissingJob(s *story, wanted string) *rule {
	number := submatch(`^job (\d+)`, s.first(missingOutput).want)
	command := submatch(`the command "([^"]*)"`, s.first(missingOutput).want)
	switch {
	case command != "" && strings.Contains(s.first(missingOutput).got, command) && number != "":
		return finding("job-number", "A job is listed under another number than it should have",
			"Give a new job one more than the highest number in use, and never change a job's number.")
	case wanted == "done" || wanted == "failed" || wanted == "killed":
		return finding("ended-unlisted", "A job that has ended is dropped without being shown",
			"Keep it in the table until a notice or jobs has shown its end.")
	case s.typed(`^disown -h`):
		return finding("disown-h", "`disown -h` removes the job from the table", "Only mark it, so that a hang-up "+
			"spares it.")
	}
	return finding("job-unlisted", "jobs leaves out a job that is still there",
		"Keep a job in the table, and list it, until every one of its processes has ended.")
}
