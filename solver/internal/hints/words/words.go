// Package words writes the pieces of a hint's sentences, so that every technique
// speaks in the same way. Functions return clauses, with no capital and no full
// stop, unless they say otherwise. [Sentence] and [Paragraph] put those together.
//
//	words.go     sentences, lists and numbers
//	position.go  what cells hold, and what they lose
package words

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/internal/english"
	"oddoku/puzzles"
	"oddoku/solver/internal/hints/sets"
)

// MaxListedWays is the most ways to meet a clue that a sentence spells out.
const MaxListedWays = 5

// Sentence formats a sentence, and adds its capital and its full stop. The name of
// a cell keeps its small r.
func Sentence(format string, args ...any) string {
	text := fmt.Sprintf(format, args...)
	startsWithCell := text[0] == 'r' && '0' <= text[1] && text[1] <= '9'
	if !startsWithCell {
		text = english.Capital(text)
	}
	return text + "."
}

// Clauses makes one sentence of some clauses, with semicolons between them. It is
// empty if there are none.
func Clauses(clauses []string) string {
	if len(clauses) == 0 {
		return ""
	}
	return Sentence("%s", strings.Join(clauses, "; "))
}

// Paragraph joins sentences, and leaves out those that are empty.
func Paragraph(sentences ...string) string { return joinNonEmpty(sentences, " ") }

func joinNonEmpty(texts []string, separator string) string {
	return strings.Join(sets.Without(texts, []string{""}), separator)
}

// Plural chooses between the words for one thing and for several.
func Plural(count int, one, several string) string {
	if count == 1 {
		return one
	}
	return several
}

// And writes "a", "a and b" or "a, b and c".
func And[T any](items []T) string { return english.List(namesOf(items), "and") }

// Or writes "a", "a or b" or "a, b or c".
func Or[T any](items []T) string { return english.List(namesOf(items), "or") }

// Join writes items with a separator between them: "1+2+4".
func Join[T any](items []T, separator string) string { return strings.Join(namesOf(items), separator) }

func namesOf[T any](items []T) []string {
	names := make([]string, len(items))
	for i, item := range items {
		names[i] = fmt.Sprint(item)
	}
	return names
}

// Subject lists some cells with the verb that agrees: "r1c1 sees", "r1c1 and r1c2 see".
func Subject(cells []puzzles.Cell, one, several string) string {
	return And(cells) + " " + Plural(len(cells), one, several)
}

// Span names cells that follow one another in a line: "r1c2 to r1c5".
func Span(cells []puzzles.Cell) string {
	if len(cells) <= 2 {
		return And(cells)
	}
	return fmt.Sprintf("%s to %s", cells[0], cells[len(cells)-1])
}

// Houses writes "rows 2 and 5" where it can, and otherwise each name in full.
func Houses(houses []puzzles.House) string {
	var kinds string
	switch houses[0].Kind {
	case puzzles.RowHouse:
		kinds = "rows"
	case puzzles.ColumnHouse:
		kinds = "columns"
	case puzzles.BoxHouse:
		kinds = "boxes"
	default:
		return And(houses)
	}
	var numbers []int
	for _, house := range houses {
		if house.Kind != houses[0].Kind || len(houses) == 1 {
			return And(houses)
		}
		numbers = append(numbers, house.Number)
	}
	return kinds + " " + And(numbers)
}

// AndDigits writes "1, 2 and 4", and shortens a long run: "1 and 4 to 9".
func AndDigits(digits puzzles.Digits) string { return And(runsOf(digits)) }

// OrDigits writes "1, 2 or 4", and shortens a long run: "1 or 4 to 9".
func OrDigits(digits puzzles.Digits) string { return Or(runsOf(digits)) }

// runsOf names each digit, except that a long run of them gets one name.
func runsOf(digits puzzles.Digits) []string {
	const longRun = 5
	var names []string
	rest := slices.Collect(digits.All())
	for len(rest) > 0 {
		run := 1
		for run < len(rest) && rest[run] == rest[run-1]+1 {
			run++
		}
		if run < longRun {
			names = append(names, rest[0].String())
			rest = rest[1:]
		} else {
			names = append(names, rest[0].String()+" to "+rest[run-1].String())
			rest = rest[run:]
		}
	}
	return names
}

// JoinDigits writes digits with a sign between them: "1+2+4". With no sign it writes
// "124", or "9-10-11" where digits of two figures would run together.
func JoinDigits(digits puzzles.Digits, sign string) string {
	if sign == "" && sets.Highest(digits) > 9 {
		sign = "-"
	}
	return Join(slices.Collect(digits.All()), sign)
}

// ADigit writes "a 7" or "an 8".
func ADigit(digit puzzles.Digit) string {
	if digit == 8 || digit == 11 || digit == 18 {
		return "an " + digit.String()
	}
	return "a " + digit.String()
}

// Number spells out a count, so that it is not taken for a digit in the grid. It
// goes up to 13, the number of odd digits in the largest grid.
func Number(count int) string {
	return [...]string{
		"no", "one", "two", "three", "four", "five", "six",
		"seven", "eight", "nine", "ten", "eleven", "twelve", "thirteen",
	}[count]
}

// Ordinal names a place on a line, counted from 1: "fourth".
func Ordinal(place int) string {
	names := [...]string{"first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"}
	if place <= len(names) {
		return names[place-1]
	}
	return fmt.Sprint("at place ", place)
}

// Lacks is the sentence "Row 2 lacks two even digits: 4 and 8."
func Lacks(house puzzles.House, parity puzzles.Parity, missing puzzles.Digits) string {
	count := missing.Len()
	return Sentence("%s lacks %s %s %s: %s",
		house, Number(count), parity, Plural(count, "digit", "digits"), AndDigits(missing))
}

// RelationName names a relation by its clue, or by its ends if it is one of the clue's
// several sums of different digits: "the magic line from r1c1 to r1c3".
func RelationName(clue *puzzles.Meaning, relation puzzles.Relation) string {
	sum, isSum := relation.(puzzles.Linear)
	if isSum && sum.Distinct() && len(sum.Cells) < len(clue.Cells) {
		return LineName(clue.Rule, sum.Cells)
	}
	return clue.Name()
}

// LineName writes "the magic line from r1c1 to r1c3".
func LineName(rule puzzles.Rule, cells []puzzles.Cell) string {
	return fmt.Sprintf("the %s line from %s to %s", rule, cells[0], cells[len(cells)-1])
}
