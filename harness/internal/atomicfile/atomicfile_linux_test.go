package atomicfile

import (
	"os/signal"
	"path/filepath"
	"syscall"
	"testing"

	"gotest.tools/v3/assert"
	"gotest.tools/v3/fs"
)

func TestAFailedWriteLeavesTheOldFileAndNothingElse(t *testing.T) {
	old := fs.WithFile("golden.txt", "old")
	dir := fs.NewDir(t, "full", old)

	// A limit on file size fails a write part of the way through, as a full disk does.
	signal.Ignore(syscall.SIGXFSZ)
	var limit syscall.Rlimit
	assert.NilError(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
	assert.NilError(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1 << 20, Max: limit.Max}))
	err := Write(dir.Join("golden.txt"), make([]byte, 2<<20))
	assert.NilError(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit))

	assert.Error(t, err, "cannot write "+dir.Join("golden.txt")+": file too large")
	assert.Assert(t, fs.Equal(dir.Path(), fs.Expected(t, old)))
}

func TestWriteKeepsModeAndLinks(t *testing.T) {
	dir := fs.NewDir(t, "keep", fs.WithFile("real", "old", fs.WithMode(0o600)), fs.WithSymlink("link", "real"))
	assert.NilError(t, Write(dir.Join("link"), []byte("new")))
	assert.Assert(t, fs.Equal(dir.Path(), fs.Expected(t,
		fs.WithFile("real", "new", fs.WithMode(0o600)), fs.WithSymlink("link", filepath.Join(dir.Path(), "real")))))
}
