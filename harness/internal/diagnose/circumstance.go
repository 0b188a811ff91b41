package diagnose

import (
	"slices"
	"strings"

	"jobproof/harness/internal/result"
)

// circumstance is something unusual about a failure, on which a mistake may depend.
type circumstance struct {
	phrase string // completes "seen only ..."
	said   string // a pattern for the titles that need no telling
	advice string
	fits   func(*story) bool
	// common marks one that so many scenarios have that two causes may well share it by chance.
	common bool
	// fewest, if set, is how many failures must show it. Fewer would share it by chance.
	fewest int
}

// circumstances lists them in families. Within one, the narrower comes first.
func circumstances() [][]circumstance {
	return [][]circumstance{settings(), shapes(), histories(), signalsUsed()}
}

func typing(pattern string) func(*story) bool { return func(s *story) bool { return s.typed(pattern) } }

func needing(features ...string) func(*story) bool {
	return func(s *story) bool { return s.needs(features...) }
}

// settings are about what the shell was running, and how.
func settings() []circumstance {
	const (
		modeSaid  = "job control|script|set [-+]m"
		child     = "Look at what the shell changes in itself after the fork."
		nestedRun = "Look at how the code that runs it waits, and what it saves and restores."
	)
	return []circumstance{
		{phrase: "in a script under `set -m`", said: modeSaid,
			advice: "Make job control depend on the monitor option, not on whether the shell is interactive.",
			fits:   func(s *story) bool { return s.runsScript() && s.needs("monitor") }},
		{phrase: "after `set +m`", said: modeSaid, fits: typing(monitorOff),
			advice: "Look at what turning job control off, or on again, changes."},
		{phrase: "under `-c`", said: "`-c`", fits: needing("command-option")},
		{phrase: "in a script", said: modeSaid, fits: (*story).runsScript,
			advice: "Look at what the shell does differently when it is not interactive."},
		{phrase: "without job control", said: modeSaid, fits: (*story).unmonitored},
		{phrase: "in a nested shell", said: "nested|suspend|Started", fits: (*story).nested},
		{phrase: "in a start-up file", said: "start-up", fits: needing("startup-file")},
		{phrase: "after a fork has failed", said: "fork", fits: needing("fork-survival"),
			advice: "When fork fails, undo the launch: restore the signal mask, and take the terminal back."},
		{phrase: "after `exec`", said: "exec", fits: typing(`^exec [^<>\d]`),
			advice: "Before exec, undo what the shell set up for itself; if exec fails, set it up again."},
		{phrase: "when the shell's own descriptors are redirected", said: "standard",
			fits: func(s *story) bool {
				return s.typed(`^(exec|f|fg( %\d)?) \d?[<>]`) ||
					s.scripted() && s.needs("exec") && s.needs("redirections")
			},
			advice: "Keep a private descriptor for the terminal, and print notices on standard error."},
		{phrase: "with a command substitution", said: "substitution|in the prompt",
			fits: typing(`\$\(`), advice: child},
		{phrase: "with a subshell", said: "subshell", fits: typing(`^\(`), advice: child},
		{phrase: "with an AND-OR list", said: `\|\||AND-OR|FIFO`, fits: typing(`&&|\|\|`)},
		{phrase: "in a loop", said: "loop", fits: typing(`(^|; )(for|while|until) `), advice: nestedRun},
		{phrase: "in a function", said: "function", fits: typing(`^\w+\(\)`), advice: nestedRun},
		{phrase: "under `eval` or `.`", said: "`eval`|`\\.`", fits: typing(`^(eval|\.) `), advice: nestedRun},
		{phrase: "after a trap has been reset", said: "reset", fits: typing(`^trap - `),
			advice: "Resetting a trap must bring back the shell's own action for the signal, not always SIG_DFL."},
		{phrase: "when a trap is set", said: "trap",
			fits: func(s *story) bool { return s.ran("trap") || s.needs("traps") }},
		{phrase: "under `set -b`", said: "set -b", fits: typing(`^set (-b|-o notify)`)},
		{phrase: "with a FIFO", said: "FIFO", fits: needing("fifos")},
		{phrase: "when the shell starts with a signal ignored or blocked", said: "entry|hang-up",
			advice: "Set the actions and the mask that the shell needs at the start, whatever it inherited.",
			fits:   func(s *story) bool { return s.needs("odd-start") && s.needs("signals") }},
		{phrase: "when a command cannot be run", said: "exec|cannot be run", fits: typing(`no-such-command|^\./`)},
		{phrase: "in a race with the launch or the resumption of a job",
			said:   "before|first stage has|at once|yet|launch",
			common: true,
			advice: "Either process may run first after fork or kill, and a signal may come at any point.",
			fits:   func(s *story) bool { return s.forcesOrder() || s.needs("launch-signals") }},
	}
}

