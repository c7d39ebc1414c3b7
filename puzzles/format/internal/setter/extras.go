// Package setter has what the readers of setters' programs share. Those are f-puzzles,
// Sudoku Maker and sudoku.coach, which all save JSON and know more rules than oddoku.
//
// A puzzle that is read without one of its rules is another puzzle. So each reader
// accounts for every key of its document: it reads the key, knows it to be harmless,
// or notes it in [Extras], which words the refusal or the warnings.
package setter

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"oddoku/internal/english"
	"oddoku/puzzles"
)

// Extras is what a document holds beside the clues that were read from it.
type Extras struct {
	unsupported []string
	drawings    []string
	unfinished  []puzzles.Rule
	hasFog      bool
}

// NoteUnsupported notes a rule that oddoku lacks, for which the puzzle must be refused.
func (e *Extras) NoteUnsupported(rule string) { e.unsupported = append(e.unsupported, rule) }

// NoteUnknown is [Extras.NoteUnsupported] for words from the document, which it cuts short.
func (e *Extras) NoteUnknown(words string) { e.NoteUnsupported(fmt.Sprintf("%.40s", words)) }

// NoteDrawing notes a kind of drawing, such as "line", that was not read as a clue.
// It may be decoration, or it may show a rule that the setter tells only in words.
func (e *Extras) NoteDrawing(kind string) { e.drawings = append(e.drawings, kind) }

// NoteFog notes that the puzzle hides its clues until the digits near them are found.
func (e *Extras) NoteFog() { e.hasFog = true }

// NoteUnfinished notes a clue that the setter began and did not finish: a line of one
// cell, a bulb with no line, or a place for a number with none in it. It says nothing and
// is left out, but like a drawing it may stand for a rule that is told only in words.
func (e *Extras) NoteUnfinished(rule puzzles.Rule) { e.unfinished = append(e.unfinished, rule) }

// MaxListed is the most unsupported rules that an error names.
const MaxListed = 30

// Refusal returns an error if any rule is unsupported. The format has a %s for their list.
func (e *Extras) Refusal(format string) error {
	if len(e.unsupported) == 0 {
		return nil
	}
	all := Distinct(e.unsupported)
	return fmt.Errorf(format, english.List(all[:min(len(all), MaxListed)], "and"))
}

// Warnings tells of the drawings, the fog and the unfinished clues.
func (e *Extras) Warnings() (warnings []string) {
	if len(e.drawings) > 0 {
		warnings = append(warnings, fmt.Sprintf(
			"the puzzle has drawings (%s) that may carry a rule which oddoku does not apply: read its notes",
			strings.Join(Distinct(e.drawings), ", ")))
	}
	if e.hasFog {
		warnings = append(warnings, "the puzzle has fog, which is not shown: every clue is in sight from the start")
	}
	if len(e.unfinished) > 0 {
		var nouns []string
		for _, rule := range Distinct(e.unfinished) {
			nouns = append(nouns, rule.Noun())
		}
		warnings = append(warnings, fmt.Sprintf(
			"the puzzle has clues with no line or no number (%s), which say nothing and were left out",
			strings.Join(nouns, ", ")))
	}
	return warnings
}

// Distinct returns the items sorted, and each of them once.
func Distinct[T cmp.Ordered](items []T) []T {
	return slices.Compact(slices.Sorted(slices.Values(items)))
}
