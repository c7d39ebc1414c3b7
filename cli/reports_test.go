package cli

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
)

// expectation is a command, and a pattern for what it writes to both outputs.
type expectation struct{ command, pattern string }

const solveLine = "solve --format line"

func expect(command, pattern string) expectation {
	return expectation{command: command, pattern: pattern}
}

// toldInWords has the results that the notes of the reports' folder give in words.
func toldInWords(name string) []expectation {
	const first = `\A534678912\d{72}\n`
	switch name {
	case "board", "npfloat", "savetxt", "ragged", "wrap27":
		return []expectation{expect(solveLine, first+`\z`)}
	case "sep-line":
		return []expectation{expect(solveLine, first+`\z`), expect("convert --to odk", `\Aversion: 1\ngrid:`)}
	case "two-grids":
		return []expectation{expect(solveLine, first+`\d{81}\n\z`)}
	case "letterO":
		return []expectation{expect(solveLine, `O was read as an odd mark.*meant as 0`)}
	case "dirty-cell":
		return []expectation{expect(solveLine, `r3c2 holds "about 9"`)}
	case "error-cell":
		return []expectation{expect(solveLine, `r3c2 holds "#DIV/0!"`)}
	case "cut-at-64":
		return []expectation{expect(solveLine, `\A(\d{81}\n){2}.*:3: the line is cut short`)}
	case "candidates-with-givens":
		return []expectation{
			expect(solveLine, `several solutions.*--candidates-as-clues`),
			expect(solveLine+" --candidates-as-clues", `\A981736245\d{72}\n\z`),
		}
	case "short-house", "full-of-entries": // what their links hold is tested with the links
		return []expectation{expect("convert --to sudokupad", `https://sudokupad.app/fpuzzles`)}
	}
	return nil
}

func wantDigits(t *testing.T, what string, grid puzzles.Grid[puzzles.Digit], want string) {
	t.Helper()
	got := ""
	for _, digit := range grid.Values() {
		got += string(rune('0' + digit))
	}
	if got != strings.ReplaceAll(want, ".", "0") {
		t.Errorf("the %s are %s, want %s", what, got, want)
	}
}

// expectedOf checks the cells that a report's .expected file lists, and returns what it wants of commands.
func expectedOf(t *testing.T, path, text string) (wants []expectation) {
	// Some reports have no such file. If the text cannot be parsed, that shows in the cells.
	expected, _ := os.ReadFile(strings.TrimSuffix(path, filepath.Ext(path)) + ".expected")
	game, _ := format.Parse(text)
	for line := range strings.Lines(string(expected)) {
		key, value, _ := strings.Cut(strings.TrimSpace(line), ": ")
		switch {
		case key == "check":
			wants = append(wants, expect("check --format json", `"`+value+`"`))
		case key == "solve":
			wants = append(wants, expect(solveLine, `(?m)^`+value+`$`))
		case key == "count":
			wants = append(wants, expect("count", `(?m)^`+value+`$`))
		case key == "givens":
			wantDigits(t, key, game.Puzzle.Givens, value)
		case key == "entries" && len(value) == 9*9:
			wantDigits(t, key, game.Entries, value)
		}
	}
	return wants
}

// check gives a report to the command in each way that a user can.
func (e expectation) check(t *testing.T, path, text string) {
	t.Helper()
	ways := map[string]string{"file": path, "pipe": "-", "argument": strings.TrimSuffix(text, "\n")}
	for way, arg := range ways {
		cmd := exec.Command("oddoku", append(strings.Fields(e.command), "--", arg)...)
		cmd.Stdin = strings.NewReader(text)
		got, _ := cmd.CombinedOutput() // a refusal is a result too
		if !regexp.MustCompile(e.pattern).Match(got) {
			t.Errorf("%s, by %s: got %.300q, want %s", e.command, way, got, e.pattern)
		}
	}
}

func TestReportedInputsGiveTheirResults(t *testing.T) {
	root := os.Getenv("ODDOKU_CORPUS")
	if root == "" {
		t.Skip("ODDOKU_CORPUS is not set")
	}
	paths, err := filepath.Glob(filepath.Join(root, "reports", "*"))
	isNote := func(path string) bool { return filepath.Ext(path) == ".md" || filepath.Ext(path) == ".expected" }
	paths = slices.DeleteFunc(paths, isNote)
	if err != nil || len(paths) == 0 {
		t.Fatalf("there are no reports: %v", err)
	}
	for _, path := range paths {
		name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
		t.Run(name, func(t *testing.T) {
			data, err := os.ReadFile(path)
			wants := append(toldInWords(name), expectedOf(t, path, string(data))...)
			if err != nil || len(wants) == 0 {
				t.Fatalf("no result is known for it: %v", err)
			}
			for _, want := range wants {
				want.check(t, path, string(data))
			}
		})
	}
}
