package library

import (
	"cmp"
	"context"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"oddoku/puzzles/sheet"
	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/store"
)

// exporter writes the board to the user's files and to the clipboard. A file is reached
// through a chain of dialogs, each of which passes the output on to the next:
//
//	the menu → the layout, for a sheet → the name → whether to overwrite → the job
type exporter struct {
	screen    part.Host
	solver    Solver
	objective solver.Objective                // that of an exported model
	inFiles   map[*store.Slot]history.History // each board as it was last saved to a file of the user's
}

func newExporter(screen part.Host, s Solver) *exporter {
	return &exporter{screen: screen, solver: s, inFiles: map[*store.Slot]history.History{}}
}

func (e *exporter) outputs() []output {
	return slices.Concat(sheetOutputs(), sharingOutputs(e.solver), modelOutputs(e.objective))
}

func newOutputMenu(title, verb string, outputs []output, choose func(output)) *dialog.Form {
	form := &dialog.Form{Title: title, Verb: verb, Submit: func(row int) { choose(outputs[row]) }}
	for _, o := range outputs {
		form.Options = append(form.Options, dialog.Choice(o.label, o.about))
	}
	return form
}

func (e *exporter) showExportMenu() {
	e.screen.Show(newOutputMenu("Export", "choose", e.outputs(), e.export))
}

// exportAs passes over the menu, for the first output that has an extension.
func (e *exporter) exportAs(extension string) {
	for _, o := range e.outputs() {
		if o.extension == extension {
			e.export(o)
			return
		}
	}
}

func (e *exporter) export(o output) {
	o.about = cmp.Or(o.warning(e.screen.Puzzle()), o.about)
	if o.draw != nil {
		e.askLayout(o)
	} else {
		e.askPath(o)
	}
}

// askLayout asks how a sheet should look, and so completes its output.
func (e *exporter) askLayout(o output) {
	papers := []sheet.Paper{sheet.A4, sheet.Letter}
	paper := dialog.Choice("Paper", "The size of the page.", "A4", "Letter")
	solution := dialog.Switch("Solution", "Add the solution after the puzzle.", false)
	goOn := func(int) {
		options := sheetOptions{paper: papers[paper.Chosen], withSolution: solution.On()}
		o.write = sheetWriter(e.solver, o.draw, options)
		e.askPath(o)
	}
	e.screen.Show(&dialog.Form{
		Title:   o.label,
		Verb:    "go on",
		Options: []*dialog.Option{paper, solution},
		Submit:  goOn,
	})
}

func (e *exporter) showCopyMenu() {
	outputs := append([]output{odkOutput()}, sharingOutputs(e.solver)...)
	e.screen.Show(newOutputMenu("Copy to the clipboard", "copy", outputs, e.copy))
}

func (e *exporter) copy(o output) {
	g := e.screen.Game()
	e.screen.Start(jobs.DiskWork, "Copying", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		var text strings.Builder
		err := o.write(ctx, &text, g)
		return func() {
			if err != nil {
				e.screen.Fail(err, adviseODK(err, "Copy it as .odk, which holds everything."))
				return
			}
			e.screen.Send(part.Do{Cmd: tea.SetClipboard(strings.TrimSuffix(text.String(), "\n"))})
			e.tellCopied(o, strings.TrimSpace(text.String()), o.warning(g.Puzzle))
		}
	})
}

// tellCopied says what to do if the copy did not work, since a terminal does not say
// whether it took the text. A link is also shown, to be selected with the mouse.
func (e *exporter) tellCopied(o output, text, warning string) {
	notice := part.Notice{Tone: part.Good, Text: "Copied."}
	if warning != "" {
		notice.Tone = part.Warning
	}
	if !o.isLink() {
		notice.Advice = cmp.Or(warning, "If your terminal blocks that, `X` writes it to a file.")
		e.screen.Send(notice)
		return
	}
	notice.Advice = strings.TrimSpace(warning + " If your terminal blocks that, select the link with the mouse.")
	e.screen.Show(&dialog.Selectable{
		Heading: notice.Line,
		Text:    text,
		Actions: []dialog.Action{
			{Binding: dialog.Bind("y", "copy another way", "y"), Run: e.showCopyMenu, Closes: true},
			{Binding: dialog.Bind("X", "write to a file", "X"), Run: func() { e.export(o) }, Closes: true},
		},
	})
}

// adviseODK returns some advice to use .odk, or nothing if the error gives it already.
func adviseODK(err error, advice string) string {
	if strings.Contains(err.Error(), ".odk") {
		return ""
	}
	return advice
}
