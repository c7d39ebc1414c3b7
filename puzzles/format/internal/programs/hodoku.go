package programs

import (
	"fmt"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/internal/text"
)

// A line of HoDoKu's library of test cases has these fields between colons:
//
//	:technique:digits:cells:deleted candidates:…
const (
	hodokuCells   = 3
	hodokuDeleted = 4
	hodokuFields  = 6
)

// IsHoDoKu recognises a line of HoDoKu's library.
func IsHoDoKu(line string) bool {
	if !strings.HasPrefix(line, ":") {
		return false
	}
	fields := strings.SplitN(line, ":", hodokuFields)
	return len(fields) == hodokuFields && len(fields[hodokuCells]) >= build.ClassicCells
}

// ReadHoDoKu reads the position of such a line.
func ReadHoDoKu(line string) (parsed.Item, error) {
	fields := strings.SplitN(line, ":", hodokuFields)
	return readPosition(fields[hodokuCells], fields[hodokuDeleted])
}

// readPosition reads cells, in which a + makes the next digit an entry, and the candidates
// that the player has deleted. Each of those is a digit, a row and a column: "512".
func readPosition(cells, deleted string) (parsed.Item, error) {
	g, err := oneline.Parse(strings.ReplaceAll(cells, "+", ""), 0)
	if err != nil {
		return parsed.Item{}, err
	}
	givens := g.Puzzle.Givens.Values()
	next := 0 // the index of the cell that the next character is for
	for _, b := range []byte(cells) {
		if b != '+' {
			next++
		} else if next < len(givens) && givens[next] != 0 {
			g.Entries.Values()[next] = givens[next]
			givens[next] = 0
		}
	}
	codes := strings.Fields(deleted)
	if len(codes) > 0 {
		g.FillPencil()
	}
	for _, code := range codes {
		if !isDeletedCandidate(code) || g.Puzzle.Size() != build.ClassicSize {
			return parsed.Item{}, fmt.Errorf(
				"%.20q is not a deleted candidate: write a digit, a row and a column", code)
		}
		digit := puzzles.Digit(code[0] - '0')
		c := puzzles.Cell{Row: int(code[1] - '1'), Col: int(code[2] - '1')}
		g.Pencil.Set(c, g.Pencil.At(c)&^puzzles.DigitsOf(digit))
	}
	return parsed.Item{Game: g}, nil
}

func isDeletedCandidate(code string) bool {
	return len(code) == 3 && text.ConsistsOf(code, "123456789")
}
