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

// Source is what a person meant by an argument or a paste. Exactly one field is set.
type Source struct {
	Path    string // the path of a file, a pipe or a device
	BuiltIn string // a built-in puzzle's name
	Text    string // the puzzles themselves, or a link
}

// ErrFolder is the error of [Resolve] for the name of a folder.
var ErrFolder = errors.New("is a folder")

// Resolve works out what was typed. It is a file if there is one of that name, else a
// built-in puzzle if there is one, else the text of puzzles if it looks like that.
// Otherwise the error says why there is no such file. A path may be quoted or escaped, as
// a terminal writes it for a file that is dropped on it.
func Resolve(typed string) (Source, error) {
	isFileURL := strings.HasPrefix(typed, "file://")
	typed = droppedPath(typed)
	info, err := os.Stat(typed)
	exists := err == nil
	if exists && !info.IsDir() {
		return Source{Path: typed}, nil
	}
	if _, ok := Find(typed); ok {
		return Source{BuiltIn: typed}, nil
	}
	if exists {
		return Source{}, ErrFolder
	}
	if !isFileURL && (format.Recognises(typed) || looksLikePuzzle(typed)) {
		return Source{Text: typed}, nil
	}
	return Source{}, err
}

// Items yields the source's puzzles as [format.Read] does, under a name for its errors.
// It is meant for the screen.
func (s Source) Items(name string) iter.Seq2[format.Item, error] { return s.ItemsBy(format.Read, name) }

// ItemsBy yields the source's puzzles, under a name for its errors. It takes them from
// a reader such as [format.Read] or [format.ReadRuns].
func (s Source) ItemsBy(
	read func(io.Reader, string) iter.Seq2[format.Item, error], name string,
) iter.Seq2[format.Item, error] {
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
		defer file.Close() //nolint:errcheck // The file is only read.
		read(file, name)(yield)
	}
}

// looksLikePuzzle tells a puzzle or a link, even a faulty one, from the name of a missing
// file, so that each gets the error that fits.
func looksLikePuzzle(typed string) bool {
	// These are signs of several lines, of JSON and of links.
	for _, sign := range []string{"\n", "{", "[[", "://", "?load=", "?s=", "/fpuz"} {
		if strings.Contains(typed, sign) {
			return true
		}
	}
	const longestLikelyName = 40
	isFPuzzlesData := strings.HasPrefix(typed, "fpuz") && len(typed) > longestLikelyName
	return isFPuzzlesData || looksLikeGridLine(typed)
}

// looksLikeGridLine reports whether a text is long enough for a grid on one line, and three
// quarters of it are characters that such a line has.
func looksLikeGridLine(typed string) bool {
	const (
		gridCharacters = "0123456789.eoEO_-*xX? ,|"
		fewest         = puzzles.MinSize*puzzles.MinSize - 1 // A line that is one cell short still counts.
	)
	count := 0
	for _, r := range typed {
		if strings.ContainsRune(gridCharacters, r) {
			count++
		}
	}
	return count >= fewest && 4*count >= 3*len(typed)
}
