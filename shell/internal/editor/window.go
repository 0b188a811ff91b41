package editor

import "sort"

// endless stands for a width or height that nothing reaches.
const endless = 1 << 30

// window is the rows of a layout that are on the screen.
type window struct {
	top    int // the rows before it have scrolled off
	height int
}

// scrollTo notes that the terminal's cursor has been down to a row.
func (w *window) scrollTo(row int) { w.top = max(w.top, row-w.height+1) }

// crop drops the rows whose drawing would scroll the screen further than the cursor
// needs. A full row takes the terminal's cursor to the next, which so stays empty.
func (w window) crop(l *layout) {
	if bottom := max(w.top+w.height-1, l.cursor.row+1); l.end.row > bottom {
		l.cells, l.end = l.cells[:l.firstOn(bottom)], point{row: bottom}
	}
}

// firstOn returns the number of cells before a row.
func (l *layout) firstOn(row int) int {
	return sort.Search(len(l.cells), func(i int) bool { return l.cells[i].at.row >= row })
}
