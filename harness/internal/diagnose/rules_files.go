package diagnose

import (
	"slices"
	"strings"
)

// strayPipe reports whether a pipeline failed to end as it would with its pipes closed.
func strayPipe(s *story) bool {
	return s.startedJob(isPipeline) && s.open() && s.typed(`\| *(reader|relay|less)|flood`) &&
		(s.leaves(running) || s.has(wrongSpeech, processesLeft, neverRan, missingOutput) || s.wantsShellTerminal())
}

func descriptorRules() []rule {
	extra := func(target string) func(*story) bool {
		return func(s *story) bool { return s.reports(wrongFDs, "", `(\b[3-9]|\d\d) \(`+target+`\)`) }
	}
	const cloexec = "Close it in the child before exec, or open it with O_CLOEXEC."
	leaks := func(s *story) bool { return s.reports(leakedFDs, "", "pipe") }
	return []rule{{
		id: "child-keeps-pipes", title: "Jobs inherit pipes that are not their input or output",
		advice: "After dup2, close both ends of every pipe in the child, or make pipes with O_CLOEXEC. A reader " +
			"sees the " +
			"end of its input only when no process has the write end.",
		shows: extra("pipe"), explains: func(s *story) bool { return strayPipe(s) || leaks(s) },
	}, {
		id: "shell-keeps-write-end", title: "A pipe's write end stays open, so its reader never sees the end of input",
		advice: "In the shell, close each end of a pipe as soon as the stage that uses it has been forked.",
		shows: func(s *story) bool {
			return strayPipe(s) && s.finds(wrongSpeech, func(y symptom) bool {
				return strings.Contains(y.want, "end of input") && !strings.Contains(y.got, "end of input") &&
					s.end.find(y.subject).State == running
			})
		},
		explains: func(s *story) bool { return strayPipe(s) || leaks(s) },
	}, {
		id: "shell-keeps-read-end", title: "A pipe's read end stays open, so its writer gets no SIGPIPE",
		advice: "In the shell, close each end of a pipe as soon as the stage that uses it has been forked.",
		shows: func(s *story) bool {
			return strayPipe(s) && s.typed("flood") && !s.pressed("^") && (s.leaves(running) || s.has(processesLeft))
		},
		explains: func(s *story) bool { return strayPipe(s) || leaks(s) },
	}, {
		id: "shell-leaks-descriptors", title: "The shell keeps {and} open after the job has ended", detail: "pipes",
		advice: "In the shell, close every descriptor that was opened for a job once the job has been forked.",
		shows:  leaks, explains: strayPipe,
	}, {
		id: "shell-leaks-descriptors", title: "The shell keeps {and} open after the job has ended", detail: "files",
		advice: "In the shell, close every descriptor that was opened for a job once the job has been forked.",
		shows:  func(s *story) bool { return s.reports(leakedFDs, "", "file|terminal|null|other") },
	}, {
		id: "child-keeps-terminal", title: "Jobs inherit the shell's own descriptor for the terminal", advice: cloexec,
		shows: extra("terminal"),
	}, {
		id: "child-keeps-file", title: "Jobs inherit a file on a descriptor that they did not ask for",
		advice: "After dup2, close the descriptor that open returned. Open the shell's own files with O_CLOEXEC.",
		shows:  extra("(file|other|null)"),
	}, {
		id: "no-environment", title: "Jobs do not get the shell's environment",
		advice:   "Pass environ to execve, or call execvp.",
		shows:    func(s *story) bool { return s.reports(wrongSpeech, `\w=`, " is not set") },
		explains: func(s *story) bool { return s.open() && s.typed(`\{shell\}|\b(less|vi)\b`) },
	}, {
		id: "background-reads-null", title: "Background jobs read the null device in place of the terminal",
		advice: "With job control, leave their input alone. The kernel stops a background job that reads the terminal.",
		shows:  func(s *story) bool { return s.reports(wrongTarget, "terminal", "null") },
		explains: func(s *story) bool {
			return s.startedJob(inBackground) && s.usesTerminal() && s.open() && !s.has(wrongMode)
		},
	}}
}

