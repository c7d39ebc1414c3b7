package puzzles

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"oddoku/internal/combination"
)

// maxValue is far above any sum. A number that is merely out of a clue's reach
// is no error: it is a clue to be repaired.
const maxValue = MaxSize * MaxSize

// numbering describes the number that a rule's clues show.
type numbering struct {
	noun  string
	least int
	usual func(size int) int                      // that needs no writing; nil if there is none
	reach func(cells, size int) (least, most int) // of the numbers that can be met
	words map[int]string                          // if the numbers are written as words

	mostDigits int // if it is a list, in Clue.Digits
}

// NumberNoun is what the number of a rule's clues is called, such as "sum", or
// "" if they have none.
func (r Rule) NumberNoun() string {
	if number := r.declaration().number; number != nil {
		return number.noun
	}
	return ""
}

// Label is the clue's number as it is written on a grid of some size. It is
// empty for the usual one, and if there is none.
func (c Clue) Label(size int) string {
	if number := c.Rule.declaration().number; number != nil && number.usual != nil && c.Value == number.usual(size) {
		return ""
	}
	return c.spelled()
}

func (c Clue) spelled() string {
	switch number := c.Rule.declaration().number; {
	case number == nil:
		return ""
	case number.mostDigits > 0:
		words := make([]string, len(c.Digits))
		for i, digit := range c.Digits {
			words[i] = digit.String()
		}
		return strings.Join(words, " ")
	case number.words != nil:
		return number.words[c.Value]
	default:
		return strconv.Itoa(c.Value)
	}
}

// WithLabel is the inverse of [Clue.Label].
func (c Clue) WithLabel(label string, size int) (Clue, error) {
	d := c.Rule.declaration()
	switch number := d.number; {
	case number == nil && label == "":
	case number == nil:
		return c, fmt.Errorf("%s takes only cells, not %.20q", d.subject(), label)
	case label == "" && number.usual != nil:
		c.Value = number.usual(size)
	case label == "":
		return c, fmt.Errorf("%s needs its %s", d.subject(), number.noun)
	case number.mostDigits > 0:
		return c.withDigits(label, size)
	case number.words != nil:
		for value, word := range number.words {
			c.Value = value
			if strings.EqualFold(word, label) {
				return c, nil
			}
		}
		words := slices.DeleteFunc(slices.Sorted(maps.Values(number.words)), func(word string) bool { return word == "" })
		return c, fmt.Errorf("%s takes %s, not %.20q", d.subject(), strings.Join(words, " or "), label)
	default:
		value, err := strconv.ParseUint(label, 10, 16)
		c.Value = int(value)
		if err != nil {
			return c, fmt.Errorf("the %s of %s is a whole number, not %.20q", number.noun, d.subject(), label)
		}
	}
	return c, nil
}

// withDigits reads digits with spaces between them, or up to 9×9 run together.
func (c Clue) withDigits(label string, size int) (Clue, error) {
	words := strings.Fields(label)
	if size <= 9 {
		words = strings.Split(strings.Join(words, ""), "")
	}
	c.Digits = nil
	for _, word := range words {
		digit, err := strconv.ParseUint(word, 10, 8)
		if err != nil {
			return c, fmt.Errorf("%s lists digits, not %.20q", c.Rule.declaration().subject(), label)
		}
		c.Digits = append(c.Digits, Digit(digit))
	}
	return c, nil
}

// ListsDigits reports whether the rule's clues show [Clue.Digits] and not a value.
func (r Rule) ListsDigits() bool {
	number := r.declaration().number
	return number != nil && number.mostDigits > 0
}

// Variants returns the clue with each number that it could show and still be
// met, in rising order, or with any one of its digits changed. A clue with no
// number has only itself.
func (c Clue) Variants(size int) []Clue {
	number := c.Rule.declaration().number
	if number == nil {
		return []Clue{c}
	}
	var variants []Clue
	if number.mostDigits > 0 {
		variants = []Clue{c}
		for i, old := range c.Digits {
			for digit := range (AllDigits(size) &^ DigitsOf(old)).All() {
				variants = append(variants, c.Clone())
				variants[len(variants)-1].Digits[i] = digit
			}
		}
		return variants
	}
	if number.words != nil {
		for _, c.Value = range slices.Sorted(maps.Keys(number.words)) {
			variants = append(variants, c)
		}
		return variants
	}
	least, most := number.reach(len(c.Cells), size)
	for c.Value = least; c.Value <= most; c.Value++ {
		variants = append(variants, c)
	}
	return variants
}

func (d *declaration) checkNumber(c Clue, size int) error {
	switch number := d.number; {
	case (number == nil || number.mostDigits > 0) && c.Value != 0:
		return fmt.Errorf("%s has the number %d, but takes none", c.Name(), c.Value)
	case (number == nil || number.mostDigits == 0) && len(c.Digits) > 0:
		return fmt.Errorf("%s lists digits, but takes none", c.Name())
	case number == nil:
	case number.mostDigits > 0:
		if len(c.Digits) == 0 || len(c.Digits) > number.mostDigits {
			return fmt.Errorf("%s lists %d digits: it takes from 1 to %d", c.Name(), len(c.Digits), number.mostDigits)
		}
		if slices.Min(c.Digits) < 1 || int(slices.Max(c.Digits)) > size {
			return fmt.Errorf("%s lists %s, but the digits run from 1 to %d", c.Name(), c.spelled(), size)
		}
	case number.words != nil:
		if _, known := number.words[c.Value]; !known {
			return fmt.Errorf("the %s at %s cannot have the number %d", c.Rule.Noun(), c.First(), c.Value)
		}
	case c.Value < number.least || c.Value > maxValue:
		return fmt.Errorf("the %s at %s has the %s %d: a %[3]s runs from %[5]d to %d",
			c.Rule.Noun(), c.First(), number.noun, c.Value, number.least, maxValue)
	}
	return nil
}

// differentDigits is the least and the most that so many different digits add up to.
func differentDigits(cells, size int) (least, most int) {
	return combination.Bounds(cells, 1, size)
}
