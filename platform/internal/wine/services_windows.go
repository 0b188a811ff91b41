package wine

import (
	"errors"
	"fmt"

	"golang.org/x/sys/windows"
)

// Services is a line to the processes in which Wine does a kernel's work. A thread
// that waits for one of them looks asleep, though it has more to do.
type Services struct{ mountManager windows.Handle }

// OpenServices returns the zero Services on Windows itself, where Await does nothing.
func OpenServices() (Services, error) {
	if !Detected() {
		return Services{}, nil
	}
	manager, err := windows.CreateFile(windows.StringToUTF16Ptr(`\\.\MountPointManager`), 0,
		windows.FILE_SHARE_READ|windows.FILE_SHARE_WRITE, nil, windows.OPEN_EXISTING, 0, 0)
	if err != nil {
		return Services{}, fmt.Errorf("cannot reach Wine's mount manager: %w", err)
	}
	return Services{manager}, nil
}

// Await returns once every request that was made before the call has been served.
func (s Services) Await() error {
	if s.mountManager == 0 {
		return nil
	}
	// The wineserver takes requests in rounds. The first of these calls may be
	// served in the current one, but the second comes after it, and the third after
	// the round that holds whatever was waiting.
	for range 3 {
		_, _ = windows.WaitForSingleObject(windows.CurrentProcess(), 0)
	}
	// Asking about an open file asks the mount manager, which serves in order. Only
	// a request with an answer waits its turn: opening the device does not. This
	// one lacks its input, so the answer is a refusal that only the manager can give.
	const queryPoints = 0x6D0008 // IOCTL_MOUNTMGR_QUERY_POINTS
	err := windows.DeviceIoControl(s.mountManager, queryPoints, nil, 0, nil, 0, new(uint32), nil)
	if err != nil && !errors.Is(err, windows.ERROR_INVALID_PARAMETER) {
		return fmt.Errorf("cannot wait for Wine's mount manager: %w", err)
	}
	return nil
}

// Close frees the Services.
func (s Services) Close() {
	if s.mountManager != 0 {
		_ = windows.CloseHandle(s.mountManager)
	}
}
