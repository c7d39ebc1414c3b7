package solve

import (
	"context"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// page is one tab of the model view.
type page uint8

const (
	constraintsPage page = iota
	valuesPage
	workPage
	pageCount
)

// modelViewWidth is the most columns that the dialog takes.
const modelViewWidth = 114

// showModel opens the view. While a relaxation is drawn it opens on the values,
// since those are what is being looked at.
func (s *Solve) showModel() {
	if s.relaxation != nil {
		s.showModelAt(valuesPage)
	} else {
		s.showModelAt(constraintsPage)
	}
}

func (s *Solve) showModelAt(first page) {
	p := s.screen.Puzzle()
	lastRun := s.lastRun
	s.screen.Start(jobs.DiskWork, "Building the model", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		facts, err := gatherFacts(ctx, p, lastRun)
		return func() {
			if err != nil {
				s.screen.RefusePuzzle(err)
				return
			}
			v := &modelView{modelFacts: facts, owner: s, screen: s.screen}
			v.followCursor()
			v.turnTo(first)
			s.screen.Show(&v.pager)
		}
	})
}

// modelFacts is all that is too slow to work out for a frame of the model view.
type modelFacts struct {
	model     *solver.Model
	families  []solver.Family
	remainder solver.Remainder // what propagation leaves of the model
	lastRun   *run             // nil if no engine has run on these clues
	point     *solver.Point    // the values that the run found, if any
}

func gatherFacts(ctx context.Context, p puzzles.Puzzle, lastRun *run) (modelFacts, error) {
	model, err := solver.NewModel(p, solver.Zero)
	if err != nil {
		return modelFacts{}, err
	}
	remainder, err := model.Propagate(ctx)
	if err != nil {
		return modelFacts{}, err
	}
	facts := modelFacts{model: model, families: model.Families(), remainder: remainder, lastRun: lastRun}
	switch {
	case lastRun == nil:
		// The variables have no values yet.
	case lastRun.solution.Size() > 0:
		facts.point, err = model.At(ctx, lastRun.solution)
	default:
		facts.point = lastRun.point
	}
	return facts, err
}

// modelView is the dialog on the model.
type modelView struct {
	modelFacts
	owner  *Solve // whose commands and settings the dialog offers
	screen part.Host

	touching []solver.Constraint // the constraints on the cursor's cell
	page     page
	pager    dialog.Pager
}

func (v *modelView) followCursor() { v.touching = v.model.Touching(v.screen.Cursor()) }

func (v *modelView) stepCursor(by int) {
	v.screen.MoveCursor(v.screen.Board().Step(by))
	v.followCursor()
}

// turnTo shows a page. It makes the pager anew, so that the page starts at its top.
func (v *modelView) turnTo(to page) {
	v.page = to
	v.pager = dialog.Pager{
		Title:   "The model",
		Width:   modelViewWidth,
		Text:    v.text,
		Status:  func(t *theme.Theme) canvas.Line { return v.screen.Notice().Line(t) },
		Actions: v.actions(),
	}
}

// actions are the dialog's keys. Those with no name are left off its help line.
func (v *modelView) actions() []dialog.Action {
	nextPage := func() { v.turnTo((v.page + 1) % pageCount) }
	previousPage := func() { v.turnTo((v.page + pageCount - 1) % pageCount) }
	return []dialog.Action{
		{Binding: dialog.Bind("S", "solve", "S"), Run: v.owner.solve, Closes: true},
		{Binding: dialog.Bind("", "", "s"), Run: v.owner.askToSolve, Closes: true},
		{Binding: dialog.Bind("r", "relax", "r"), Run: v.owner.relax, Closes: true},
		{Binding: dialog.Bind("x", "LP", "x"), Run: func() { v.screen.Send(part.Export{Extension: ".lp"}) }},
		{Binding: dialog.Bind("X", "MPS", "X"), Run: func() { v.screen.Send(part.Export{Extension: ".mps"}) }},
		{Binding: dialog.Bind("h l", "cell", "right", "l"), Run: func() { v.stepCursor(1) }},
		{Binding: dialog.Bind("", "", "left", "h"), Run: func() { v.stepCursor(-1) }},
		{Binding: dialog.Bind("", "", "o"), Run: v.owner.switchObjective},
		{Binding: dialog.Bind("", "", "ctrl+e"), Run: v.owner.switchEngine},
		{Binding: dialog.Bind("", "", "tab"), Run: nextPage},
		{Binding: dialog.Bind("", "", "shift+tab"), Run: previousPage},
		v.screen.HelpAction(),
	}
}

// text is the row of tabs, and the page below it.
func (v *modelView) text(t *theme.Theme, width int) []canvas.Line {
	var tabs canvas.Line
	for i, name := range [pageCount]string{"Constraints", "Values", "Work and log"} {
		if page(i) == v.page {
			tabs = append(tabs, t.Accent.Span("["+name+"] "))
		} else {
			tabs = append(tabs, t.Faint.Span(" "+name+"  "))
		}
	}
	tabs = append(tabs, prose.Advice(t, " `tab` turns the page")...)

	var body prose.Section
	switch v.page {
	case constraintsPage:
		body = v.constraintsText(t, width)
	case valuesPage:
		body = v.valuesText(t, width, v.screen.Cursor())
	default:
		body = v.workText(t)
	}
	return prose.Join(prose.Section{tabs}, body)
}
