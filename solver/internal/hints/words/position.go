package words

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
)

// Holding says what some cells hold or can hold: "r1c1 is 5; r1c2 and r1c3 are 2 or 4".
func Holding(p *position.Position, cells ...puzzles.Cell) string {
	var vars []bilp.Var
	for _, cell := range cells {
		for digit := range p.Domain(cell).All() {
			vars = append(vars, p.X(cell, digit))
		}
	}
	return ByCell(p, vars, "is", "are")
}

// RuledOut tells eliminations: "r1c2 and r1c5 cannot be 4 or 6; r1c9 cannot be 4".
func RuledOut(p *position.Position, zeros []bilp.Var) string {
	return ByCell(p, zeros, "cannot be", "cannot be")
}

// Outcome tells eliminations by what they leave, in the cells where that is shorter:
// "r1c1 can only be 8 or 9; r1c2 cannot be 5".
func Outcome(p *position.Position, zeros []bilp.Var) string {
	var kept, gone []bilp.Var
	for _, cell := range p.CellsOf(zeros) {
		lost := p.DigitsIn(cell, zeros)
		if left := p.OpenAs(cell, ^lost); len(left) < lost.Len() {
			kept = append(kept, left...)
		} else {
			gone = append(gone, p.OpenAs(cell, lost)...)
		}
	}
	return joinNonEmpty([]string{ByCell(p, kept, "can only be", "can only be"), RuledOut(p, gone)}, "; ")
}

// ByCell writes a clause for each group of cells that have the same digits among
// some variables. It takes the verb for one cell and the verb for several.
func ByCell(p *position.Position, vars []bilp.Var, one, several string) string {
	var cellsWith sets.Groups[puzzles.Digits, puzzles.Cell]
	for _, cell := range p.CellsOf(vars) {
		cellsWith.Add(p.DigitsIn(cell, vars), cell)
	}
	var clauses []string
	for digits, cells := range cellsWith.All() {
		clauses = append(clauses, Subject(cells, one, several)+" "+OrDigits(digits))
	}
	return strings.Join(clauses, "; ")
}

// ParityNote is the sentence that names the parity marks behind a proof's premises:
// "r3c4 is even, while r1c2 is odd." It is empty if the proof needs no marks.
func ParityNote(p *position.Position, premises []bilp.Var) string {
	var byParity []bilp.Var
	for _, v := range premises {
		if p.Known.Value(v) == deduce.Zero && p.WhyAbsent(v).Reason == position.WrongParity {
			byParity = append(byParity, v)
		}
	}
	var clauses []string
	for _, mark := range [...]puzzles.Parity{puzzles.Even, puzzles.Odd} {
		hasOtherMark := func(cell puzzles.Cell) bool { return p.Puzzle.Marks.At(cell) != mark }
		if cells := slices.DeleteFunc(p.CellsOf(byParity), hasOtherMark); len(cells) > 0 {
			clauses = append(clauses, Subject(cells, "is", "are")+" "+mark.String())
		}
	}
	if clauses == nil {
		return ""
	}
	return Sentence("%s", strings.Join(clauses, ", while "))
}
