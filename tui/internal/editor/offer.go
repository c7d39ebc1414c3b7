package editor

import (
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
)

// notesOffer comes before a hint, which takes centre marks as all that a cell
// can hold, and asks whether some were meant as notes. It does not know the
// solution, so it gives nothing away.
type notesOffer struct {
	screen   part.Link
	player   *player
	showing  bool
	declined bool // for this board
}

func (o *notesOffer) update(msg part.Msg) {
	switch msg := msg.(type) {
	case part.Notice, part.Close: // the list of commands closes after it has asked for the hint
	case part.Changed:
		o.showing, o.declined = false, o.declined && msg.Cause != part.Opened
	default:
		o.showing = false
	}
}

func (o *notesOffer) intercept(key string) bool {
	b, showing := o.screen.Board(), o.showing
	o.showing = false
	if showing && key == "enter" {
		o.declined = true
		o.screen.Say(part.Neutral, "Your centre marks count as full lists.", "`H` gives the hint.")
		return true
	}
	if key != "H" && key != "w" || o.declined || b.Hinting || b.Mode != part.Play {
		return showing && key == "esc"
	}
	cells := partlyMarked(b.History)
	switch {
	case len(cells) == 0:
	case showing: // and the key goes on to the hint
		o.screen.Edit("the change of marks into notes", func(s *history.State) { moves.ToCorners(s, cells...) })
		o.screen.Say(part.Good, "The marks in "+named(cells)+" are corner notes now.", "`P` writes more; `u` undoes.")
		if o.player.nib == centreMarks {
			o.player.nib = cornerNotes
		}
	default:
		o.showing = true
		o.screen.Say(part.Neutral, "Are the marks in "+named(cells)+" just notes?", "`"+key+"` yes, and hint; `enter` no, full lists.")
	}
	return o.showing
}

// partlyMarked lists the cells whose centre marks were started by hand, and not
// by f or a hint, and leave out a digit that is still open at a glance.
func partlyMarked(h history.History) (cells []puzzles.Cell) {
	handwritten := map[puzzles.Cell]bool{}
	done, _ := h.Edits()
	for _, e := range done {
		for _, change := range e.Cells {
			if change.From.Pencil|change.From.Covered == 0 && change.To.Pencil != 0 {
				handwritten[change.Cell] = strings.HasPrefix(e.Label, byHand)
			}
		}
	}
	g := h.Now().Game
	for c, open := range moves.Open(g).All() {
		if marks := g.Pencil.At(c); handwritten[c] && marks != 0 && open&^marks != 0 {
			cells = append(cells, c)
		}
	}
	return cells
}
