package grade

import (
	"cmp"
	"slices"

	"jobproof/harness/internal/diagnose"
	"jobproof/harness/internal/result"
)

// Class is the marks of a class, and what they have in common.
type Class struct {
	files []*result.File // each with one shell; their results are not needed
}

// NewClass takes each submission's staff file.
func NewClass(files []*result.File) Class { return Class{files} }

// Spread describes the marks that were given.
type Spread struct {
	Graded                  int
	Lowest, Median, Highest float64
	Possible                float64
	Bands                   []Band // tenths of Possible, highest first
}

// Band counts the marks from one figure up to the next band's.
type Band struct {
	From  float64
	Count int
}

// Spread returns the spread of the marks.
func (c Class) Spread() Spread {
	var (
		s     Spread
		marks []float64
	)
	for _, file := range c.files {
		if m := file.Shells[0].Marks; m.Points != nil {
			marks, s.Possible = append(marks, *m.Points), m.Possible
		}
	}
	if len(marks) == 0 {
		return s
	}
	slices.Sort(marks)
	s.Graded, s.Lowest, s.Highest = len(marks), marks[0], marks[len(marks)-1]
	s.Median = round((marks[(len(marks)-1)/2] + marks[len(marks)/2]) / 2)
	const bands = 10
	for i := range bands {
		s.Bands = append(s.Bands, Band{From: round(s.Possible * float64(bands-1-i) / bands)})
	}
	for _, mark := range marks {
		s.Bands[slices.IndexFunc(s.Bands, func(b Band) bool { return mark >= b.From })].Count++
	}
	return s
}

// Mistake is a cause of failures, across the class.
type Mistake struct {
	Title, Advice string
	Names         []string // of the submissions that make it
	Points        float64  // that it cost them together
}

// Mistakes returns the causes of failures, the most common first. They are told
// apart by title, since causes with one ID may name different signals or builtins.
func (c Class) Mistakes() []Mistake {
	var all []Mistake
	index := map[string]int{}
	for _, file := range c.files {
		for _, cause := range file.Causes {
			title := diagnose.BareTitle(cause)
			if _, known := index[title]; !known {
				index[title] = len(all)
				all = append(all, Mistake{Title: title, Advice: cause.Advice})
			}
			m := &all[index[title]]
			if len(cause.Advice) < len(m.Advice) { // the shortest has the least about one submission alone
				m.Advice = cause.Advice
			}
			if name := file.Shells[0].Name; !slices.Contains(m.Names, name) {
				m.Names = append(m.Names, name)
			}
			if cause.Points != nil {
				m.Points = round(m.Points + *cause.Points)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b Mistake) int {
		return cmp.Or(cmp.Compare(len(b.Names), len(a.Names)), cmp.Compare(b.Points, a.Points))
	})
	return all
}
