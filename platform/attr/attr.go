// Package attr reads and sets the attributes of the shell's own process that
// its builtins deal in: creation mask, resource limits, times and permissions.
//
// Each system provides these:
//
//	func Umask() fs.FileMode
//	func SetUmask(fs.FileMode)
//	func Resources() []Resource
//	func (Resource) Vital() bool
//	func (Resource) Get() (Limit, error)
//	func (Resource) Set(Limit) error
//	func Times() (self, children Usage)
//	func May(Access, path string) bool
//	func Owned(fs.FileInfo) (user, group bool)
//	func Home(user string) (dir string, ok bool)
//	func UserName() string
//	func Environ() []string
//	func ExportedName(name string) string
//	func StandardPath() string
//	const CRLF bool
package attr

import (
	"math"
	"time"
)

// Access is a way to use a file.
type Access uint32

// The ways, with the values of access(2).
const (
	Execute Access = 1 << iota
	Write
	Read
)

// Usage is processor time.
type Usage struct{ User, System time.Duration }

// Resource is something that ulimit can bound.
type Resource struct {
	Option      byte // its letter
	Description string
	Unit        uint64 // what 1 stands for, in the system's own measure
	ID          int
}

// Limit is the two bounds of a resource.
type Limit struct{ Soft, Hard uint64 }

// Unlimited is the bound that is none.
const Unlimited = math.MaxUint64
