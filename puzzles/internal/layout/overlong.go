package layout

import (
	"errors"
	"slices"
)

var errOverlong = errors.New("a line of the grid is too long to read")

// Overlong returns the number of the block's first line that was too long to read, or 0.
func (b Block) Overlong() int {
	for i := range b {
		if b[i].Overlong {
			return b[i].Number
		}
	}
	return 0
}

// Legible returns the block without the lines that were too long to read.
func (b Block) Legible() Block {
	if b.Overlong() == 0 {
		return b
	}
	return slices.DeleteFunc(slices.Clone(b), func(l Line) bool { return l.Overlong })
}

// Patched returns the legible lines, with the first row again for each row that
// they lack. Its cells are not the grid's, but show its size and whether it holds labels.
func (b Block) Patched() Block {
	if b.Overlong() == 0 {
		return b
	}
	patched := b.Legible()
	for first := patched.firstRow(); first >= 0 && len(patched) < len(b) && !patched.Full(); {
		patched = append(patched, patched[first])
	}
	return patched
}
