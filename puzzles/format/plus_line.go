package format

import (
	"slices"
	"strings"
)

// isPlusLine wants an entry, or else several eliminations: a lone number after
// a colon may be a rating.
func isPlusLine(line string) bool {
	if len(line) < classicCells || strings.IndexByte(line, '+') < 0 && strings.IndexByte(line, ':') < 0 {
		return false
	}
	cells, deleted := splitPlusLine(line)
	plain := strings.ReplaceAll(cells, "+", "")
	if len(plain) < classicCells-classicSize || len(plain) > classicCells+classicSize || countOf(plain, "0123456789.") < len(plain)-3 {
		return false
	}
	codes := strings.Fields(deleted)
	return plain != cells || len(codes) > 1 && !slices.ContainsFunc(codes, func(code string) bool { return len(code) != 3 || countOf(code, "123456789") != 3 })
}

func splitPlusLine(line string) (cells, deleted string) {
	cells, deleted, _ = strings.Cut(line, ":")
	return firstColumn(cells), deleted
}

// readPlusLine reads the middle of a HoDoKu line, which other programs write alone.
func readPlusLine(line string) (Item, error) {
	cells, deleted := splitPlusLine(line)
	if err := readDigits(strings.ReplaceAll(cells, "+", ""), classicGame().Entries); err != nil {
		return Item{}, err
	}
	for i := range len(cells) {
		if entry := cells[i:min(i+2, len(cells))]; entry[0] == '+' && countOf(entry, "123456789") == 0 {
			before := min(i-strings.Count(cells[:i], "+"), classicCells-1)
			return Item{}, badCell(nthCell(before, classicSize), entry, "a digit after the +")
		}
	}
	return readTestCase(":::" + cells + ":" + deleted + "::")
}
