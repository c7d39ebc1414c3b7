package solve

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

const howToSolve = "`S` solves the model, and `r` its LP relaxation."

// constraintsText gives the model's size, its families of constraints, and those on the cursor's cell.
func (v *modelView) constraintsText(t *theme.Theme, width int) prose.Section {
	size := solver.Stats{Variables: v.model.Variables(), Constraints: v.model.Constraints()}
	head := prose.Section{
		t.Strong.Line(prose.ModelSize(size)),
		t.Faint.Line("x[r,c,k] is 1 when row r, column c holds the digit k."),
	}
	n := v.screen.Size()
	if further := size.Variables - n*n*n; further > 0 {
		text := "The other " + prose.Grouped(further) + " are y, for a clue's cases, or s, for its states."
		head = append(head, t.Faint.Line(text))
	}
	formula, _ := describe(v.owner.objective)
	head = append(head, slices.Concat(
		prose.Advice(t, "`o` Objective: "), t.Text.Line(formula),
		prose.Advice(t, "   `ctrl+e` Engine: "), t.Text.Line(v.owner.engine.Title()),
	))
	if last := v.lastRun; last != nil {
		figures := last.engine.Title() + " · " + last.figures()
		head = append(head, canvas.Line{t.Faint.Span("Last solve: "), t.Text.Span(figures)})
	}

	title := fmt.Sprintf("%s on %s", prose.Count(len(v.touching), "constraint"), v.screen.Cursor())
	onCell := prose.Section{t.Strong.Line(title)}
	for _, c := range v.touching {
		name := t.Accent.Span(fmt.Sprintf("%-18s \t", c.Name))
		onCell = append(onCell, canvas.Line{name, equationSpan(t, c.Equation)})
	}
	return prose.Join(head, familyTable(t, v.families, width), onCell)
}

// equationSpan writes a product with * on an ASCII terminal, where the dot would become a dash.
func equationSpan(t *theme.Theme, equation string) canvas.Span {
	return t.Text.Span(strings.ReplaceAll(equation, "·", t.Pick("·", "*")))
}

// familyTable gives each family one row if its meaning fits beside it, else two.
func familyTable(t *theme.Theme, families []solver.Family, width int) prose.Section {
	var meaningBeside, meaningBelow [][]canvas.Span
	for _, f := range families {
		count := t.Strong.Span(strconv.Itoa(f.Count))
		name := t.Accent.Span(f.Name)
		equation := equationSpan(t, f.Equation)
		meaning := t.Faint.Span(f.Meaning)
		meaningBeside = append(meaningBeside, []canvas.Span{count, name, equation, meaning})
		meaningBelow = append(meaningBelow, []canvas.Span{count, name, equation}, []canvas.Span{{}, {}, meaning})
	}
	const anyWidth = 0
	if rows := dialog.Table(t, anyWidth, meaningBeside...); t.Measure(rows[0]...) <= width {
		return rows
	}
	return dialog.Table(t, width, meaningBelow...)
}

// valuesText gives the variables of the cursor's cell, and then all that are not 0.
func (f modelFacts) valuesText(t *theme.Theme, width int, cursor puzzles.Cell) prose.Section {
	last := f.lastRun
	switch {
	case last == nil:
		return prose.Section{t.Text.Line("The variables have no values yet."), prose.Advice(t, howToSolve)}
	case f.point == nil:
		return prose.Section{t.Text.Line("The last solve found no point, so the variables have no values.")}
	}
	source := "From " + last.name() + "."
	if value, err := f.point.Objective(last.objective); err == nil && last.objective != solver.Zero {
		formula, _ := describe(last.objective)
		source += fmt.Sprintf(" The objective, %s, is %g.", formula, value)
	}
	var xs, further []solver.Value
	for _, value := range f.point.Values {
		if value.Digit != 0 {
			xs = append(xs, value)
		} else {
			further = append(further, value)
		}
	}
	return prose.Join(
		prose.Section{t.Text.Line(source)},
		valueTable(t, width, "The variables of "+cursor.String(), f.point.In(cursor)),
		valueTable(t, width, "Every x that is not 0", xs),
		valueTable(t, width, "Every further variable that is not 0", further),
	)
}

// valueTable sets values in as many columns as fit.
func valueTable(t *theme.Theme, width int, title string, values []solver.Value) prose.Section {
	if len(values) == 0 {
		return nil
	}
	const equals, gap = " = ", "   "
	var nameWidth, weightWidth int
	for _, value := range values {
		nameWidth = max(nameWidth, len(value.Name))
		weightWidth = max(weightWidth, len(formatWeight(value.Weight)))
	}
	columnWidth := nameWidth + len(equals) + weightWidth
	columns := max(1, (width+len(gap))/(columnWidth+len(gap)))

	table := prose.Section{t.Strong.Line(title)}
	for inRow := range slices.Chunk(values, columns) {
		var row canvas.Line
		for i, value := range inRow {
			text := fmt.Sprintf("%-*s%s%-*s", nameWidth, value.Name, equals, weightWidth, formatWeight(value.Weight))
			if i > 0 {
				text = gap + text
			}
			style := t.Text
			if value.Weight == 0 {
				style = t.Faint
			}
			row = append(row, style.Span(text))
		}
		table = append(table, row)
	}
	return table
}

// workText tells what propagation leaves to an engine, and what the last engine did.
func (f modelFacts) workText(t *theme.Theme) prose.Section {
	propagation := prose.Section{
		t.Strong.Line("Propagation"),
		t.Text.Line(f.remainderSentence()),
		t.Faint.Line("It fixes each variable that one constraint forces, until none does."),
	}
	last := f.lastRun
	if last == nil {
		return prose.Join(propagation, prose.Section{t.Strong.Line("No solve yet"), prose.Advice(t, howToSolve)})
	}
	work := prose.Section{
		t.Strong.Line("Last: " + last.name()),
		t.Text.Line(last.figures()),
		t.Faint.Line(last.unitsExplained()),
	}
	var log prose.Section
	if last.Log != "" {
		log = prose.Section{t.Strong.Line("The log of " + last.engine.Title())}
		for line := range strings.SplitSeq(last.Log, "\n") {
			log = append(log, canvas.Line{t.Text.Span(line)})
		}
	}
	return prose.Join(propagation, work, log)
}

func (f modelFacts) remainderSentence() string {
	switch left := f.remainder; {
	case left.Infeasible:
		return "It breaks a constraint, which proves that there is no solution."
	case left.Variables == 0:
		return "It fixes every variable, and leaves nothing to search."
	default:
		return fmt.Sprintf("It leaves %s of %s binaries and %s of %s, in %s.",
			prose.Grouped(left.Variables), prose.Grouped(f.model.Variables()),
			prose.Grouped(left.Constraints), prose.Count(f.model.Constraints(), "constraint"),
			prose.Count(left.Cells, "cell"))
	}
}
