package report

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// FileName turns a name into one part of a path that is valid on every system.
// A name that has to be changed gets a suffix of its hash, so names stay apart.
func FileName(name string) string {
	const longest = 100 // bytes
	safe := strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) || r == unicode.ReplacementChar || strings.ContainsRune(`<>:"/\|?*`, r) {
			return '_'
		}
		return r
	}, name)
	safe = strings.Trim(strings.ToValidUTF8(safe[:min(len(safe), longest)], ""), ". ")
	if safe == "" || isDevice(safe) {
		safe = "_" + safe
	}
	if safe == name {
		return name
	}
	sum := sha256.Sum256([]byte(name))
	return fmt.Sprintf("%s-%x", safe, sum[:4])
}

// isDevice reports whether Windows reserves a name.
func isDevice(name string) bool {
	stem, _, _ := strings.Cut(strings.ToUpper(name), ".")
	if len(stem) == 4 && unicode.IsDigit(rune(stem[3])) {
		return stem[:3] == "COM" || stem[:3] == "LPT"
	}
	return slices.Contains([]string{"CON", "PRN", "AUX", "NUL"}, stem)
}
