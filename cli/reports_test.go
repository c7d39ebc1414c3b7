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

// said is a command, and a pattern for what it writes to both outputs.
type said struct{ command, pattern string }

const solveLine = "solve --format line"

// toldInWords has the results that the folder's notes give in words.
func toldInWords(name string) []said {
	const first = `\A534678912\d{72}\n`
	switch name {
	case "board", "npfloat", "savetxt", "ragged", "wrap27":
		return []said{{solveLine, first + `\z`}}
	case "sep-line":
		return []said{{solveLine, first + `\z`}, {"convert --to odk", `\Aversion: 1\ngrid:`}}
	case "two-grids":
		return []said{{solveLine, first + `\d{81}\n\z`}}
	case "letterO":
		return []said{{solveLine, `O was read as an odd mark.*meant as 0`}}
	case "dirty-cell":
		return []said{{solveLine, `r3c2 holds "about 9"`}}
	case "error-cell":
		return []said{{solveLine, `r3c2 holds "#DIV/0!"`}}
	case "cut-at-64":
		return []said{{solveLine, `\A(\d{81}\n){2}.*:3: the line is cut short`}}
	case "candidates-with-givens":
		return []said{{solveLine, `several solutions.*--candidates-as-clues`}, {solveLine + " --candidates-as-clues", `\A981736245\d{72}\n\z`}}
	case "short-house", "full-of-entries": // what their links hold is tested with the links
		return []said{{"convert --to sudokupad", `https://sudokupad.app/fpuzzles`}}
	}
	return nil
}

func digitsOf(grid puzzles.Grid[puzzles.Digit]) (line string) {
	for _, digit := range grid.Values() {
		line += string(rune('0' + digit))
	}
	return line
}

// expectedOf checks the cells that a .expected file lists, and returns what it wants of commands.
func expectedOf(t *testing.T, path, input string) (wants []said) {
	expected, _ := os.ReadFile(strings.TrimSuffix(path, filepath.Ext(path)) + ".expected") // some have none
	game, _ := format.Parse(input)                                                         // a failure shows in the cells
	for line := range strings.Lines(string(expected)) {
		switch key, value, _ := strings.Cut(strings.TrimSpace(line), ": "); {
		case key == "check":
			wants = append(wants, said{"check --format json", `"` + value + `"`})
		case key == "solve":
			wants = append(wants, said{solveLine, `(?m)^` + value + `$`})
		case key == "count":
			wants = append(wants, said{"count", `(?m)^` + value + `$`})
		case key == "givens", key == "entries" && len(value) == 9*9:
			got := digitsOf(map[string]puzzles.Grid[puzzles.Digit]{"givens": game.Puzzle.Givens, "entries": game.Entries}[key])
			if got != strings.ReplaceAll(value, ".", "0") {
				t.Errorf("the %s are %s, want %s", key, got, value)
			}
		}
	}
	return wants
}

func TestReportedInputsGiveTheirResults(t *testing.T) {
	root := os.Getenv("ODDOKU_CORPUS")
	if root == "" {
		t.Skip("ODDOKU_CORPUS is not set")
	}
	paths, err := filepath.Glob(filepath.Join(root, "reports", "*"))
	paths = slices.DeleteFunc(paths, func(path string) bool { return slices.Contains([]string{".md", ".expected"}, filepath.Ext(path)) })
	if err != nil || len(paths) == 0 {
		t.Fatalf("there are no reports: %v", err)
	}
	for _, path := range paths {
		name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
		t.Run(name, func(t *testing.T) {
			input, err := os.ReadFile(path)
			wants := append(toldInWords(name), expectedOf(t, path, string(input))...)
			if err != nil || len(wants) == 0 {
				t.Fatalf("no result is known for it: %v", err)
			}
			for _, want := range wants {
				for how, arg := range map[string]string{"file": path, "pipe": "-", "argument": strings.TrimSuffix(string(input), "\n")} {
					cmd := exec.Command("oddoku", append(strings.Fields(want.command), "--", arg)...)
					cmd.Stdin = strings.NewReader(string(input))
					if got, _ := cmd.CombinedOutput(); !regexp.MustCompile(want.pattern).Match(got) { // a refusal is a result too
						t.Errorf("%s, by %s: got %.300q, want %s", want.command, how, got, want.pattern)
					}
				}
			}
		})
	}
}
