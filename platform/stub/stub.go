// Package stub writes the programs that a shell starts when a scenario names a probe.
//
// On Linux a stub has no runtime. It does the commonest things itself, as fast as
// sleep or echo would and with the same response to signals. For anything else it
// notes what it inherited, and replaces itself by the full probe, which is in Go.
// On Windows nothing is inherited that Go would hide, so a stub is the full probe.
package stub

// Skill is what a stub can do without the full probe.
type Skill int

// Each but Plain takes a label as its first argument, and records that it started.
// Nap, Reader and Relay first take their other arguments as actions, as far as they know them.
// They leave all but waiting to the full probe unless they are in the foreground.
const (
	None   Skill = iota
	Plain        // waits for a signal, and opens nothing
	Nap          // waits until it is released
	Reader       // says each line of its input
	Relay        // copies its input to its output
	Say          // prints "LABEL: WORDS", if they need no quoting in the log
	Finish       // exits with the status that it is given
)

// Progress is what a stub has done before it became the full probe.
type Progress struct {
	Started bool  // it has recorded its start
	Done    int   // actions that it has performed
	Failure error // if not nil, it has tried the next action too
}

// Stub describes one program.
type Stub struct {
	Name  string
	Skill Skill
	Bin   string // the folder for the stub
	Full  string // the folder for a link to the full probe, which is this program
	// Log gets a line `PID +"LABEL"` at the start, and `PID :"WORDS"` for what is said.
	Log string
	// Mail gets a FIFO named after the pid. A newline there releases the probe, and
	// the full probe reads what follows any other byte.
	Mail string
}