func redirectionRules() []rule {
	// holds fits a file whose text compares so with the text that was wanted.
	holds := func(compare func(got, want string) bool) func(*story) bool {
		return func(s *story) bool {
			return s.finds(wrongFile, func(y symptom) bool {
				got, exists := strings.CutPrefix(y.got, "holds ")
				return exists && compare(strings.TrimSuffix(strings.Trim(got, `"`), `\n`), strings.Trim(y.want, `"`))
			})
		}
	}
	onTerminal := func(s *story) bool {
		return s.reports(wrongTarget, "pipe|file", "terminal") ||
			s.typed("warn=") && (s.has(wrongSpeech) || s.reports(wrongFile, "", "^holds"))
	}
	return []rule{{
		id: "shell-opens-file", title: "The shell opens a job's redirections itself, and so blocks on a FIFO",
		advice: "Open redirected files in the child, after fork.",
		shows: func(s *story) bool {
			return s.has(neverRan) && s.did(func(e *event) bool {
				return matches(`[<>] fifo`, e.value) && len(e.started()) == 0 && len(e.output) == 0
			}) &&
				!s.uses("jobs") && s.disturbance().what != aChildsChange
		},
		explains: func(s *story) bool { return s.typed(`[<>] fifo`) },
	}, {
		id: "failed-redirection-ignored", title: "A command runs although its redirection has failed",
		advice: "Check the result of open. If it fails, print the error and have the child exit, without exec.",
		shows: func(s *story) bool {
			e := s.lastAct()
			return s.has(ranTooSoon) && len(e.jobs) == 1 && matches(`[<>] \S`, e.value) && !s.pressed("^") &&
				s.finds(ranTooSoon, func(y symptom) bool { return slices.Contains(e.jobs[0].stages, y.subject) })
		},
	}, {
		id: "file-permissions", title: "A file that `>` creates has the wrong permissions",
		advice: "Give open a third argument, 0666, whenever you pass O_CREAT.",
		shows: func(s *story) bool {
			return s.typed(">") && (s.reports(missingOutput, `\^-rw`, `"-[-r][-w]`) ||
				s.reports(wrongFile, "", "permission denied"))
		},
		explains: func(s *story) bool {
			return s.typed(">") && (s.has(wrongFile) || s.did(func(e *event) bool {
				return e.answered("(?i)permission|cannot open")
			}))
		},
	}, {
		id: "no-truncate", title: "`>` does not empty the file",
		advice: "Open it with O_WRONLY | O_CREAT | O_TRUNC.",
		shows: func(s *story) bool {
			return s.typed(" > ") && !s.typed(">>") && holds(func(got, want string) bool {
				return got != want && (strings.HasPrefix(got, want) || strings.HasSuffix(got, want))
			})(s)
		},
	}, {
		id: "no-append", title: "`>>` does not append to the file",
		advice: "Open it with O_WRONLY | O_CREAT | O_APPEND, and without O_TRUNC.",
		shows: func(s *story) bool {
			return s.typed(">>") && holds(func(got, want string) bool { return got != want })(s)
		},
	}, {
		id: "pipe-drops-stderr", title: "`|&` does not send standard error into the pipe",
		advice: "After dup2 has put the pipe on descriptor 1, call dup2(1, 2).",
		shows: func(s *story) bool {
			return s.typed(`\|&`) && onTerminal(s) && !s.reports(wrongTarget, "file", "")
		},
	}, {
		id: "redirect-drops-stderr", title: "`>&` does not send standard error to the file",
		advice: "After dup2 has put the file on descriptor 1, call dup2(1, 2).",
		shows:  func(s *story) bool { return s.typed(` >& `) && onTerminal(s) },
	}}
}
