package layout

import (
	"regexp"
	"strings"

	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/internal/text"
)

// Separator is the line between two puzzles of a collection.
const Separator = "==="

// Fence starts the lines that Markdown puts around a puzzle copied from a chat or a README.
const Fence = "```"

// sheetError is a row whose first cell is one of a spreadsheet's errors, such as "#REF!".
var sheetError = regexp.MustCompile(`^#(N/A|[A-Z/0]+[!?])[,;\t]`)

// IsComment reports whether a trimmed line is a comment. Two kinds of row start
// with "#" too: a spreadsheet's row whose first cell is an error, and a row of
// candidates whose first cell is highlighted, as in "#367 1 28 …".
func IsComment(trimmed string) bool {
	if !strings.HasPrefix(trimmed, "#") {
		return text.HasAnyPrefix(trimmed, "//", "%", Fence)
	}
	return !sheetError.MatchString(trimmed) && !isHighlightedRow(trimmed)
}

func isHighlightedRow(trimmed string) bool {
	return len(trimmed) > 1 && '1' <= trimmed[1] && trimmed[1] <= '9' &&
		text.ConsistsOf(trimmed, "123456789 |*#") && len(strings.Fields(trimmed)) >= build.ClassicSize
}
