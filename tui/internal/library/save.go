package library

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/store"
)

// save writes the board to its own file, or asks for a name if it has none.
func (e *exporter) save() {
	if file := e.screen.Board().File; file.Fingerprint != "" {
		e.write(odkOutput(), file.Path, files.KeepOthers)
	} else {
		e.saveAs()
	}
}

func (e *exporter) saveAs() { e.askPath(odkOutput()) }

// isInFile reports whether a board, as it stands, has been saved to a file of the user's.
func (e *exporter) isInFile(b store.Board) bool {
	written, found := e.inFiles[b.Slot]
	return found && written.Same(b.History)
}

func (e *exporter) askPath(o output) {
	e.screen.Show(e.newPathPrompt(o, suggestedStem(e.screen.Board())+o.extension))
}

// askPathAgain brings back a name that would not do, to be mended.
func (e *exporter) askPathAgain(o output, path, problem string) {
	prompt := e.newPathPrompt(o, path)
	prompt.Refuse(problem)
	e.screen.Show(prompt)
}

func (e *exporter) newPathPrompt(o output, suggestion string) *dialog.Prompt {
	return dialog.NewPrompt("Save as "+o.label, o.about, suggestion, func(path string) {
		if problem := o.problemWithName(path); problem != "" {
			e.askPathAgain(o, path, problem)
			return
		}
		if filepath.Ext(path) == "" && !strings.HasSuffix(path, "/") {
			path += filepath.Ext(o.extension)
		}
		e.write(o, path, files.KeepOthers)
	})
}

// problemWithName says what is wrong with a file name, if anything. Its extension
// must not promise another of the kinds of file that oddoku writes.
func (o output) problemWithName(path string) string {
	own := filepath.Ext(o.extension)
	typed := strings.ToLower(filepath.Ext(path))
	isKnown := slices.Contains([]string{".odk", ".pdf", ".svg", ".sdk", ".lp", ".mps"}, typed)
	switch {
	case path == "":
		return "The file needs a name."
	case typed == own || !isKnown:
		return ""
	case o.holdsBoard():
		return "This saves .odk text, not " + typed + ". For that, close this and use Export."
	default:
		return "This writes " + own + ", not " + typed + ". End the name in " + own + "."
	}
}

// suggestedStem is a file name without its extension, from the board's file or else its title.
func suggestedStem(b part.Board) string {
	if path := b.File.Path; path != "" {
		return strings.TrimSuffix(path, filepath.Ext(path))
	}
	const mostLetters = 40
	title := []rune(strings.ToLower(b.Game().Puzzle.Title))
	title = title[:min(len(title), mostLetters)]
	isSeparator := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	words := strings.FieldsFunc(string(title), isSeparator)
	return cmp.Or(strings.Join(words, "-"), "puzzle")
}

// write starts the job that writes a file. The whole text is made first, so that
// an output which refuses the puzzle leaves the disk untouched.
func (e *exporter) write(o output, path string, existing files.Existing) {
	board := e.screen.Board()
	var own files.Origin
	if o.holdsBoard() {
		own = board.File
	}
	e.screen.Start(jobs.DiskWork, "Writing", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		var data bytes.Buffer
		err := o.write(ctx, &data, board.Game())
		if err == nil {
			err = ctx.Err()
		}
		if err != nil {
			advice := adviseODK(err, "`W` saves as .odk, which holds everything.")
			return func() { e.screen.Say(part.Bad, "Not saved: "+err.Error()+".", advice) }
		}
		written, err := files.Write(path, data.Bytes(), own, existing)
		return func() {
			switch {
			case errors.Is(err, fs.ErrExist):
				e.askToOverwrite(o, path)
			case err != nil:
				e.askPathAgain(o, path, "Cannot write "+path+": "+err.Error()+". Try another name or folder.")
			default:
				e.noteWritten(o, board.Board, written)
			}
		}
	})
}

func (e *exporter) noteWritten(o output, b store.Board, file files.Origin) {
	e.screen.Say(part.Good, "Saved "+file.Path, "")
	if o.holdsBoard() {
		e.screen.Send(part.SetFile{File: file})
		e.inFiles[b.Slot] = b.History
	}
	if o.afterWriting != nil {
		o.afterWriting()
	}
}

func (e *exporter) askToOverwrite(o output, path string) {
	e.screen.Show(newQuestion(filepath.Base(path)+" already exists", "", []answer{
		{
			name:  "Choose another name",
			about: "The file stays as it is.",
			run:   func() { e.askPathAgain(o, path, "") },
		},
		{
			name:  "Overwrite it",
			about: "What the file holds now is lost.",
			run:   func() { e.write(o, path, files.Overwrite) },
		},
	}))
}

// answer is one row of a question.
type answer struct {
	name, about string
	run         func()
}

// newQuestion returns a form that runs the answer which is chosen.
func newQuestion(title, lead string, answers []answer) *dialog.Form {
	form := &dialog.Form{Title: title, Lead: lead, Submit: func(row int) { answers[row].run() }}
	for _, a := range answers {
		form.Options = append(form.Options, dialog.Choice(a.name, a.about))
	}
	return form
}
