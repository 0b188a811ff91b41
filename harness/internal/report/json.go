package report

import (
	"bytes"
	"encoding/json"
	"io"

	"jobproof/harness/internal/result"
)

// JSON writes the result file, one result at a time, since encoding all at once
// takes several times their memory.
func JSON(w io.Writer, r Report) error {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	head := *r.File
	head.Results = []result.Result{}
	if err := encoder.Encode(head); err != nil {
		return err
	}
	const end = "]\n}\n" // the results come last
	text.Truncate(text.Len() - len(end))
	encoder.SetIndent("  ", " ")
	separator := "\n  "
	for i := range r.Results {
		text.WriteString(separator)
		if err := encoder.Encode(&r.Results[i]); err != nil {
			return err
		}
		text.Truncate(text.Len() - len("\n"))
		if _, err := text.WriteTo(w); err != nil {
			return err
		}
		separator = ",\n  "
	}
	text.WriteString("\n " + end)
	_, err := text.WriteTo(w)
	return err
}
