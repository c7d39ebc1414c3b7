package board

import (
	"cmp"
	"math"
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/sheet/internal/canvas"
)

const (
	thickLine = 0.26
	thinLine  = 0.06
)

// course lists the cells that a line is drawn through. An arrow leaves a pill
// from the nearest of its cells.
func course(line puzzles.Clue) []puzzles.Cell {
	if !hasPill(line) {
		return line.Cells
	}
	pill, shaft := line.Cells[:line.Head], line.Cells[line.Head:]
	distance := func(c puzzles.Cell) float64 {
		return math.Hypot(float64(c.Row-shaft[0].Row), float64(c.Col-shaft[0].Col))
	}
	nearest := slices.MinFunc(pill, func(a, b puzzles.Cell) int { return cmp.Compare(distance(a), distance(b)) })
	return append([]puzzles.Cell{nearest}, shaft...)
}

// segment joins two cells that touch. They are in reading order, so that two lines have
// equal segments whichever way they run.
type segment [2]puzzles.Cell

func segmentsOf(lines ...puzzles.Clue) []segment {
	var segments []segment
	for _, line := range lines {
		cells := course(line)
		for i := 1; i < len(cells); i++ {
			s := segment{cells[i-1], cells[i]}
			slices.SortFunc(s[:], puzzles.Cell.Compare)
			segments = append(segments, s)
		}
	}
	return segments
}

func (s segment) middle() spot { return spotOf(s[:]) }

func splitByWidth(lines []puzzles.Clue) (thick, thin []puzzles.Clue) {
	for _, line := range lines {
		if line.Rule.Look().Ink == puzzles.Thin {
			thin = append(thin, line)
		} else {
			thick = append(thick, line)
		}
	}
	return thick, thin
}

// lineInk is the line's hue, made darker if the line is thin.
func lineInk(line puzzles.Clue) canvas.Colour {
	look := line.Rule.Look()
	if look.Ink == puzzles.Thin {
		return darker(hues[look.Hue].ink, 0.3)
	}
	return hues[look.Hue].ink
}

// drawThickLines keeps lines that meet apart, in three ways. Each has a white edge. It is
// narrower than any that it runs along, so that the one below shows on both sides. And it
// takes another shade than any that it shares a cell with.
func drawThickLines(p painter, lines []puzzles.Clue, caps capsByCell) {
	const edgeScale, edgeExtra = 1.25, 0.02
	s := newStroker(p, lines)
	below := underlay{widths: map[segment]float64{}, inks: map[puzzles.Cell][]canvas.Colour{}}
	thick, _ := splitByWidth(lines)
	for _, branches := range groupBranches(thick) {
		segments := segmentsOf(branches...)
		width := below.widthOver(segments)
		ink := below.shadeOver(segments, lineInk(branches[0]))
		below.add(segments, width, ink)

		edge := canvas.Pen{Width: p.lineWidth(edgeScale*width + edgeExtra), Ink: canvas.White, Round: true}
		body := canvas.Pen{Width: p.lineWidth(width), Ink: ink, Round: true}
		for _, pen := range []canvas.Pen{edge, body} {
			for _, line := range branches {
				s.stroke(line, middleLane, pen)
			}
		}
		drawBulb(p, branches[0], ink, caps)
	}
}

// groupBranches gathers the lines of one rule that leave one bulb, which are drawn as one
// figure. A line whose ends look alike has no bulb, and is a group by itself.
func groupBranches(lines []puzzles.Clue) [][]puzzles.Clue {
	var groups [][]puzzles.Clue
	for _, line := range lines {
		look := line.Rule.Look()
		sharesBulb := func(group []puzzles.Clue) bool {
			return look.First != look.Last && group[0].Rule == line.Rule && group[0].First() == line.First()
		}
		if i := slices.IndexFunc(groups, sharesBulb); i >= 0 {
			groups[i] = append(groups[i], line)
		} else {
			groups = append(groups, []puzzles.Clue{line})
		}
	}
	return groups
}

// underlay is what the thick lines that are drawn so far have covered.
type underlay struct {
	widths map[segment]float64              // that of the topmost line on each segment
	inks   map[puzzles.Cell][]canvas.Colour // those of all lines in each cell
}

func (u underlay) add(segments []segment, width float64, ink canvas.Colour) {
	for _, s := range segments {
		u.widths[s] = width
		for _, c := range s {
			u.inks[c] = append(u.inks[c], ink)
		}
	}
}

// widthOver returns the width for a new line on some segments.
func (u underlay) widthOver(segments []segment) float64 {
	const narrowing, narrowest = 2.4, 0.04
	width := thickLine
	for _, s := range segments {
		if below, shared := u.widths[s]; shared {
			width = min(width, max(below/narrowing, narrowest))
		}
	}
	return width
}

// shadeOver returns the ink itself or else a darker shade, if no cell of the segments has
// that yet. Failing both, it returns a lighter shade.
func (u underlay) shadeOver(segments []segment, ink canvas.Colour) canvas.Colour {
	for _, shade := range []canvas.Colour{ink, darker(ink, 0.2)} {
		hasShade := func(s segment) bool {
			return slices.Contains(u.inks[s[0]], shade) || slices.Contains(u.inks[s[1]], shade)
		}
		if !slices.ContainsFunc(segments, hasShade) {
			return shade
		}
	}
	return lighter(ink, 0.4)
}

// drawThinLines draws all the white edges first, so that none cuts another thin line.
func drawThinLines(p painter, lines []puzzles.Clue) {
	const edgeScale = 1.7
	s := newStroker(p, lines)
	_, thin := splitByWidth(lines)
	lanes := lanesOf(thin)
	for i, line := range thin {
		s.stroke(line, lanes[i], canvas.Pen{Width: p.lineWidth(edgeScale * thinLine), Ink: canvas.White, Round: true})
	}
	for i, line := range thin {
		s.stroke(line, lanes[i], canvas.Pen{Width: p.lineWidth(thinLine), Ink: lineInk(line), Round: true})
	}
}

// lane is how far a line is set aside from the middles of its cells: 0, 1 or −1.
type lane int

const middleLane lane = 0

// lanesOf sets lines that share a segment side by side. Each takes the first lane that
// no earlier such line has, or shares one if all three are taken. Arrows that fork from one
// bulb, or join for one tip, may stay in one lane.
func lanesOf(lines []puzzles.Clue) []lane {
	lanes := make([]lane, len(lines))
	for i, line := range lines {
		free := []lane{middleLane, 1, -1}
		for j, other := range lines[:i] {
			if len(free) > 1 && shareSegment(line, other) && !areBranches(line, other) {
				free = slices.DeleteFunc(free, func(l lane) bool { return l == lanes[j] })
			}
		}
		lanes[i] = free[0]
	}
	return lanes
}

func shareSegment(a, b puzzles.Clue) bool {
	ofA := segmentsOf(a)
	return slices.ContainsFunc(segmentsOf(b), func(s segment) bool { return slices.Contains(ofA, s) })
}

func areBranches(a, b puzzles.Clue) bool {
	bothArrows := a.Head > 0 && b.Head > 0
	return bothArrows && (a.First() == b.First() || lastCell(a) == lastCell(b))
}
