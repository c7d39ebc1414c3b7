package solve

import (
	"fmt"
	"strings"

	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

const howToSolve = "`S` solves the model, and `r` its LP relaxation."

// valuesPage gives the variables of the cursor's cell, then all that are not 0.
func (v *modelView) valuesPage(t *theme.Theme, width int) prose.Section {
	last, point := v.run, v.point
	switch {
	case last == nil:
		return prose.Section{t.Text.Line("The variables have no values yet."), prose.Advice(t, howToSolve)}
	case point == nil:
		return prose.Section{t.Text.Line("The last solve found no point, so the variables have no values.")}
	}
	head := prose.Section{t.Text.Line("From " + last.what() + ".")}
	if value, err := point.Objective(last.objective); err == nil && last.objective != solver.Zero {
		head = prose.Section{t.Text.Line(fmt.Sprintf("From %s. The objective, %s, is %g.", last.what(), formula(last.objective), value))}
	}
	var xs, further []solver.Value
	for _, value := range point.Values {
		if value.Digit != 0 {
			xs = append(xs, value)
		} else {
			further = append(further, value)
		}
	}
	cursor := v.screen.Cursor()
	return prose.Join(head,
		valueTable(t, width, "The variables of "+cursor.String(), point.In(cursor)),
		valueTable(t, width, "Every x that is not 0", xs),
		valueTable(t, width, "Every further variable that is not 0", further))
}

// valueTable sets values in as many columns as fit.
func valueTable(t *theme.Theme, width int, title string, values []solver.Value) prose.Section {
	if len(values) == 0 {
		return nil
	}
	const equals, gap = " = ", "   "
	nameWidth, weightWidth := 0, 0
	for _, v := range values {
		nameWidth, weightWidth = max(nameWidth, len(v.Name)), max(weightWidth, len(weight(v.Weight)))
	}
	columns := max(1, (width+len(gap))/(nameWidth+len(equals)+weightWidth+len(gap)))
	rows := prose.Section{t.Strong.Line(title)}
	for i, v := range values {
		before, style := gap, t.Text
		if i%columns == 0 {
			rows = append(rows, nil)
			before = ""
		}
		if v.Weight == 0 {
			style = t.Faint
		}
		rows[len(rows)-1] = append(rows[len(rows)-1], style.Span(fmt.Sprintf("%s%-*s%s%-*s", before, nameWidth, v.Name, equals, weightWidth, weight(v.Weight))))
	}
	return rows
}

// workPage tells what propagation leaves to an engine, and what the last one did.
func (v *modelView) workPage(t *theme.Theme, _ int) prose.Section {
	propagation := prose.Section{t.Strong.Line("Propagation"), t.Text.Line(v.remainder()),
		t.Faint.Line("It fixes each variable that one constraint forces, until none does.")}
	last := v.run
	if last == nil {
		return prose.Join(propagation, prose.Section{t.Strong.Line("No solve yet"), prose.Advice(t, howToSolve)})
	}
	work := prose.Section{t.Strong.Line("Last: " + last.what()), t.Text.Line(last.figures())}
	switch {
	case last.engine == solver.Builtin:
		work = append(work, t.Faint.Line("A decision is a guess, and a conflict a dead end. This engine adds implied constraints, so it may need neither."))
	case last.relaxed:
		work = append(work, t.Faint.Line("An iteration is one step of the LP solver. A relaxation has no branching."))
	default:
		work = append(work, t.Faint.Line("A node is a subproblem of branch and bound; an iteration, an LP step."))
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

func (v *modelView) remainder() string {
	switch left := v.left; {
	case left.Infeasible:
		return "It breaks a constraint, which proves that there is no solution."
	case left.Variables == 0:
		return "It fixes every variable, and leaves nothing to search."
	default:
		return fmt.Sprintf("It leaves %s of %s binaries and %s of %s, in %s.", prose.Grouped(left.Variables), prose.Grouped(v.model.Variables()),
			prose.Grouped(left.Constraints), prose.Count(v.model.Constraints(), "constraint"), prose.Count(left.Cells, "cell"))
	}
}

// what names the run in a sentence.
func (r *record) what() string {
	switch {
	case r.relaxed:
		return "the LP relaxation on " + engineName(r.engine)
	case r.withEntries:
		return "the solve on " + engineName(r.engine) + ", with the entries as givens"
	default:
		return "the solve on " + engineName(r.engine)
	}
}

func (r *record) figures() string {
	elapsed := prose.Duration(r.Elapsed) + " · "
	iterations := prose.Count(r.Iterations, "iteration")
	switch {
	case r.failed:
		return elapsed + "failed"
	case r.engine == solver.Builtin:
		return elapsed + searchFigures(r.Stats)
	case r.relaxed:
		return elapsed + iterations
	default:
		return elapsed + prose.Count(r.Nodes, "node") + " · " + iterations
	}
}
