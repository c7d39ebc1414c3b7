package bilp

import (
	"bufio"
	"fmt"
	"io"
)

// WriteMPS writes the model in the free MPS format. Readers disagree on how
// that format says "maximize", so such an objective is minimized with its sign
// turned, which has the same optimal points.
func (m *Model) WriteMPS(w io.Writer, names Names) error {
	type entry struct {
		row  string
		coef int
	}
	columns := make([][]entry, m.Vars)
	addRow := func(name string, e Expr, sign int) {
		for i, v := range e.Vars {
			columns[v] = append(columns[v], entry{name, sign * e.Coef(i)})
		}
	}

	out := bufio.NewWriter(w)
	out.WriteString("NAME model FREE\nROWS\n N objective\n")
	if m.Objective.Maximize {
		addRow("objective", m.Objective.Expr, -1)
	} else {
		addRow("objective", m.Objective.Expr, 1)
	}
	for i, c := range m.Constraints {
		name := names.RowName(Row(i))
		fmt.Fprintf(out, " %c %s\n", "ELG"[c.Sense], name)
		addRow(name, c.Expr, 1)
	}
	out.WriteString("COLUMNS\n MARKER 'MARKER' 'INTORG'\n")
	for v, column := range columns {
		if column == nil {
			column = []entry{{"objective", 0}} // a variable exists only through its entries
		}
		name := names.VarName(Var(v))
		for _, e := range column {
			fmt.Fprintf(out, " %s %s %d\n", name, e.row, e.coef)
		}
	}
	out.WriteString(" MARKER 'MARKER' 'INTEND'\nRHS\n")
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
