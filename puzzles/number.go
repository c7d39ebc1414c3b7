package puzzles

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"oddoku/internal/combination"
)

// numbering describes the number that a rule's clues show. Besides the noun, a
// declaration sets one of reach, words and mostDigits, which decides the notation.
type numbering struct {
	// noun is what the number is called: "sum", "difference".
	noun string
	// usual gives the number of a clue that shows none. If it is nil, each clue must show one.
	usual func(size int) int

	// reach gives the numbers that are worth trying on a clue of so many cells. Repairs,
	// transforms and random clues choose among them.
	reach func(cells, size int) (least, most int)
	// least is the lowest number that a valid clue may show, even if it is out of reach.
	least int

	// words lists the numbers, if they are written as words: "X" for 10.
	words map[int]string

	// mostDigits is the length of the longest list, if clues show Clue.Digits and no Value.
	mostDigits int
}

// notation is how a rule's clues write their number.
type notation uint8

const (
	noNumber    notation = iota
	asFigures            // a cage's 15
	asWord               // an X
	asDigitList          // a quadruple's 2 2 7
)

// notation may be called on the nil numbering of a rule with no number, as may hasUsual.
func (n *numbering) notation() notation {
	switch {
	case n == nil:
		return noNumber
	case n.mostDigits > 0:
		return asDigitList
	case n.words != nil:
		return asWord
	default:
		return asFigures
	}
}

func (n *numbering) hasUsual() bool { return n != nil && n.usual != nil }

// always returns a usual number that is the same for every size of grid.
func always(value int) func(size int) int {
	return func(int) int { return value }
}

// differentDigits is the least and the most that so many different digits add up to.
func differentDigits(cells, size int) (least, most int) {
	return combination.Bounds(cells, 1, size)
}

// NumberNoun is what the number of a rule's clues is called, such as "sum", or
// "" if they have none.
func (r Rule) NumberNoun() string {
	if number := r.declaration().number; number != nil {
		return number.noun
	}
	return ""
}

// ListsDigits reports whether the rule's clues show [Clue.Digits] and not a value.
func (r Rule) ListsDigits() bool { return r.declaration().number.notation() == asDigitList }

// Label is the clue's number as it is written on a grid of some size. It is
// empty for the usual one, and if there is none.
func (c Clue) Label(size int) string {
	if number := c.Rule.declaration().number; number.hasUsual() && c.Value == number.usual(size) {
		return ""
	}
	return c.numberText()
}

// numberText writes the clue's number, even if it is the usual one.
func (c Clue) numberText() string {
	number := c.Rule.declaration().number
	switch number.notation() {
	case asFigures:
		return strconv.Itoa(c.Value)
	case asWord:
		return number.words[c.Value]
	case asDigitList:
		digits := make([]string, len(c.Digits))
		for i, digit := range c.Digits {
			digits[i] = digit.String()
		}
		return strings.Join(digits, " ")
	default:
		return ""
	}
}

// WithLabel returns the clue with the number that a label shows. It is the inverse of
// [Clue.Label].
func (c Clue) WithLabel(label string, size int) (Clue, error) {
	d := c.Rule.declaration()
	if label == "" {
		return withoutLabel(d, c, size)
	}
	switch d.number.notation() {
	case asFigures:
		return withFigures(d, c, label)
	case asWord:
		return withWord(d, c, label)
	case asDigitList:
		return withDigitList(d, c, label, size)
	default:
		return c, fmt.Errorf("%s takes only cells, not %.20q", d.subject(), label)
	}
}

func withoutLabel(d *declaration, c Clue, size int) (Clue, error) {
	if d.number == nil {
		return c, nil
	}
	if !d.number.hasUsual() {
		return c, fmt.Errorf("%s needs its %s", d.subject(), d.number.noun)
	}
	c.Value = d.number.usual(size)
	return c, nil
}

func withFigures(d *declaration, c Clue, label string) (Clue, error) {
	value, err := strconv.ParseUint(label, 10, 16)
	c.Value = int(value)
	if err != nil {
		return c, fmt.Errorf("the %s of %s is a whole number, not %.20q", d.number.noun, d.subject(), label)
	}
	return c, nil
}

func withWord(d *declaration, c Clue, label string) (Clue, error) {
	var choices []string
	for value, word := range d.number.words {
		if strings.EqualFold(word, label) {
			c.Value = value
			return c, nil
		}
		if word != "" {
			choices = append(choices, word)
		}
	}
	slices.Sort(choices)
	return c, fmt.Errorf("%s takes %s, not %.20q", d.subject(), strings.Join(choices, " or "), label)
}

// withDigitList reads digits with spaces between them. Up to 9×9 they may also run together.
func withDigitList(d *declaration, c Clue, label string, size int) (Clue, error) {
	words := strings.Fields(label)
	if size <= largestFigure {
		words = strings.Split(strings.Join(words, ""), "")
	}
	c.Digits = nil
	for _, word := range words {
		digit, err := strconv.ParseUint(word, 10, 8)
		if err != nil {
			return c, fmt.Errorf("%s lists digits, not %.20q", d.subject(), label)
		}
		c.Digits = append(c.Digits, Digit(digit))
	}
	return c, nil
}

// Variants returns the clue with each number that it could show and still be
// met, in rising order, or with any one of its digits changed. A clue with no
// number has only itself.
func (c Clue) Variants(size int) []Clue {
	var variants []Clue
	addValue := func(value int) {
		variant := c
		variant.Value = value
		variants = append(variants, variant)
	}
	number := c.Rule.declaration().number
	switch number.notation() {
	case asFigures:
		least, most := number.reach(len(c.Cells), size)
		for value := least; value <= most; value++ {
			addValue(value)
		}
	case asWord:
		for _, value := range slices.Sorted(maps.Keys(number.words)) {
			addValue(value)
		}
	case asDigitList:
		variants = []Clue{c}
		for i, listed := range c.Digits {
			others := AllDigits(size) &^ DigitsOf(listed)
			for digit := range others.All() {
				variant := c.Clone()
				variant.Digits[i] = digit
				variants = append(variants, variant)
			}
		}
	default:
		variants = []Clue{c}
	}
	return variants
}
