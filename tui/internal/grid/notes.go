package grid

import (
	"image"
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/grid/glyph"
)

// drawWithNotes draws a cell that has corner notes, with its caption and flag. The notes are raised, and
// start from the top left. The marks follow them. ASCII has no raised figures, and ends the notes with a
// tick:
//
//	┼─────┼17¹⁴─┼     +-----+
//	│²⁵₃₇ │₁₃₄₇₉│     |25'37|
//
// The cell's free characters are taken as one strip, which is cut in two: the marks have the part from the
// cut on, and the notes have the part before it. Where room is short the notes give way first, but they keep
// one character for a plus, so that they never vanish.
func (p markPainter) drawWithNotes(noted, marked puzzles.Digits) {
	notes := slices.Collect(noted.All())
	marks := slices.Collect(marked.All())
	tick := p.theme.Pick("", "'")
	free := p.makeStrip(len(notes) + len(tick) + len(marks))
	if free.len() <= len(tick) {
		p.writeInMiddle(p.moreNotes(), p.theme.Note)
		return
	}

	// The cut centres the marks in their row, unless the notes reach further or the marks need more room.
	_, notesEnd := free.place(notes, 0, free.len())
	afterNotes := notesEnd + max(len(tick), free.gap)
	cut := min(free.len(), max(afterNotes, p.centredStart(free, marks)))
	leastCut := len("+") + len(tick)
	places, _ := free.place(marks, cut, free.len())
	for len(places) < len(marks) && cut > leastCut {
		cut--
		places, _ = free.place(marks, cut, free.len())
	}

	// If the marks still do not fit, the last character is for a plus.
	if len(places) < len(marks) && cut < free.len() {
		last := free.len() - 1
		places, _ = free.place(marks, cut, last)
		p.drawMark(free.chars[last].X, free.chars[last].Y, moreMarks)
	}
	for i, place := range places {
		p.drawMark(place.X, place.Y, marks[i])
	}
	p.drawNotes(free, notes, cut-len(tick), tick)
}

// centredStart is the place in the strip from which the marks would be centred in the cell's middle row, or
// in the lower of two.
func (p markPainter) centredStart(free strip, marks []puzzles.Digit) int {
	inMiddleRow := func(char image.Point) bool { return char.Y == p.scale.Height/2 }
	rowStart := slices.IndexFunc(free.chars, inMiddleRow)
	rowWidth := min(p.scale.Width, free.len()-rowStart)
	_, marksWidth := free.place(marks, 0, free.len())
	return rowStart + max(0, rowWidth-marksWidth)/2
}

// drawNotes draws as many notes as fit in the first characters of the strip, a plus for any others, and the
// tick.
func (p markPainter) drawNotes(free strip, notes []puzzles.Digit, room int, tick string) {
	places, end := free.place(notes, 0, room)
	if len(places) < len(notes) {
		places, end = free.place(notes, 0, room-len("+"))
		p.write(free.chars[end].X, free.chars[end].Y, p.moreNotes(), p.theme.Note)
		end++
	}
	for i, place := range places {
		style := p.theme.Note
		if notes[i] == p.scene.LitDigit {
			style = p.theme.LitMark
		}
		p.write(place.X, place.Y, glyph.Superscript(p.theme.Charset, notes[i].String()), style)
	}
	if tick != "" {
		p.write(free.chars[end].X, free.chars[end].Y, tick, p.theme.Note)
	}
}

func (p markPainter) moreNotes() string { return p.theme.Pick("⁺", "+") }

// makeStrip draws the cell's caption and flag, and returns the characters that are left. Those include the
// line above if so many small digits overflow onto it.
func (p markPainter) makeStrip(needed int) strip {
	free := strip{gap: p.gap()}
	add := func(char image.Point) {
		if p.flag == "" || char != p.flagPlace() {
			free.chars = append(free.chars, char)
		}
	}
	if p.overflows(needed) {
		for _, x := range p.takeLineAbove(needed - p.roomInRow()) {
			add(image.Pt(x, lineAbove))
		}
	} else {
		p.drawCaption()
	}
	p.drawFlag()
	for y := range p.scale.Height {
		left, right := p.freeColumns(y)
		for x := left; x < right; x++ {
			add(image.Pt(x, y))
		}
	}
	return free
}

// strip is the free characters of a cell, in reading order. Digits are set along it as words are in a
// paragraph.
type strip struct {
	chars []image.Point // in the cell's coordinates
	gap   int           // the blanks between two digits in a row
}

func (s strip) len() int { return len(s.chars) }

// place sets digits in the strip's characters from one index up to another, never breaking a digit of two
// figures across rows. It returns the places of as many as fit, and the index after the last of them.
func (s strip) place(digits []puzzles.Digit, from, to int) (places []image.Point, end int) {
	sameRow := func(i, j int) bool { return s.chars[i].Y == s.chars[j].Y }
	next := from
	end = from
	for _, d := range digits {
		width := len(d.String())
		for next+width <= to && !sameRow(next, next+width-1) {
			next++
		}
		if next+width > to {
			break
		}
		places = append(places, s.chars[next])
		end = next + width
		next = end
		if end < to && sameRow(end-1, end) {
			next += s.gap
		}
	}
	return places, end
}
