package puzzles

import (
	"slices"
	"strings"
	"testing"
)

func TestCluesHaveLimits(t *testing.T) {
	var row, snake []Cell
	for i := range 25 * 25 {
		c := Cell{i / 25, i % 25}
		if c.Row%2 == 1 {
			c.Col = 24 - c.Col
		}
		snake = append(snake, c)
	}
	row = snake[:25]
	for _, test := range []struct {
		clue    Clue
		count   int
		refusal string
	}{
		{Clue{Rule: "cage", Cells: row[:2], Value: 3}, 3000, ""},
		{Clue{Rule: "cage", Cells: row[:2], Value: 3}, 3001, "3001 clues, and the limit is 3000"},
		{Clue{Rule: "whispers", Cells: snake, Value: 2}, 2, ""},
		{Clue{Rule: "whispers", Cells: snake, Value: 2}, 20, "too large a model"},
		{Clue{Rule: "whispers", Cells: snake, Value: 2}, 40, "25000 cells"},
		{Clue{Rule: "skyscraper", Cells: row, Value: 8}, 4, ""},
		{Clue{Rule: "skyscraper", Cells: row, Value: 8}, 100, "too large a model"},
	} {
		p, err := New(25)
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range slices.Repeat([]Clue{test.clue}, test.count) {
			p.Add(c)
		}
		if err := p.Validate(); (err == nil) != (test.refusal == "") || err != nil && !strings.Contains(err.Error(), test.refusal) {
			t.Errorf("%d of %s: got %v, want %q", test.count, test.clue.Rule, err, test.refusal)
		}
	}
}
