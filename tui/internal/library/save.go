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
)

func (l *Library) save() {
	if file := l.screen.Board().File; file.Fingerprint != "" {
		l.write(odkOutput(), file.Path, false)
	} else {
		l.saveAs()
	}
}

func (l *Library) saveAs() { l.askPath(odkOutput()) }

func (l *Library) askPath(o output) { l.screen.Show(l.newPathPrompt(o, l.fileStem()+o.extension)) }

// askPathAgain brings back a name that would not do, to be mended.
func (l *Library) askPathAgain(o output, path, problem string) {
	prompt := l.newPathPrompt(o, path)
	prompt.Refuse(problem)
	l.screen.Show(prompt)
}

func (l *Library) newPathPrompt(o output, suggestion string) *dialog.Prompt {
	return dialog.NewPrompt("Save as "+o.label, o.about, suggestion, func(path string) {
		if problem := o.checkName(path); problem != "" {
			l.askPathAgain(o, path, problem)
			return
		}
		if filepath.Ext(path) == "" && !strings.HasSuffix(path, "/") {
			path += filepath.Ext(o.extension)
		}
		l.write(o, path, false)
	})
}

// checkName says what is wrong with a file name, if anything: it must not
// promise another kind of file.
func (o output) checkName(path string) string {
	own := filepath.Ext(o.extension)
	typed := strings.ToLower(filepath.Ext(path))
	switch {
	case path == "":
		return "The file needs a name."
	case typed == own || !slices.Contains([]string{".odk", ".pdf", ".svg", ".sdk", ".lp", ".mps"}, typed):
		return ""
	case o.keepsBoard:
		return "This saves .odk text, not " + typed + ". For that, close this and use Export."
	default:
		return "This writes " + own + ", not " + typed + ". End the name in " + own + "."
	}
}

// fileStem suggests a file name, without its extension.
func (l *Library) fileStem() string {
	if path := l.screen.Board().File.Path; path != "" {
		return strings.TrimSuffix(path, filepath.Ext(path))
	}
	title := []rune(strings.ToLower(l.screen.Puzzle().Title))
	words := strings.FieldsFunc(string(title[:min(len(title), 40)]), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return cmp.Or(strings.Join(words, "-"), "puzzle")
}

func (l *Library) write(o output, path string, replace bool) {
	board := l.screen.Board()
	g := board.Game()
	var own files.Origin
	if o.keepsBoard {
		own = board.File
	}
	l.screen.Start(jobs.Errand, "Writing", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		var data bytes.Buffer
		if err := cmp.Or(o.write(ctx, &data, g), ctx.Err()); err != nil {
			return func() {
				l.screen.Say(part.Bad, "Not saved: "+err.Error()+".", unlessAdvised(err, "`W` saves as .odk, which holds everything."))
			}
		}
		written, err := files.Write(path, data.Bytes(), own, replace)
		return func() {
			switch {
			case errors.Is(err, fs.ErrExist):
				l.confirmReplace(o, path)
			case err != nil:
				l.askPathAgain(o, path, "Cannot write "+path+": "+err.Error()+". Try another name or folder.")
			default:
				l.screen.Say(part.Good, "Saved "+written.Path, "")
				if o.keepsBoard {
					l.screen.Send(part.SetFile{File: written})
					l.inFiles[board.Slot] = board.History
				}
				if o.then != nil {
					o.then()
				}
			}
		}
	})
}

func (l *Library) confirmReplace(o output, path string) {
	l.screen.Show(&dialog.Form{
		Title: filepath.Base(path) + " already exists",
		Options: []*dialog.Option{
			dialog.Choice("Choose another name", "The file stays as it is."),
			dialog.Choice("Overwrite it", "What the file holds now is lost."),
		},
		Submit: func(row int) {
			if row == 0 {
				l.askPathAgain(o, path, "")
			} else {
				l.write(o, path, true)
			}
		},
	})
}
