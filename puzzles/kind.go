package puzzles

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Kind describes the puzzle's size and rules in a few words, such as
// "9×9 classic" or "6×6 even-odd jigsaw".
func (p Puzzle) Kind() string {
	var words []string
	for _, rule := range p.InUse() {
		if word := cmp.Or(rule.declaration().kind, string(rule)); !slices.Contains(words, word) {
			words = append(words, word)
		}
	}
	if at := slices.Index(words, "killer"); p.IsJigsaw() && at >= 0 {
		words = slices.Insert(words, at, "jigsaw") // as players say it
	} else if p.IsJigsaw() {
		words = append(words, "jigsaw")
	}
	return fmt.Sprintf("%d×%[1]d %s", p.Size(), cmp.Or(strings.Join(words, " "), "classic"))
}
