package collection

import (
	"errors"
	"io"
	"iter"
	"os"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
)

// Source is what a person meant by an argument or a paste. One field is set.
type Source struct {
	Path    string // of a file, a pipe or a device
	BuiltIn string // a built-in puzzle's name
	Text    string // the puzzles themselves, or a link
}

// ErrFolder is the error of [Resolve] for the name of a folder.
var ErrFolder = errors.New("is a folder")

// Resolve takes what was typed for a file, else for a built-in puzzle, else for
// puzzles if it looks like them. Otherwise it says why there is no such file.
func Resolve(typed string) (Source, error) {
	isURL := strings.HasPrefix(typed, "file://")
	typed = undrop(typed)
	info, err := os.Stat(typed)
	if err == nil && !info.IsDir() {
		return Source{Path: typed}, nil
	}
	switch _, builtIn := Find(typed); {
	case builtIn:
		return Source{BuiltIn: typed}, nil
	case err == nil:
		return Source{}, ErrFolder
	case isURL:
	case format.Recognises(typed), looksLikePuzzle(typed):
		return Source{Text: typed}, nil
	}
	return Source{}, err
}

// Items yields the source's puzzles as [format.Read] does, under a name for its errors.
func (s Source) Items(name string) iter.Seq2[format.Item, error] { return s.ItemsBy(format.Read, name) }

// ItemsBy is [Source.Items] with another reader, such as [format.ReadRuns].
func (s Source) ItemsBy(read func(io.Reader, string) iter.Seq2[format.Item, error], name string) iter.Seq2[format.Item, error] {
	return func(yield func(format.Item, error) bool) {
		if entry, ok := Find(s.BuiltIn); ok {
			yield(format.Item{Game: puzzles.NewGame(entry.Puzzle)}, nil)
			return
		}
		if s.Path == "" {
			read(strings.NewReader(s.Text), name)(yield)
			return
		}
		file, err := os.Open(s.Path)
		if err != nil {
			yield(format.Item{}, err)
			return
		}
		defer file.Close() //nolint:errcheck // only read from
		read(file, name)(yield)
	}
}

// looksLikePuzzle tells a puzzle or a link from the name of a missing file, so
// that each gets the error that fits.
func looksLikePuzzle(typed string) bool {
	for _, sign := range []string{"\n", "{", "[[", "://", "?load=", "?s=", "/fpuz"} {
		if strings.Contains(typed, sign) {
			return true
		}
	}
	cells := 0
	for _, r := range typed {
		if strings.ContainsRune("0123456789.eoEO_-*xX? ,|", r) {
			cells++
		}
	}
	const fewestCells = puzzles.MinSize*puzzles.MinSize - 1 // a line that is one short is still a puzzle
	return strings.HasPrefix(typed, "fpuz") && len(typed) > 40 || cells >= fewestCells && 4*cells >= 3*len(typed)
}