// shapes are about the processes of a job.
func shapes() []circumstance {
	const (
		said = "stage|pipe|processes|children|hang-up"
		all  = "A job is running if any of its processes is, stopped if none runs and one is stopped, and done " +
			"only when all have ended: no one stage decides."
	)
	return []circumstance{
		{phrase: "for a pipeline whose last stage has ended before the others", said: "stage", advice: all,
			fits: pipelineSeen(func(states []string) bool {
				return !lives(states[len(states)-1]) && slices.ContainsFunc(states, lives)
			})},
		{phrase: "for a pipeline whose first stage has ended before the others", said: "stage",
			advice: "The job and its group outlive their first process: keep the group's id in the job.",
			fits: pipelineSeen(func(states []string) bool {
				return !lives(states[0]) && slices.ContainsFunc(states, lives)
			})},
		{phrase: "for a pipeline of which only some stages are stopped", said: said,
			advice: "Keep a state for each process, and look at all of them.",
			fits: pipelineSeen(func(states []string) bool {
				return slices.Contains(states, stopped) && slices.Contains(states, running)
			})},
		{phrase: "for a pipeline whose stages are in different states", said: said, advice: all,
			fits: pipelineSeen(func(states []string) bool { return len(slices.Compact(states)) > 1 })},
		{phrase: "for a pipeline with a builtin", said: "builtin",
			fits: typing(`^(jobs|history) \||\| (read|f)\b`)},
		{phrase: "for pipelines of three stages or more", said: "hang-up", common: true, fewest: 4,
			advice: "Look at what differs for a stage that is neither the first nor the second.",
			fits:   func(s *story) bool { return s.startedJob(func(j *job) bool { return len(j.commands) > 2 }) }},
		{phrase: "for pipelines", said: said, common: true,
			advice: "Look at the code that goes through a job's processes, or picks one of them.",
			fits:   func(s *story) bool { return s.startedJob(isPipeline) || s.needs("pipelines") }},
		{phrase: "for jobs of several processes", said: said, common: true,
			fits: func(s *story) bool { return s.startedJob(isPipeline) || s.typed("fork=") }},
	}
}

// firstJob returns the first that starts a program, or an empty one.
func (s *story) firstJob() *job {
	for _, j := range s.jobs {
		if len(j.stages) > 0 {
			return j
		}
	}
	return &job{}
}

func lives(state string) bool { return state == running || state == stopped }

// pipelineSeen fits a story in which the states of a pipeline's stages, in their order, fitted after a step
// that the scenario aimed at some of them. What the shell brings about may be the mistake's effect.
func pipelineSeen(fits func(states []string) bool) func(*story) bool {
	return func(s *story) bool {
		return s.did(func(e *event) bool {
			return (releases(e) || e.verb == "signal") && s.startedJob(func(j *job) bool {
				var states []string
				for _, name := range j.stages {
					states = append(states, strings.Replace(e.after.find(name).State, zombie, gone, 1))
				}
				return len(states) > 1 && !matches("flood|reader|relay", j.text) && fits(states)
			})
		})
	}
}

