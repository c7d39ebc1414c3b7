package layout

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"oddoku/puzzles"
)

// isRemark is true for words in a field, which are one bad cell and not several.
func isRemark(field string) bool {
	return !strings.ContainsAny(field, "|:,;\t") && strings.ContainsFunc(field, isStrangeLetter)
}

func isStrangeLetter(r rune) bool { return unicode.IsLetter(r) && !strings.ContainsRune("eoxEOX", r) }

// Stranger ends a message on the number of cells with the first thing in the
// line that is no cell, unless the line is a row of letters.
func (l *Line) Stranger() string {
	all := strings.Join(l.tokens, "")
	i := strings.IndexFunc(all, func(r rune) bool { return !strings.ContainsRune("123456789eoEO"+empties, r) })
	oneCase := all == strings.ToUpper(all) || all == strings.ToLower(all)
	if i < 0 || oneCase && l.Width() > 9 && l.Width() == len(all) && l.Width() <= puzzles.MaxSize {
		return ""
	}
	stranger, _ := utf8.DecodeRuneInString(all[i:])
	for _, token := range l.tokens {
		if len(l.tokens) >= puzzles.MinSize && strings.ContainsRune(token, stranger) {
			return fmt.Sprintf("; %.20q is no cell", token)
		}
	}
	return fmt.Sprintf("; %q, after %s, is no cell", string(stranger), counted(i, "cell"))
}
