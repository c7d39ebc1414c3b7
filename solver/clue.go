package solver

import (
	"cmp"
	"encoding/json"
	"slices"

	"oddoku/puzzles"
)

// Clue is one given, one parity mark, or one clue of another rule: one of Digit,
// Mark and Rule is set. With none set it stands for no clue. In a conflict it may
// also be a [puzzles.BareEdge], and Rule is then the negative rule.
type Clue struct {
	Cell  puzzles.Cell // its first
	Digit puzzles.Digit
	Mark  puzzles.Parity
	Rule  puzzles.Rule
	Sum   int // of a cage

	index  int    // in the puzzle's AllClues, since two can be alike
	packed string // the puzzles.Clue, in a form that keeps this type comparable
	absent string // the words of a bare edge; packed is then a clue that it lacks
}

func packEdge(edge puzzles.BareEdge) Clue {
	clue := pack(edge.Missing[0], 0)
	clue.Rule = edge.Rule
	clue.absent = edge.Words
	return clue
}

// IsBareEdge reports whether the clue is the lack of a dot, an X or a V between its two cells.
func (c Clue) IsBareEdge() bool { return c.absent != "" }

func pack(c puzzles.Clue, index int) Clue {
	packed, _ := json.Marshal(c) // it holds only numbers and a name
	clue := Clue{Cell: c.First(), Rule: c.Rule, index: index, packed: string(packed)}
	if c.Rule == cageRule {
		clue.Sum = c.Value
	}
	return clue
}

// cageRule is the one rule that Clue has a field for.
const cageRule puzzles.Rule = "cage"

func (c Clue) unpack() (clue puzzles.Clue) {
	if json.Unmarshal([]byte(c.packed), &clue) != nil { // it was not made by pack
		clue = puzzles.Clue{Rule: cmp.Or(c.Rule, cageRule), Cells: []puzzles.Cell{c.Cell}}
	}
	clue.Value = cmp.Or(c.Sum, clue.Value)
	return clue
}

// Cells lists the cells that the clue stands on.
func (c Clue) Cells() []puzzles.Cell { return c.unpack().Cells }

// String is "5", "even", "cage 15", "thermometer", "no dot", or empty for no clue.
func (c Clue) String() string {
	switch {
	case c.Digit != 0:
		return c.Digit.String()
	case c.IsBareEdge():
		return c.absent
	case c.changesModel():
		return c.unpack().String()
	default:
		return c.Mark.String()
	}
}

// changesModel is false for givens and marks, which are only assumptions.
func (c Clue) changesModel() bool { return c.Rule != "" || c.Sum != 0 }

func (c Clue) isEmpty() bool { return c.Digit == 0 && c.Mark == puzzles.Unmarked && !c.changesModel() }

// cluesOf lists the clues of the other rules, then the parity marks, then the givens.
func cluesOf(p puzzles.Puzzle) []Clue {
	var clues []Clue
	for i, clue := range unmarked(p).AllClues() {
		if !clue.Rule.IsLayout() {
			clues = append(clues, pack(clue, i))
		}
	}
	for c, mark := range p.Marks.All() {
		if mark != puzzles.Unmarked {
			clues = append(clues, Clue{Cell: c, Mark: mark})
		}
	}
	for c, digit := range p.Givens.All() {
		if digit != 0 {
			clues = append(clues, Clue{Cell: c, Digit: digit})
		}
	}
	return clues
}

// bareEdgesOf lists the edges on which a clue may have been forgotten.
func bareEdgesOf(p puzzles.Puzzle) []Clue {
	var clues []Clue
	for _, edge := range p.BareEdges() {
		clues = append(clues, packEdge(edge))
	}
	return clues
}

// layoutOf lists the extra houses and magic squares, which [cluesOf] leaves out.
func layoutOf(p puzzles.Puzzle) []Clue {
	var clues []Clue
	for i, clue := range unmarked(p).AllClues() {
		if clue.Rule.IsLayout() {
			clues = append(clues, pack(clue, i))
		}
	}
	return clues
}

func unmarked(p puzzles.Puzzle) puzzles.Puzzle {
	p.Marks = puzzles.Grid[puzzles.Parity]{}
	return p
}

// without returns a copy of p in which some of its clues demand nothing. A dot
// is muted and not taken away, which under a negative rule would be a new demand.
// In the same way, a muted dot on a bare edge lifts the rule and asks nothing.
func without(p puzzles.Puzzle, clues ...Clue) puzzles.Puzzle {
	q := dropping(slices.DeleteFunc(slices.Clone(clues), Clue.changesModel)).Apply(p)
	if !slices.ContainsFunc(clues, Clue.changesModel) {
		return q
	}
	all := unmarked(q).AllClues()
	for _, clue := range clues {
		switch {
		case clue.IsBareEdge():
			all = append(all, clue.unpack().Muted())
		case clue.changesModel():
			all[clue.index] = all[clue.index].Muted()
		}
	}
	marks := q.Marks
	q.SetClues(all)
	q.Marks = marks
	return q
}

func dropping(clues []Clue) Repair {
	var drops Repair
	for _, clue := range clues {
		drops.Changes = append(drops.Changes, Change{clue, Clue{Cell: clue.Cell}})
	}
	return drops
}
