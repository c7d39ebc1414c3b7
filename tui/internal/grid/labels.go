package grid

import (
	"cmp"
	"image"
	"slices"
	"strings"
	"unicode/utf8"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid/glyph"
)

// labeller puts text on the grid lines of the overlay: the digits on a corner, the dot or letter on an edge,
// and the letter that names a line.
type labeller struct{ *drawing }

// missingLabel stands for the label of a draft that has none yet.
const missingLabel = "?"

// labelCorner writes a corner's digits across it. They are cut short with a plus if they are too many, and
// are put in brackets if nothing else needs the room:
//
//	───(24)───    ───1234───    ───10 11+───
func (l labeller) labelCorner(c *styledClue) {
	text := cmp.Or(c.label, missingLabel)
	if len(c.Digits) > 0 && !l.hasLongDigits() {
		text = strings.ReplaceAll(text, " ", "")
	}
	cornerToCorner := l.scale.Width + 1
	switch {
	case len(text) > cornerToCorner:
		wholeDigits := strings.LastIndex(text[:cornerToCorner], " ") + 1
		text = strings.TrimSpace(text[:wholeDigits]) + "+"
	case len(text)+len("()") <= l.scale.Width && (l.scale.Height > 1 || !l.scene.hasSmallDigits()):
		text = "(" + text + ")"
	}
	start := l.layout.Between(c.Cells...)
	start.X -= (len(text) - 1) / 2
	l.overlay.Pin(start, text, c.pen.Chip)
}

// labelEdge puts a dot or a letter between two cells. A dot has its number beside it, unless that is the
// usual one.
func (l labeller) labelEdge(c *styledClue) {
	text := cmp.Or(c.label, missingLabel)
	number := ""
	if c.look.First != puzzles.NoCap {
		text = glyph.Dot(l.theme.Charset, c.look.First)
		number = glyph.Superscript(l.theme.Charset, c.label)
	}
	point := l.layout.Between(c.Cells...)
	later := slices.MaxFunc(c.Cells, puzzles.Cell.Compare)
	if isHorizontal := point.Y < l.layout.Rect(later).Min.Y; isHorizontal {
		start := l.roomAbove(later, utf8.RuneCountInString(text+number))
		l.overlay.Pin(start, text+number, c.pen.Sign)
		return
	}
	l.labelVerticalEdge(point, text, number, c.pen.Sign)
}

// labelVerticalEdge labels an edge that is one character wide, so that a dot's number must wait for room in
// one of the two cells.
func (l labeller) labelVerticalEdge(point image.Point, text, number string, style canvas.Style) {
	there := l.overlay.At(point)
	switch {
	case l.scale.Height > 1 && (there.Line != 0 || there.Pinned):
		point.Y++
	case there.Pinned:
		// The edge has no room for a second label, which therefore goes where a number would.
		number = text + number
		text = there.Glyph
	}
	l.overlay.Pin(point, text, style)
	if number != "" {
		l.plan.dotNumbers = append(l.plan.dotNumbers, dotNumber{dot: point, text: number, style: style})
	}
}

// roomAbove finds a place for a label on the grid line above a cell. It is as near the middle as it can be,
// after the caption and clear of other labels. It covers a crossing only if nothing else serves.
func (l labeller) roomAbove(c puzzles.Cell, width int) image.Point {
	r := l.layout.Rect(c)
	y := r.Min.Y + lineAbove
	middle := l.layout.Centre(c).X
	captionEnd := r.Min.X + l.captionStart(c) + l.theme.Measure(l.plan.captions[c])
	for _, policy := range crossingPolicies() {
		for _, shift := range [...]int{0, 1, -1, 2, -2} {
			x := middle + shift
			fits := captionEnd <= x && x+width <= r.Max.X
			for i := range width {
				fits = fits && policy.allows(l.overlay.At(image.Pt(x+i, y)))
			}
			if fits {
				return image.Pt(x, y)
			}
		}
	}
	return image.Pt(r.Max.X-width, y)
}

// BareEdgeSign marks an edge whose lack of a dot or a letter has a part in a conflict.
func BareEdgeSign(cs canvas.Charset) string { return cs.Pick("∅", "#") }

func (l labeller) labelBareEdges() {
	if l.scale.Compact { // There is no grid line between the cells of a box.
		return
	}
	for _, cells := range l.scene.BareEdges {
		point := l.layout.Between(cells[:]...)
		if !l.overlay.At(point).Pinned {
			l.overlay.Pin(point, BareEdgeSign(l.theme.Charset), l.theme.Bad)
		}
	}
}

// labelLine says which rule a line is of, by its letter. A line with a number has both as the caption of its
// first cell, if that is free. Otherwise the letter replaces a crossing, or failing that becomes a symbol.
func (l labeller) labelLine(c *styledClue) {
	first := c.Cells[0]
	letter := c.look.Letter
	if _, hasCaption := l.plan.captions[first]; c.label != "" && !hasCaption {
		l.plan.captions[first] = c.pen.Stroke.Span(letter + c.label)
		return
	}
	if letter == "" {
		return
	}
	inCell, onGridLine := c.pen.Stroke, c.pen.Crossing
	if l.hasBroadLines() && c.look.Ink != puzzles.Thin { // The line's own hue would be lost on its paint.
		inCell, onGridLine = l.theme.Text, l.theme.Text
	}
	if point, found := l.crossingForLetter(c.Cells); found {
		char := l.overlay.At(point)
		char.Glyph = letter
		char.Style = onGridLine
		return
	}
	middle := c.Cells[(len(c.Cells)-1)/2]
	l.plan.symbols = append(l.plan.symbols, symbol{cell: middle, glyph: letter, style: inCell, aside: true})
}

// crossingForLetter finds a crossing that has no label or caption near it, trying the middle of the line
// first. It must be on an edge, since on a corner the letter would hide which way the line goes.
func (l labeller) crossingForLetter(line []puzzles.Cell) (image.Point, bool) {
	steps := len(line) - 1
	for i := range steps {
		step := (steps/2 + i) % steps
		a, b := line[step], line[step+1]
		lower := puzzles.Cell{Row: max(a.Row, b.Row), Col: a.Col}
		meetsCaption := a.Col == b.Col && l.plan.captions[lower].Text != ""
		crossing := l.layout.Between(a, b)
		if a.Beside(b) && !meetsCaption && l.overlay.At(crossing).Glyph == "" {
			return crossing, true
		}
	}
	return image.Point{}, false
}
