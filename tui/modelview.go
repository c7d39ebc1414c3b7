package tui

import (
	"context"
	"fmt"
	"strings"

	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/theme"
)

func (m *model) showModel() {
	p := m.puzzle()
	m.start(errand, "Building the model", func(context.Context, func(update)) update {
		bilp, err := solver.NewModel(p, solver.Zero)
		return func() {
			if err != nil {
				m.refusePuzzle(err)
				return
			}
			m.show(m.newModelView(bilp))
		}
	})
}

func (m *model) newModelView(bilp *solver.Model) dialog.Dialog {
	families, touching := bilp.Families(), bilp.Touching(m.board.Cursor)
	step := func(by int) func() {
		return func() {
			m.step(by)
			touching = bilp.Touching(m.board.Cursor)
		}
	}
	return &dialog.Pager{
		Title: "The model", Width: 114, Status: m.noticeLine,
		Actions: []dialog.Action{
			{Binding: dialog.Bind("x", "LP", "x"), Run: func() { m.askPath(lpOutput()) }},
			{Binding: dialog.Bind("X", "MPS", "X"), Run: func() { m.askPath(mpsOutput()) }},
			{Binding: dialog.Bind("S", "solve", "S"), Run: m.solve, Closes: true},
			{Binding: dialog.Bind("", "", "s"), Run: m.askToSolve, Closes: true},
			{Binding: dialog.Bind("ctrl+e", "engine", "ctrl+e"), Run: m.switchEngine},
			{Binding: dialog.Bind("h l", "cell", "right", "l"), Run: step(1)},
			{Binding: dialog.Bind("", "", "left", "h"), Run: step(-1)},
			m.helpAction(),
		},
		Text: func(t *theme.Theme, width int) []canvas.Line {
			size := modelSize(solver.Stats{Variables: bilp.Variables(), Constraints: bilp.Constraints()})
			cell := section{t.Strong.Line(fmt.Sprintf("%s on %s", count(len(touching), "constraint"), m.board.Cursor))}
			for _, c := range touching {
				cell = append(cell, canvas.Line{t.Accent.Span(fmt.Sprintf("%-18s \t", c.Name)), t.Text.Span(spellEquation(t, c.Equation))})
			}
			return join(
				section{t.Strong.Line(size), t.Faint.Line("x[r,c,k] is 1 when row r, column c holds the digit k."), m.engineLine()},
				familyTable(t, families, width), cell,
			)
		},
	}
}

func (m *model) engineLine() canvas.Line {
	t, last := m.theme, m.lastSolve
	line := canvas.Line{t.Faint.Span("Engine: "), t.Text.Span(m.engine.Title()), t.Faint.Span("  Last solve: ")}
	if last == nil {
		return append(line, t.Text.Span("none yet"))
	}
	figures := last.engine.Title() + " · " + duration(last.Elapsed)
	if last.engine == solver.Builtin {
		figures += " · " + searchFigures(last.Stats)
	}
	return append(line, t.Text.Span(figures))
}

// spellEquation keeps a product a product: in ASCII, any other dot becomes a dash.
func spellEquation(t *theme.Theme, equation string) string {
	return strings.ReplaceAll(equation, "·", t.Pick("·", "*"))
}

// familyTable gives each family one row if its meaning fits beside it, else two.
func familyTable(t *theme.Theme, families []solver.Family, width int) (table section) {
	measure := func(text string) int { return t.Measure(t.Text.Span(text)) }
	pad := func(text string, to int) string { return text + strings.Repeat(" ", to-measure(text)+2) }
	var names, equations, meanings int
	for _, f := range families {
		names, equations, meanings = max(names, measure(f.Name)), max(equations, measure(f.Equation)), max(meanings, measure(f.Meaning))
	}
	for _, f := range families {
		f.Equation = spellEquation(t, f.Equation)
		row := canvas.Line{t.Strong.Span(fmt.Sprintf("%4d ", f.Count)), t.Accent.Span(pad(f.Name, names) + "\t")}
		if t.Measure(row...)+equations+2+meanings <= width {
			row = append(row, t.Text.Span(pad(f.Equation, equations)), t.Faint.Span(f.Meaning))
		} else {
			row = append(row, t.Text.Span(f.Equation+"\n"), t.Faint.Span(f.Meaning))
		}
		table = append(table, row)
	}
	return table
}
