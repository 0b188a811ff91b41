package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"jobproof/harness/internal/atomicfile"
)

// pack replaces each folder in dist, which holds one platform's programs, by an archive.
func pack(dist string) error {
	folders, err := os.ReadDir(dist)
	if err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, folder := range folders {
		name, write := folder.Name()+".tar.gz", writeTar
		if strings.Contains(folder.Name(), "-windows-") {
			name, write = folder.Name()+".zip", writeZip
		}
		// An archive is made of a folder's contents, and should unpack into one folder.
		stage := filepath.Join(dist, "stage")
		top := filepath.Join(stage, folder.Name())
		var archive bytes.Buffer
		err := errors.Join(os.Mkdir(stage, 0o755), os.Rename(filepath.Join(dist, folder.Name()), top), share(top),
			write(&archive, os.DirFS(stage)), os.RemoveAll(stage))
		if err == nil {
			err = atomicfile.Write(filepath.Join(dist, name), archive.Bytes())
		}
		if err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive.Bytes()), name)
	}
	fmt.Print(sums.String())
	return atomicfile.Write(filepath.Join(dist, "SHA256SUMS"), sums.Bytes())
}

func writeTar(w io.Writer, files fs.FS) error {
	compressed := gzip.NewWriter(w)
	archive := tar.NewWriter(compressed)
	return errors.Join(archive.AddFS(files), archive.Close(), compressed.Close())
}

func writeZip(w io.Writer, files fs.FS) error {
	archive := zip.NewWriter(w)
	return errors.Join(archive.AddFS(files), archive.Close())
}
