package formulation

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// VarName is x_row_column_digit, counting from 1. A further variable has a name
// such as y_renban_1_case_3 or s_skyscraper_2_after_4_state_7.
func (f *Formulation) VarName(v bilp.Var) string {
	if int(v) < f.XVars() {
		cell, k := f.Meaning(v)
		return fmt.Sprintf("x_%d_%d_%d", cell.Row+1, cell.Col+1, k)
	}
	c := f.choiceWith(v)
	number := v - c.vars[0] + 1
	if c.Family == OneCase {
		return fmt.Sprintf("y_%s_case_%d", f.clueName(c.Origin), number)
	}
	return fmt.Sprintf("s_%s_after_%d_state_%d", f.clueName(c.Origin), c.Part, number)
}

// choiceWith returns the choice that a further variable belongs to. The choices
// number their variables in order, so it is the first that reaches so far.
func (f *Formulation) choiceWith(v bilp.Var) choice {
	reaches := func(c choice) bool { return len(c.vars) > 0 && v <= c.vars[len(c.vars)-1] }
	return f.choices[slices.IndexFunc(f.choices, reaches)]
}

// RowName says where a constraint came from: "row_4_digit_7", "cage_2_sum",
// "thermometer_1_r1c1_5_r1c2".
func (f *Formulation) RowName(row bilp.Row) string {
	switch o := f.Origins[row]; o.Family {
	case OneDigit:
		return "cell_" + o.Cell.String()
	case Once:
		house := f.Houses[o.Index]
		return fmt.Sprintf("%s_%d_digit_%d", kindName(house.Kind), house.Number, o.Digit)
	case Total:
		return f.clueName(o) + "_sum" + f.sumSuffix(int(o.Index))
	case Allowed:
		return fmt.Sprintf("%s_%s%s", f.clueName(o), o.Cell, f.repeatSuffix(o))
	case Excludes:
		other, _ := f.PairOf(row).Partners(o.Cell, o.Digit)
		return fmt.Sprintf("%s_%s_%d_%s%s", f.clueName(o), o.Cell, o.Digit, other, f.repeatSuffix(o))
	case Among:
		return fmt.Sprintf("%s_has_%d", f.clueName(o), o.Digit)
	case OneCase:
		return f.clueName(o) + "_cases"
	case CaseDigit:
		return fmt.Sprintf("%s_%s_%d_cases", f.clueName(o), o.Cell, o.Digit)
	case CaseSum:
		side := "at_least"
		if f.Constraints[row].Sense == bilp.AtMost {
			side = "at_most"
		}
		return fmt.Sprintf("%s_case_%d_%s", f.clueName(o), o.Part+1, side)
	case OneState:
		return fmt.Sprintf("%s_states_after_%d", f.clueName(o), o.Part)
	case Transition:
		return fmt.Sprintf("%s_%s_step_%d", f.clueName(o), o.Cell, o.Part+1)
	case DeadEnd:
		return fmt.Sprintf("%s_%s_dead_end_%d", f.clueName(o), o.Cell, o.Part+1)
	case Given:
		return "given_" + o.Cell.String()
	default:
		return MarkName(o.Cell, o.Parity)
	}
}

// MarkName is the name of a parity mark's constraint.
func MarkName(c puzzles.Cell, mark puzzles.Parity) string { return fmt.Sprintf("mark_%s_%s", c, mark) }

// kindName is one word for a kind of house: "row", or "magic" for a magic square.
func kindName(kind puzzles.HouseKind) string {
	if kind == puzzles.ExtraHouse {
		return "house"
	}
	word, _, _ := strings.Cut(kind.String(), " ")
	return word
}

// clueName is such as "little_killer_2". A rule of the whole grid needs no number.
func (f *Formulation) clueName(o Origin) string {
	meaning := f.Meanings[o.Clue]
	name := strings.ReplaceAll(string(meaning.Rule), "-", "_")
	if meaning.Rule.Shape() == puzzles.OnGrid {
		return name
	}
	return fmt.Sprintf("%s_%d", name, meaning.Number)
}

// sumSuffix tells the sums of one clue apart, by their ends or by their number.
func (f *Formulation) sumSuffix(index int) string {
	switch sum := f.Sums[index]; {
	case sum.Alone():
		return ""
	case sum.Plain():
		return fmt.Sprintf("_%s_%s", sum.Cells[0], sum.Cells[len(sum.Cells)-1])
	default:
		firstOfClue := slices.IndexFunc(f.Sums, func(s ClueSum) bool { return s.Of == sum.Of })
		return fmt.Sprintf("_%d", index-firstOfClue+1)
	}
}

// repeatSuffix tells apart the relations of a line that comes back to the same cells.
func (f *Formulation) repeatSuffix(o Origin) string {
	meaning := f.Meanings[o.Clue]
	if meaning.Rule.Shape() == puzzles.OnGrid {
		return ""
	}
	own := sortedScope(meaning.Relations[o.Index])
	for _, earlier := range meaning.Relations[:o.Index] {
		if slices.Equal(sortedScope(earlier), own) {
			return fmt.Sprintf("_part_%d", o.Index+1)
		}
	}
	return ""
}

func sortedScope(r puzzles.Relation) []puzzles.Cell {
	return slices.SortedFunc(slices.Values(r.Scope()), puzzles.Cell.Compare)
}
