package grid

import (
	"image"
	"slices"
	"strconv"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Reasoning is what a hint says of single candidates. Any part may be left out.
type Reasoning struct {
	Struck, Forced, Pattern puzzles.Grid[puzzles.Digits]
	Links                   puzzles.Grid[ChainDigit] // of a chain, that put a digit in a cell
	Numbers                 puzzles.Grid[int]        // of the last link that says anything else of a cell
}

// ChainDigit is a digit that a chain puts in a cell.
type ChainDigit struct {
	Number   int // from 1
	Digit    puzzles.Digit
	Supposed bool
}

// Legend explains the marks that are in use, on one line. Each look is named in a
// word that has it. A figure as its sample would be read as a statement about that digit.
func (r Reasoning) Legend(t *theme.Theme) (line canvas.Line) {
	explain := func(used bool, sample canvas.Span, meaning string) {
		if used {
			line = append(line, sample, t.Faint.Span(canvas.Glue+meaning+".  "))
		}
	}
	chain := r.Links.Filled() > 0
	explain(chain, t.Supposed.Span("?"), "is supposed")
	explain(chain, t.Follows.Span("="), "follows")
	explain(r.Forced.Filled() > 0, t.Forced.Span("Underlined:"), "forced")
	explain(r.Pattern.Filled() > 0, t.Pattern.Span("Shaded:"), "the pattern")
	explain(chain || r.Struck.Filled() > 0, t.RuledOut.Span("Struck:"), "ruled out")
	explain(chain, t.Hint.Span(t.Pick("¹²³", "#1")), "counts links")
	if line == nil {
		return nil
	}
	return append(t.Faint.Line("Legend · "), line...)
}

// emphasis returns the style of a candidate that the hint speaks of.
func (p painter) emphasis(c puzzles.Cell, d puzzles.Digit) (canvas.Style, bool) {
	switch {
	case d == more:
	case at(p.Struck, c).Has(d):
		return p.theme.RuledOut, true
	case at(p.Forced, c).Has(d):
		return p.theme.Forced, true
	case at(p.Pattern, c).Has(d):
		return p.theme.Pattern, true
	}
	return canvas.Style{}, false
}

// writeOver is write for what must keep its own look on a highlight. On the
// cursor and the target, whose grounds are strong, it keeps only its shape
// unless it brings a ground of its own.
func (f face) writeOver(x, y int, text string, style canvas.Style) {
	if f.light&(Cursor|Target) != 0 && style.Bg == 0 {
		style = canvas.Style{Attr: style.Attr}
	}
	reversedTwice := style.Attr & f.top.Attr & canvas.Reverse
	f.top = style.Over(f.top)
	f.top.Attr &^= reversedTwice
	f.write(x, y, text, canvas.Style{})
}

// drawTaken draws a digit that a chain has put in a cell, after the number of
// its link, and above them the candidates that gave way to it.
//
//	┼───3─┼
//	│ ²=7 │
func (p painter) drawTaken(f face, link ChainDigit) {
	text := "=" + link.Digit.String()
	style := p.theme.Follows
	if link.Supposed {
		text = "?" + link.Digit.String()
		style = p.theme.Supposed
	}
	number := strconv.Itoa(link.Number)
	if len(number)+len(text) > f.Width() {
		number = ""
	}
	width := len(number) + len(text)
	if width <= f.Width()-2 {
		p.drawBrackets(f)
	}
	x := (f.Width() - width) / 2
	f.writeOver(x, f.middle(), raised(p.theme.Charset, number), p.theme.Hint)
	f.writeOver(x+len(number), f.middle(), text, style)

	p.drawSum(f.cell)
	gone := slices.Collect(at(p.Struck, f.cell).All())
	if f.Height() > 1 {
		p.drawMarkRow(f, f.Height()-1, gone)
	} else if p.spills() {
		f.top = canvas.Style{}
		f.base = canvas.Style{}
		f.light = 0
		for x := f.Width() - 1; x >= 0 && len(gone) > 0; x-- {
			if (stamper(p)).isFree(f.at.Add(image.Pt(x, above))) {
				p.drawMark(f, x, above, gone[len(gone)-1])
				gone = gone[:len(gone)-1]
			}
		}
	}
}

// drawLinkNumbers numbers the links that put no digit in their cell. A number
// goes where the line above or the cell has room, and else ends on the corner before them.
func (s stamper) drawLinkNumbers() {
	for c, number := range s.Numbers.All() {
		if number == 0 || !s.rows.shows(c.Row) || !s.cols.shows(c.Col) {
			continue
		}
		text := s.theme.Pick("", "#") + strconv.Itoa(number)
		r := s.Rect(c)
		var areas []image.Rectangle
		if !s.scale.Compact {
			areas = append(areas, image.Rect(r.Min.X, r.Min.Y-1, r.Max.X, r.Min.Y))
		}
		if at(s.Links, c).Digit == 0 {
			areas = append(areas, r)
		}
		point, found := s.freeRun(len(text), areas...)
		if !found {
			point = image.Pt(max(r.Min.X-len(text), s.overlay.bounds.Min.X), r.Min.Y-1)
		}
		if found || !s.scale.Compact {
			s.stamp(point, raised(s.theme.Charset, text), s.theme.Hint)
		}
	}
}

// freeRun finds the first place in some areas with so many free characters in a row.
func (s stamper) freeRun(length int, areas ...image.Rectangle) (image.Point, bool) {
	for _, area := range areas {
		for y := area.Min.Y; y < area.Max.Y; y++ {
			for x, run := area.Min.X, 0; x < area.Max.X; x++ {
				run++
				if !s.isFree(image.Pt(x, y)) {
					run = 0
				} else if run == length {
					return image.Pt(x+1-length, y), true
				}
			}
		}
	}
	return image.Point{}, false
}
