package job

import (
	"cmp"
	"strings"
	"testing"

	"gotest.tools/v3/assert"
	"pgregory.net/rapid"
)

func TestTextIDsNameTheOneJobThatMatches(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var s session
		s.run(t, func(t *rapid.T) {
			text := rapid.SampledFrom([]string{"n", "nap a", "nap ab", "a", "cat", "| c", "x"}).Draw(t, "text")
			for id, matches := range map[string]func(string, string) bool{"%" + text: strings.HasPrefix, "%?" + text: strings.Contains} {
				var want []*Job
				for _, j := range s.Listed() {
					if matches(j.Text(), text) {
						want = append(want, j)
					}
				}
				switch got, err := s.Find(id); len(want) {
				case 0:
					assert.ErrorIs(t, err, ErrNoSuchJob)
				case 1:
					assert.Equal(t, got, want[0])
				default:
					assert.ErrorIs(t, err, errAmbiguous)
				}
			}
		})
	})
}

func TestMarkIDsNameTheMarkedJobs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var s session
		s.run(t, func(t *rapid.T) {
			marks := s.Marks()
			for id, want := range map[string]*Job{"%": marks.Current, "%%": marks.Current, "%+": marks.Current, "%-": cmp.Or(marks.Previous, marks.Current)} {
				got, err := s.Find(id)
				assert.Equal(t, got, want, id)
				assert.Equal(t, err != nil, want == nil, id)
			}
		})
	})
}

func TestIDsThatNameNothing(t *testing.T) {
	var sh shell
	sh.start("nap a")
	for _, id := range []string{"", "%0", "%2", "%-1", "%99999999999999999999", "%?z"} {
		_, err := sh.Recall(id)
		assert.ErrorIs(t, err, ErrNoSuchJob, id)
	}
}

func TestRecallPrefersTheListedJobAndThenTheNewest(t *testing.T) {
	var sh shell
	for range 3 {
		j := sh.start("nap")
		for _, step := range []func(){func() { sh.Update(j.LastPid(), exited(0)) }, func() { sh.Shown(j) }} {
			step()
			got, err := sh.Recall("%1")
			assert.NilError(t, err)
			assert.Equal(t, got, j)
		}
	}
}
