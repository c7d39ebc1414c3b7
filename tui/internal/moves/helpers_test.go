package moves

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
)

// gameWith returns a 9×9 game with some lines of clues, whose grid starts with some givens.
func gameWith(t *testing.T, clues, givens string) puzzles.Game {
	t.Helper()
	g, err := format.Parse(clues + "\ngrid:\n" + givens + strings.Repeat(".", 81-len(givens)))
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// sample is an empty game with one clue, and a full grid that may or may not meet the clue.
type sample struct {
	game puzzles.Game
	clue puzzles.Clue
	full puzzles.Grid[puzzles.Digit]
}

func (s sample) holds() bool { return s.game.Puzzle.Holds(s.clue, s.full) }

// eachSample calls check on up to so many samples of every declared rule.
func eachSample(t *testing.T, count int, check func(*testing.T, sample)) {
	empty := gameWith(t, "", "").Puzzle
	for _, rule := range puzzles.Declared() {
		t.Run(string(rule), func(t *testing.T) {
			random := rand.New(rand.NewPCG(1, 2))
			for range count {
				p := empty.Clone()
				full := fullGrid(p, random)
				clue, ok := rule.Sample(p, 2+random.IntN(4), random)
				if !ok {
					continue
				}
				// Half the time the clue is given a number that the grid meets, if there is one.
				variants := clue.Variants(9)
				met := slices.IndexFunc(variants, func(c puzzles.Clue) bool { return p.Holds(c, full) })
				if met >= 0 && random.IntN(2) == 0 {
					clue = variants[met]
				}
				p.Add(clue)
				check(t, sample{game: puzzles.NewGame(p), clue: clue, full: full})
			}
		})
	}
}

// fullGrid returns a solved 9×9 grid, each of whose rows is a rotation of one random row.
func fullGrid(p puzzles.Puzzle, random *rand.Rand) puzzles.Grid[puzzles.Digit] {
	full := puzzles.NewGrid[puzzles.Digit](9)
	row := random.Perm(9)
	for c := range p.Cells() {
		rotation := c.Row*3 + c.Row/3
		full.Set(c, puzzles.Digit(1+row[(rotation+c.Col)%9]))
	}
	return full
}
