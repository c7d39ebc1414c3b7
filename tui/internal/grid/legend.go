package grid

import (
	"cmp"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid/glyph"
	"oddoku/tui/internal/theme"
)

// Sign is a sample of how a rule's clues are drawn, for a legend. It is empty if they are not drawn.
func Sign(t *theme.Theme, r puzzles.Rule) canvas.Span {
	look := lookOf(t.Charset, r)
	unbreakable := strings.ReplaceAll(sample(t.Charset, r, look), " ", canvas.Glue)
	return t.Pen(look.Hue, false).Stroke.Span(unbreakable)
}

// sample goes by the rule's shape where that settles how it is drawn, and else by its ink.
func sample(cs canvas.Charset, r puzzles.Rule, look puzzles.Look) string {
	switch shape := r.Shape(); {
	case isLine(shape):
		return lineSample(cs, look)
	case isInMargin(shape):
		falling := []puzzles.Cell{{Row: 0, Col: 0}, {Row: 1, Col: 1}}
		return glyph.MarginText(cs, puzzles.Clue{Rule: r, Cells: falling}, "n")
	case shape == puzzles.OnCorner:
		return "(123)"
	case shape == puzzles.OnEdge && look.First != puzzles.NoCap:
		return glyph.Dot(cs, look.First)
	case shape == puzzles.OnEdge:
		return everyLabel(r)
	case shape == puzzles.OnTwins:
		return twinLetters[:1] + " " + twinLetters[:1]
	case r.ListsDigits():
		return glyph.Superscript(cs, "123")
	case look.Ink == puzzles.Tinted:
		s := tintSymbol(cs, look, puzzles.Cell{}, canvas.Style{})
		return strings.TrimSpace(s.left + " " + s.right + " " + s.glyph)
	case shape == puzzles.OnCell && look.First == puzzles.Square:
		return "[ ]"
	case shape == puzzles.OnCell && look.First == puzzles.Disc:
		return "( )"
	case look.Ink == puzzles.Caged:
		return cs.Pick("┌12─┐", "+12-+")
	case look.Ink == puzzles.Outlined, look.Ink == puzzles.Framed:
		return cs.Pick("╔═══╗", "*****")
	case look.Ink == puzzles.Thin:
		return glyph.Line(cs, glyph.Falling, look.Ink) + " " + glyph.Line(cs, glyph.Rising, look.Ink)
	default:
		return ""
	}
}

// lineSample is a line of five characters, with its caps and its letter: ◉┅s┅┅.
func lineSample(cs canvas.Charset, look puzzles.Look) string {
	stroke := glyph.Line(cs, glyph.Horizontal, look.Ink)
	end := func(kind puzzles.Cap) string {
		if kind == puzzles.NoCap {
			return stroke
		}
		return glyph.Cap(cs, kind, glyph.East)
	}
	return end(look.First) + stroke + cmp.Or(look.Letter, stroke) + stroke + end(look.Last)
}

// everyLabel lists the labels of a rule that has only a few: "V X".
func everyLabel(r puzzles.Rule) string {
	var labels []string
	for _, c := range (puzzles.Clue{Rule: r}).Variants(puzzles.MaxSize) {
		labels = append(labels, c.Label(puzzles.MaxSize))
	}
	return strings.Join(labels, " ")
}
