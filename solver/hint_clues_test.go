package solver

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/collection"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/oracle"
)

// auditStories checks that each step on one clue says where to look and what it rests on.
func auditStories(t *testing.T, path Hint) {
	t.Helper()
	for _, step := range path.Steps {
		if len(step.Clues) == 0 || step.Links != nil {
			continue
		}
		if len(step.Cells) == 0 || len(step.Pattern) == 0 || strings.Contains(step.Text, "{") {
			t.Errorf("the step is %+v, want Cells, a Pattern, and no placeholder in its Text", step)
		}
	}
}

func TestEachTechniqueOfCluesOccursAndIsAProof(t *testing.T) {
	t.Parallel()
	var told strings.Builder
	for name := range strings.FieldsSeq(`thermometer arrow kropki xv quadruple sandwich little-killer
		whispers renban between region-sum anti-knight killer-hard killer-expert even-odd-killer even-odd-expert`) {
		entry, _ := collection.Find(name)
		path := must(New().Path(t.Context(), puzzles.NewGame(entry.Puzzle)))
		auditPath(t, entry.Puzzle, path)
		auditStories(t, path)
		for _, step := range path.Steps {
			told.WriteString(string(step.Technique) + ": " + step.Text + "\n")
		}
	}
	for _, want := range []string{
		"Parity:", "Sum parity:", "Sum across houses:", "Cage hidden set:", "Quadruple pointing:",
		"Quadruple:", "Sandwich:", "Between line:", "Little killer:",
		"on the thermometer at", "cannot stand on the whisper", "hold different digits in", "a knight's move from the",
	} {
		if !strings.Contains(told.String(), want) {
			t.Errorf("no step says %q", want)
		}
	}
}

func TestHintsOnSettersPuzzlesAreProofs(t *testing.T) {
	t.Parallel()
	s := New()
	o := new(oracle.Oracle)
	met := map[Technique]int{}
	// The auditor's search would take an age over the bounds of a long sum, and chains have tests of their own.
	long := func(s formulation.ClueSum) bool { return len(s.Cells) > 5 && !s.Distinct() }
	for chunk := range slices.Chunk(corpus(t, "../rules/ordinary.jsonl"), 10) {
		p := chunk[0]
		if slices.ContainsFunc(formulation.Rules(p).Sums, long) {
			continue
		}
		solution := must(s.Solve(t.Context(), p, Options{})).Solution
		if must(gradeKnowing(t.Context(), o, p, Hard, solution)).Hardest == Reveal {
			continue
		}
		path := must(s.Path(t.Context(), puzzles.NewGame(p)))
		auditPath(t, p, path)
		auditStories(t, path)
		for _, step := range path.Steps {
			met[step.Technique]++
		}
	}
	t.Log(met)
	if met["Arrow"] == 0 || met["Parity"] == 0 {
		t.Errorf("the sample has the steps %v, want Arrow and Parity among them", met)
	}
}

func TestAParityCountIsAProof(t *testing.T) {
	p := must(puzzles.New(9))
	for _, names := range [][2]string{{"r1c1", "r1c2"}, {"r1c3", "r1c4"}, {"r1c5", "r1c6"}} {
		p.Add(puzzles.Rule("difference").At(9, cell(names[0]), cell(names[1])))
	}
	p.Cages = []puzzles.Cage{{Sum: 11, Cells: []puzzles.Cell{cell("r1c7"), cell("r1c8")}}}
	p.Add(puzzles.Clue{Rule: "candidates", Cells: []puzzles.Cell{cell("r1c9")}, Digits: []puzzles.Digit{2, 4, 6, 8, 9}})
	hint := must(New().Hint(t.Context(), puzzles.NewGame(p)))
	countsAllFour := func(s Step) bool { return s.Technique == "Parity count" && len(s.Clues) == 4 }
	if !slices.ContainsFunc(hint.Steps, countsAllFour) {
		t.Fatalf("the steps are %+v, want a parity count that uses all four clues", hint.Steps)
	}
	auditPath(t, p, hint)
	auditStories(t, hint)
}

func TestABlockedClueIsAProof(t *testing.T) {
	p := must(puzzles.New(9))
	p.Add(puzzles.Rule("whispers").At(9, cell("r1c1"), cell("r1c2"), cell("r1c3")))
	p.Add(puzzles.Clue{Rule: "candidates", Cells: []puzzles.Cell{cell("r1c2")}, Digits: []puzzles.Digit{1, 4}})
	hint := must(New().Hint(t.Context(), puzzles.NewGame(p)))
	if !slices.ContainsFunc(hint.Steps, func(s Step) bool { return s.Technique == "Blocked clue" }) {
		t.Fatalf("the steps are %+v, want a blocked clue among them", hint.Steps)
	}
	auditPath(t, p, hint)
	auditStories(t, hint)
}
