package solver

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/collection"
	"oddoku/solver/internal/formulation"
)

// auditStories checks that each step on one clue says where to look and what it rests on.
func auditStories(t *testing.T, path Hint) {
	t.Helper()
	for _, step := range path.Steps {
		if len(step.Clues) > 0 && step.Links == nil && (len(step.Cells) == 0 || len(step.Pattern) == 0 || strings.Contains(step.Text, "{")) {
			t.Errorf("a poor step: %+v", step)
		}
	}
}

func TestEachTechniqueOfCluesOccursAndIsAProof(t *testing.T) {
	t.Parallel()
	var told strings.Builder
	for name := range strings.FieldsSeq(`thermometer arrow kropki xv quadruple sandwich little-killer whispers renban between
		region-sum anti-knight killer-hard killer-expert even-odd-killer even-odd-expert`) {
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
	for chunk := range slices.Chunk(corpus(t, "../rules/ordinary.jsonl"), 25) {
		// The auditor's search would take an age over the bounds of a long sum.
		if slices.ContainsFunc(formulation.Rules(chunk[0]).Sums, func(s formulation.Sum) bool { return len(s.Cells) > 9 }) {
			continue
		}
		path := must(s.Path(t.Context(), puzzles.NewGame(chunk[0])))
		auditPath(t, chunk[0], path)
		auditStories(t, path)
	}
}
