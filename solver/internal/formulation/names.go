package formulation

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// VarName is x_row_column_digit, counting from 1. A further variable is such as
// y_renban_1_case_3 or s_skyscraper_2_after_4_state_7.
func (f *Formulation) VarName(v bilp.Var) string {
	if int(v) >= f.XVars() {
		c := f.choices[slices.IndexFunc(f.choices, func(c choice) bool { return len(c.vars) > 0 && v <= c.vars[len(c.vars)-1] })]
		if c.Family == OneCase {
			return fmt.Sprintf("y_%s_case_%d", f.clueName(c.Origin), v-c.vars[0]+1)
		}
		return fmt.Sprintf("s_%s_after_%d_state_%d", f.clueName(c.Origin), c.Part, v-c.vars[0]+1)
	}
	cell, k := f.Meaning(v)
	return fmt.Sprintf("x_%d_%d_%d", cell.Row+1, cell.Col+1, k)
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
		return f.clueName(o) + "_sum" + f.sumName(int(o.Index))
	case Allowed:
		return fmt.Sprintf("%s_%s%s", f.clueName(o), o.Cell, f.repeat(o))
	case Excludes:
		other, _ := f.PairOf(row).Partners(o.Cell, o.Digit)
		return fmt.Sprintf("%s_%s_%d_%s%s", f.clueName(o), o.Cell, o.Digit, other, f.repeat(o))
	case Among:
		return fmt.Sprintf("%s_has_%d", f.clueName(o), o.Digit)
	case OneCase:
		return f.clueName(o) + "_cases"
	case CaseDigit:
		return fmt.Sprintf("%s_%s_%d_cases", f.clueName(o), o.Cell, o.Digit)
	case CaseSum:
		return fmt.Sprintf("%s_case_%d_%s", f.clueName(o), o.Part+1, [...]string{bilp.AtMost: "at_most", bilp.AtLeast: "at_least"}[f.Constraints[row].Sense])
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

func kindName(kind puzzles.HouseKind) string {
	if kind == puzzles.ExtraHouse {
		return "house"
	}
	word, _, _ := strings.Cut(kind.String(), " ")
	return word
}

func (f *Formulation) clueName(o Origin) string {
	meaning := f.Meanings[o.Clue]
	name := strings.ReplaceAll(string(meaning.Rule), "-", "_")
	if meaning.Rule.Shape() == puzzles.OnGrid {
		return name
	}
	return fmt.Sprintf("%s_%d", name, meaning.Number)
}

// sumName tells the sums of one clue apart.
func (f *Formulation) sumName(index int) string {
	switch sum := f.Sums[index]; {
	case sum.Alone():
		return ""
	case sum.Plain():
		return fmt.Sprintf("_%s_%s", sum.Cells[0], sum.Cells[len(sum.Cells)-1])
	default:
		return fmt.Sprintf("_%d", 1+index-slices.IndexFunc(f.Sums, func(s ClueSum) bool { return s.Of == sum.Of }))
	}
}

// repeat tells apart the relations of a line that comes back to the same cells.
func (f *Formulation) repeat(o Origin) string {
	meaning := f.Meanings[o.Clue]
	if meaning.Rule.Shape() == puzzles.OnGrid {
		return ""
	}
	cells := func(r puzzles.Relation) []puzzles.Cell {
		return slices.SortedFunc(slices.Values(r.Scope()), puzzles.Cell.Compare)
	}
	own := meaning.Relations[o.Index]
	if slices.ContainsFunc(meaning.Relations[:o.Index], func(r puzzles.Relation) bool { return slices.Equal(cells(r), cells(own)) }) {
		return fmt.Sprintf("_part_%d", o.Index+1)
	}
	return ""
}
