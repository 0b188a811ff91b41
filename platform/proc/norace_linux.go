//go:build !race

package proc

const mayShareMemory = true
