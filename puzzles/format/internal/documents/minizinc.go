package documents

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/internal/text"
)

var (
	miniZincArray     = regexp.MustCompile(`(?:array2d\s*\([^\[]*\[|\[\|)([^\]]*)\]`)
	miniZincParameter = regexp.MustCompile(`^(?:int\s*:\s*)?\w+\s*=(?:\s*\d+\s*;)?\s*(?:%.*)?$`)
)

func opensMiniZinc(first text.Line) bool {
	has := func(part string) bool { return strings.Contains(first.Text, part) }
	return has("array2d") && has("(") || strings.HasPrefix(first.Text, "[|") || has("=") && has("[|")
}

// IsMiniZincParameter is true for "n = 9;", which may stand above an array and is no title.
func IsMiniZincParameter(trimmed string) bool {
	return strings.Contains(trimmed, "=") && miniZincParameter.MatchString(trimmed)
}

// readMiniZinc reads each "array2d(1..n, 1..n, […])" and "[| … | … |]".
func readMiniZinc(out sink, document string, start int) {
	document = percentComment.ReplaceAllString(text.Fold(document), "")
	found := false
	for line, groups := range matches(miniZincArray, document, start) {
		found = true
		if block, err := miniZincRows(groups[1], line); err != nil {
			out.fail(line, err)
		} else {
			out.addGrid(block)
		}
		if out.stopped() {
			return
		}
	}
	if !found {
		out.fail(start, errors.New("this MiniZinc array is never closed"))
	}
}

func miniZincRows(array string, line int) (block layout.Block, err error) {
	cells := strings.FieldsFunc(array, func(r rune) bool { return strings.ContainsRune(" \t\n,|", r) })
	n := build.SideOf(len(cells))
	if n == 0 {
		return nil, fmt.Errorf("this MiniZinc array has %d cells, which make no square grid", len(cells))
	}
	for i, cell := range cells {
		cells[i] = layout.Plain(cell)
	}
	for row := range slices.Chunk(cells, n) {
		block = append(block, layout.RowOf(row, line))
	}
	return block, nil
}
