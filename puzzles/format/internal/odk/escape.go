package odk

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"oddoku/puzzles/internal/text"
)

// escapeText leaves ordinary text as it is. Text that would not be read back, such
// as a title with a line end, goes in double quotes as a Go string. That always has
// a backslash, which tells it from a title that is merely in quotes: if nothing
// else needs one, the first character is escaped.
func escapeText(s string) string {
	if s == text.Clean(s) && !isEscaped(s) {
		return s
	}
	quoted := strconv.Quote(s)
	if !isEscaped(quoted) {
		first, width := utf8.DecodeRuneInString(s)
		return fmt.Sprintf(`"\U%08x%s"`, first, s[width:])
	}
	return quoted
}

// unescapeText is the inverse of [escapeText].
func unescapeText(s string) string {
	if isEscaped(s) {
		if plain, err := strconv.Unquote(s); err == nil {
			return plain
		}
	}
	return text.Clean(s)
}

func isEscaped(s string) bool {
	return strings.HasPrefix(s, `"`) && strings.HasSuffix(s, `"`) && strings.Contains(s, `\`)
}
