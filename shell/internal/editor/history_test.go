package editor

import (
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"gotest.tools/v3/assert"
)

func historyIn(path string) *History {
	h := &History{}
	h.UseFile(path)
	return h
}

func TestHistoryFileFormat(t *testing.T) {
	path := filepath.Join(t.TempDir(), "history")
	assert.NilError(t, os.WriteFile(path, []byte("unfinished"), 0o600))
	h := historyIn(path)
	for _, command := range []string{"a \\\n\tb\n\nc\n", " ", "caf\xe9", "caf\xe9"} {
		assert.NilError(t, h.Add(command))
	}
	data, err := os.ReadFile(path)
	assert.NilError(t, err)
	assert.Equal(t, string(data), "unfinished\na \\\n\t\tb\n\t\n\tc\ncaf\xe9\n")
	want := []string{"unfinished", "a \\\n\tb\n\nc", "caf\xe9"}
	assert.DeepEqual(t, h.Entries(), want)
	assert.DeepEqual(t, historyIn(path).Entries(), want)
}

func TestShellsAtOnceLoseNoLine(t *testing.T) {
	path := filepath.Join(t.TempDir(), "history")
	var shells sync.WaitGroup
	for shell := range 4 {
		shells.Go(func() {
			h := historyIn(path)
			for i := range 100 {
				assert.Check(t, h.Add(fmt.Sprintf("%d\n%d", shell, i)))
			}
		})
	}
	shells.Wait()
	var next [4]int
	for _, entry := range historyIn(path).Entries() {
		shell := entry[0] - '0'
		assert.Equal(t, entry, fmt.Sprintf("%d\n%d", shell, next[shell]))
		next[shell]++
	}
	assert.Equal(t, next, [4]int{100, 100, 100, 100})
}

func TestHistoryLimitKeepsNumbers(t *testing.T) {
	h := History{Limit: 2}
	for _, command := range []string{"a", "b", "c"} {
		assert.NilError(t, h.Add(command))
	}
	assert.DeepEqual(t, h.Entries(), []string{"b", "c"})
	assert.Equal(t, h.First(), 2)
}

func FuzzHistoryFile(f *testing.F) {
	f.Add("a\n\tb", "\t\\\n")
	f.Fuzz(func(t *testing.T, first, second string) {
		path := filepath.Join(t.TempDir(), "history")
		h := historyIn(path)
		assert.NilError(t, h.Add(first))
		assert.NilError(t, h.Add(second))
		assert.DeepEqual(t, historyIn(path).Entries(), h.Entries())
	})
}
