package grid

import (
	"cmp"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Sign is a sample of how a rule's clues are drawn, for a legend. It is empty if they are not.
func Sign(t *theme.Theme, r puzzles.Rule) canvas.Span {
	look := lookOf(t.Charset, r)
	return t.Pen(look.Hue, false).Stroke.Span(strings.ReplaceAll(sample(t.Charset, r, look), " ", canvas.Glue))
}

func sample(cs canvas.Charset, r puzzles.Rule, look puzzles.Look) string {
	stroke := (east | west).glyph(cs, look.Ink)
	end := func(figure puzzles.Cap) string {
		if figure == puzzles.NoCap {
			return stroke
		}
		return capGlyph(cs, figure, east)
	}
	switch shape := r.Shape(); {
	case shape == puzzles.OnLine, shape == puzzles.OnArrow:
		return end(look.First) + stroke + cmp.Or(look.Letter, stroke) + stroke + end(look.Last)
	case inMargin(shape):
		return marginText(cs, puzzles.Clue{Rule: r, Cells: []puzzles.Cell{{}, {Row: 1, Col: 1}}}, "n")
	case shape == puzzles.OnCorner:
		return "(123)"
	case shape == puzzles.OnEdge && look.First != puzzles.NoCap:
		return dotGlyph(cs, look.First)
	case shape == puzzles.OnEdge:
		var words []string
		for _, c := range (puzzles.Clue{Rule: r}).Variants(puzzles.MaxSize) {
			words = append(words, c.Label(puzzles.MaxSize))
		}
		return strings.Join(words, " ")
	case shape == puzzles.OnTwins:
		return twinLetters[:1] + " " + twinLetters[:1]
	case r.ListsDigits():
		return raised(cs, "123")
	case look.Ink == puzzles.Tinted:
		b := cellBadge(cs, figure{Look: look}, puzzles.Cell{})
		return strings.TrimSpace(b.pair[0] + " " + b.pair[1] + " " + b.glyph)
	case shape == puzzles.OnCell:
		return map[puzzles.Cap]string{puzzles.Square: "[ ]", puzzles.Disc: "( )"}[look.First]
	case look.Ink == puzzles.Caged:
		return cs.Pick("┌12─┐", "+12-+")
	case look.Ink == puzzles.Outlined, look.Ink == puzzles.Framed:
		return cs.Pick("╔═══╗", "*****")
	case look.Ink == puzzles.Thin:
		return falling.glyph(cs, look.Ink) + " " + rising.glyph(cs, look.Ink)
	default:
		return ""
	}
}
