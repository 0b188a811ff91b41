package diagnose

import "strings"

// readKill compares what kill was asked to send, and to whom, with what came of it.
func readKill(s *story) *rule {
	j, e := s.command("kill")
	if e.verb == "" || strings.Contains(j.text, "shell}") || strings.Contains(j.text, "$$") {
		return readScriptKill(s)
	}
	if strings.HasPrefix(j.text, "kill -l") {
		return readKillList(s, j, e)
	}
	const parse = "Read the signal from `-s NAME`, `-NAME` or `-NUMBER`, in either case, and pass that to kill(2)."
	named := matches(`^kill -[^-]`, j.text)
	survivor, victim := s.wronged(isOver, isAlive), s.wronged(isAlive, isOver)
	heard := s.first(wrongSpeech)
	switch {
	case strings.Contains(j.text, "NOSUCH") && victim != "":
		return finding("kill-bad-signal", "kill sends a signal although the one that it is given is unknown",
			"If the name is no signal's, fail before sending anything.")
	case strings.Contains(j.text, "-{pgid") && survivor != "":
		return finding("kill-group-operand", "kill with a negative number does not signal that process group",
			"Take `--` as the end of the options, keep the operand's minus sign, and pass it to kill(2).")
	case strings.Contains(j.text, "{pid") && victim != "" && !named:
		return finding("kill-pid-to-group", "kill with a pid signals more than that process",
			"Pass a pid to kill(2) as it is. Only a job ID stands for a group.")
	case s.needs("posix-letter") && victim != "" && e.before.find(victim).State == stopped:
		return finding("kill-continues", "kill continues a stopped job, which POSIX does not ask for",
			"Send only the signal that was named.")
	case matches("STOP|TSTP", j.text) && (s.wronged(stopped, running) != "" || strings.Contains(heard.got, "CONT")) &&
		e.before.has(e.before.children(), stopped):
		return finding("kill-continues-after-stop", "kill continues a stopped job after sending it a stop signal",
			"Follow only SIGTERM and SIGHUP with SIGCONT.")
	case strings.Count(heard.got, "caught") > strings.Count(heard.want, "caught"):
		return finding("kill-extra-signal", "kill sends a job more signals than it was asked to",
			"Call kill(2) once for each operand, on the job's group.")
	case named && len(e.output) > 1 && !e.answered(saysEnded+"|"+saysStopped+"|"+saysNoJob) && s.dynamic():
		return finding("kill-refuses-signal", "kill refuses a signal that is given as {or}", parse).
			about(signalForm(j.text))
	case named && (heard.kind != "" || s.has(wrongState)):
		return finding("kill-ignores-signal", "kill does not send the signal that it is given", parse)
	case survivor != "" || s.has(processesLeft):
		return finding("kill-misses", "kill does not end the job that it is given",
			"Send the signal to the job's whole group, with kill(-pgid, signal), whichever of its processes are left.")
	case victim != "":
		return finding("kill-hits-another", "kill ends a process that it was not asked to",
			"Fail for a job that is gone, and never pass kill(2) a pid or group of 0.")
	}
	return nil
}

func signalForm(command string) string {
	switch {
	case matches(`^kill -\d`, command):
		return "`-NUMBER`"
	case matches(`^kill -s [a-z]`, command):
		return "a name in lower case"
	case matches(`^kill -s \d`, command):
		return "`-s NUMBER`"
	case strings.HasPrefix(command, "kill -s"):
		return "`-s NAME`"
	}
	return "`-NAME`"
}

func readKillList(s *story, j *job, e *event) *rule {
	switch {
	case !s.has(missingOutput) || e != s.lastAct():
		return nil
	case j.text == "kill -l":
		return finding("kill-list", "`kill -l` does not list the signals' names as it should",
			"Print each name without SIG, with one blank or line end between them.")
	}
	return finding("kill-list-status", "`kill -l` does not name the signal behind a number or an exit status",
		"Take 128 from a number above 128, and print the name of that signal, without SIG.").
		explaining(func(s *story) bool { return s.typed(`kill -l \S`) })
}

func readScriptKill(s *story) *rule {
	if !s.scripted() || !s.needs("kill") || !s.reports(wrongSpeech, "caught", "") {
		return nil
	}
	return finding("kill-in-script", "kill in a script does not reach every process that its operand stands for",
		"Pass a number to kill(2) as it is: 0 is the shell's own group.")
}
