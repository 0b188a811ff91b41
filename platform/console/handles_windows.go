package console

import (
	"errors"
	"os"
	"slices"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"
)

// handleEntry is SYSTEM_HANDLE_TABLE_ENTRY_INFO_EX.
type handleEntry struct {
	_, holder uintptr
	handle    windows.Handle
	_         uint32
	_, kind   uint16
	_, _      uint32
}

func (t *table) handles() ([]handleEntry, error) {
	start, err := t.read(windows.SystemExtendedHandleInformation)
	if err != nil {
		return nil, err
	}
	header := (*[2]uintptr)(start)
	return unsafe.Slice((*handleEntry)(unsafe.Add(start, unsafe.Sizeof(*header))), header[0]), nil
}

// objectKinds holds the system's numbers for kinds of object, which differ from
// one version to the next.
type objectKinds struct {
	job    uint16
	timers [2]uint16 // ordinary, and of high resolution
}

// learnObjectKinds makes one object of each kind, and finds it in the table.
func learnObjectKinds() (kinds objectKinds, err error) {
	const highResolution = 0x2
	job, err := windows.CreateJobObject(nil, nil)
	timer, _, _ := createWaitableTimer.Call(0, 0, 0, windows.SYNCHRONIZE)
	fineTimer, _, _ := createWaitableTimer.Call(0, 0, highResolution, windows.SYNCHRONIZE)
	defer release(job, windows.Handle(timer), windows.Handle(fineTimer))
	entries, tableErr := new(table).handles()
	wanted := map[windows.Handle]*uint16{job: &kinds.job, windows.Handle(timer): &kinds.timers[0], windows.Handle(fineTimer): &kinds.timers[1]}
	for _, entry := range entries {
		if kind := wanted[entry.handle]; kind != nil && int(entry.holder) == os.Getpid() {
			*kind = entry.kind
		}
	}
	if err = errors.Join(err, tableErr); err == nil && kinds.job == 0 {
		err = errors.New("a new Job Object is not among them")
	}
	return kinds, err
}

// eachHeld visits the objects of some kinds that members hold. It keeps a copy of
// a handle only for the visit, so that a Job Object still closes with its owner.
func (t *tree) eachHeld(kinds []uint16, visit func(holder *member, object windows.Handle)) error {
	entries, err := t.handles.handles()
	for _, entry := range entries {
		if !slices.Contains(kinds, entry.kind) {
			continue
		}
		var object windows.Handle
		holder := t.find(PID(entry.holder))
		if holder != nil && windows.DuplicateHandle(holder.process, entry.handle, windows.CurrentProcess(), &object, 0, false, windows.DUPLICATE_SAME_ACCESS) == nil {
			visit(holder, object)
			release(object)
		}
	}
	return err
}

// timerDue reports whether a running member has a timer that is about to fire.
// The Go runtime naps on one before it hands on work that is ready, and until
// then all its threads are waiting.
func (t *tree) timerDue() (due bool, err error) {
	const soon, tick = 20 * time.Millisecond, 100 * time.Nanosecond
	err = t.eachHeld(t.kinds.timers[:], func(_ *member, timer windows.Handle) {
		var info struct{ remaining, fired int64 }
		status, _, _ := ntQueryTimer.Call(uintptr(timer), 0, uintptr(unsafe.Pointer(&info)), unsafe.Sizeof(info), 0)
		due = due || uint32(status) == 0 && info.remaining > 0 && info.remaining <= int64(soon/tick)
	})
	return due, err
}
