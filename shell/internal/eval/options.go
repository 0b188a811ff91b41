package eval

// Options are what set turns on and off.
type Options struct {
	AllExport, ErrExit, NoClobber, NoExec, NoGlob, NoUnset, Verbose, XTrace bool
	IgnoreEOF, PipeFail                                                     bool
	Monitor, Notify, CheckJobs, HexStream                                   bool
}

// Option is one of the Options, with its names.
type Option struct {
	Name   string
	Letter byte // or 0
	On     *bool
}

// All lists the options by name.
func (o *Options) All() []Option {
	return []Option{
		{"allexport", 'a', &o.AllExport},
		{"checkjobs", 0, &o.CheckJobs},
		{"errexit", 'e', &o.ErrExit},
		{"hexstream", 0, &o.HexStream},
		{"ignoreeof", 0, &o.IgnoreEOF},
		{"monitor", 'm', &o.Monitor},
		{"noclobber", 'C', &o.NoClobber},
		{"noexec", 'n', &o.NoExec},
		{"noglob", 'f', &o.NoGlob},
		{"notify", 'b', &o.Notify},
		{"nounset", 'u', &o.NoUnset},
		{"pipefail", 0, &o.PipeFail},
		{"verbose", 'v', &o.Verbose},
		{"xtrace", 'x', &o.XTrace},
	}
}

// Set turns the option with this name or letter on or off, if there is one.
func (o *Options) Set(name string, on bool) bool {
	for _, option := range o.All() {
		if option.Name == name || name == string(option.Letter) {
			*option.On = on
			return true
		}
	}
	return false
}
