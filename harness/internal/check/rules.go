package check

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"jobproof/harness/internal/state"
	"jobproof/harness/internal/yamlfile"
)

// rule is all that is known of one key of a check.
type rule struct {
	apply   func(v *verdict, c *Check)
	feature string // without which a profile skips the scenario
	details bool   // it needs the processes' signals and descriptors, which are read only on request
	help    string // what an editor shows for the key
}

// table is filled on first use. A value from [sync.OnceValue] would refer to itself, through any_of.
var table struct {
	once  sync.Once
	rules map[string]rule
}

func rules() map[string]rule {
	table.once.Do(func() { table.rules = newRules() })
	return table.rules
}

// newRules returns the table of checks. It has a row for each field of Check.
func newRules() map[string]rule {
	return map[string]rule{
		"running": {
			apply: running,
			help:  "Each of these runs, or waits in a system call.",
		},
		"stopped": {
			apply: stopped,
			help:  "Each of these is stopped.",
		},
		"gone": {
			apply: gone,
			help:  "Each of these has ended and been reaped.",
		},
		"ended": {
			apply: ended,
			help:  "Each of these has ended, and may be a zombie.",
		},
		"never_ran": {
			apply: neverRan,
			help:  "No probe with one of these labels has started.",
		},
		"zombies": {
			apply: zombies, feature: "zombies",
			help: "The number of zombies.",
		},
		"descendants": {
			apply: descendants,
			help:  "The number of live processes besides the shell.",
		},
		"no_half_stop": {
			apply: noHalfStop,
			help:  "No group has both stopped and running members.",
		},
		"shell_exited": {
			apply: shellExited,
			help:  "The shell has ended with this status.",
		},
		"shell_killed": {
			apply: shellKilled, feature: "signals",
			help: "This signal has killed the shell. An exit with the same status does not count.",
		},
		"idle": {
			apply: idle, feature: "idleness",
			help: "Each of these sleeps until something happens: it neither spins nor polls.",
		},
		"same_group": {
			apply: sameGroup,
			help:  "All of these are in one group.",
		},
		"apart": {
			apply: apart,
			help:  "Each of these is in another group.",
		},
		"leader": {
			apply: leader,
			help:  "Each of these leads its group.",
		},
		"same_session": {
			apply: sameSession, feature: "sessions",
			help: "All of these are in one session.",
		},
		"parent": {
			apply: parent,
			help:  "The parent of each process.",
		},
		"terminal": {
			apply: terminal, feature: "terminal-owner",
			help: "This process's group owns the terminal.",
		},
		"modes": {
			apply: modes, feature: "tty-modes",
			help: "Flags that the terminal has, or has not.",
		},
		"screen_modes": {
			apply: screenModes, feature: "screen-modes",
			help: "Modes that escape sequences have turned on, or not.",
		},
		"blocked": {
			apply: blocked, feature: "signals", details: true,
			help: "Exactly the signals that each process blocks.",
		},
		"ignored": {
			apply: ignored, feature: "signals", details: true,
			help: "Exactly the signals that each process ignores.",
		},
		"ignores": {
			apply: ignores, feature: "signals", details: true,
			help: "Signals that each process ignores, among others.",
		},
		"heeds": {
			apply: heeds, feature: "signals", details: true,
			help: "Signals that each process does not ignore.",
		},
		"fds": {
			apply: descriptors, feature: "descriptors", details: true,
			help: "Exactly the descriptors that each process has.",
		},
		"open": {
			apply: openOn, feature: "descriptors", details: true,
			help: "What each process's descriptors are open on.",
		},
		"no_fds_since": {
			apply: noDescriptorsSince, feature: "descriptors", details: true,
			help: "The shell has no more descriptors than at this mark.",
		},
		"said": {
			apply: said,
			help:  "Exactly what each probe has said so far.",
		},
		"files": {
			apply: files,
			help:  "The text that each file holds, last newlines aside.",
		},
		"no_files": {
			apply: noFiles,
			help:  "None of these files exists.",
		},
		"cursor_line": {
			apply: cursorLine,
			help:  "The line that the cursor is on.",
		},
		"cursor_column": {
			apply: cursorColumn,
			help:  "The cursor's column, from 1.",
		},
		"any_of": {
			apply: anyOf,
			help:  "Checks of which one must hold, for choices that the standard leaves open.",
		},
	}
}

// Judge returns what is wrong in an observation, as sentences that say what was
// wanted and what was found. A pass has none.
func (c *Check) Judge(o *state.Observation) []string {
	v := verdict{Observation: o}
	for _, r := range c.rulesUsed() {
		r.apply(&v, c)
	}
	return v.problems
}

func (c *Check) rulesUsed() []rule {
	all := rules()
	var used []rule
	for _, key := range yamlfile.KeysSet(c) {
		used = append(used, all[key])
	}
	return used
}

// Extras says what the check looks at that an observation holds only on request.
func (c *Check) Extras() (details bool, files []state.Path) {
	details = slices.ContainsFunc(c.rulesUsed(), func(r rule) bool { return r.details })
	files = append(slices.Collect(maps.Keys(c.Files)), c.NoFiles...)
	for i := range c.AnyOf {
		moreDetails, moreFiles := c.AnyOf[i].Extras()
		details = details || moreDetails
		files = append(files, moreFiles...)
	}
	return details, files
}

// Features lists what a profile must have for the check to be judged.
func (c *Check) Features() []string {
	var features []string
	for _, r := range c.rulesUsed() {
		if r.feature != "" {
			features = append(features, r.feature)
		}
	}
	for mode := range c.Modes {
		if mode != "echo" && mode != "icanon" { // a Windows console has only these two
			features = append(features, "termios")
		}
	}
	for i := range c.AnyOf {
		features = append(features, c.AnyOf[i].Features()...)
	}
	return features
}

// Help returns a sentence for each key.
func Help() map[string]string {
	help := map[string]string{}
	for key, r := range rules() {
		help[key] = r.help
	}
	return help
}

func anyOf(v *verdict, c *Check) {
	var reasons []string
	for i := range c.AnyOf {
		problems := c.AnyOf[i].Judge(v.Observation)
		if len(problems) == 0 {
			return
		}
		reasons = append(reasons, fmt.Sprintf("(%d) %s", i+1, strings.Join(problems, ", and ")))
	}
	v.fail("one of %d alternatives must hold, but none does: %s", len(reasons), strings.Join(reasons, "; "))
}
