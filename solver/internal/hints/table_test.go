package hints

import (
	"context"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
)

// These tests say what a new entry of the table still lacks.

func TestEachTechniqueIsDeclaredInFull(t *testing.T) {
	seen := map[string]bool{}
	for _, entry := range Listed() {
		if entry.Name == "" || seen[entry.Name] {
			t.Errorf("the name %q is empty or taken: give the entry a Name of its own", entry.Name)
		}
		seen[entry.Name] = true
		if !strings.HasSuffix(entry.About, ".") {
			t.Errorf("%s has no definition: give it an About, in full sentences", entry.Name)
		}
		if entry.Score < 1 && entry.Name != Mistake || entry.Score > NoCeiling {
			t.Errorf("%s scores %v: give it a Score from 1 to 10", entry.Name, entry.Score)
		}
	}
	for _, entry := range table() {
		if entry.Find == nil && !isOfAFamily(entry) && entry.Name != Reveal && entry.Name != Mistake {
			t.Errorf("%s is never looked for: give it a Find", entry.Name)
		}
		for _, variant := range entry.Variants {
			if variant.Variant == "" {
				t.Errorf("%s would take every finding of %s: give it the Variant that marks its own",
					variant.Name, entry.Name)
			}
		}
	}
}

// isOfAFamily reports whether an entry has a name that a family gives to some rule's steps.
func isOfAFamily(entry technique.Technique) bool {
	for _, t := range table() {
		for _, family := range append([]technique.Technique{t}, t.Variants...) {
			givesTheName := func(rule puzzles.Rule) bool { return family.NameFor(rule) == entry.Name }
			if family.IsFamily() && slices.ContainsFunc(puzzles.Declared(), givesTheName) {
				return true
			}
		}
	}
	return false
}

// A row may speak of several techniques, as "Naked pair, triple, quad" does, so it is
// enough that one row has every word of the name.
func TestEachTechniqueHasARowInTheDocs(t *testing.T) {
	docs, err := os.ReadFile("../../../docs/hints.md")
	if err != nil {
		t.Fatal(err)
	}
	wordsOf := func(text string) []string {
		isSeparator := func(r rune) bool { return strings.ContainsRune(" |,;:`\n", r) }
		return strings.FieldsFunc(strings.ToLower(text), isSeparator)
	}
	var rows [][]string
	for line := range strings.Lines(string(docs)) {
		if strings.HasPrefix(line, "|") {
			rows = append(rows, wordsOf(line))
		}
	}
	for _, entry := range Listed() {
		if entry.Name == Mistake || isOfAFamily(entry) {
			continue
		}
		namesIt := func(row []string) bool { return sets.IsSubset(wordsOf(entry.Name), row) }
		if !slices.ContainsFunc(rows, namesIt) {
			t.Errorf("docs/hints.md does not list %s: add the row | %[1]s | %.1f |", entry.Name, entry.Score)
		}
	}
}

// The puzzles in testdata show that the coach does come to use each technique, which it
// would not if easier ones always did the same work. The families are left to the tests of
// each rule in package solver.
func TestEachTechniqueIsUsedOnItsPuzzle(t *testing.T) {
	for _, entry := range Listed() {
		if entry.Practice.Refusal != "" || isOfAFamily(entry) {
			continue
		}
		t.Run(entry.Name, func(t *testing.T) {
			t.Parallel()
			slug := strings.ToLower(strings.ReplaceAll(entry.Name, " ", "-"))
			file := "testdata/" + slug + ".odk"
			remedy := fmt.Sprintf("go run . generate --technique %s --seed 1 > solver/internal/hints/%s", slug, file)
			text, err := os.ReadFile(file)
			if err != nil || len(text) == 0 {
				t.Fatalf("%s has no puzzle. Make one, from the root of the repository:\n%s\n"+
					"If it is too rare to be found, add a puzzle to solver/specimens.odk, or give its Practice a Refusal.",
					entry.Name, remedy)
			}
			game, err := format.Parse(string(text))
			if err != nil {
				t.Fatal(err)
			}
			used := techniquesUpTo(t, game.Puzzle, entry.Name)
			if !slices.Contains(used, entry.Name) {
				t.Errorf("the path has %q, but no %s. If an easier technique now does its work, make another puzzle:\n%s",
					used, entry.Name, remedy)
			}
		})
	}
}

// techniquesUpTo lists the techniques on a puzzle's path, as far as the first use of one of them.
func techniquesUpTo(t *testing.T, puzzle puzzles.Puzzle, last string) []string {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	var used []string
	coach := NewCoach(formulation.Rules(puzzle), puzzle, puzzles.Grid[puzzles.Digit]{})
	coach.Walk(ctx, NoCeiling, func(step Inference) {
		used = sets.Add(used, step.Technique)
		if step.Technique == last {
			stop()
		}
	})
	return used
}
