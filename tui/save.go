package tui

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	tea "charm.land/bubbletea/v2"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/puzzles/sheet"
	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/files"
)

// output is one kind of file that a game can be written as.
type output struct {
	label, about, extension string
	write                   func(ctx context.Context, w io.Writer, g puzzles.Game) error
	keepsBoard              bool // the file becomes the one that Save writes to
}

func textOutput(f format.Format, label, about, extension string) output {
	return output{label: label, about: about, extension: extension, write: func(_ context.Context, w io.Writer, g puzzles.Game) error {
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

func textOutputs() []output {
	return []output{
		textOutput(format.SudokuPad, "SudokuPad link", "The clues only, as a link that opens in SudokuPad.", "-sudokupad.txt"),
		textOutput(format.FPuzzles, "f-puzzles link", "The clues only, as a link that opens in f-puzzles.", "-f-puzzles.txt"),
		textOutput(format.Line, "One line", "The clues only, as one line of characters, up to 9×9.", ".txt"),
		textOutput(format.Grid, "Drawn grid", "The clues only, as text for a message or a forum.", ".txt"),
		textOutput(format.SDK, "SadMan .sdk", "The clues only, of a classic puzzle, for other Sudoku programs.", ".sdk"),
	}
}

func modelOutput(label, extension string, write func(*solver.Model, io.Writer) error) output {
	about := "The integer program of the clues, for HiGHS, CBC, GLPK and others."
	return output{label: label, about: about, extension: extension, write: func(_ context.Context, w io.Writer, g puzzles.Game) error {
		model, err := solver.NewModel(g.Puzzle, solver.Zero)
		if err != nil {
			return err
		}
		return write(model, w)
	}}
}

func lpOutput() output  { return modelOutput("LP model", ".lp", (*solver.Model).WriteLP) }
func mpsOutput() output { return modelOutput("MPS model", ".mps", (*solver.Model).WriteMPS) }

func (m *model) showMenu(title, verb string, outputs []output, choose func(output)) {
	form := &dialog.Form{Title: title, Verb: verb, Submit: func(row int) { choose(outputs[row]) }}
	for _, o := range outputs {
		form.Options = append(form.Options, dialog.Choice(o.label, o.about))
	}
	m.show(form)
}

func (m *model) showCopy() {
	m.showMenu("Copy to the clipboard", "copy", append([]output{odkOutput()}, textOutputs()...), func(o output) {
		g := m.game()
		m.start(errand, "Copying", func(ctx context.Context, _ func(update)) update {
			var text strings.Builder
			err := o.write(ctx, &text, g)
			return func() {
				if err != nil {
					m.fail(err, unlessAdvised(err, "Copy it as .odk, which holds everything."))
					return
				}
				m.do(tea.SetClipboard(strings.TrimSuffix(text.String(), "\n")))
				m.say(good, "Copied.", "If your terminal blocks that, `X` writes it to a file.")
			}
		})
	})
}

// unlessAdvised returns advice to use .odk, or nothing if the error gives it already.
func unlessAdvised(err error, advice string) string {
	if strings.Contains(err.Error(), ".odk") {
		return ""
	}
	return advice
}

func (m *model) showExport() {
	outputs := []output{
		{label: "PDF to print", about: "The puzzle on a page, with its solution on another if you like.", extension: ".pdf"},
		{label: "SVG picture", about: "The same as a drawing.", extension: ".svg"},
	}
	m.showMenu("Export", "choose", append(append(outputs, textOutputs()...), lpOutput(), mpsOutput()), func(o output) {
		if o.write == nil {
			m.showPrint(o)
		} else {
			m.askPath(o)
		}
	})
}

// showPrint asks how a sheet should look, and so completes its output.
func (m *model) showPrint(o output) {
	paper := dialog.Choice("Paper", "The size of the page.", "A4", "Letter")
	solution := dialog.Switch("Solution", "Add the solution after the puzzle.", false)
	draw, s := sheet.PDF, m.solver
	if o.extension == ".svg" {
		draw = sheet.SVG
	}
	m.show(&dialog.Form{Title: o.label, Verb: "go on", Options: []*dialog.Option{paper, solution}, Submit: func(int) {
		layout := sheet.Layout{Paper: [...]sheet.Paper{sheet.A4, sheet.Letter}[paper.Chosen], PerPage: 1}
		withSolution := solution.On()
		o.write = func(ctx context.Context, w io.Writer, g puzzles.Game) error {
			entry := sheet.Entry{Puzzle: g.Puzzle}
			if withSolution {
				result, err := s.Solve(ctx, g.Puzzle, solver.Options{})
				if err != nil || result.Count == 0 {
					return cmp.Or(err, solver.ErrNoSolution)
				}
				entry.Solution = result.Solution
			}
			return draw(w, []sheet.Entry{entry}, layout)
		}
		m.askPath(o)
	}})
}

func (m *model) save() {
	if file := m.board.File; file.Fingerprint != "" {
		m.write(odkOutput(), file.Path, false)
	} else {
		m.saveAs()
	}
}

func (m *model) saveAs() { m.askPath(odkOutput()) }

func (m *model) askPath(o output) { m.show(m.newPathPrompt(o, m.fileStem()+o.extension)) }

// askPathAgain brings back a name that would not do, to be mended.
func (m *model) askPathAgain(o output, path, problem string) {
	prompt := m.newPathPrompt(o, path)
	prompt.Refuse(problem)
	m.show(prompt)
}

func (m *model) newPathPrompt(o output, suggestion string) *dialog.Prompt {
	return dialog.NewPrompt("Save as "+o.label, o.about, suggestion, func(path string) {
		if problem := o.checkName(path); problem != "" {
			m.askPathAgain(o, path, problem)
			return
		}
		if filepath.Ext(path) == "" && !strings.HasSuffix(path, "/") {
			path += filepath.Ext(o.extension)
		}
		m.write(o, path, false)
	})
}

// checkName says what is wrong with a file name, if anything: it must not
// promise another kind of file.
func (o output) checkName(path string) string {
	own, typed := filepath.Ext(o.extension), strings.ToLower(filepath.Ext(path))
	switch {
	case path == "":
		return "The file needs a name."
	case typed == own || !slices.Contains([]string{".odk", ".pdf", ".svg", ".sdk", ".lp", ".mps"}, typed):
		return ""
	case o.keepsBoard:
		return "This saves .odk text, not " + typed + ". To export that, press Esc and then X."
	default:
		return "This writes " + own + ", not " + typed + ". End the name in " + own + "."
	}
}

// fileStem suggests a file name, without its extension.
func (m *model) fileStem() string {
	if path := m.board.File.Path; path != "" {
		return strings.TrimSuffix(path, filepath.Ext(path))
	}
	title := []rune(strings.ToLower(m.puzzle().Title))
	words := strings.FieldsFunc(string(title[:min(len(title), 40)]), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return cmp.Or(strings.Join(words, "-"), "puzzle")
}

func (m *model) write(o output, path string, replace bool) {
	g, own := m.game(), files.Origin{}
	if o.keepsBoard {
		own = m.board.File
	}
	m.start(errand, "Writing", func(ctx context.Context, _ func(update)) update {
		var data bytes.Buffer
		if err := cmp.Or(o.write(ctx, &data, g), ctx.Err()); err != nil {
			return func() {
				m.say(bad, "Not saved: "+err.Error()+".", unlessAdvised(err, "`W` saves as .odk, which holds everything."))
			}
		}
		written, err := files.Write(path, data.Bytes(), own, replace)
		return func() {
			switch {
			case errors.Is(err, fs.ErrExist):
				m.confirmReplace(o, path)
			case err != nil:
				m.askPathAgain(o, path, "Cannot write "+path+": "+err.Error()+". Try another name or folder.")
			default:
				m.say(good, "Saved "+written.Path, "")
				if o.keepsBoard {
					m.board.File, m.unsaved = written, true
				}
			}
		}
	})
}

func (m *model) confirmReplace(o output, path string) {
	m.show(&dialog.Form{
		Title: filepath.Base(path) + " already exists",
		Options: []*dialog.Option{
			dialog.Choice("Choose another name", "The file stays as it is."),
			dialog.Choice("Overwrite it", "What the file holds now is lost."),
		},
		Submit: func(row int) {
			if row == 0 {
				m.askPathAgain(o, path, "")
			} else {
				m.write(o, path, true)
			}
		},
	})
}
