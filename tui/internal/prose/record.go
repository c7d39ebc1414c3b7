package prose

import (
	"strings"

	"oddoku/tui/internal/store"
)

// HelpTaken counts each kind of help on a board, the greatest kind first.
func HelpTaken(r store.Record) (counts []string) {
	for i, n := range [...]int{r.Solves, r.Hints, r.Checks} {
		if n > 0 {
			counts = append(counts, Count(n, [...]string{"solve", "hint", "check"}[i]))
		}
	}
	return counts
}

// Help says in a sentence what help was had, and claims no more than was recorded.
func Help(r store.Record) string {
	switch counts := strings.Join(HelpTaken(r), ", "); {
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
