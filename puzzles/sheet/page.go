package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"oddoku/puzzles"
)

const (
	margin = 38.0 // around the page
	gutter = 20.0 // between two puzzles

	// These are multiples of a font's size.
	headingHeight = 1.7
	rulesGap      = 0.7
	leading       = 1.3
)

// panel is a grid with a heading above it and its rules below.
type panel struct {
	title, author, level string
	puzzle               puzzles.Puzzle
	digits               puzzles.Grid[puzzles.Digit]
	rules                []string // paragraphs
}

// draw makes the pages of the puzzles, and then those of their solutions.
func (b *booklet) draw(c canvas) error {
	var panels []panel
	page := 0
	turn := func() {
		if len(panels) == 0 {
			return
		}
		c.newPage()
		b.drawPage(c, panels)
		page++
		panels = panels[:0]
		if b.pages() > 1 {
			c.text(point{b.paper.x / 2, b.paper.y - margin/2}, strconv.Itoa(page), font{size: 8, ink: softInk}, middle)
		}
	}
	for _, answers := range []bool{false, true} {
		if answers && b.answers == 0 {
			break
		}
		number := 0
		for entry, err := range b.entries {
			if err != nil {
				return err
			}
			number++
			if p := entry.Puzzle; !answers {
				panels = append(panels, panel{b.title(p, number), composed(p.Author), composed(entry.Level), p, p.Givens, rulesInWords(p)})
			} else if entry.Solution.Size() != 0 {
				panels = append(panels, panel{b.title(p, number), "Solution", "", p, entry.Solution, nil})
			}
			if len(panels) == b.across*b.down {
				turn()
			}
		}
		turn()
	}
	return nil
}

func (b *booklet) title(p puzzles.Puzzle, number int) string {
	switch title := composed(p.Title); {
	case b.questions == 1:
		return cmp.Or(title, "Sudoku")
	case title == "":
		return fmt.Sprintf("Puzzle %d", number)
	default:
		return fmt.Sprintf("%d. %s", number, title)
	}
}

// measures are the sizes that the panels of a page share.
type measures struct {
	slot           point   // the room for one panel
	side           float64 // of a grid
	heading, rules font
}

func (b *booklet) drawPage(c canvas, panels []panel) {
	m := b.measure(panels)
	top := margin
	if b.down == 1 { // A lone grid sits a little above the middle of its page.
		lines := float64(len(b.fonts.wrap(panels[0].rules, m.rules, m.side)))
		top += max(0, m.roomForRules()-lines*leading*m.rules.size) / 3
	}
	for i, p := range panels {
		corner := point{
			margin + float64(i%b.across)*(m.slot.x+gutter) + (m.slot.x-m.side)/2,
			top + float64(i/b.across)*(m.slot.y+gutter),
		}
		b.drawPanel(c, p, corner, m)
	}
}

// measure finds the largest grids that leave room for every panel's rules.
// Long rules get smaller type before the grids give way any further.
func (b *booklet) measure(panels []panel) measures {
	const smallestType, smallestShare = 5.5, 0.7
	share := func(length float64, parts int) float64 { return (length-2*margin+gutter)/float64(parts) - gutter }
	m := measures{slot: point{share(b.paper.x, b.across), share(b.paper.y, b.down)}}
	full := min(m.slot.x, m.slot.y)
	m.side = full
	m.heading = font{size: 4 + full/42, bold: true}
	m.rules = font{size: 4.5 + full/80}
	crowded := func(p panel) bool { return len(b.fonts.wrap(p.rules, m.rules, m.side)) > m.linesOfRules() }
	for slices.ContainsFunc(panels, crowded) || m.roomForRules() < 0 {
		switch {
		case m.side > full*smallestShare:
			m.side -= full / 100
		case m.rules.size > smallestType:
			m.rules.size -= 0.5
		default:
			return m
		}
	}
	return m
}

func (m measures) roomForRules() float64 {
	return m.slot.y - headingHeight*m.heading.size - m.side - rulesGap*m.rules.size
}

func (m measures) linesOfRules() int { return int(m.roomForRules() / (leading * m.rules.size)) }

func (b *booklet) drawPanel(c canvas, p panel, corner point, m measures) {
	baseline := corner.plus(0, m.heading.size)
	titleWidth := m.side
	// From the right: the level, then the author, each within its share of the width.
	aside := func(words string, small font, share float64) {
		if words != "" {
			words = b.fonts.shorten(words, small, titleWidth*share)
			c.text(baseline.plus(titleWidth, 0), words, small, end)
			titleWidth -= b.fonts.width(words, small) + small.size
		}
	}
	aside(p.level, font{size: m.rules.size, bold: true}, 0.25)
	aside(p.author, font{size: m.rules.size, ink: softInk}, 0.4)
	// A long title gets smaller type before it is cut.
	heading := m.heading
	heading.size *= min(1, max(0.65, 0.99*titleWidth/b.fonts.width(p.title, heading)))
	c.text(baseline, b.fonts.shorten(p.title, heading, titleWidth), heading, start)

	corner.y += headingHeight * m.heading.size
	fitBoard(c, p.puzzle, corner, m.side).draw(p.digits)

	lines := b.fonts.wrap(p.rules, m.rules, m.side)
	if room := m.linesOfRules(); len(lines) > room {
		lines = append(lines[:room-1], "… (the notes go on: print fewer to a page)")
	}
	for i, line := range lines {
		c.text(corner.plus(0, m.side+m.rules.size*(rulesGap+leading*float64(i+1))), line, m.rules, start)
	}
}
