// Package editor reads command lines from a terminal: Emacs-style editing,
// history, search and completion. It makes no terminal calls of its own; the
// caller sets the modes, and supplies a [Source] and a [Display].
package editor

import (
	"errors"
	"io"
)

// ErrInterrupted is returned when the user abandons the line.
var ErrInterrupted = errors.New("interrupted")

// Editor holds what lasts from one line to the next. The zero value is ready.
type Editor struct {
	History History
	// Names supplies completions; without it only paths are completed.
	Names Names

	killed string // for ^Y
	sought string // for ^R ^R
}

// Terminal is where one line is read.
type Terminal struct {
	Source  Source
	Display Display
	Keys    Keys
}

// Keys holds the editing characters that stty sets. Zero means none.
type Keys struct{ Erase, WordErase, Kill, EOF byte }

// session is the state of one call of ReadLine.
type session struct {
	*Editor
	source  Source
	display Display
	keys    Keys
	view    view
	unread  []byte

	prompt string
	buffer
	undo     []buffer
	previous action // what the last key did
	recall   recall
}

// ReadLine prompts, and returns the line without its newline; a pasted or
// recalled line may hold others. The terminal must be in non-canonical mode
// with echo off. The error is [io.EOF] for ^D on an empty line,
// [ErrInterrupted], or that of the source or display. Except for [io.EOF], the
// cursor ends at the start of a fresh row.
func (e *Editor) ReadLine(t Terminal, prompt string) (string, error) {
	s := &session{Editor: e, source: t.Source, display: t.Display, keys: t.Keys, prompt: prompt}
	s.view.display = t.Display
	s.display.Paste(true)
	err := s.edit()
	s.display.Paste(false)
	switch {
	case err == nil:
		s.view.leave("")
		return s.text, s.display.Flush()
	case errors.Is(err, ErrInterrupted):
		s.view.leave("^C")
	}
	return "", errors.Join(err, s.display.Flush())
}

func (s *session) draw() { s.view.show(s.prompt, s.text, s.cursor) }

// edit serves keys until the line is accepted.
func (s *session) edit() error {
	for {
		s.draw()
		k, err := s.readKey()
		if err != nil {
			return err
		}
		act := s.keys.action(k)
		switch {
		case act == accept:
			return nil
		case act == endOrDelete && s.text == "":
			return io.EOF
		}
		before := s.buffer
		if err := s.perform(act, k); err != nil {
			return err
		}
		typingOn := act == insert && s.previous == insert
		if s.text != before.text && act != undo && !typingOn {
			s.undo = append(s.undo, before)
		}
		s.previous = act
	}
}
