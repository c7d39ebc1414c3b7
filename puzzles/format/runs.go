package format

import (
	"io"
	"iter"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/eight"
	"oddoku/puzzles/internal/text"
)

// ReadRuns is [Read] for long files. An item may stand for a run of classic 9×9
// puzzles on lines that look alike, which [Item.Advance] steps through. That
// costs a tenth of making an item for each.
func ReadRuns(r io.Reader, name string) iter.Seq2[Item, error] {
	return func(yield func(Item, error) bool) {
		(&reader{lines: text.NewLines(r), name: Clean(name), yield: yield, inRuns: true}).run()
	}
}

// Advance makes an item of [ReadRuns] the next puzzle of its run, or returns false
// at the end. It overwrites the givens in place, and counts on all else being as it was.
func (item *Item) Advance() bool {
	rest := &item.rest
	if len(rest.lines) == 0 {
		return false
	}
	cells := (*[usualCells]byte)(rest.lines[rest.cellsAt:])
	givens := (*[usualCells]puzzles.Digit)(item.Game.Puzzle.Givens.Values())
	for i := 0; i < usualCells; i += 8 {
		at := min(i, usualCells-8)
		// A digit has the bit 0x10, and a dot has not.
		w := eight.Load(cells[at:])
		eight.Store(givens[at:], w&(w>>4&eight.Ones*0x0f))
	}
	rest.lines = rest.lines[rest.stride:]
	item.Line++
	return true
}

// run is lines of one length, each with its line end.
type run struct {
	lines           []byte
	stride, cellsAt int
}

const (
	// A run is one task for one core, so it stays a small share of what was read before it.
	longestRun, runShare = 64, 128
	// longestLabel is too short to hold a puzzle of its own.
	longestLabel = puzzles.MinSize * puzzles.MinSize
	labelBreaks  = " \t,"
)

// takeRun takes the lines that have arrived and are like the current one, if
// that is plain cells with at most a short hash or rating on either side.
func (r *reader) takeRun(item *Item) {
	line := r.lines.Current()
	p := &item.Game.Puzzle
	most := min(longestRun, r.sent/runShare)
	if most == 0 || line.Number != item.Line || item.Warnings != nil || p.Title+p.Author+p.Notes != "" || r.hasSolutions || r.delimiter != "" {
		return
	}
	model := []byte(line.Text)
	at := cellsAt(model)
	if at < 0 {
		return
	}
	end := at + usualCells
	lines, count := r.lines.Alike(most, func(line []byte) bool {
		return arePlain(line[at:end]) && alike(line[:at], model[:at]) && alike(line[end:], model[end:])
	})
	r.sent += count
	if count > 0 {
		item.rest = run{lines, len(lines) / count, at}
	}
}

// cellsAt returns where the plain cells are among a line's labels, or -1.
func cellsAt(line []byte) int {
	isLabel := func(b []byte) bool {
		return len(b) <= longestLabel && strings.Trim(string(b), "0123456789abcdef."+labelBreaks) == ""
	}
	isBreak := func(b byte) bool { return strings.IndexByte(labelBreaks, b) >= 0 }
	for at := 0; at <= min(longestLabel, len(line)-usualCells); at++ {
		before, after := line[:at], line[at+usualCells:]
		if (at == 0 || isBreak(line[at-1]) && !isBreak(line[0])) && (len(after) == 0 || isBreak(after[0])) &&
			arePlain(line[at:]) && isLabel(before) && isLabel(after) {
			return at
		}
	}
	return -1
}

// arePlain is true if a line starts with 81 digits and dots.
func arePlain(line []byte) bool {
	cells := (*[usualCells]byte)(line)
	others := uint64(0)
	for i := 0; i < usualCells; i += 8 {
		w := eight.Load(cells[min(i, usualCells-8):])
		others |= eight.Above(w^'0'*eight.Ones, 9) & eight.Above(w^'.'*eight.Ones, 0)
	}
	return others == 0
}

// alike is true for labels that differ only in hexadecimal digits.
func alike(a, b []byte) bool {
	const decimal, letters = 1<<10 - 1, 1<<6 - 1
	const hexadecimal uint64 = decimal | letters<<('a'-'0') // a bit for each, from '0' on
	same := uint64(1)
	for i, x := range a {
		both := hexadecimal >> (x - '0') & (hexadecimal >> (b[i] - '0'))
		if x == b[i] {
			both = 1
		}
		same &= both
	}
	return same == 1
}
