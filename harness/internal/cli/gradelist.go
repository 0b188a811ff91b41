package cli

import (
	"fmt"
	"io"

	"jobproof/harness/internal/grade"
	"jobproof/harness/internal/report"
)

func listAssignment(out io.Writer, a *grade.Assignment) error {
	for i := range a.Rubric.Sections {
		section := &a.Rubric.Sections[i]
		var rows [][]string
		for _, task := range a.Tasks {
			if task.Section != section {
				continue
			}
			title := task.Scenario.Title
			if reason := a.Obstacle(task); reason != "" {
				title = "SKIPPED: it " + reason
			}
			rows = append(rows, []string{"  " + task.Scenario.ID, title})
		}
		heading := fmt.Sprintf("%s: points: %v, scenarios: %d", section.Name, section.Points, len(rows))
		if section.Hidden {
			heading += ", hidden"
		}
		fmt.Fprintln(out, report.Printable(heading))
		if err := columns(rows)(out); err != nil {
			return err
		}
	}
	return nil
}
