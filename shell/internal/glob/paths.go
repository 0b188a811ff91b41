package glob

import (
	"os"
	"slices"
	"strings"

	"mvdan.cc/sh/v3/pattern"
)

// Paths returns the existing paths that a pattern matches, in byte order.
func (c Charset) Paths(rest string) []string {
	paths, listed := []string{""}, false
	for more := true; more && len(paths) > 0; {
		var part, slash string
		if part, rest, more = strings.Cut(rest, "/"); more {
			slash = "/"
		}
		var next []string
		listed = pattern.HasMeta(part, 0)
		for _, dir := range paths {
			if !listed {
				next = append(next, dir+unquote(part, more)+slash)
				continue
			}
			for _, name := range c.names(dir, part) {
				next = append(next, dir+name+slash)
			}
		}
		paths = next
	}
	if !listed {
		paths = slices.DeleteFunc(paths, func(path string) bool {
			_, err := os.Lstat(path)
			return err != nil
		})
	}
	slices.Sort(paths)
	return paths
}

// names returns the matching entries of a directory; none if it cannot be read.
func (c Charset) names(dir, pattern string) []string {
	// The trailing dot makes the open fail at once on a FIFO.
	file, err := os.Open(dir + ".")
	if err != nil {
		return nil
	}
	defer file.Close()
	names, _ := file.Readdirnames(0)
	dotted := strings.HasPrefix(pattern, ".") || strings.HasPrefix(pattern, `\.`)
	return slices.DeleteFunc(names, func(name string) bool {
		return name[0] == '.' && !dotted || !c.Match(pattern, name)
	})
}

// unquote removes backslashes. A last one quoted the slash, if one follows.
func unquote(pattern string, beforeSlash bool) string {
	out := make([]byte, 0, len(pattern))
	for i := 0; i < len(pattern); i++ {
		if pattern[i] == '\\' && (i+1 < len(pattern) || beforeSlash) {
			if i++; i == len(pattern) {
				break
			}
		}
		out = append(out, pattern[i])
	}
	return string(out)
}
