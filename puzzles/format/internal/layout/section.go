package layout

import (
	"fmt"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// Section is the rows under a name that says what they are, such as "grid:" in
// .odk or "[State]" in .sdk.
type Section struct {
	Name string // in lower case
	Line int    // where the name stands
	Rows Block
}

// Table is [Block.Table], with errors that name the section.
func (s Section) Table(size int) (Table, error) {
	if len(s.Rows) == 0 {
		return Table{}, text.Errorf(s.Line, "no rows follow %q", s.Name+":")
	}
	table, err := s.Rows.Table(size)
	if err != nil && size != AnySize {
		err = fmt.Errorf("%s: %w", s.Name, err)
	}
	return table, err
}

// Givens reads the rows as givens and parity marks. Unlike [Block.Game] it guesses
// nothing: ruled lines are only decoration, and no cell is a list of candidates.
func (s Section) Givens() (puzzles.Game, error) {
	table, err := s.Table(AnySize)
	if err != nil {
		return puzzles.Game{}, err
	}
	p, err := puzzles.New(table.Size())
	if err != nil {
		return puzzles.Game{}, err
	}
	if table.hasLetters() {
		err = table.letters(p.Givens)
	} else {
		err = table.Numbers(p.Givens, p.Marks)
	}
	return puzzles.NewGame(p), err
}
