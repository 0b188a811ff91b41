package judge

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	expect "github.com/Netflix/go-expect"

	"jobproof/harness/internal/profile"
	"jobproof/harness/internal/scenario"
	"jobproof/harness/internal/state"
)

// Expect judges an expect step.
func Expect(matches []scenario.Match, p *profile.Profile, o *state.Observation) []string {
	v := verdict{Observation: o}
	for i := range matches {
		s := v.search(&matches[i], p)
		if wanted := matches[i].Count; wanted != nil && len(s.found) != *wanted {
			v.fail("%s must show %s %s, but does so %s: %s", s.where, s.what, times(*wanted), times(len(s.found)), quotedList(s.lines))
		} else if wanted == nil && len(s.found) == 0 {
			v.fail("%s must show %s, but shows %s", s.where, s.what, quotedList(s.lines))
		}
	}
	return v.problems
}

// Absent judges an absent step.
func Absent(matches []scenario.Match, p *profile.Profile, o *state.Observation) []string {
	v := verdict{Observation: o}
	for i := range matches {
		if s := v.search(&matches[i], p); len(s.found) > 0 {
			v.fail("%s must not show %s, but shows %s", s.where, s.what, quotedList(s.found))
		}
	}
	return v.problems
}

func times(n int) string {
	if n == 1 {
		return "once"
	}
	return strconv.Itoa(n) + " times"
}

// Wordings lists the keys of a profile's wording that a match uses.
func Wordings(m *scenario.Match) []string {
	keys := []string{m.Wording, string(m.State)}
	if m.Job > 0 {
		keys = append(keys, "job")
	}
	if m.Marker != "" {
		keys = append(keys, "current", "previous")
	}
	return slices.DeleteFunc(keys, func(key string) bool { return key == "" })
}

type search struct {
	where, what  string
	lines, found []string
}

func (v *verdict) search(m *scenario.Match, p *profile.Profile) search {
	s := search{where: "the new output", lines: v.Screen.Visible()}
	if m.Screen {
		s.where = "the screen"
	} else if s.lines = Output(v.Observation, m.Since); m.Since != "" {
		s.where = "the output since " + string(m.Since)
	}
	c := v.criteria(m, p)
	s.what = strings.Join(c.words, ", ")
	s.found = slices.DeleteFunc(slices.Clone(s.lines), func(line string) bool { return !c.match(line) })
	if all := strings.Join(s.lines, "\n"); len(s.found) == 0 && len(c.tests) == 1 && (m.Text != "" || m.Pattern != nil) && c.match(all) {
		s.found = []string{all} // text or a pattern may span lines
	}
	return s
}

// criteria are the tests that one line must pass, and their description.
type criteria struct {
	tests []func(line string) bool
	words []string
}

func (c *criteria) add(words string, test func(string) bool) {
	c.tests, c.words = append(c.tests, test), append(c.words, words)
}

func (c *criteria) match(line string) bool {
	return !slices.ContainsFunc(c.tests, func(test func(string) bool) bool { return !test(line) })
}

// Matcher turns go-expect's options into a test of text.
func Matcher(options ...expect.ExpectOpt) (func(string) bool, error) {
	var all expect.ExpectOpts
	for _, option := range options {
		if err := option(&all); err != nil {
			return nil, err
		}
	}
	return func(text string) bool { return all.Match(bytes.NewBufferString(text)) != nil }, nil
}

func (v *verdict) matcher(option expect.ExpectOpt) func(string) bool {
	test, err := Matcher(option)
	if err != nil {
		v.fail("%v", err)
		return func(string) bool { return false }
	}
	return test
}

func (v *verdict) criteria(m *scenario.Match, p *profile.Profile) *criteria {
	var c criteria
	job := `\d+`
	if m.Job > 0 {
		job = strconv.Itoa(m.Job)
	}
	worded := func(key string) func(string) bool {
		wording, known := p.Wording[key]
		if !known {
			return func(string) bool { return false }
		}
		return v.matcher(expect.RegexpPattern(wording.For(job)))
	}
	squeeze := func(text string) string { return strings.Join(strings.Fields(text), "") }

	if m.Job > 0 {
		c.add("job "+job, worded("job"))
	}
	if m.State == "done" { // "Done(3)" is no success
		done, failed := worded("done"), worded("failed")
		c.add("reported as done", func(line string) bool { return done(line) && !failed(line) })
	} else if m.State != "" {
		c.add("reported as "+string(m.State), worded(string(m.State)))
	}
	if m.Marker == "none" {
		current, previous := worded("current"), worded("previous")
		c.add("marked as neither current nor previous", func(line string) bool { return !current(line) && !previous(line) })
	} else if m.Marker != "" {
		c.add("marked as the "+string(m.Marker)+" job", worded(string(m.Marker)))
	}
	if m.Command != "" {
		command := p.Spelled(m.Command)
		c.add("the command "+quoted(command), func(line string) bool { return strings.Contains(squeeze(line), squeeze(command)) })
	}
	if m.Wording != "" {
		c.add(fmt.Sprintf("a %q message (/%s/)", m.Wording, p.Wording[m.Wording].For(job)), worded(m.Wording))
	}
	if text := strings.TrimRight(v.expand(string(m.Text)), " \n"); text != "" {
		c.add(quoted(text), v.matcher(expect.String(text)))
	}
	if whole := strings.TrimSpace(v.expand(string(m.Line))); whole != "" {
		c.add("the line "+quoted(whole), func(line string) bool { return strings.TrimSpace(line) == whole })
	}
	if m.Pattern != nil {
		pattern := m.Pattern.Regexp
		if expanded := v.expand(pattern.String()); expanded != pattern.String() {
			pattern = regexp.MustCompile(expanded) // only digits were put in
		}
		c.add("a match for /"+v.expand(m.Pattern.String())+"/", v.matcher(expect.Regexp(pattern)))
	}
	return &c
}
