package tui

import (
	"errors"
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
)

type namedRule struct {
	rule         puzzles.Rules
	label, about string
}

func namedRules() []namedRule {
	return []namedRule{
		{puzzles.Diagonal, "Sudoku X", "Both long diagonals hold each digit once."},
		{puzzles.Position, "Position", "Cells at the same place in their boxes hold each digit once."},
		{puzzles.FourSquare, "Four Square", "Windoku: four more 3×3 squares hold each digit once."},
		{puzzles.FourPyramids, "Four Pyramids", "Four pyramids of nine cells hold each digit once."},
		{puzzles.ThreeMagic, "Three Magic", "In three boxes, each row and column adds up to 15."},
	}
}

// ruleSwitches is a form's rows for the named rules.
type ruleSwitches []*dialog.Option

func newRuleSwitches(on puzzles.Rules) (switches ruleSwitches) {
	for _, named := range namedRules() {
		switches = append(switches, dialog.Switch(named.label, named.about, on.Has(named.rule)))
	}
	return switches
}

func (s ruleSwitches) rules() (rules puzzles.Rules) {
	for i, named := range namedRules() {
		if s[i].On() {
			rules |= named.rule
		}
	}
	return rules
}

func jigsawSwitch(on bool) *dialog.Option {
	return dialog.Switch("Jigsaw", "Regions of any shape take the place of the boxes.", on)
}

// checkRules says why a puzzle's rules do not fit its size.
func checkRules(p puzzles.Puzzle) error {
	if err := p.Validate(); !errors.Is(err, puzzles.ErrUnfinished) {
		return err
	}
	return nil
}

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

func (m *model) showRules() {
	old, corner := m.puzzle(), m.board.Cursor
	atCorner := func(magic puzzles.MagicSquare) bool { return magic.Corner == corner }
	shapes, shapeNames := boxShapes(old)
	var (
		named  = newRuleSwitches(old.Rules)
		jigsaw = jigsawSwitch(old.IsJigsaw())
		boxes  = dialog.Choice("Boxes", "Rows × columns of a box.", shapeNames...)
		magic  = dialog.Choice("Magic square at "+corner.String(),
			"A 3×3 square of 1–9 whose lines add up to 15. The cursor is its top left cell.", "off", "on", "with diagonals")
	)
	if i := slices.IndexFunc(old.Magic, atCorner); i >= 0 {
		if magic.Chosen = 1; old.Magic[i].Diagonals {
			magic.Chosen = 2
		}
	}
	magicBefore := magic.Chosen
	build := func() puzzles.Puzzle {
		p := old.Clone()
		p.Rules, p.Boxes = named.rules(), shapes[boxes.Chosen]
		if !jigsaw.On() {
			p.Regions = puzzles.Grid[puzzles.Region]{}
		} else {
			moves.StartJigsaw(&p)
		}
		if magic.Chosen != magicBefore {
			if p.Magic = slices.DeleteFunc(p.Magic, atCorner); magic.On() {
				p.Magic = append(p.Magic, puzzles.MagicSquare{Corner: corner, Diagonals: magic.Chosen == 2})
			}
		}
		return p
	}

	options := append(slices.Clone(named), jigsaw, magic)
	if len(shapes) > 1 {
		options = append(options, boxes)
	}
	firstTool := len(options)
	options = append(options,
		dialog.Choice("Paint regions…", "Shape the regions of a jigsaw. On the board, the key is g."),
		dialog.Choice("Killer cages…", "Cells of different digits with a given sum. On the board, the key is c."),
		dialog.Choice("Extra houses…", "Any cells that must all differ. On the board, the key is x."),
	)
	m.show(&dialog.Form{
		Title: "Rules", Verb: "apply", Options: options,
		Check: func() error { return checkRules(build()) },
		Submit: func(row int) {
			m.edit("the change of rules", func(s *history.State) { s.Puzzle = build() })
			m.tool, m.selection, m.typed = 0, nil, 0
			if row >= firstTool {
				m.pickTool([...]mode{regions, cages, houses}[row-firstTool])
			} else if jigsaw.On() && !old.IsJigsaw() {
				m.pickTool(regions)
			}
		},
	})
}

func (m *model) askTitle() {
	accept := func(title string) {
		m.edit("the title", func(s *history.State) { s.Puzzle.Title = format.Clean(title) })
		m.askAuthor()
	}
	prompt := dialog.NewPrompt("Title · 1 of 2", "What is the puzzle called? The author comes next.", m.puzzle().Title, accept)
	prompt.Verb, prompt.OnTab, prompt.TabLeadsTo = "next", accept, "author"
	m.show(prompt)
}

func (m *model) askAuthor() {
	accept := func(author string) {
		m.edit("the author", func(s *history.State) { s.Puzzle.Author = format.Clean(author) })
	}
	prompt := dialog.NewPrompt("Author · 2 of 2", "Who set it?", m.puzzle().Author, accept)
	prompt.TabLeadsTo = "title"
	prompt.OnTab = func(author string) {
		accept(author)
		m.askTitle()
	}
	m.show(prompt)
}
