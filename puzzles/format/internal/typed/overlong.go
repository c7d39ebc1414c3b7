package typed

import (
	"cmp"
	"strings"

	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/lineformat"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/format/internal/overlong"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/internal/text"
)

// This file puts a line that is too long to read where a short one would go: see package overlong.

// IsInsideGrid reports whether the next line must belong to a typed grid, whatever it
// starts with. One row alone does not show that, since it may be a date or a number.
func (g *Grids) IsInsideGrid() bool { return g.lacksRows() && g.open.Count(layout.Row) > 1 }

// lacksRows is true in the middle of a typed grid, which may follow others with no gap.
func (g *Grids) lacksRows() bool {
	rows := g.open.Count(layout.Row)
	width := g.open.Width()
	if rows == 0 || width == 0 || mayBeSmallList(g.open) {
		return false
	}
	return !g.open.Full() || rows > width && rows%width != 0
}

// TakeOverlong is [Reader.Take] for an overlong line.
func (r *Reader) TakeOverlong(line text.Line) {
	start := overlong.Start(line)
	isComment := layout.IsComment(start)
	_, hasLineFormat := lineformat.Find(start)
	item := parsed.Item{Line: line.Number}
	if r.Grids.lacksRows() {
		r.Grids.add(overlong.StandIn(line))
		return
	}
	switch {
	case oneline.OnlyCells(start) && r.List.secondPieceFollows():
		r.List.skipPieces()
		r.List.Send(&item, build.ClassicCells, overlong.Error(line.Number))
	case hasLineFormat && !isComment:
		r.List.Send(&item, len(line.Text), overlong.Error(line.Number))
	case isComment || layout.ScanText(start, line.Number).Kind == layout.Words:
		r.Grids.Close()
		r.queue.AddWords(layout.Line{Number: line.Number, Kind: layout.Words, Overlong: true}, "")
	default:
		r.Grids.add(overlong.StandIn(line))
	}
}

// secondPieceFollows reports whether the next line can be the second piece of a wrapped 9×9.
func (l *List) secondPieceFollows() bool {
	if l.size == build.ClassicSize && l.wrapWidth == 0 {
		return false // A list of whole lines is not wrapped, and its error need not wait for more input.
	}
	next, ok := l.lines.Peek()
	cells := strings.TrimSpace(next.Text)
	if !ok || next.Overlong || !oneline.OnlyCells(cells) {
		return false
	}
	if l.wrapWidth != 0 {
		return len(cells) == min(l.wrapWidth, build.ClassicCells-l.wrapWidth)
	}
	return 2*len(cells) < build.ClassicCells && l.MayBePartial(cells)
}

// skipPieces passes over the rest of a wrapped 9×9 whose first piece was overlong.
// If the second piece is not the last, then the first was just as wide.
func (l *List) skipPieces() {
	second, _ := l.lines.Next()
	width := len(strings.TrimSpace(second.Text))
	if l.wrapWidth > width {
		return
	}
	for missing := build.ClassicCells - 2*width; missing > 0; missing -= width {
		next, ok := l.lines.Peek()
		cells := strings.TrimSpace(next.Text)
		if !ok || !oneline.OnlyCells(cells) || len(cells) != min(width, missing) {
			return
		}
		l.lines.Next()
	}
}

// addOverlong takes an overlong line among the pieces. If it starts with cells, it stands for one.
func (w *wrapping) addOverlong(line text.Line) {
	w.overlongLine = cmp.Or(w.overlongLine, line.Number)
	if oneline.OnlyCells(overlong.Start(line)) {
		w.cells += strings.Repeat(".", w.nextWidth())
	}
}
