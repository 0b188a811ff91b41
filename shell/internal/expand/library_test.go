package expand

import (
	"fmt"
	"strings"
	"testing"

	"gotest.tools/v3/assert"
	library "mvdan.cc/sh/v3/expand"
	"mvdan.cc/sh/v3/syntax"

	"jobproof/shell/internal/format"
)

// These are the reasons for this package, and for arith, glob and format. Each
// result is that of dash and bash, and not that of the library. Once all the
// cases of one of its functions fail here, that function can replace ours.
func TestWhereTheLibraryDiffers(t *testing.T) {
	sh := table{"IFS": ": ", "list": "a::b", "sum": "1+2", "bytes": "a\xe9b", "ff": "\xff", "1": "a b"}
	config := &library.Config{Env: environ{sh}}
	same := func(source, want string, ours, theirs any) {
		t.Helper()
		assert.Check(t, fmt.Sprintf("%q", ours) == want, "%s: wanted %s, found %q", source, want, ours)
		assert.Check(t, fmt.Sprintf("%q", theirs) != want, "%s: the library is now right", source)
	}
	for source, want := range map[string]string{
		`$list`:      `["a" "" "b"]`,
		`${1+"$@"}`:  `["a b"]`,
		`${u-'a b'}`: `["a b"]`,
	} {
		ours, _ := Fields(sh, nil, words(source)[0])
		theirs, _ := library.Fields(config, libraryWord(t, source))
		same(source, want, ours, theirs)
	}
	for source, want := range map[string]string{
		`$((2*$sum))`:    `"4"`,
		`"${u-'a'}"`:     `"'a'"`,
		`${bytes#*$ff}`:  `"a\xe9b"`,
		`$'\18'`:         `"\x018"`,
		`${sum#["0-2"]}`: `"1+2"`,
	} {
		ours, _ := Literal(sh, words(source)[0])
		theirs, _ := library.Literal(config, libraryWord(t, source))
		same(source, want, ours, theirs)
	}
	for template, want := range map[string]string{"%.1s": `"1"`, "%X": `"A"`, "%.1f": `"10.0"`} {
		ours, _ := format.Printf(template, []string{"10"}, nil)
		theirs, _, _ := library.Format(config, template, []string{"10"})
		same(template, want, ours, theirs)
	}
	same("read", `["a\xe9b"]`, Read(sh, sh["bytes"], 1, true), library.ReadFields(config, sh["bytes"], 1, true))
}

func libraryWord(t *testing.T, source string) *syntax.Word {
	for word, err := range syntax.NewParser().WordsSeq(strings.NewReader(source)) {
		assert.NilError(t, err)
		return word
	}
	return nil
}

type environ struct{ table }

func (e environ) Get(name string) library.Variable {
	if name == "@" {
		return library.Variable{Set: true, Kind: library.Indexed, List: e.Positional()}
	}
	if value, set := e.Parameter(name); set {
		return library.Variable{Set: true, Kind: library.String, Str: value}
	}
	return library.Variable{}
}

func (environ) Each(func(string, library.Variable) bool) {}
