package layout

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"oddoku/puzzles"
)

// isRemark is true for words in a field, such as "about 2", which are one bad cell and not several.
func isRemark(field string) bool {
	return !strings.ContainsAny(field, "|:,;\t") && strings.ContainsFunc(field, isStrangeLetter)
}

func isStrangeLetter(r rune) bool { return unicode.IsLetter(r) && !strings.ContainsRune("eoxEOX", r) }

// FirstNonCell names the first thing in the line that is no cell, as the end of a
// message about the number of cells: `; "or" is no cell`. It returns "" if there
// is none, or if the line may be a row of a large grid in letters.
func (l *Line) FirstNonCell() string {
	all := strings.Join(l.tokens, "")
	at := strings.IndexFunc(all, func(r rune) bool { return !strings.ContainsRune("123456789eoEO"+empties, r) })
	width := l.Width()
	mayBeLetters := isInOneCase(all) && width == len(all) && maxFigure < width && width <= puzzles.MaxSize
	if at < 0 || mayBeLetters {
		return ""
	}
	misfit, _ := utf8.DecodeRuneInString(all[at:])
	for _, token := range l.tokens {
		if len(l.tokens) >= puzzles.MinSize && strings.ContainsRune(token, misfit) {
			return fmt.Sprintf("; %.20q is no cell", token)
		}
	}
	return fmt.Sprintf("; %q, after %s, is no cell", string(misfit), counted(at, "cell"))
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}
