package library

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	tea "charm.land/bubbletea/v2"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/puzzles/sheet"
	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
)

// output is one kind of file that a game can be written as.
type output struct {
	label, about, extension string
	write                   func(ctx context.Context, w io.Writer, g puzzles.Game) error
	format                  format.Format // if it is text
	keepsBoard              bool          // the file becomes the one that Save writes to
	then                    func()        // if set, follows once the file is written
}

// warning says what a reader or another program will miss in the output, if anything.
func (o output) warning(p puzzles.Puzzle) string {
	if o.extension == ".pdf" {
		if lacking := sheet.Unprintable(p); lacking != "" {
			return fmt.Sprintf("The PDF's font lacks %.12q. An SVG keeps every character.", lacking)
		}
	}
	var sentences []string
	for _, warning := range format.Warnings(p, o.format) {
		sentences = append(sentences, strings.ToUpper(warning[:1])+warning[1:]+".")
	}
	return strings.Join(sentences, " ")
}

func textOutput(f format.Format, label, about, extension string) output {
	return output{label: label, about: about, extension: extension, format: f, write: func(_ context.Context, w io.Writer, g puzzles.Game) error {
		if f != format.ODK {
			g = puzzles.NewGame(g.Puzzle) // what is passed on must not give the solution away
		}
		text, err := format.Text(g, f)
		if err == nil {
			_, err = io.WriteString(w, strings.TrimRight(text, "\n")+"\n")
		}
		return err
	}}
}

func odkOutput() output {
	o := textOutput(format.ODK, "oddoku's .odk", "Plain text with every rule and your progress: entries, solved digits and pencil marks.", ".odk")
	o.keepsBoard = true
	return o
}

func textOutputs(s Solver) []output {
	return []output{
		sudokuPadOutput(s),
		textOutput(format.FPuzzles, "f-puzzles link", "The clues only, as a link that opens in f-puzzles.", "-f-puzzles.txt"),
		textOutput(format.Line, "One line", "The clues only, as one line of characters, up to 9×9.", ".txt"),
		textOutput(format.Grid, "Drawn grid", "The clues only, as text for a message or a forum.", ".txt"),
		textOutput(format.SDK, "SadMan .sdk", "The clues only, of a classic puzzle, for other Sudoku programs.", ".sdk"),
	}
}

func (l *Library) modelOutput(label, extension string, write func(*solver.Model, io.Writer) error) output {
	objective := l.objective
	about := "The integer program of the clues, for HiGHS, CBC, GLPK and others."
	return output{label: label, about: about, extension: extension, write: func(_ context.Context, w io.Writer, g puzzles.Game) error {
		model, err := solver.NewModel(g.Puzzle, objective)
		if err != nil {
			return err
		}
		return write(model, w)
	}}
}

func (l *Library) showMenu(title, verb string, outputs []output, choose func(output)) {
	form := &dialog.Form{Title: title, Verb: verb, Submit: func(row int) { choose(outputs[row]) }}
	for _, o := range outputs {
		form.Options = append(form.Options, dialog.Choice(o.label, o.about))
	}
	l.screen.Show(form)
}

func (l *Library) showCopy() {
	l.showMenu("Copy to the clipboard", "copy", append([]output{odkOutput()}, textOutputs(l.solver)...), func(o output) {
		g := l.screen.Game()
		l.screen.Start(jobs.Errand, "Copying", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
			var text strings.Builder
			err := o.write(ctx, &text, g)
			return func() {
				if err != nil {
					l.screen.Fail(err, unlessAdvised(err, "Copy it as .odk, which holds everything."))
					return
				}
				l.screen.Send(part.Do{Cmd: tea.SetClipboard(strings.TrimSuffix(text.String(), "\n"))})
				l.tellCopied(o, strings.TrimSpace(text.String()), o.warning(g.Puzzle))
			}
		})
	})
}

// tellCopied also shows a link, since a terminal does not say whether it took the text.
func (l *Library) tellCopied(o output, text, warning string) {
	notice := part.Notice{Tone: part.Good, Text: "Copied."}
	if warning != "" {
		notice.Tone = part.Warning
	}
	if o.format != format.SudokuPad && o.format != format.FPuzzles {
		notice.Advice = cmp.Or(warning, "If your terminal blocks that, `X` writes it to a file.")
		l.screen.Send(notice)
		return
	}
	notice.Advice = strings.TrimSpace(warning + " If your terminal blocks that, select the link with the mouse.")
	l.screen.Show(&dialog.Selectable{Heading: notice.Line, Text: text, Actions: []dialog.Action{
		{Binding: dialog.Bind("y", "copy another way", "y"), Run: l.showCopy, Closes: true},
		{Binding: dialog.Bind("X", "write to a file", "X"), Run: func() { l.export(o) }, Closes: true},
	}})
}

// unlessAdvised returns advice to use .odk, or nothing if the error gives it already.
func unlessAdvised(err error, advice string) string {
	if strings.Contains(err.Error(), ".odk") {
		return ""
	}
	return advice
}

func (l *Library) exports() []output {
	sheets := []output{
		{label: "PDF to print", about: "The puzzle on a page, with its solution on another if you like.", extension: ".pdf"},
		{label: "SVG picture", about: "The same as a drawing.", extension: ".svg"},
	}
	models := []output{l.modelOutput("LP model", ".lp", (*solver.Model).WriteLP), l.modelOutput("MPS model", ".mps", (*solver.Model).WriteMPS)}
	return slices.Concat(sheets, textOutputs(l.solver), models)
}

func (l *Library) showExport() { l.showMenu("Export", "choose", l.exports(), l.export) }

func (l *Library) export(o output) {
	o.about = cmp.Or(o.warning(l.screen.Puzzle()), o.about)
	if o.write == nil {
		l.showPrint(o)
	} else {
		l.askPath(o)
	}
}

// gradeDeadline is how long a sheet waits for its level before it does without.
const gradeDeadline = 5 * time.Second

// showPrint asks how a sheet should look, and so completes its output.
func (l *Library) showPrint(o output) {
	paper := dialog.Choice("Paper", "The size of the page.", "A4", "Letter")
	solution := dialog.Switch("Solution", "Add the solution after the puzzle.", false)
	draw, s := sheet.PDF, l.solver
	if o.extension == ".svg" {
		draw = sheet.SVG
	}
	l.screen.Show(&dialog.Form{Title: o.label, Verb: "go on", Options: []*dialog.Option{paper, solution}, Submit: func(int) {
		layout := sheet.Layout{Paper: [...]sheet.Paper{sheet.A4, sheet.Letter}[paper.Chosen], PerPage: 1}
		withSolution := solution.On()
		o.write = func(ctx context.Context, w io.Writer, g puzzles.Game) error {
			entry := sheet.Entry{Puzzle: g.Puzzle}
			grading, cancel := context.WithTimeout(ctx, gradeDeadline)
			defer cancel()
			if grade, err := s.Grade(grading, g.Puzzle); err == nil {
				entry.Level = string(grade.Level)
			}
			if withSolution {
				result, err := s.Solve(ctx, g.Puzzle, solver.Options{})
				if err != nil || result.Count == 0 {
					return cmp.Or(err, solver.ErrNoSolution)
				}
				entry.Solution = result.Solution
			}
			return draw(w, []sheet.Entry{entry}, layout)
		}
		l.askPath(o)
	}})
}
