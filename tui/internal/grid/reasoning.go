package grid

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Reasoning is what a hint says of single candidates. Any part may be left out.
type Reasoning struct {
	Struck  puzzles.Grid[puzzles.Digits] // the candidates that are ruled out
	Forced  puzzles.Grid[puzzles.Digits] // the candidates that must be true
	Pattern puzzles.Grid[puzzles.Digits] // the candidates that make up the technique's pattern

	Links   puzzles.Grid[ChainDigit] // the links of a chain that put a digit in a cell
	Numbers puzzles.Grid[int]        // the number of the last link that says anything else of a cell
}

// ChainDigit is a digit that a chain puts in a cell.
type ChainDigit struct {
	Number   int // the place of its link in the chain, from 1
	Digit    puzzles.Digit
	Supposed bool // it is assumed, and does not follow from the links before
}

// Legend explains on one line the looks that are in use. A look is shown on a word that names it, because
// a digit as its sample would be read as a statement about that digit.
func (r Reasoning) Legend(t *theme.Theme) canvas.Line {
	var line canvas.Line
	explain := func(sample canvas.Span, meaning string) {
		line = append(line, sample, t.Faint.Span(canvas.Glue+meaning+".  "))
	}
	isChain := r.Links.Filled() > 0
	if isChain {
		explain(t.Supposed.Span("?"), "is supposed")
		explain(t.Follows.Span("="), "follows")
	}
	if r.Forced.Filled() > 0 {
		explain(t.Forced.Span("Underlined:"), "forced")
	}
	if r.Pattern.Filled() > 0 {
		explain(t.Pattern.Span("Shaded:"), "the pattern")
	}
	if isChain || r.Struck.Filled() > 0 {
		explain(t.RuledOut.Span("Struck:"), "ruled out")
	}
	if isChain {
		explain(t.Hint.Span(t.Pick("¹²³", "#1")), "counts links")
	}
	if line == nil {
		return nil
	}
	return append(t.Faint.Line("Legend · "), line...)
}

// emphasis returns the style of a candidate, if the hint speaks of it.
func (r *Reasoning) emphasis(t *theme.Theme, c puzzles.Cell, d puzzles.Digit) (canvas.Style, bool) {
	switch {
	case at(r.Struck, c).Has(d):
		return t.RuledOut, true
	case at(r.Forced, c).Has(d):
		return t.Forced, true
	case at(r.Pattern, c).Has(d):
		return t.Pattern, true
	default:
		return canvas.Style{}, false
	}
}
