package grade_test

import (
	"testing"

	"gotest.tools/v3/assert"

	"jobproof/harness/internal/grade"
	"jobproof/harness/internal/result"
)

func TestAMistakeIsTrueOfAllWhoAreSaidToMakeIt(t *testing.T) {
	const interrupt, suspend, advice = "Jobs start with SIGINT blocked", "Jobs start with SIGTSTP blocked", "Unblock it."
	submission := func(name, title, advice string) *result.File {
		return &result.File{
			Shells: []result.Shell{{Name: name}},
			Causes: []result.Cause{{ID: "jobs-start-blocked", Title: title, Advice: advice}},
		}
	}
	twice := submission("b", suspend, advice)
	twice.Causes = append(twice.Causes, result.Cause{ID: "other", Title: suspend, Advice: advice})
	class := grade.NewClass([]*result.File{
		submission("a", interrupt+" (seen only for pipelines)", advice+" Look at each stage."),
		twice,
		submission("c", interrupt, advice),
	})
	assert.DeepEqual(t, class.Mistakes(), []grade.Mistake{
		{Title: interrupt, Advice: advice, Names: []string{"a", "c"}},
		{Title: suspend, Advice: advice, Names: []string{"b"}},
	})
}
