package format

import (
	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/draw"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/loss"
)

// Draw returns p's grid with the given digits in it: heavy lines between
// regions, [ ] around an even cell and ( ) around an odd one. It uses
// box-drawing characters unless ascii is set. Other rules are not drawn.
func Draw(p puzzles.Puzzle, digits puzzles.Grid[puzzles.Digit], ascii bool) string {
	if ascii {
		return draw.ASCII(p, digits)
	}
	return draw.Unicode(p, digits)
}

// writeGrid writes the format [Grid]. A drawing is read as any typed grid is, so the only
// sure way to know whether its regions and its title come back is to read it.
func writeGrid(g puzzles.Game) (string, error) {
	p := g.Puzzle
	drawing := draw.Unicode(p, p.Givens)
	var lost loss.List
	lost.AddIf(p.IsJigsaw() && !showsRegions(drawing, p), "the regions that are unfinished or in pieces")
	lost.AddRules(p)
	lost.AddProgress(g)
	if err := lost.Refuse(string(Grid)); err != nil {
		return "", err
	}
	title := Clean(p.Title)
	if layout.ScanText(title, 1).Kind != layout.Words {
		return drawing, nil
	}
	titled := title + "\n" + drawing
	if back, err := Parse(titled); err == nil && back.Puzzle.Title == title {
		return titled, nil
	}
	return drawing, nil
}

// showsRegions reports whether a jigsaw's drawing is read back with the same borders.
func showsRegions(drawing string, p puzzles.Puzzle) bool {
	back, err := Parse(drawing)
	return err == nil && p.Validate() == nil && draw.Unicode(back.Puzzle, p.Givens) == drawing
}
