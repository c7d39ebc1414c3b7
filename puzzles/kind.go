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
		word := cmp.Or(rule.declaration().kindWord, string(rule))
		if !slices.Contains(words, word) {
			words = append(words, word)
		}
	}
	if p.IsJigsaw() {
		// The word comes last, except that players say "jigsaw killer".
		at := slices.Index(words, "killer")
		if at < 0 {
			at = len(words)
		}
		words = slices.Insert(words, at, "jigsaw")
	}
	if len(words) == 0 {
		words = []string{"classic"}
	}
	return fmt.Sprintf("%d×%[1]d %s", p.Size(), strings.Join(words, " "))
}
