package board

import (
	"slices"
	"strconv"

	"oddoku/puzzles"
	"oddoku/puzzles/sheet/internal/canvas"
)

// drawLineTags writes each line's letter and number on it, at its least crowded segment.
func drawLineTags(p painter, lines, borders []puzzles.Clue) {
	crowd := crowding{}
	for _, s := range segmentsOf(lines...) {
		crowd[s.middle()] += crowdOfLine
	}
	for _, c := range borders {
		crowd[spotOf(c.Cells)] += crowdOfSign
	}
	for _, line := range lines {
		if readsBackwards(line) {
			numberPill(p, line)
		}
		tag := tagOf(line, p.size)
		if tag == "" {
			continue
		}
		s := crowd.quietest(segmentsOf(line))
		at := s.middle().point(p)
		if signs := crowd[s.middle()] / crowdOfSign; signs > 0 {
			// The middle is taken, so tags move towards one cell and the other by turns.
			const aside = 0.27
			at = at.Towards(p.centre(s[signs%2]), aside*p.cell)
		}
		crowd[s.middle()] += crowdOfSign
		drawTag(p, at, tag, line.Rule.Look().Hue)
	}
}

// crowding scores how much is drawn at each spot.
type crowding map[spot]int

// A dot or a tag is in the way far more than a line that passes.
const (
	crowdOfLine = 1
	crowdOfSign = 100
)

// quietest returns the least crowded of a line's segments. Of equals, it takes the first
// from the middle of the line on.
func (crowd crowding) quietest(segments []segment) segment {
	half := len(segments) / 2
	fromMiddle := slices.Concat(segments[half:], segments[:half])
	return slices.MinFunc(fromMiddle, func(a, b segment) int { return crowd[a.middle()] - crowd[b.middle()] })
}

// tagOf is a line's letter and number, such as "w4". A rule's sentence gives the usual
// number only for 9×9, so on another grid the tag shows that too.
func tagOf(line puzzles.Clue, size int) string {
	number := line.Label(size)
	if size != classicSize && line.Value != 0 {
		number = strconv.Itoa(line.Value)
	}
	return line.Rule.Look().Letter + number
}

// drawTag writes on a patch of the line's hue, which is a short, wide line with round ends.
func drawTag(p painter, at canvas.Point, tag string, hue puzzles.Hue) {
	const (
		size, patchHeight, raise = 0.25, 0.29, 0.015
		leastLength              = 0.001 // This makes the patch of one letter a dot.
	)
	half := max(leastLength, size*(estimateWidth(tag)-digitWidth)/2) * p.cell
	patch := canvas.Pen{Width: patchHeight * p.cell, Ink: lighter(hues[hue].ink, 0.25), Round: true}
	p.Line(at.Plus(-half, 0), at.Plus(half, 0), patch)
	p.label(at.Plus(0, -raise*p.cell), tag, labelStyle{size: size, room: 1})
}

// readsBackwards reports whether a line has a pill whose cells are not in reading order.
func readsBackwards(line puzzles.Clue) bool {
	return !slices.IsSortedFunc(line.Cells[:line.Head], puzzles.Cell.Compare)
}

// numberPill writes in each cell of a pill its place in the order of reading.
func numberPill(p painter, arrow puzzles.Clue) {
	const right = -0.26
	for i, c := range arrow.Cells[:arrow.Head] {
		p.label(p.at(c, right, 0), strconv.Itoa(i+1), labelStyle{size: 0.2, room: 1, ink: canvas.DarkGrey})
	}
}
