package diagnose

import (
	"slices"

	"jobproof/harness/internal/result"
)

// The states of a process, as a frame has them. One that is gone is not in it.
const running, stopped, zombie, gone = "running", "stopped", "zombie", "gone"

// shell is the name of the shell's process.
const shell = "shell"

// frame is the session after a step.
type frame result.Frame

// find returns a process. One that is not there is gone.
func (f frame) find(name string) result.Process {
	for _, p := range f.Processes {
		if p.Name == name {
			return p
		}
	}
	return result.Process{Name: name, State: gone}
}

func (f frame) stateOfPID(pid int) string {
	for _, p := range f.Processes {
		if p.PID == pid {
			return p.State
		}
	}
	return gone
}

// having returns those of the names whose process is in one of the states.
func (f frame) having(names []string, states ...string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool {
		return !slices.Contains(states, f.find(name).State)
	})
}

func (f frame) has(names []string, states ...string) bool { return len(f.having(names, states...)) > 0 }

// owners lists the processes in the group that owns the terminal.
func (f frame) owners() (names []string) {
	for _, p := range f.Processes {
		if p.Foreground {
			names = append(names, p.Name)
		}
	}
	return names
}

// ownedBy reports whether the group of one of these processes has the terminal.
func (f frame) ownedBy(names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return f.find(name).Foreground })
}

// children lists every process but the shell.
func (f frame) children() (names []string) {
	for _, p := range f.Processes {
		if p.Name != shell {
			names = append(names, p.Name)
		}
	}
	return names
}

// repeatedLine returns a line that has filled much of the screen, or "".
func (f frame) repeatedLine() string {
	const often = 8
	times := map[string]int{}
	for _, line := range f.Screen {
		times[line]++
		if line != "" && times[line] == often {
			return line
		}
	}
	return ""
}
