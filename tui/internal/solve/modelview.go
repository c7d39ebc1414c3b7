package solve

import (
	"context"
	"fmt"
	"strconv"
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
func familyTable(t *theme.Theme, families []solver.Family, width int) prose.Section {
	var beside, below [][]canvas.Span
	for _, f := range families {
		count, name := t.Strong.Span(strconv.Itoa(f.Count)), t.Accent.Span(f.Name)
		equation, meaning := t.Text.Span(spellEquation(t, f.Equation)), t.Faint.Span(f.Meaning)
		beside = append(beside, []canvas.Span{count, name, equation, meaning})
		below = append(below, []canvas.Span{count, name, equation}, []canvas.Span{{}, {}, meaning})
	}
	if rows := dialog.Table(t, 0, beside...); t.Measure(rows[0]...) <= width {
		return rows
	}
	return dialog.Table(t, width, below...)
}
