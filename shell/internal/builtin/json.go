package builtin

import (
	"encoding/json"
	"slices"
	"strings"

	"jobproof/shell/internal/job"
)

func cutJSONFlag(args []string) (rest []string, found bool) {
	i := slices.Index(args, "--json")
	if i < 0 {
		return args, false
	}
	return slices.Concat(args[:i], args[i+1:]), true
}

func jsonLine[T job.Report | []job.Report](value T) string {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value) // plain data, written to memory
	return text.String()
}
