package yamlfile

import (
	"fmt"
	"regexp"
	"time"
)

// Pattern is a regular expression in Go's syntax. In it, ^ and $ match at each line.
type Pattern struct{ *regexp.Regexp }

// UnmarshalText compiles the pattern.
func (p *Pattern) UnmarshalText(text []byte) (err error) {
	if _, err = regexp.Compile(string(text)); err == nil {
		p.Regexp, err = regexp.Compile("(?m)" + string(text))
	}
	return err
}

// String returns the pattern as written.
func (p Pattern) String() string { return p.Regexp.String()[len("(?m)"):] }

// Duration is a length of time such as 300us or 2s.
type Duration time.Duration

// UnmarshalText refuses negative lengths.
func (d *Duration) UnmarshalText(text []byte) error {
	length, err := time.ParseDuration(string(text))
	if err != nil || length < 0 {
		return fmt.Errorf("%q is not a length of time such as 300us, 5ms or 2s", text)
	}
	*d = Duration(length)
	return nil
}
