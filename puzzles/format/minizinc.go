package format

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"oddoku/puzzles/internal/layout"
	"oddoku/puzzles/internal/text"
)

var (
	miniZincArray     = regexp.MustCompile(`(?:array2d\s*\([^\[]*\[|\[\|)([^\]]*)\]`)
	miniZincParameter = regexp.MustCompile(`^(?:int\s*:\s*)?\w+\s*=(?:\s*\d+\s*;)?\s*(?:%.*)?$`)
)

func opensMiniZinc(trimmed string) bool {
	return strings.Contains(trimmed, "array2d") && strings.Contains(trimmed, "(") ||
		strings.HasPrefix(trimmed, "[|") || strings.Contains(trimmed, "=") && strings.Contains(trimmed, "[|")
}

// isMiniZincParameter is true for "n = 9;", which is no title.
func isMiniZincParameter(trimmed string) bool {
	return strings.Contains(trimmed, "=") && miniZincParameter.MatchString(trimmed)
}

// readMiniZinc reads each "array2d(1..n, 1..n, […])" and "[| … | … |]".
func (r *reader) readMiniZinc(document string, start int) {
	document = percentComment.ReplaceAllString(text.Fold(document), "")
	found := eachMatch(miniZincArray, document, start, func(groups []string, line int) bool {
		cells := strings.FieldsFunc(groups[1], func(r rune) bool { return strings.ContainsRune(" \t\n,|", r) })
		n := sideOf(len(cells))
		if n == 0 {
			r.failGrid(line, fmt.Errorf("this MiniZinc array has %d cells, which make no square grid", len(cells)))
			return !r.stopped
		}
		for i, cell := range cells {
			cells[i] = layout.Plain(cell)
		}
		var block layout.Block
		for row := range slices.Chunk(cells, n) {
			block = append(block, layout.RowOf(row, line))
		}
		r.holdPart(block)
		return !r.stopped
	})
	if !found {
		r.failGrid(start, errors.New("this MiniZinc array is never closed"))
	}
}
