package harness_test

import (
	"testing"

	"jobproof/harness"
)

// This is the whole of a shell's conformance test. With it,
// go test -run TestJobControl/suspend plays one topic.
func ExampleRun() {
	TestJobControl := func(t *testing.T) {
		harness.Run(t, harness.Config{Shell: "./mysh", Levels: []string{"posix"}})
	}
	_ = TestJobControl // in a _test.go file it is a function that go test calls
}
