package puzzles

import (
	"slices"
	"testing"
)

func TestTooManyOrTooLargeCluesAreRefused(t *testing.T) {
	var snake []Cell // a line through every cell
	for i := range 25 * 25 {
		c := Cell{i / 25, i % 25}
		if c.Row%2 == 1 {
			c.Col = 24 - c.Col
		}
		snake = append(snake, c)
	}
	cage := Clue{Rule: "cage", Cells: snake[:2], Value: 3}
	whisper := Clue{Rule: "whispers", Cells: snake, Value: 2}
	skyscraper := Clue{Rule: "skyscraper", Cells: snake[:25], Value: 8}
	for _, test := range []struct {
		clue    Clue
		count   int
		refusal string
	}{
		{clue: cage, count: 3000},
		{clue: cage, count: 3001, refusal: "3001 clues, and the limit is 3000"},
		{clue: whisper, count: 2},
		{clue: whisper, count: 20, refusal: "too large a model"},
		{clue: whisper, count: 40, refusal: "25000 cells"},
		{clue: skyscraper, count: 4},
		{clue: skyscraper, count: 100, refusal: "too large a model"},
	} {
		p := empty(t, 25)
		for _, c := range slices.Repeat([]Clue{test.clue}, test.count) {
			p.Add(c)
		}
		if err := p.Validate(); !errorSays(err, test.refusal) {
			t.Errorf("%d of %s: got %v, want %q", test.count, test.clue.Rule, err, test.refusal)
		}
	}
}
