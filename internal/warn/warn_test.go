package warn

import (
	"testing"

	"oddoku/puzzles"
)

func TestManyVacuousCluesAreCountedAndNotNamed(t *testing.T) {
	for clues, wantLast := range map[int]string{
		5: "the house at r5c1 says nothing: every grid meets it, so it may be incomplete",
		6: "2 more clues say nothing",
	} {
		p, err := puzzles.New(9)
		if err != nil {
			t.Fatal(err)
		}
		for row := range clues {
			p.Add(puzzles.Rule("house").At(9, puzzles.Cell{Row: row}))
		}
		if got := Vacuous(p); len(got) != 5 || got[4] != wantLast {
			t.Errorf("%d clues: got %q, want five warnings that end in %q", clues, got, wantLast)
		}
	}
}
