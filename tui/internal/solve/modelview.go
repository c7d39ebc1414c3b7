package solve

import (
	"context"
	"fmt"
	"strings"

	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

func (s *Solve) showModel() {
	p := s.screen.Puzzle()
	s.screen.Start(jobs.Errand, "Building the model", func(context.Context, func(jobs.Update)) jobs.Update {
		model, err := solver.NewModel(p, solver.Zero)
		return func() {
			if err != nil {
				s.screen.RefusePuzzle(err)
				return
			}
			s.screen.Show(s.newModelView(model))
		}
	})
}

func (s *Solve) newModelView(model *solver.Model) dialog.Dialog {
	families, touching := model.Families(), model.Touching(s.screen.Cursor())
	step := func(by int) func() {
		return func() {
			s.screen.MoveCursor(s.screen.Board().Step(by))
			touching = model.Touching(s.screen.Cursor())
		}
	}
	return &dialog.Pager{
		Title: "The model", Width: 114, Status: func(t *theme.Theme) canvas.Line { return s.screen.Notice().Line(t) },
		Actions: []dialog.Action{
			{Binding: dialog.Bind("x", "LP", "x"), Run: func() { s.screen.Send(part.Export{Extension: ".lp"}) }},
			{Binding: dialog.Bind("X", "MPS", "X"), Run: func() { s.screen.Send(part.Export{Extension: ".mps"}) }},
			{Binding: dialog.Bind("S", "solve", "S"), Run: s.solve, Closes: true},
			{Binding: dialog.Bind("", "", "s"), Run: s.askToSolve, Closes: true},
			{Binding: dialog.Bind("ctrl+e", "engine", "ctrl+e"), Run: s.switchEngine},
			{Binding: dialog.Bind("h l", "cell", "right", "l"), Run: step(1)},
			{Binding: dialog.Bind("", "", "left", "h"), Run: step(-1)},
			s.screen.HelpAction(),
		},
		Text: func(t *theme.Theme, width int) []canvas.Line {
			size := prose.ModelSize(solver.Stats{Variables: model.Variables(), Constraints: model.Constraints()})
			cell := prose.Section{t.Strong.Line(fmt.Sprintf("%s on %s", prose.Count(len(touching), "constraint"), s.screen.Cursor()))}
			for _, c := range touching {
				cell = append(cell, canvas.Line{t.Accent.Span(fmt.Sprintf("%-18s \t", c.Name)), t.Text.Span(spellEquation(t, c.Equation))})
			}
			return prose.Join(
				prose.Section{t.Strong.Line(size), t.Faint.Line("x[r,c,k] is 1 when row r, column c holds the digit k."), s.engineLine(t)},
				familyTable(t, families, width), cell,
			)
		},
	}
}

func (s *Solve) engineLine(t *theme.Theme) canvas.Line {
	last := s.last
	line := canvas.Line{t.Faint.Span("Engine: "), t.Text.Span(s.engine.Title()), t.Faint.Span("  Last solve: ")}
	if last == nil {
		return append(line, t.Text.Span("none yet"))
	}
	figures := last.engine.Title() + " · " + prose.Duration(last.Elapsed)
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
func familyTable(t *theme.Theme, families []solver.Family, width int) (table prose.Section) {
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
