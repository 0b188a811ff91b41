package report

import (
	"bytes"
	"encoding/json"
	"path/filepath"
	"strings"

	"jobproof/harness/internal/result"
)

// Casts calls write with each recording that a failure has, as asciicast v2,
// under a relative path such as bash/suspend/pipeline.cast.
func Casts(r Report, write func(path string, data []byte) error) error {
	m := newMatrix(r.File)
	for column := range m.columns {
		for _, res := range m.results(column) {
			if res.Failure == nil || res.Failure.Cast == nil {
				continue
			}
			parts := append([]string{res.Shell}, strings.Split(caseName(res), "/")...)
			for i, part := range parts {
				parts[i] = FileName(part)
			}
			data, err := asciicast(res)
			if err == nil {
				err = write(filepath.Join(parts...)+".cast", data)
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}

func asciicast(r result.Result) ([]byte, error) {
	var text bytes.Buffer
	lines, cast := json.NewEncoder(&text), r.Failure.Cast
	err := lines.Encode(struct {
		Version int               `json:"version"`
		Width   int               `json:"width"`
		Height  int               `json:"height"`
		Title   string            `json:"title"`
		Env     map[string]string `json:"env"`
	}{2, cast.Columns, cast.Rows, Printable(r.Scenario + " on " + r.Shell), map[string]string{"TERM": "xterm"}})
	for _, event := range cast.Events {
		if err == nil {
			err = lines.Encode([]any{event.Seconds, event.Kind, event.Data})
		}
	}
	return text.Bytes(), err
}
