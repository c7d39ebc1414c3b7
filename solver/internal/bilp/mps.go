package bilp

import (
	"bufio"
	"fmt"
	"io"
)

const objectiveRow = "objective"

// WriteMPS writes the model in the free MPS format. Readers disagree on how
// that format says "maximize", so such an objective is minimized with its sign
// turned, which has the same optimal points.
func (m *Model) WriteMPS(w io.Writer, names Names) error {
	out := bufio.NewWriter(w)
	out.WriteString("NAME model FREE\n")

	out.WriteString("ROWS\n")
	fmt.Fprintf(out, " N %s\n", objectiveRow)
	letters := [...]string{Equal: "E", AtMost: "L", AtLeast: "G"}
	for i, c := range m.Constraints {
		fmt.Fprintf(out, " %s %s\n", letters[c.Sense], names.RowName(Row(i)))
	}

	out.WriteString("COLUMNS\n")
	out.WriteString(" MARKER 'MARKER' 'INTORG'\n")
	for v, column := range m.mpsColumns(names) {
		name := names.VarName(Var(v))
		for _, entry := range column {
			fmt.Fprintf(out, " %s %s %d\n", name, entry.row, entry.coef)
		}
	}
	out.WriteString(" MARKER 'MARKER' 'INTEND'\n")

	out.WriteString("RHS\n")
	for i, c := range m.Constraints {
		fmt.Fprintf(out, " RHS %s %d\n", names.RowName(Row(i)), c.RHS)
	}

	out.WriteString("BOUNDS\n")
	for v := range m.Vars {
		fmt.Fprintf(out, " BV BOUND %s\n", names.VarName(Var(v)))
	}
	out.WriteString("ENDATA\n")
	return out.Flush()
}

// mpsEntry is a variable's coefficient in one row.
type mpsEntry struct {
	row  string
	coef int
}

// mpsColumns turns the matrix on its side, since MPS lists it variable by variable.
func (m *Model) mpsColumns(names Names) [][]mpsEntry {
	columns := make([][]mpsEntry, m.Vars)
	addRow := func(name string, e Expr, sign int) {
		for i, v := range e.Vars {
			columns[v] = append(columns[v], mpsEntry{row: name, coef: sign * e.Coef(i)})
		}
	}
	if m.Objective.Maximize {
		addRow(objectiveRow, m.Objective.Expr, -1)
	} else {
		addRow(objectiveRow, m.Objective.Expr, 1)
	}
	for i, c := range m.Constraints {
		addRow(names.RowName(Row(i)), c.Expr, 1)
	}
	for v := range columns {
		if columns[v] == nil { // a variable exists only through its entries
			columns[v] = []mpsEntry{{row: objectiveRow}}
		}
	}
	return columns
}
