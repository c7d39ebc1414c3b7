package prose

import (
	"strings"

	"oddoku/tui/internal/store"
)

// HelpTaken counts each kind of help on a board, the greatest kind first.
func HelpTaken(r store.Record) []string {
	var counts []string
	add := func(n int, noun string) {
		if n > 0 {
			counts = append(counts, Count(n, noun))
		}
	}
	add(r.Solves, "solve")
	add(r.Hints, "hint")
	add(r.Checks, "check")
	return counts
}

// Help says in a sentence what help was had, and claims no more than was recorded.
func Help(r store.Record) string {
	counts := strings.Join(HelpTaken(r), ", ")
	switch {
	case r.Unaided():
		return "No hint, check or solve."
	case r.Whole:
		return "With " + counts + "."
	case r.Helped():
		return "With at least " + counts + "."
	default:
		return "Earlier help was not recorded."
	}
}
