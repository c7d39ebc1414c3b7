package bilp

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// lineWidth keeps lines far below the 255 characters that some readers allow.
const lineWidth = 100

// WriteLP writes the model in the CPLEX LP format.
func (m *Model) WriteLP(w io.Writer, names Names) error {
	out := m.startLP(w, names)
	out.WriteString("Binary\n")
	vars := make([]string, m.Vars)
	for v := range vars {
		vars[v] = names.VarName(Var(v))
	}
	writeWrapped(out, "", vars)
	out.WriteString("End\n")
	return out.Flush()
}

// WriteRelaxedLP writes the LP relaxation, in which a variable is anywhere from 0 to 1.
func (m *Model) WriteRelaxedLP(w io.Writer, names Names) error {
	out := m.startLP(w, names)
	out.WriteString("Bounds\n")
	for v := range m.Vars {
		fmt.Fprintf(out, " 0 <= %s <= 1\n", names.VarName(Var(v)))
	}
	out.WriteString("End\n")
	return out.Flush()
}

// startLP writes the objective and the constraints.
func (m *Model) startLP(w io.Writer, names Names) *bufio.Writer {
	out := bufio.NewWriter(w)
	if m.Objective.Maximize {
		out.WriteString("Maximize\n")
	} else {
		out.WriteString("Minimize\n")
	}
	writeWrapped(out, " objective:", m.Objective.terms(names))
	out.WriteString("Subject To\n")
	for i, c := range m.Constraints {
		writeWrapped(out, " "+names.RowName(Row(i))+":", c.words(names))
	}
	return out
}

// Equation writes the constraint out on one line, as in the LP format.
func (c Constraint) Equation(names Names) string { return strings.Join(c.words(names), " ") }

func (c Constraint) words(names Names) []string {
	signs := [...]string{Equal: "=", AtMost: "<=", AtLeast: ">="}
	return append(c.terms(names), fmt.Sprintf("%s %d", signs[c.Sense], c.RHS))
}

// terms writes each term with its sign, such as "a", "+ b" and "- 2 c".
func (e Expr) terms(names Names) []string {
	if len(e.Vars) == 0 {
		return []string{"0 " + names.VarName(0)} // strict readers refuse an empty expression
	}
	terms := make([]string, len(e.Vars))
	for i, v := range e.Vars {
		coef := e.Coef(i)
		prefix := ""
		if coef < 0 {
			prefix = "- "
			coef = -coef
		} else if i > 0 {
			prefix = "+ "
		}
		if coef != 1 {
			prefix += strconv.Itoa(coef) + " "
		}
		terms[i] = prefix + names.VarName(v)
	}
	return terms
}

func writeWrapped(out *bufio.Writer, label string, words []string) {
	const indent = "  "
	out.WriteString(label)
	width := len(label)
	for _, word := range words {
		if width+1+len(word) > lineWidth {
			out.WriteString("\n" + indent)
			width = len(indent)
		}
		out.WriteByte(' ')
		out.WriteString(word)
		width += 1 + len(word)
	}
	out.WriteByte('\n')
}
