package editor

// action is what a key does.
type action uint8

const (
	ignore action = iota
	insert
	accept
	interrupt
	abort
	endOrDelete
	deleteLeft
	deleteRight
	left
	right
	wordLeft
	wordRight
	lineStart
	lineEnd
	killFieldLeft
	killWordLeft
	killWordRight
	killToStart
	killToEnd
	yank
	transpose
	upperCase
	lowerCase
	capitalise
	undo
	older
	newer
	oldest
	newest
	lastArgument
	search
	complete
	clearScreen
	literal
	paste
)

func (keys Keys) action(k key) action {
	if len(k) == 1 && k[0] != 0 {
		switch k[0] {
		case keys.Erase:
			return deleteLeft
		case keys.WordErase:
			return killFieldLeft
		case keys.Kill:
			return killToStart
		case keys.EOF:
			return endOrDelete
		}
	}
	switch k {
	case "\r", "\n", "\x1bOM":
		return accept
	case "\x03":
		return interrupt
	case "\x07":
		return abort
	case "\x04":
		return endOrDelete
	case "\x7f", "\b":
		return deleteLeft
	case "\x1b[3~":
		return deleteRight
	case "\x02", "\x1b[D", "\x1bOD":
		return left
	case "\x06", "\x1b[C", "\x1bOC":
		return right
	case "\x1bb", "\x1b[1;5D", "\x1b[1;3D":
		return wordLeft
	case "\x1bf", "\x1b[1;5C", "\x1b[1;3C":
		return wordRight
	case "\x01", "\x1b[H", "\x1bOH", "\x1b[1~", "\x1b[7~":
		return lineStart
	case "\x05", "\x1b[F", "\x1bOF", "\x1b[4~", "\x1b[8~":
		return lineEnd
	case "\x17":
		return killFieldLeft
	case "\x1b\x7f", "\x1b\b":
		return killWordLeft
	case "\x1bd", "\x1b[3;5~":
		return killWordRight
	case "\x15":
		return killToStart
	case "\x0b":
		return killToEnd
	case "\x19":
		return yank
	case "\x14":
		return transpose
	case "\x1bu":
		return upperCase
	case "\x1bl":
		return lowerCase
	case "\x1bc":
		return capitalise
	case "\x1f":
		return undo
	case "\x10", "\x1b[A", "\x1bOA":
		return older
	case "\x0e", "\x1b[B", "\x1bOB":
		return newer
	case "\x1b<":
		return oldest
	case "\x1b>":
		return newest
	case "\x1b.", "\x1b_":
		return lastArgument
	case "\x12":
		return search
	case "\t":
		return complete
	case "\x0c":
		return clearScreen
	case "\x16":
		return literal
	case "\x1b[200~":
		return paste
	}
	if k == "" || k[0] < ' ' {
		return ignore
	}
	return insert
}
