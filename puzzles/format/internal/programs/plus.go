package programs

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/internal/text"
)

// IsPlusLine recognises the middle of a HoDoKu line, which other programs write alone.
// It wants an entry, or else several deleted candidates: a lone number after a colon may be a rating.
func IsPlusLine(line string) bool {
	if len(line) < build.ClassicCells || strings.IndexByte(line, '+') < 0 && strings.IndexByte(line, ':') < 0 {
		return false
	}
	cells, deleted := splitPlusLine(line)
	plain := strings.ReplaceAll(cells, "+", "")
	isWithinARow := max(len(plain)-build.ClassicCells, build.ClassicCells-len(plain)) <= build.ClassicSize
	if !isWithinARow || !isMostly(plain, text.Figures+".") {
		return false
	}
	if plain != cells {
		return true
	}
	codes := strings.Fields(deleted)
	isOther := func(code string) bool { return !isDeletedCandidate(code) }
	return len(codes) > 1 && !slices.ContainsFunc(codes, isOther)
}

func splitPlusLine(line string) (cells, deleted string) {
	cells, deleted, _ = strings.Cut(line, ":")
	return firstColumn(cells), deleted
}

// ReadPlusLine reads "+3.5…:512 712". It checks the cells more strictly than HoDoKu's own lines are.
func ReadPlusLine(line string) (parsed.Item, error) {
	cells, deleted := splitPlusLine(line)
	unused := puzzles.NewGrid[puzzles.Digit](build.ClassicSize)
	if err := build.ReadDigits(strings.ReplaceAll(cells, "+", ""), unused); err != nil {
		return parsed.Item{}, err
	}
	for i := range len(cells) {
		entry := cells[i:min(i+2, len(cells))]
		if entry[0] == '+' && !strings.ContainsAny(entry, "123456789") {
			index := min(i-strings.Count(cells[:i], "+"), build.ClassicCells-1)
			c := build.NthCell(index, build.ClassicSize)
			return parsed.Item{}, build.BadCell(c, entry, "a digit after the +")
		}
	}
	deleted, _, _ = strings.Cut(deleted, ":")
	return readPosition(cells, deleted)
}
