package sheet

import (
	"cmp"
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/sheet/internal/board"
	"oddoku/puzzles/sheet/internal/canvas"
	"oddoku/puzzles/sheet/internal/typeface"
)

// A page is divided into equal slots, and each holds a panel:
//
//	title       byline  level     headingHeight
//	┌───────────────────────┐
//	│         grid          │     side
//	└───────────────────────┘
//	                              rulesGap
//	The rules, wrapped to the     leading, for each line
//	width of the grid.

// These are in points.
const (
	margin = 38.0 // around the page
	gutter = 20.0 // between two slots
)

// These are multiples of a font's size.
const (
	headingHeight = 1.7
	rulesGap      = 0.7
	leading       = 1.3
)

// pageLayout is a [Layout] that has been checked.
type pageLayout struct {
	paper        canvas.Point // the width and the height
	across, down int          // the numbers of slots
}

func newPageLayout(l Layout) (pageLayout, error) {
	var page pageLayout
	switch cmp.Or(l.Paper, A4) {
	case A4:
		page.paper = canvas.Point{X: 595.28, Y: 841.89}
	case Letter:
		page.paper = canvas.Point{X: 612, Y: 792}
	default:
		return page, fmt.Errorf("there is no paper %.40q: choose %s or %s", string(l.Paper), A4, Letter)
	}
	perPage := cmp.Or(l.PerPage, 1)
	switch perPage {
	case 1, 2:
		page.across = 1
	case 4, 6:
		page.across = 2
	default:
		return page, fmt.Errorf("a page holds 1, 2, 4 or 6 puzzles, not %d", perPage)
	}
	page.down = perPage / page.across
	return page, nil
}

func (l pageLayout) slots() int { return l.across * l.down }

func (l pageLayout) pagesFor(panels int) int { return (panels + l.slots() - 1) / l.slots() }

// slotSize is the room for one panel.
func (l pageLayout) slotSize() canvas.Point {
	divide := func(length float64, slots int) float64 {
		return (length-2*margin+gutter)/float64(slots) - gutter
	}
	return canvas.Point{X: divide(l.paper.X, l.across), Y: divide(l.paper.Y, l.down)}
}

// panel is a grid with a heading above it and its rules below.
type panel struct {
	title, byline, level string
	puzzle               puzzles.Puzzle
	digits               puzzles.Grid[puzzles.Digit]
	rules                []string // paragraphs
}

// panelStyle is the sizes and fonts that the panels of a page share.
type panelStyle struct {
	slot        canvas.Point // the room for one panel
	side        float64      // that of a grid
	family      *typeface.Family
	headingFont canvas.Font
	rulesFont   canvas.Font
}

func drawPage(on canvas.Canvas, layout pageLayout, family *typeface.Family, panels []panel) {
	style := fitPanels(layout.slotSize(), family, panels)
	top := margin
	if layout.down == 1 {
		// A lone panel sits a little above the middle of its page.
		lines := float64(len(style.wrapRules(panels[0])))
		spare := style.roomForRules() - lines*leading*style.rulesFont.Size
		top += max(0, spare) / 3
	}
	for i, p := range panels {
		column, row := float64(i%layout.across), float64(i/layout.across)
		corner := canvas.Point{
			X: margin + column*(style.slot.X+gutter) + (style.slot.X-style.side)/2,
			Y: top + row*(style.slot.Y+gutter),
		}
		gridCorner := corner.Plus(0, headingHeight*style.headingFont.Size)
		style.drawHeading(on, p, corner)
		board.Draw(on, gridCorner, style.side, p.puzzle, p.digits)
		style.drawRules(on, p, gridCorner)
	}
}

// fitPanels finds the largest grids that leave room for every panel's rules. First the
// grids shrink, down to a limit, and then the type of the rules does. Rules that still
// do not fit are cut by drawRules.
func fitPanels(slot canvas.Point, family *typeface.Family, panels []panel) panelStyle {
	const (
		smallestShare = 0.7 // of the full side
		sideSteps     = 100
		smallestType  = 5.5
		typeStep      = 0.5
	)
	fullSide := min(slot.X, slot.Y)
	s := panelStyle{
		slot:   slot,
		side:   fullSide,
		family: family,
		// Type grows with the slot, but more slowly, so that it stays legible in a small one.
		headingFont: canvas.Font{Size: 4 + fullSide/42, Bold: true},
		rulesFont:   canvas.Font{Size: 4.5 + fullSide/80},
	}
	overflows := func(p panel) bool { return len(s.wrapRules(p)) > s.linesForRules() }
	for slices.ContainsFunc(panels, overflows) || s.roomForRules() < 0 {
		switch {
		case s.side > fullSide*smallestShare:
			s.side -= fullSide / sideSteps
		case s.rulesFont.Size > smallestType:
			s.rulesFont.Size -= typeStep
		default:
			return s
		}
	}
	return s
}

func (s panelStyle) wrapRules(p panel) []string { return s.family.Wrap(p.rules, s.rulesFont, s.side) }

// roomForRules is the height that is left below the grid.
func (s panelStyle) roomForRules() float64 {
	return s.slot.Y - headingHeight*s.headingFont.Size - s.side - rulesGap*s.rulesFont.Size
}

func (s panelStyle) linesForRules() int { return int(s.roomForRules() / (leading * s.rulesFont.Size)) }

// drawHeading works from the right. The level and then the byline may each take a share of
// the width that is left, and the title gets the rest.
func (s panelStyle) drawHeading(on canvas.Canvas, p panel, corner canvas.Point) {
	const levelShare, bylineShare = 0.25, 0.4
	baseline := corner.Plus(0, s.headingFont.Size)
	width := s.side
	writeAtRight := func(text string, font canvas.Font, share float64) {
		if text == "" {
			return
		}
		text = s.family.Shorten(text, font, width*share)
		on.Text(baseline.Plus(width, 0), text, font, canvas.End)
		width -= s.family.Width(text, font) + font.Size
	}
	writeAtRight(p.level, canvas.Font{Size: s.rulesFont.Size, Bold: true}, levelShare)
	writeAtRight(p.byline, canvas.Font{Size: s.rulesFont.Size, Ink: canvas.DarkGrey}, bylineShare)

	// A long title gets smaller type before it is cut. The slack keeps rounding from
	// cutting one that was scaled to fit.
	const smallestScale, slack = 0.65, 0.99
	font := s.headingFont
	scaleToFit := slack * width / s.family.Width(p.title, font)
	font.Size *= min(1, max(smallestScale, scaleToFit))
	on.Text(baseline, s.family.Shorten(p.title, font, width), font, canvas.Start)
}

func (s panelStyle) drawRules(on canvas.Canvas, p panel, gridCorner canvas.Point) {
	lines := s.wrapRules(p)
	if room := s.linesForRules(); len(lines) > room {
		lines = append(lines[:room-1], "… (the notes go on: print fewer to a page)")
	}
	for i, line := range lines {
		belowGrid := s.rulesFont.Size * (rulesGap + leading*float64(i+1))
		on.Text(gridCorner.Plus(0, s.side+belowGrid), line, s.rulesFont, canvas.Start)
	}
}
