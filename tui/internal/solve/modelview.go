package solve

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// page is one side of the model view.
type page uint8

const (
	modelPage page = iota
	valuesPage
	workPage
	pages
)

// modelView is the dialog on the model, with all that was worked out for it.
type modelView struct {
	*Solve
	model    *solver.Model
	families []solver.Family
	touching []solver.Constraint // the cursor's cell
	left     solver.Remainder
	run      *record       // the last one when the view was opened
	point    *solver.Point // that it found, if any

	page  page
	pager dialog.Pager
}

// showModel opens on the values while a relaxation is drawn, since they are what is being looked at.
func (s *Solve) showModel() {
	if s.drawn != nil {
		s.showPage(valuesPage)
	} else {
		s.showPage(modelPage)
	}
}

func (s *Solve) showPage(first page) {
	p := s.screen.Puzzle()
	last := s.last
	s.screen.Start(jobs.Errand, "Building the model", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		v := &modelView{Solve: s, run: last}
		err := v.build(ctx, p)
		return func() {
			if err != nil {
				s.screen.RefusePuzzle(err)
				return
			}
			v.touching = v.model.Touching(s.screen.Cursor())
			v.turnTo(first)
			s.screen.Show(&v.pager)
		}
	})
}

func (v *modelView) build(ctx context.Context, p puzzles.Puzzle) (err error) {
	last := v.run
	v.model, err = solver.NewModel(p, solver.Zero)
	if err != nil {
		return err
	}
	v.families = v.model.Families()
	v.left, err = v.model.Propagate(ctx)
	if err != nil || last == nil {
		return err
	}
	v.point = last.point
	if last.solution.Size() > 0 {
		v.point, err = v.model.At(ctx, last.solution)
	}
	return err
}

// turnTo shows a page from its top.
func (v *modelView) turnTo(to page) {
	turn := func(by page) func() { return func() { v.turnTo((v.page + by) % pages) } }
	step := func(by int) func() {
		return func() {
			v.screen.MoveCursor(v.screen.Board().Step(by))
			v.touching = v.model.Touching(v.screen.Cursor())
		}
	}
	v.page, v.pager = to, dialog.Pager{
		Title: "The model", Width: 114, Text: v.text,
		Status: func(t *theme.Theme) canvas.Line { return v.screen.Notice().Line(t) },
		Actions: []dialog.Action{
			{Binding: dialog.Bind("S", "solve", "S"), Run: v.solve, Closes: true},
			{Binding: dialog.Bind("", "", "s"), Run: v.askToSolve, Closes: true},
			{Binding: dialog.Bind("r", "relax", "r"), Run: v.relax, Closes: true},
			{Binding: dialog.Bind("x", "LP", "x"), Run: func() { v.screen.Send(part.Export{Extension: ".lp"}) }},
			{Binding: dialog.Bind("X", "MPS", "X"), Run: func() { v.screen.Send(part.Export{Extension: ".mps"}) }},
			{Binding: dialog.Bind("h l", "cell", "right", "l"), Run: step(1)},
			{Binding: dialog.Bind("", "", "left", "h"), Run: step(-1)},
			{Binding: dialog.Bind("", "", "o"), Run: v.switchObjective},
			{Binding: dialog.Bind("", "", "ctrl+e"), Run: v.switchEngine},
			{Binding: dialog.Bind("", "", "tab"), Run: turn(1)},
			{Binding: dialog.Bind("", "", "shift+tab"), Run: turn(pages - 1)},
			v.screen.HelpAction(),
		},
	}
}

func (v *modelView) text(t *theme.Theme, width int) []canvas.Line {
	var tabs canvas.Line
	for i, name := range [pages]string{"Constraints", "Values", "Work and log"} {
		if page(i) == v.page {
			tabs = append(tabs, t.Accent.Span("["+name+"] "))
		} else {
			tabs = append(tabs, t.Faint.Span(" "+name+"  "))
		}
	}
	body := [pages]func(*theme.Theme, int) prose.Section{v.modelPage, v.valuesPage, v.workPage}[v.page]
	return prose.Join(prose.Section{append(tabs, prose.Advice(t, " `tab` turns the page")...)}, body(t, width))
}

func (v *modelView) modelPage(t *theme.Theme, width int) prose.Section {
	size := prose.ModelSize(solver.Stats{Variables: v.model.Variables(), Constraints: v.model.Constraints()})
	head := prose.Section{t.Strong.Line(size), t.Faint.Line("x[r,c,k] is 1 when row r, column c holds the digit k.")}
	if n := v.screen.Size(); v.model.Variables() > n*n*n {
		head = append(head, t.Faint.Line("The other "+prose.Grouped(v.model.Variables()-n*n*n)+" are y, for a clue's cases, or s, for its states."))
	}
	head = append(head, slices.Concat(
		prose.Advice(t, "`o` Objective: "), t.Text.Line(formula(v.objective)),
		prose.Advice(t, "   `ctrl+e` Engine: "), t.Text.Line(v.engine.Title())))
	if v.run != nil {
		head = append(head, canvas.Line{t.Faint.Span("Last solve: "), t.Text.Span(v.run.engine.Title() + " · " + v.run.figures())})
	}
	cell := prose.Section{t.Strong.Line(fmt.Sprintf("%s on %s", prose.Count(len(v.touching), "constraint"), v.screen.Cursor()))}
	for _, c := range v.touching {
		cell = append(cell, canvas.Line{t.Accent.Span(fmt.Sprintf("%-18s \t", c.Name)), t.Text.Span(spellEquation(t, c.Equation))})
	}
	return prose.Join(head, familyTable(t, v.families, width), cell)
}

func formula(o solver.Objective) string {
	return map[solver.Objective]string{solver.Zero: "none", solver.Ones: "min Σx", solver.First: "max x_1_1_1"}[o]
}

func effect(o solver.Objective) string {
	return map[solver.Objective]string{
		solver.Zero:  "Any feasible point will do.",
		solver.Ones:  "It is the same at every feasible point.",
		solver.First: "It puts a 1 in r1c1, if that can be.",
	}[o]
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
		equation := t.Text.Span(spellEquation(t, f.Equation))
		meaning := t.Faint.Span(f.Meaning)
		beside = append(beside, []canvas.Span{count, name, equation, meaning})
		below = append(below, []canvas.Span{count, name, equation}, []canvas.Span{{}, {}, meaning})
	}
	if rows := dialog.Table(t, 0, beside...); t.Measure(rows[0]...) <= width {
		return rows
	}
	return dialog.Table(t, width, below...)
}
