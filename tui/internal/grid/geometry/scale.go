package geometry

import "image"

const (
	// LargestOneFigureSize is the size of the largest grid whose digits are each one character.
	LargestOneFigureSize = 9
	// OverflowWidth is the width of the cells, one row high, that hold nine pencil marks with the help of
	// the grid line above them.
	OverflowWidth = 5
)

// Scale is the size of a cell in characters, without the grid lines around it.
type Scale struct {
	Width, Height int
	Compact       bool // there are grid lines only between boxes
	ForMarks      bool // the scale is worth its room only when there are pencil marks to show
}

// Middle is the offset of a cell's digit from the cell's top left character.
func (s Scale) Middle() image.Point { return image.Pt(s.Width/2, (s.Height-1)/2) }

// IsTall reports whether a cell has a row above its digit and one below.
func (s Scale) IsTall() bool { return s.Height >= 3 }

// IsHuge reports whether a cell has room for a digit that is itself three rows high.
func (s Scale) IsHuge() bool { return s.Height >= 5 }
