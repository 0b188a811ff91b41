package console

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
)

// Contain refuses all that Windows is not made to do here, which is all but clean-up.
func Contain(c Containment) (Containment, error) {
	if c.Isolation != "" && c.Isolation != NoIsolation {
		return c, fmt.Errorf("isolation by %s is %w", c.Isolation, ErrUnsupported)
	}
	c.Isolation = NoIsolation
	return c, nil
}

// Describe says what c contains.
func (Containment) Describe() Guarantees {
	return Guarantees{
		Contained: []string{fmt.Sprintf("over %d processes", maxProcesses), "processes left behind"},
		Open:      []string{"anything else: on Windows a shell can do all that you can, and neither --processes nor --memory holds"},
	}
}

// FindAccount always fails: shells run as the user who grades them.
func FindAccount(string) (*Account, error) {
	return nil, fmt.Errorf("running shells as another user is %w", ErrUnsupported)
}

// CheckProgram says why a regular file that starts with these bytes cannot be run here.
func CheckProgram(_ fs.FileMode, head []byte) error {
	if !bytes.HasPrefix(head, []byte("MZ")) {
		return errors.New("it is not a Windows program")
	}
	return nil
}
