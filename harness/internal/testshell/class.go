package testshell

import "slices"

// Class returns a fault for each of so many students. The first has none, and the others' are
// spread over the list. None is a race, by which a shell's own acts would depend on chance.
func Class(size int) []string {
	races := []string{
		"setpgid-parent-only", "setpgid-child-only", "reap-during-launch", "handover-parent-only",
		"cont-before-handover", "modes-after-cont", "job-added-late", "one-reap-per-signal",
		"wait-first-stage", "wait-last-stage", "wait-any-child", "shell-heeds-TTOU",
		"takeback-background-exit", "fg-no-wait",
	}
	faults := []string{Correct}
	for _, fault := range Faults() {
		if fault.Dialect() == "" && !slices.Contains(races, fault.Name) {
			faults = append(faults, fault.Name)
		}
	}
	class := make([]string, size)
	for i := range class {
		class[i] = faults[i*len(faults)/size]
	}
	return class
}
