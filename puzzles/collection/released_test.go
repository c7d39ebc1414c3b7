package collection

import (
	"crypto/sha256"
	"fmt"
	"os"
	"strings"
	"testing"

	"oddoku/puzzles"
)

// fingerprint stands for the rules and clues of a puzzle, however a file spells them.
func fingerprint(p puzzles.Puzzle) string {
	parts := []any{p.Boxes, p.Regions.Values(), p.Rules, p.Houses, p.Givens.Values(), p.Marks.Values()}
	for _, cage := range p.Cages {
		parts = append(parts, cage.Sum, cage.Cells)
	}
	for _, magic := range p.Magic {
		parts = append(parts, magic.Corner, magic.Diagonals)
	}
	for _, c := range p.Clues {
		parts = append(parts, c.Rule, c.Value, c.Digits, c.Head, c.Cells)
	}
	return fmt.Sprintf("%.8x", sha256.Sum256(fmt.Appendln(nil, parts...)))
}

// The solver's tests check that each has one solution, and its listed level.
func TestBuiltInPuzzlesKeepTheirNamesAndClues(t *testing.T) {
	text, err := os.ReadFile("testdata/released.txt")
	if err != nil {
		t.Fatal(err)
	}
	pinned := map[string]bool{}
	for line := range strings.Lines(string(text)) {
		name, want, _ := strings.Cut(strings.TrimSpace(line), " ")
		pinned[name] = true
		if entry, ok := Find(name); !ok || fingerprint(entry.Puzzle) != want {
			t.Errorf("%s is gone, or has other clues than it was released with", name)
		}
	}
	for _, entry := range All() {
		if !pinned[entry.Name] {
			t.Errorf("add to testdata/released.txt: %s %s", entry.Name, fingerprint(entry.Puzzle))
		}
	}
}
