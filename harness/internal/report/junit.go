package report

import (
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"jobproof/harness/internal/result"
)

type junitTotals struct {
	Tests    int     `xml:"tests,attr"`
	Failures int     `xml:"failures,attr"`
	Errors   int     `xml:"errors,attr"`
	Time     seconds `xml:"time,attr"`
}

type junitSuite struct {
	Name string `xml:"name,attr"`
	junitTotals
	Skipped int         `xml:"skipped,attr"`
	Cases   []junitCase `xml:"testcase"`
}

type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	Time    seconds       `xml:"time,attr"`
	Failure *junitOutcome `xml:"failure"`
	Error   *junitOutcome `xml:"error"`
	Skipped *junitOutcome `xml:"skipped"`
	Output  string        `xml:"system-out,omitempty"`
}

type junitOutcome struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// seconds is written without an exponent, which some readers refuse.
type seconds float64

func (s seconds) MarshalText() ([]byte, error) { return fmt.Appendf(nil, "%.3f", float64(s)), nil }

// JUnit writes JUnit XML, with a test suite for each shell.
func JUnit(w io.Writer, r Report) error {
	var all struct {
		XMLName xml.Name `xml:"testsuites"`
		Name    string   `xml:"name,attr"`
		junitTotals
		Suites []junitSuite `xml:"testsuite"`
	}
	all.Name = "jobproof"
	m := newMatrix(r.File)
	for i, c := range m.columns {
		suite := junitSuite{Name: Printable(c.label)}
		for _, res := range m.results(i) {
			one := newJUnitCase(res)
			suite.Cases = append(suite.Cases, one)
			suite.add(one)
			all.add(one)
			if one.Skipped != nil {
				suite.Skipped++
			}
		}
		all.Suites = append(all.Suites, suite)
	}
	text, err := xml.MarshalIndent(all, "", " ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, text)
	}
	return err
}

func (t *junitTotals) add(c junitCase) {
	t.Tests++
	t.Time += c.Time
	if c.Failure != nil {
		t.Failures++
	} else if c.Error != nil {
		t.Errors++
	}
}

func newJUnitCase(r result.Result) junitCase {
	c := junitCase{Name: Printable(caseName(r)), Class: Printable(r.Shell), Time: seconds(r.DurationMS / 1000)}
	message := Printable(gist(r))
	switch {
	case r.Status == result.Error:
		c.Error = &junitOutcome{message, Explain(r, Style{})}
	case r.Unexpected():
		c.Failure = &junitOutcome{message, Explain(r, Style{})}
	case r.Status == result.Skip:
		c.Skipped = &junitOutcome{Message: message}
	case r.Status == result.XFail: // JUnit has no expected failure, and it is no pass
		c.Skipped, c.Output = &junitOutcome{Message: "known deviation: " + message}, Explain(r, Style{})
	case r.Status == result.XPass:
		c.Output = "passed, though the profile lists a deviation: " + message
	default:
		c.Output = Printable(strings.Join(r.Notes, "; "))
	}
	return c
}