// histories are about what had happened to a job.
func histories() []circumstance {
	return []circumstance{
		{phrase: "with many jobs at once", said: "room|digits",
			advice: "Look at how the table of jobs grows, and at what points into it.",
			fits:   func(s *story) bool { return len(s.jobs) > 8 && s.needs("many-jobs") || s.alive() > 4 }},
		{phrase: "for a status above 128", said: "128|130|256",
			advice: "Tell a death by a signal by WIFSIGNALED and WTERMSIG, not by the number in `$?`.",
			fits: func(s *story) bool {
				return s.reports(wrongStatus, `SIG|above|^(1[3-9]|2\d)\d$`, "") || s.typed(`^finish \w 130;|kill -l \$`)
			}},
		{phrase: "after `disown`", said: "disown", fits: func(s *story) bool { return s.ran("disown") }},
		{phrase: "when several jobs end before the next prompt", said: "one child|exactly once", fewest: 2,
			advice: "Look at how the shell finds the job of each child that it reaps, while others have ended too.",
			fits:   (*story).jobsEndTogether},
		{phrase: "for a job that a signal has continued", said: "continued",
			fits: func(s *story) bool { return s.signalledJob("CONT") || s.typed(`^kill .*CONT`) }},
		{phrase: "for a stopped job that has been killed", said: "kill", fits: func(s *story) bool {
			kills := func(e *event) bool { return e.verb == "signal" && len(e.changed(stopped, gone, zombie)) > 0 }
			return s.did(kills) && !s.needs("launch-signals") && s.disturbance().what != aChildsChange
		}},
		{phrase: "for a job that has stopped in the background", said: "background job.*stop|change in", common: true,
			advice: "Look at what the shell records when waitpid reports a stop that it was not waiting for.",
			fits: func(s *story) bool {
				return s.did(func(e *event) bool {
					return slices.ContainsFunc(e.changed(running, stopped), func(name string) bool {
						return e.verb == "signal" && s.jobOf(name).background && !e.before.ownedBy(name)
					})
				})
			}},
		{phrase: "after `bg`", said: `\bbg\b`, common: true, advice: "Look at what bg records about the job.",
			fits: func(s *story) bool { return s.ran("bg") }},
		{phrase: "after `fg`", said: `\bfg\b|SIGCONT|find a job|names?\b|fits`, common: true,
			advice: "Look at what fg records about the job, and at how its wait differs from that for a new job.",
			fits:   func(s *story) bool { return s.ran("fg") && s.lastAct().runs("fg") == nil }},
		{phrase: "once a stopped job has been continued",
			said:   `\b[fb]g\b|CONT|continue|find a job|names?\b|fits|forgets|modes`,
			advice: "When a job is continued, mark it and each of its processes as running, and clear the old status.",
			common: true, fits: (*story).continuedJob},
		{phrase: "for a job that comes after another has ended", said: "table|number|reap|ended|modes",
			common: true, fewest: 10,
			advice: "Look for something that is left over from an earlier job, and not set afresh for a new one.",
			fits:   (*story).followsAJob},
		{phrase: "when there is more than one job", said: "current|other|wrong job|earlier|all jobs|number|fits",
			advice: "Look at how the shell goes through its table, and picks a job from it.", common: true, fewest: 8,
			fits: func(s *story) bool {
				return s.did(func(e *event) bool {
					alive := func(j *job) bool { return e.after.has(j.stages, running, stopped) }
					return slices.ContainsFunc(s.jobs[slices.IndexFunc(s.jobs, alive)+1:], alive)
				})
			}},
		{phrase: "for background jobs", said: "ground", common: true,
			fits: func(s *story) bool { return s.misses(wantsSignal, "") && s.firstJob().background }},
		{phrase: "for foreground jobs", said: "ground", common: true,
			fits: func(s *story) bool { return s.misses(wantsSignal, "") && !s.firstJob().background }},
	}
}

// signalsUsed leaves out SIGKILL, SIGSTOP and SIGUSR1, with which scenarios only set the scene.
func signalsUsed() (all []circumstance) {
	for _, name := range []string{"HUP", "QUIT", "PIPE", "SEGV", "TTIN", "TTOU", "WINCH"} {
		all = append(all, circumstance{
			phrase: "with SIG" + name, said: "SIG" + name + `|hang-up|resize|\^\\|outlives`,
			fits: func(s *story) bool {
				another := func(e *event) bool { return !matches(`^(|KILL|STOP|CONT|`+name+`)$`, e.signal()) }
				return s.sent(name) && !s.did(another) || s.typed(`^kill -(s )?`+name) ||
					name == "QUIT" && s.pressed(`^\`) ||
					name == "WINCH" && s.did(func(e *event) bool { return e.verb == "resize" })
			},
		})
	}
	return all
}

const monitorOff = `^set \+(m|o monitor)`

// runsScript reports whether a script ran, in the shell or in one that it started.
func (s *story) runsScript() bool { return s.needs("scripts") }

// unmonitored reports whether job control was off at the failure.
func (s *story) unmonitored() bool {
	setting := s.last(func(e *event) bool { return matches(`^set [-+](m|o monitor)`, e.value) })
	return matches(monitorOff, setting.value) || s.needs("scripts", "command-option") && !s.needs("monitor")
}

// followsAJob reports whether a job was started once an earlier one had ended.
func (s *story) followsAJob() bool {
	first := s.firstJob()
	return s.did(func(e *event) bool {
		earlier := s.jobs[:max(0, slices.IndexFunc(s.jobs, func(j *job) bool { return slices.Contains(e.jobs, j) }))]
		later := len(e.started()) > 0 && !slices.ContainsFunc(e.started(), func(p result.Process) bool {
			return s.jobOf(p.Name) == first
		})
		return later && (len(e.jobs) != 1 || slices.ContainsFunc(earlier, func(j *job) bool {
			return !e.before.has(j.stages, running, stopped)
		}))
	})
}

func (s *story) signalledJob(signal string) bool {
	return s.did(func(e *event) bool { return e.signal() == signal && !e.signalsShell() })
}

// jobsEndTogether reports whether two background jobs ended, and were reaped, with no prompt in between.
func (s *story) jobsEndTogether() bool {
	ended := map[*job]bool{}
	for _, e := range s.events {
		for _, name := range e.changed(running, gone) {
			if j := s.jobOf(name); j.background && !e.types() {
				ended[j] = true
			}
		}
		if len(ended) > 1 {
			return true
		}
		if e.prompted {
			clear(ended)
		}
	}
	return false
}
