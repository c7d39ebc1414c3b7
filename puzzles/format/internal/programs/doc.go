// Package programs reads the one-line notations of other Sudoku programs. Each has a
// file with two functions, which package lineformat lists in its table:
//
//   - IsX sees most lines of every input, so it says no quickly. It says yes to a line
//     that is slightly damaged, so that the error can name the format.
//   - ReadX reads a line of which IsX said yes.
//
// Both get the line trimmed, and with look-alikes folded to ASCII.
package programs

import (
	"strings"

	"oddoku/puzzles/internal/text"
)

// maxMistyped is how many characters of a line may be wrong before it is no longer recognised.
const maxMistyped = 3

// isMostly reports whether all of s is in a set of characters, but for a few mistyped ones.
func isMostly(s, set string) bool { return text.CountOf(s, set) >= len(s)-maxMistyped }

// withoutSpaces mends a line that a mail or a forum has put spaces into.
func withoutSpaces(line string) string { return strings.Join(strings.Fields(line), "") }

// firstColumn leaves out what follows a puzzle on its line, such as a rating.
func firstColumn(line string) string {
	if end := strings.IndexAny(line, " \t,;"); end >= 0 {
		return line[:end]
	}
	return line
}
