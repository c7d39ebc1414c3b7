package strokes

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
)

// The cells of these tests are letters. Every two letters are a region: ab, cd, ef.

func regionOf(c puzzles.Cell) puzzles.Region { return puzzles.Region(c.Col/2 + 1) }

func merged(strokes string) []Figure {
	var lines [][]puzzles.Cell
	for stroke := range strings.FieldsSeq(strokes) {
		var line []puzzles.Cell
		for _, letter := range stroke {
			line = append(line, puzzles.Cell{Col: int(letter - 'a')})
		}
		lines = append(lines, line)
	}
	return Merge(lines)
}

func spelled(lines ...[]puzzles.Cell) (words []string) {
	for _, line := range lines {
		var word []rune
		for _, c := range line {
			word = append(word, 'a'+rune(c.Col))
		}
		words = append(words, string(word))
	}
	return words
}

func TestAWalkRetracesOnlyToLeaveADeadEnd(t *testing.T) {
	for strokes, want := range map[string][]string{
		"ab cb":   {"abc"},
		"abc bd":  {"abcbd"},
		"abca":    {"abca"},
		"ab cd e": {"ab", "cd"},
	} {
		var got []string
		for _, figure := range merged(strokes) {
			got = append(got, spelled(figure.Walk())...)
		}
		if !slices.Equal(got, want) {
			t.Errorf("the strokes %q are walked as %q, want %q", strokes, got, want)
		}
	}
}

func TestALoopOverlapsItselfByOnePiece(t *testing.T) {
	paths, ok := merged("abcda")[0].Cut(regionOf).Paths()
	if got, want := spelled(paths...), []string{"badcba"}; !ok || !slices.Equal(got, want) {
		t.Errorf("got the paths %q, %v; want %q", got, ok, want)
	}
}
