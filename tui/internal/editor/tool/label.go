package tool

import (
	"fmt"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/part"
)

// labels answers what can be typed for the clues of one rule in one puzzle. A rule has one of four kinds:
//
//	none      a thermometer
//	a number  a cage's sum, which must be given, or a dot's difference, which has a usual value
//	digits    the 1 2 5 on a corner
//	a word    X or V, typed by its first letter, which makes the clue at once
type labels struct {
	rule   puzzles.Rule
	puzzle puzzles.Puzzle
}

// words lists the labels that the rule's clues can have, or is nil unless those are words.
func (l labels) words() []string {
	if l.rule.NumberNoun() == "" || l.rule.ListsDigits() {
		return nil
	}
	size := l.puzzle.Size()
	var words []string
	for _, variant := range l.rule.At(size, puzzles.Cell{}).Variants(size) {
		label := variant.Label(size)
		if _, err := strconv.Atoi(label); err == nil {
			return nil
		}
		words = append(words, label)
	}
	return words
}

// wordFor returns the word whose first letter a key is.
func (l labels) wordFor(key string) (string, bool) {
	for _, word := range l.words() {
		if word != "" && strings.EqualFold(word[:1], key) {
			return word, true
		}
	}
	return "", false
}

// areFigures reports whether a label is a number or digits.
func (l labels) areFigures() bool { return l.rule.NumberNoun() != "" && l.words() == nil }

// areRequired reports whether a clue must be given a label, because the rule has no usual one.
func (l labels) areRequired() bool {
	_, err := puzzles.Clue{Rule: l.rule}.WithLabel("", l.puzzle.Size())
	return err != nil
}

// longest is the most characters that may be typed.
func (l labels) longest() int {
	if l.rule.ListsDigits() {
		return len("16 ") * l.puzzle.Size()
	}
	return len("999")
}

// advice says how to give the label in a pen's mode, or is empty if the rule has none.
func (l labels) advice(mode part.Mode) string {
	noun := l.rule.NumberNoun()
	wordKeys := l.wordKeys()
	switch {
	case noun == "":
		return ""
	case wordKeys != "" && l.areRequired():
		return "Type " + wordKeys + "."
	case wordKeys != "":
		return "`enter` makes it; type " + wordKeys + " for that " + noun + "."
	case l.rule.ListsDigits() && l.puzzle.Size() > 9:
		return "Type its digits with `space` between them, then `enter`."
	case l.areRequired():
		return "Type its " + noun + ", then `enter`."
	case mode == part.Tracing:
		return "`enter` makes it. Its " + noun + " can be typed afterwards."
	default:
		usual := l.rule.At(l.puzzle.Size()).Value
		return fmt.Sprintf("Type its %s unless that is %d. `enter` makes it.", noun, usual)
	}
}

// wordKeys lists the words with their first letters as keys: "`v` or `x`".
func (l labels) wordKeys() string {
	var keys []string
	for _, word := range l.words() {
		if word != "" {
			keys = append(keys, "`"+strings.ToLower(word[:1])+"`"+word[1:])
		}
	}
	return strings.Join(keys, " or ")
}

// valueRange returns the least and the most that a draft's number can be, if its label is a number.
func (l labels) valueRange(draft puzzles.Clue) (least, most int, ok bool) {
	variants := draft.Variants(l.puzzle.Size())
	if len(variants) == 0 || !l.areFigures() || l.rule.ListsDigits() {
		return 0, 0, false
	}
	return variants[0].Value, variants[len(variants)-1].Value, true
}

// checkPlace says why no clue can stand on a draft's cells, whatever its label. It tries the draft with a
// label that is sure to be valid.
func (l labels) checkPlace(draft puzzles.Clue) error {
	if l.rule.ListsDigits() {
		draft.Digits = []puzzles.Digit{1}
	} else if variants := draft.Variants(l.puzzle.Size()); len(variants) > 0 {
		draft = variants[0]
	}
	return l.puzzle.CheckClue(draft)
}

// apply returns a draft with a typed label, or why it cannot have that.
func (l labels) apply(draft puzzles.Clue, typed string) (puzzles.Clue, error) {
	clue, err := draft.WithLabel(strings.TrimSpace(typed), l.puzzle.Size())
	if err != nil {
		return clue, err
	}
	least, most, isNumber := l.valueRange(draft)
	if isNumber && (clue.Value < least || clue.Value > most) {
		return clue, fmt.Errorf("the %s of this %s is between %d and %d, not %d",
			l.rule.NumberNoun(), l.rule.Noun(), least, most, clue.Value)
	}
	return clue, l.puzzle.CheckClue(clue)
}
