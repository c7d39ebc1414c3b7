package layout

import (
	"errors"
	"slices"
)

// Package overlong explains why a block keeps a stand-in for a line that was too long to read.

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

// Patched returns the legible lines, with a copy of the first row in the place of each row
// that they lack, and says which rows those are. The copies only keep the grid's shape,
// so that it can be matched with the grids around it.
func (b Block) Patched() (patched Block, lostRows []int) {
	patched = b.Legible()
	first := patched.FirstRow()
	if first < 0 {
		return patched, nil
	}
	patch := patched[first]
	for at := range b {
		if !b[at].Overlong {
			continue
		}
		if patched.Full() {
			break
		}
		lostRows = append(lostRows, patched[:at].Count(Row))
		patched = slices.Insert(patched, at, patch)
	}
	return patched, lostRows
}
