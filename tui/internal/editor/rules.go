package editor

import (
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/ruleform"
)

// boxShapes lists the boxes that a puzzle can have, starting with its own.
func boxShapes(p puzzles.Puzzle) (shapes []puzzles.Shape, names []string) {
	shapes = []puzzles.Shape{p.Boxes}
	for rows := 2; rows < p.Size(); rows++ {
		if shape := (puzzles.Shape{Rows: rows, Cols: p.Size() / rows}); p.Size()%rows == 0 && shape != p.Boxes {
			shapes = append(shapes, shape)
		}
	}
	for _, shape := range shapes {
		names = append(names, fmt.Sprintf("%d×%d", shape.Rows, shape.Cols))
	}
	return shapes, names
}

// squareOption is a form's row for a clue of a 3×3 square, with the cursor on its top left cell.
type squareOption struct {
	*dialog.Option
	variants []puzzles.Clue // for the values after "off"
	before   int
}

func newSquareOption(p puzzles.Puzzle, rule puzzles.Rule, corner puzzles.Cell) squareOption {
	o := squareOption{
		Option:   dialog.Choice(rule.Title()+" at "+corner.String(), rule.Sentence()+" The cursor is its top left cell.", "off"),
		variants: rule.At(p.Size(), corner).Variants(p.Size()),
	}
	for i, variant := range o.variants {
		value := "on"
		if label := variant.Label(p.Size()); label != "" {
			value = "with " + label
		}
		if o.Values = append(o.Values, value); slices.ContainsFunc(p.AllClues(), variant.Equal) {
			o.Chosen, o.before = i+1, i+1
		}
	}
	return o
}

func (o squareOption) apply(p *puzzles.Puzzle) {
	if o.Chosen == o.before {
		return
	}
	p.Remove(func(c puzzles.Clue) bool { return slices.ContainsFunc(o.variants, c.Equal) })
	if o.On() {
		p.Add(o.variants[o.Chosen-1])
	}
}

// showRules opens the form of every declared rule. What needs no drawing is set
// in it, and the rest leads to the tool for its shape.
func (e *Editor) showRules() {
	old := e.screen.Puzzle()
	shapes, shapeNames := boxShapes(old)
	var (
		switches = ruleform.NewSwitches(old.Rules)
		jigsaw   = ruleform.Jigsaw(old.IsJigsaw())
		boxes    = dialog.Choice("Boxes", "Rows × columns of a box.", shapeNames...)
		options  = append(switches.Options(), jigsaw)
		squares  []squareOption
	)
	for _, rule := range ruleform.OfShape(puzzles.OnSquare) {
		square := newSquareOption(old, rule, e.screen.Cursor())
		squares, options = append(squares, square), append(options, square.Option)
	}
	if len(shapes) > 1 {
		options = append(options, boxes)
	}
	build := func() puzzles.Puzzle {
		p := old.Clone()
		p.Rules, p.Boxes = switches.Rules(), shapes[boxes.Chosen]
		if jigsaw.On() {
			moves.StartJigsaw(&p)
		} else {
			p.Regions = puzzles.Grid[puzzles.Region]{}
		}
		for _, square := range squares {
			square.apply(&p)
		}
		return p
	}

	firstTool, drawn := len(options), e.drawnRules()
	options = append(options, dialog.Choice("Paint regions…", "Shape the regions of a jigsaw. On the board, the key is g."))
	for _, rule := range drawn {
		about := rule.Sentence()
		if key := keyFor(rule); key != "" {
			about += " On the board, the key is " + key + "."
		}
		options = append(options, dialog.Choice(rule.Title()+"…", about))
	}
	e.screen.Show(&dialog.Form{
		Title: "Rules", Verb: "apply", Options: options,
		Check: func() error { return part.CheckRules(build()) },
		Submit: func(row int) {
			e.screen.Edit("the change of rules", func(s *history.State) { s.Puzzle = build() })
			switch e.putDown(); {
			case row > firstTool:
				e.pickFor(drawn[row-firstTool-1])
			case row == firstTool, jigsaw.On() && !old.IsJigsaw():
				e.pick(e.regions, "")
			}
		},
	})
}
