package typed

import (
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/format/internal/overlong"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/internal/text"
)

// A line of fewer than 81 cells may be a smaller puzzle, a 9×9 that was cut short, or the
// first piece of one that a terminal or a mail has wrapped. Only the lines after it can tell.

// MayBePartial reports whether a line is cells that are too many for a row, and may be part of a 9×9.
func (l *List) MayBePartial(line string) bool {
	cells := strings.TrimSpace(line)
	width := len(cells)
	if width <= puzzles.MaxSize || width >= build.ClassicCells || width == l.size*l.size {
		return false
	}
	if !oneline.OnlyCells(cells) || layout.ScanText(cells, 0).Kind != layout.Row {
		return false // Dashes alone are a ruled line.
	}
	game, err := oneline.Parse(cells, 0)
	return err != nil || oneline.MayBeCutShort(game.Puzzle)
}

// TakePartial reads on from a line of which [List.MayBePartial] is true. If the pieces that
// follow make up 81 cells, they are one puzzle. Otherwise each is a puzzle or an error by itself.
func (l *List) TakePartial(first text.Line) {
	w := l.gatherPieces(first)
	switch {
	case w.overlongLine != 0:
		l.Send(&parsed.Item{Line: first.Number, OverlongLine: w.overlongLine}, build.ClassicCells,
			overlong.Error(w.overlongLine))
	case w.missing() == 0:
		l.wrapWidth = w.width
		l.sendPiece(text.Line{Text: w.cells, Number: first.Number})
	default:
		for _, piece := range w.pieces {
			l.sendPiece(piece)
		}
	}
}

// wrapping is the lines that may be the pieces of one 9×9.
type wrapping struct {
	pieces       []text.Line
	cells        string // of all the pieces
	width        int    // of the first
	overlongLine int
}

func (w *wrapping) missing() int { return build.ClassicCells - len(w.cells) }

// nextWidth is the length that the next piece must have.
func (w *wrapping) nextWidth() int { return min(w.width, w.missing()) }

// gatherPieces takes lines for as long as each has the length that wrapping would give it.
func (l *List) gatherPieces(first text.Line) wrapping {
	cells := strings.TrimSpace(first.Text)
	w := wrapping{pieces: []text.Line{first}, cells: cells, width: len(cells)}
	if l.size == build.ClassicSize && l.wrapWidth != w.width {
		return w // A list of whole lines is not wrapped, and its error need not wait for more input.
	}
	for w.missing() > 0 {
		next, ok := l.lines.Next()
		if !ok {
			break
		}
		if next.Overlong {
			w.addOverlong(next)
			continue
		}
		more := strings.TrimSpace(next.Text)
		if !oneline.OnlyCells(more) || len(more) != w.nextWidth() {
			if len(more) >= build.ClassicCells && oneline.OnlyCells(more[:build.ClassicCells]) {
				l.size = build.ClassicSize // The pieces are at the top of a list of 9×9 puzzles.
			}
			l.lines.Back()
			break
		}
		w.pieces = append(w.pieces, next)
		w.cells += more
	}
	return w
}

func (l *List) sendPiece(piece text.Line) {
	cells := strings.TrimSpace(piece.Text)
	game, err := oneline.Parse(cells, piece.Number)
	if n := build.SideOf(len(cells)); err != nil && l.size == build.ClassicSize && n != 0 {
		err = cutShort(n)
	}
	l.sendCells(&parsed.Item{Game: game, Line: piece.Number}, piece.Text, err)
}
