// Package runs is the fast path through a long file of classic one-line puzzles.
//
// Making a Puzzle for each line costs more than solving an easy one. But the lines
// of such a file all look alike:
//
//	0a3f9c 003020600900305001001806400…  1.2
//	77b1e0 200080300060070084030500209…  3.4
//	       ^ cellsAt
//
// So once a line has been read in the ordinary way, the next lines that differ from
// it only in their cells and in the digits of their labels are known to read the
// same way. They are kept as text, in a [Run], and [Run.Next] later copies each
// one's givens into the same Puzzle.
package runs

import (
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/internal/eight"
	"oddoku/puzzles/internal/text"
)

// Run is some lines of one length, each with 81 digits and dots at the same place.
// The zero Run is empty.
type Run struct {
	lines   []byte // with their line ends
	stride  int    // the length of a line and its end
	cellsAt int
}

const (
	cellCount = build.ClassicCells

	// A run is one task for one core. To keep the cores evenly busy, it has at most
	// maxLines lines, and at most one for every readPerLine puzzles read before it.
	maxLines    = 64
	readPerLine = 128

	// A label is what stands before or after the cells. The longest is too short to be a puzzle.
	longestLabel = puzzles.MinSize * puzzles.MinSize
	labelBreaks  = " \t,"
)

// Take takes the lines that have arrived and are like the current one, and says how
// many those are. It takes none unless the current line is plain cells with at most
// a short hash or rating on either side. So many puzzles have been read before it.
func Take(lines *text.Lines, read int) (run Run, count int) {
	most := min(maxLines, read/readPerLine)
	if most == 0 {
		return Run{}, 0
	}
	model := []byte(lines.Current().Text)
	start := findCells(model)
	if start < 0 {
		return Run{}, 0
	}
	end := start + cellCount
	taken, count := lines.Alike(most, func(line []byte) bool {
		return arePlain(line[start:end]) && alike(line[:start], model[:start]) && alike(line[end:], model[end:])
	})
	if count == 0 {
		return Run{}, 0
	}
	return Run{lines: taken, stride: len(taken) / count, cellsAt: start}, count
}

// Next overwrites 81 givens with those of the next line, or returns false at the end.
func (r *Run) Next(into []puzzles.Digit) bool {
	if len(r.lines) == 0 {
		return false
	}
	cells := (*[cellCount]byte)(r.lines[r.cellsAt:])
	givens := (*[cellCount]puzzles.Digit)(into)
	for i := 0; i < cellCount; i += 8 {
		at := min(i, cellCount-8) // The last word overlaps the one before.
		word := eight.Load(cells[at:])
		// The digits are 0x30 to 0x39 and the dot is 0x2e, so only a digit has the bit
		// 0x10. The mask keeps the low half of each such byte, and nothing of a dot.
		isDigit := word >> 4 & eight.Ones
		eight.Store(givens[at:], word&(isDigit*0x0f))
	}
	r.lines = r.lines[r.stride:]
	return true
}

// findCells returns where the plain cells start among a line's labels, or -1.
func findCells(line []byte) int {
	for at := 0; at <= min(longestLabel, len(line)-cellCount); at++ {
		before, after := line[:at], line[at+cellCount:]
		startsField := at == 0 || isBreak(line[at-1]) && !isBreak(line[0])
		endsField := len(after) == 0 || isBreak(after[0])
		if startsField && endsField && arePlain(line[at:]) && isLabel(before) && isLabel(after) {
			return at
		}
	}
	return -1
}

func isBreak(b byte) bool { return strings.IndexByte(labelBreaks, b) >= 0 }

func isLabel(b []byte) bool {
	return len(b) <= longestLabel && text.ConsistsOf(string(b), "0123456789abcdef."+labelBreaks)
}

// arePlain reports whether a line starts with 81 digits and dots.
func arePlain(line []byte) bool {
	cells := (*[cellCount]byte)(line)
	others := uint64(0)
	for i := 0; i < cellCount; i += 8 {
		word := eight.Load(cells[min(i, cellCount-8):])
		notDigit := eight.Above(word^('0'*eight.Ones), 9)
		notDot := eight.Above(word^('.'*eight.Ones), 0)
		others |= notDigit & notDot
	}
	return others == 0
}

// alike reports whether two labels of one length differ only in hexadecimal digits.
// It has no branch that depends on them, since those of a hash cannot be predicted.
func alike(a, b []byte) bool {
	// Bit c-'0' of isHex is set if c is a hexadecimal digit. For a c far from '0', the shift gives 0.
	const decimal, letters = 1<<10 - 1, 1<<6 - 1
	const isHex uint64 = decimal | letters<<('a'-'0')
	allMatch := uint64(1)
	for i, x := range a {
		matches := (isHex >> (x - '0')) & (isHex >> (b[i] - '0'))
		if x == b[i] {
			matches = 1
		}
		allMatch &= matches
	}
	return allMatch == 1
}
