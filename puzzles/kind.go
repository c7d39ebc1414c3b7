package puzzles

import (
	"fmt"
	"strings"
)

// Kind describes the puzzle's size and rules in a few words, such as
// "9×9 classic" or "6×6 even-odd jigsaw".
func (p Puzzle) Kind() string {
	var words []string
	add := func(word string, applies bool) {
		if applies {
			words = append(words, word)
		}
	}
	add("even-odd", p.Marks.Filled() > 0)
	for rule := range p.Rules.All() {
		words = append(words, rule.name())
	}
	add("extra-house", len(p.Houses) > 0)
	add("magic", len(p.Magic) > 0)
	add("jigsaw", p.IsJigsaw())
	add("killer", len(p.Cages) > 0)
	add("classic", len(words) == 0)
	return fmt.Sprintf("%d×%[1]d %s", p.Size(), strings.Join(words, " "))
}
