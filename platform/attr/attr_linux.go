package attr

import (
	"io/fs"
	"os"
	"strconv"
	"strings"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// CRLF says whether CR LF ends a line of text. Here CR is a character like any other.
const CRLF = false

// Environ returns the environment, as the shell's variables.
func Environ() []string { return os.Environ() }

// ExportedName returns name: here its case matters.
func ExportedName(name string) string { return name }

// StandardPath returns a PATH that finds the system's utilities.
func StandardPath() string { return "/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin" }

// Umask returns the file creation mask.
func Umask() fs.FileMode {
	mask := unix.Umask(0o777)
	unix.Umask(mask)
	return fs.FileMode(mask)
}

// SetUmask sets the file creation mask.
func SetUmask(mask fs.FileMode) { unix.Umask(int(mask)) }

// Resources lists what can be limited.
func Resources() []Resource {
	return []Resource{
		{'c', "core file size (blocks)", 512, unix.RLIMIT_CORE},
		{'d', "data segment size (kbytes)", 1024, unix.RLIMIT_DATA},
		{'e', "scheduling priority", 1, unix.RLIMIT_NICE},
		{'f', "file size (blocks)", 512, unix.RLIMIT_FSIZE},
		{'i', "pending signals", 1, unix.RLIMIT_SIGPENDING},
		{'l', "locked memory (kbytes)", 1024, unix.RLIMIT_MEMLOCK},
		{'m', "resident memory (kbytes)", 1024, unix.RLIMIT_RSS},
		{'n', "open files", 1, unix.RLIMIT_NOFILE},
		{'q', "message queues (bytes)", 1, unix.RLIMIT_MSGQUEUE},
		{'r', "real-time priority", 1, unix.RLIMIT_RTPRIO},
		{'s', "stack size (kbytes)", 1024, unix.RLIMIT_STACK},
		{'t', "cpu time (seconds)", 1, unix.RLIMIT_CPU},
		{'u', "user processes", 1, unix.RLIMIT_NPROC},
		{'v', "virtual memory (kbytes)", 1024, unix.RLIMIT_AS},
		{'x', "file locks", 1, unix.RLIMIT_LOCKS},
	}
}

// Vital reports whether a limit that suits other programs would break the shell.
// Its runtime reserves much memory and needs threads, and it keeps here-documents
// and the state of subshells in files.
func (r Resource) Vital() bool {
	return r.ID == unix.RLIMIT_AS || r.ID == unix.RLIMIT_DATA || r.ID == unix.RLIMIT_NPROC || r.ID == unix.RLIMIT_FSIZE
}

// Get returns the limit in force.
func (r Resource) Get() (Limit, error) {
	var limit syscall.Rlimit
	err := syscall.Getrlimit(r.ID, &limit)
	return Limit{limit.Cur, limit.Max}, err
}

// Set limits the shell and the children that it starts from now on. Of a vital
// limit it sets only what the shell can bear; the caller gives it to programs.
func (r Resource) Set(limit Limit) error {
	if r.Vital() {
		old, err := r.Get()
		if err != nil || r.ID != unix.RLIMIT_FSIZE {
			return err
		}
		limit.Hard = max(limit.Hard, old.Hard)
	}
	return syscall.Setrlimit(r.ID, &syscall.Rlimit{Cur: limit.Soft, Max: limit.Hard})
}

// Times returns what the shell has used, and the children that it has reaped.
func Times() (self, children Usage) {
	return usage(unix.RUSAGE_SELF), usage(unix.RUSAGE_CHILDREN)
}

func usage(who int) Usage {
	var u unix.Rusage
	_ = unix.Getrusage(who, &u) // It fails only for a bad argument.
	return Usage{time.Duration(u.Utime.Nano()), time.Duration(u.Stime.Nano())}
}

// May reports whether the effective user may use a file in some way.
func May(how Access, path string) bool {
	return unix.Faccessat(unix.AT_FDCWD, path, uint32(how), unix.AT_EACCESS) == nil
}

// Owned reports whether a file belongs to the effective user, and group.
func Owned(info fs.FileInfo) (user, group bool) {
	stat, ok := info.Sys().(*syscall.Stat_t)
	return ok && int(stat.Uid) == os.Geteuid(), ok && int(stat.Gid) == os.Getegid()
}

// The fields of /etc/passwd.
const (
	nameField = 0
	uidField  = 2
	homeField = 5
)

// Home returns a user's home directory.
func Home(user string) (dir string, ok bool) { return account(nameField, user, homeField) }

// UserName returns the effective user's name, or else number.
func UserName() string {
	uid := strconv.Itoa(os.Geteuid())
	if name, ok := account(uidField, uid, nameField); ok {
		return name
	}
	return uid
}

// account looks in /etc/passwd, which is all that os/user would do without cgo.
func account(keyField int, key string, field int) (string, bool) {
	data, _ := os.ReadFile("/etc/passwd") // Without it there are no accounts.
	for line := range strings.Lines(string(data)) {
		if fields := strings.Split(line, ":"); len(fields) > homeField && fields[keyField] == key {
			return fields[field], true
		}
	}
	return "", false
}
