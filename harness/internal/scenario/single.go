package scenario

import "jobproof/harness/internal/yamlfile"

// ParseStep decodes one step that is in no file. Messages name it by its text.
func ParseStep(text string) (Step, error) {
	var step Step
	err := yamlfile.Decode("step `"+text+"`", []byte(text), &step)
	return step, err
}
