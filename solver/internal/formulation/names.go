package formulation

import (
	"fmt"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// VarName is x_row_column_digit, counting from 1.
func (f *Formulation) VarName(v bilp.Var) string {
	cell, k := f.Meaning(v)
	return fmt.Sprintf("x_%d_%d_%d", cell.Row+1, cell.Col+1, k)
}

// RowName says where a constraint came from: "row_4_digit_7", "cage_2_sum".
func (f *Formulation) RowName(row bilp.Row) string {
	switch o := f.Origins[row]; o.Family {
	case OneDigit:
		return "cell_" + o.Cell.String()
	case Once:
		house := f.Houses[o.Index]
		return fmt.Sprintf("%s_%d_digit_%d", kindName(house.Kind), house.Number, o.Digit)
	case Total:
		sum := f.Sums[o.Index]
		if sum.Kind == puzzles.CageHouse {
			return fmt.Sprintf("cage_%d_sum", sum.Number)
		}
		return fmt.Sprintf("magic_%d_sum_%s_%s", sum.Number, sum.Cells[0], sum.Cells[len(sum.Cells)-1])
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
