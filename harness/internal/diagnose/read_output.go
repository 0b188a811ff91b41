package diagnose

import (
	"regexp"
	"slices"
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

// readNotice is about what the shell prints of its own accord, and what fg and bg print.
func readNotice(s *story) *rule {
	y := s.output()
	act := s.lastAct()
	j, _ := s.command("fg", "bg")
	switch {
	case s.first(wrongFile).subject == "out" && s.typed(`%7 > out`), s.typed(`%7 > out`) && y.kind == missingOutput:
		return finding("error-stream", "A builtin's error message does not go to standard error alone",
			"Write errors to descriptor 2, and nothing to descriptor 1.")
	case y.kind == "" || s.lister() != "":
		return nil
	case y.kind == unwantedOutput:
		return readUnwantedNotice(s, y)
	case s.typed(`^exec >`) && !matches(`\[\d`, y.got):
		return finding("notice-stream", "{and} {does|do} not go to standard error",
			"Write what the shell says about jobs of its own accord to descriptor 2.").about(noticeKind(y))
	case strings.Contains(y.want, "core-dumped"):
		return finding("core-unreported", "The report of a job's death does not say that it dumped core",
			"Test WCOREDUMP, and add `(core dumped)`.")
	case j.builtin() != "" && (act.runs("fg", "bg") != nil || s.typed(`^[fb]g .*>`)):
		return finding("resume-output", "{and} {does|do} not print what it should on standard output",
			"fg prints the command alone, and bg `[NUMBER] COMMAND`.").about(j.builtin())
	case y.kind == miscountedLines:
		return finding("notices-miscounted", "Changes in jobs are not each reported exactly once",
			"Mark each job when it changes. Before a prompt, go through all the jobs, print the marked and unmark them.")
	case s.typed(`^set (-b|-o notify)`) || s.needs("notify"):
		return finding("no-notify", "`set -b` does not make the shell report a job's change at once",
			"While it is on, print the notice as soon as the job is reaped, without waiting for a prompt.")
	case strings.Contains(y.want, "the command") && y.lineOfJob() != "":
		return finding("notice-text", "The report of a change in a job does not show its command as it was typed",
			"Keep the job's text from when it starts, in the foreground too, and print it after the state.")
	case matches(`reported as`, y.want) && stateIn(y.lineOfJob()) != "":
		return finding("notice-state", "A notice gives a job the wrong state: {and}",
			"Choose the word from the status of the job's last stage, or from its stop.").
			about(strings.ToLower(submatch("("+saysEnded+"|"+saysStopped+"|"+saysRunning+")", y.lineOfJob())) +
				" for one that is " + submatch(`reported as (\w+)`, y.want))
	case matches(`reported as`, y.want):
		return finding("notice-lost", "A change in a job is not reported",
			"Mark the job at each change, and keep the mark and the job until the notice has been printed.")
	case strings.HasPrefix(y.want, "a match for") && s.needs("notices"):
		return finding("notice-layout", "Notices do not have the layout of POSIX",
			"Print them as jobs does: `[NUMBER] MARKER STATE COMMAND`.")
	case s.typed(`\$-`):
		return finding("monitor-flag", "`$-` does not show the option m in an interactive shell",
			"Turn the option on at the start, when the shell takes up job control.")
	}
	return nil
}

func noticeKind(y symptom) string {
	if strings.Contains(y.want, "reported as") {
		return "the report of a change in a job"
	}
	return "the announcement of a job"
}

func readUnwantedNotice(s *story, y symptom) *rule {
	const quiet = "Describe the signal that killed a foreground job, unless it is SIGINT or SIGPIPE."
	changed := slices.ContainsFunc(s.events, func(e *event) bool {
		return len(e.changed(running, stopped, zombie, gone)) > 0
	})
	switch {
	case matches(`(?i)pipe`, y.want):
		return finding("loud-signal", "The shell reports a job's death by {or}", quiet).about("SIGPIPE")
	case strings.Contains(y.want, "reported as killed") && s.pressed("^C"):
		return finding("loud-signal", "The shell reports a job's death by {or}", quiet).about("SIGINT")
	case strings.Contains(y.want, "core-dumped"):
		return finding("core-misreported", "A job is said to have dumped core when it has not",
			"Add `(core dumped)` only on WCOREDUMP.")
	case s.scripted():
		return finding("script-announces", "A script announces its background commands",
			"Print `[NUMBER] PID` only in an interactive shell.")
	case s.ran("disown"):
		return finding("disowned-reported", "The end of a disowned job is reported", "Reap it without a word.")
	case !matches(`^job \d|reported as`, y.want):
		return nil
	case s.unmonitored():
		return finding("notice-without-monitor", "Without job control, `set -b` still reports a job's end at once",
			"Report at once only while both options are on.")
	case !changed:
		return finding("notice-of-nothing", "A job is reported although it has not changed",
			"Report a job only after waitpid has reported a change in it.")
	case !s.last(anyEvent).types():
		return finding("notice-too-early", "A change in a job is reported at once, and not before the next prompt",
			"Only record the change when it happens. Print it before the next prompt, unless `set -b` is on.")
	}
	return finding("notice-needless", "A job is reported again, or in a state that it is not in",
		"Unmark a job when its change has been printed, and choose the word from its status.")
}
