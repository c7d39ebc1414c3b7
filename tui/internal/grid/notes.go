package grid

import (
	"image"
	"slices"

	"oddoku/puzzles"
)

// Corner notes are raised, and start from the top left of their cell. Centre
// marks follow them. ASCII has no raised figures, and ends the notes with a tick:
//
//	┼─────┼17¹⁴─┼     +-----+
//	│²⁵₃₇ │₁₃₄₇₉│     |25'37|

// notesOf returns the corner notes that a cell shows. They make way for what a
// hint says of candidates, and for the raised numbers of its links.
func (s *sheet) notesOf(c puzzles.Cell) puzzles.Digits {
	if s.Painting || s.Links.Size() > 0 || at(s.Struck, c)|at(s.Pattern, c)|at(s.Forced, c) != 0 {
		return 0
	}
	return at(s.Game.Corners, c)
}

// room is the free characters of a cell, in reading order.
type room struct {
	spots []image.Point
	gap   int // between two numbers
}

// lay finds places for digits from one spot up to another. It returns those of
// as many as fit, and the spot after the last.
func (r room) lay(digits []puzzles.Digit, from, to int) (places []image.Point, end int) {
	end = from
	for _, d := range digits {
		width := len(d.String())
		for from+width <= to && r.spots[from].Y != r.spots[from+width-1].Y {
			from++
		}
		if from+width > to {
			break
		}
		places = append(places, r.spots[from])
		end = from + width
		from = end
		if end < to && r.spots[end].Y == r.spots[end-1].Y {
			from += r.gap
		}
	}
	return places, end
}

// roomIn draws a cell's sum and sign, and returns what is left for so many small digits.
func (p painter) roomIn(f face, needed int) (r room) {
	if p.size > 9 {
		r.gap = 1
	}
	spilling := p.spills() && needed > f.roomForMarks()
	signAt := image.Pt(f.Width()-1, f.middle())
	if f.mark != puzzles.Unmarked && !p.scale.Compact {
		signAt.Y--
	}
	if spilling {
		sum := p.shortSum(f.cell)
		start, free := p.shareLine(f, f.Measure(sum), needed-f.roomForMarks())
		p.claimLine(f)
		f.writeSum(start, sum)
		for _, x := range free {
			r.spots = append(r.spots, image.Pt(x, above))
		}
	} else {
		p.drawSum(f.cell)
	}
	p.drawSign(f)
	for y := range f.Height() {
		for x := range f.Width() {
			bracket := f.mark != puzzles.Unmarked && y == f.middle() && (x == 0 || x == f.Width()-1)
			if parting := x == 0 && p.scale.Compact && p.scale.ForMarks; !bracket && !parting {
				r.spots = append(r.spots, image.Pt(x, y))
			}
		}
	}
	r.spots = slices.DeleteFunc(r.spots, func(spot image.Point) bool { return f.sign != "" && spot == signAt })
	return r
}

// drawNoted draws a cell that has corner notes. Short of room, the notes give way first.
func (p painter) drawNoted(f face, noted, marked puzzles.Digits) {
	notes := slices.Collect(noted.All())
	marks := slices.Collect(marked.All())
	tick := p.theme.Pick("", "'")
	r := p.roomIn(f, len(notes)+len(tick)+len(marks))
	size := len(r.spots)
	if size <= len(tick) {
		f.centre(p.theme.Pick("⁺", "+"), p.theme.Note)
		return
	}

	// The marks start in the middle, or as near to it as the notes and their own number allow.
	_, notesEnd := r.lay(notes, 0, size)
	row := slices.IndexFunc(r.spots, func(spot image.Point) bool { return spot.Y == f.Height()/2 })
	_, width := r.lay(marks, 0, size)
	start := min(size, max(notesEnd+max(len(tick), r.gap), row+max(0, min(f.Width(), size-row)-width)/2))
	places, _ := r.lay(marks, start, size)
	for len(places) < len(marks) && start > 1+len(tick) {
		start--
		places, _ = r.lay(marks, start, size)
	}
	if len(places) < len(marks) && start < size {
		places, _ = r.lay(marks, start, size-1)
		marks[len(places)] = more
		places = append(places, r.spots[size-1])
	}
	for i, spot := range places {
		p.drawMark(f, spot.X, spot.Y, marks[i])
	}

	places, end := r.lay(notes, 0, start-len(tick))
	if len(places) < len(notes) {
		places, end = r.lay(notes, 0, start-len(tick)-1)
		f.write(r.spots[end].X, r.spots[end].Y, p.theme.Pick("⁺", "+"), p.theme.Note)
		end++
	}
	for i, spot := range places {
		style := p.theme.Note
		if notes[i] == p.LitDigit {
			style = p.theme.LitMark
		}
		f.write(spot.X, spot.Y, raised(p.theme.Charset, notes[i].String()), style)
	}
	if tick != "" {
		f.write(r.spots[end].X, r.spots[end].Y, tick, p.theme.Note)
	}
}
