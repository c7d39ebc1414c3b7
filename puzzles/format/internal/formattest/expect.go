package formattest

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/parsed"
)

// CellsOf writes a puzzle's givens and parity marks on one line, with spaces between them above 9×9.
func CellsOf(p puzzles.Puzzle) string {
	var tokens []string
	for c, given := range p.Givens.All() {
		tokens = append(tokens, layout.CellToken(given, p.Marks.At(c)))
	}
	if p.Size() > 9 {
		return strings.Join(tokens, " ")
	}
	return strings.Join(tokens, "")
}

// RuleLines is the part of a game's .odk between its version and its grid, on one line.
func RuleLines(g puzzles.Game) string {
	written, _ := format.Text(g, format.ODK)
	written, _, _ = strings.Cut(written, "grid:")
	_, written, _ = strings.Cut(written, "\n")
	return strings.ReplaceAll(strings.TrimSpace(written), "\n", "; ")
}

// ReadOne returns the one puzzle of an input, or ends the test.
func ReadOne(t *testing.T, input string) format.Item {
	t.Helper()
	var items []format.Item
	for item, err := range format.Read(strings.NewReader(input), "in") {
		if err != nil {
			t.Fatal(err)
		}
		items = append(items, item)
	}
	if len(items) != 1 {
		t.Fatalf("got %d puzzles, want 1", len(items))
	}
	return items[0]
}

// outcomes reads an input into the clues of each puzzle, or the error in its place.
func outcomes(input string) []string {
	var list []string
	for item, err := range format.Read(strings.NewReader(input), "in") {
		if err != nil {
			list = append(list, err.Error())
		} else {
			list = append(list, CellsOf(item.Game.Puzzle))
		}
	}
	return list
}

// Expect reads an input named "in", and checks each result: a puzzle by its [CellsOf], and an
// error, which starts with "in:", by its first words.
func Expect(t *testing.T, name, input string, want ...string) {
	t.Helper()
	same := func(got, want string) bool {
		return got == want || strings.HasPrefix(want, "in:") && strings.HasPrefix(got, want)
	}
	if got := outcomes(input); !slices.EqualFunc(got, want, same) {
		t.Errorf("%s:\n got %.200q\nwant %.200q", name, got, want)
	}
}

// ExpectSameGame checks that an input is read as the same game as some .odk text is.
func ExpectSameGame(t *testing.T, input, odk string) {
	t.Helper()
	got, _ := format.Text(ReadOne(t, input).Game, format.ODK)
	if want, _ := format.Text(ReadOne(t, odk).Game, format.ODK); got != want {
		t.Errorf("%.60s:\n got %s\nwant %s", input, got, want)
	}
}

// ExpectRefusals checks that each input is refused in the name of a format, with an error that contains its key.
func ExpectRefusals(t *testing.T, name string, inputs map[string]string) {
	t.Helper()
	for want, input := range inputs {
		if _, err := format.Parse(input); err == nil || !strings.Contains(err.Error(), "read as "+name+": ") ||
			!strings.Contains(err.Error(), want) {
			t.Errorf("%.60s: got %v, want %s and %q", input, err, name, want)
		}
	}
}

// CheckRead checks on any input what Read promises: some result, messages that
// are safe to show, and games that .odk gives back unchanged.
func CheckRead(t *testing.T, input string) {
	results := 0
	for item, err := range format.Read(strings.NewReader(input), "in") {
		results++
		messages := item.Warnings
		if err != nil {
			messages = []string{err.Error()}
		}
		for _, message := range messages {
			if message != format.Clean(message) {
				t.Errorf("%q is not safe to show", message)
			}
		}
		if err != nil {
			continue
		}
		written, err := format.Text(item.Game, format.ODK)
		if errors.Is(err, parsed.ErrPuzzleTooLarge) {
			continue
		}
		if back, _ := format.Parse(written); err != nil || !back.Equal(item.Game) {
			t.Errorf("%v: %+v came back as %+v", err, item.Game, back)
		}
		for _, f := range AllFormats() {
			if written, err := format.Text(item.Game, f); err == nil && item.Game.Puzzle.Size() == puzzles.MinSize {
				if _, err := format.Parse(written); err != nil {
					t.Errorf("%s is not read back: %v", written, err)
				}
			}
		}
	}
	if results == 0 {
		t.Error("there was neither a puzzle nor an error")
	}
}

// Fuzz runs [CheckRead] from some seeds.
func Fuzz(f *testing.F, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(CheckRead)
}

// Corpus returns the public sample files that match a pattern, or skips the test if there are none to look in.
func Corpus(t *testing.T, pattern string) []string {
	t.Helper()
	root := os.Getenv("ODDOKU_CORPUS")
	if root == "" {
		t.Skip("ODDOKU_CORPUS is not set")
	}
	paths, err := filepath.Glob(filepath.Join(root, pattern))
	if err != nil || len(paths) == 0 {
		t.Fatalf("nothing matches %s: %v", pattern, err)
	}
	return paths
}

// ReadFile returns the text of a file, its puzzles and its errors.
func ReadFile(t *testing.T, path string) (content string, items []format.Item, errs []string) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for item, err := range format.Read(strings.NewReader(string(data)), "") {
		if err != nil {
			errs = append(errs, err.Error())
		} else {
			items = append(items, item)
		}
	}
	return string(data), items, errs
}
