package odk

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/internal/english"
	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/rules"
)

// A clue's line is its number, if it has one, and then its place, as its rule's shape has it:
//
//	cage: 15 r1c1 r1c2            most shapes: the cells
//	quadruple: 1 2 r1c1           a corner: its top left cell
//	sandwich: 12 r1c3 down        in the margin: the first cell and a direction
//	clone: r1c1 r1c2 = r3c3 r3c4  twins, or an arrow with a bulb of several cells
//	magic: r3c2 diagonals         a square: its top left cell, and then its label

// clueText writes what follows the key.
func clueText(c puzzles.Clue, size int) string {
	label := c.Label(size)
	place := make([]string, len(c.Cells))
	for i, cell := range c.Cells {
		place[i] = cell.String()
	}
	switch shape := c.Rule.Shape(); {
	case shape == puzzles.OnSquare:
		return strings.TrimSpace(place[0] + " " + label)
	case shape == puzzles.OnCorner:
		place = place[:1]
	case rules.IsInMargin(c.Rule):
		place = []string{place[0], rules.DirectionOf(c).Word}
	case shape == puzzles.OnTwins || c.Head > 1:
		place = slices.Insert(place, c.Head, "=")
	}
	return strings.TrimSpace(label + " " + strings.Join(place, " "))
}

// parseClues reads the words that follow a rule's key. Whether the cells suit
// the rule is left to [puzzles.Puzzle.CheckClue].
func parseClues(r puzzles.Rule, words []string, size int) ([]puzzles.Clue, error) {
	if r.Shape() == puzzles.OnSquare {
		c, err := parseSquare(r, words, size)
		return []puzzles.Clue{c}, err
	}
	c, words, err := parseLabel(r, words, size)
	if err != nil {
		return nil, err
	}
	switch shape := r.Shape(); {
	case rules.IsInMargin(r):
		c.Cells, err = parseRay(r, words, size)
	case shape == puzzles.OnTwins || shape == puzzles.OnArrow:
		c.Cells, c.Head, err = parseTwoParts(r, words)
	default:
		c.Cells, err = build.ParseCells(words)
	}
	return build.CluesAt(c, size), err
}

// parseLabel returns a clue with the number or the digits that the words start with, and the other words.
func parseLabel(r puzzles.Rule, words []string, size int) (puzzles.Clue, []string, error) {
	end := labelLength(r, words)
	label := strings.Join(words[:end], " ")
	number, err := strconv.Atoi(label)
	isNumber := err == nil
	if isNumber && !r.ListsDigits() {
		label = strconv.Itoa(number) // without a plus sign or leading zeros
	}
	c, err := r.At(size).WithLabel(label, size)
	switch {
	case err != nil && !isNumber && r.Shape() == puzzles.OnGroup:
		err = fmt.Errorf(`%s starts with its %s, as in "%s: 15 r1c1 r1c2"; one with no %[2]s is a "house:"`,
			english.WithArticle(r.Noun()), r.NumberNoun(), r)
	case err != nil && label == "":
		err = fmt.Errorf("%w, before its cells", err)
	}
	return c, words[end:], err
}

// labelLength returns how many words before the first cell are the clue's label.
func labelLength(r puzzles.Rule, words []string) int {
	if r.NumberNoun() == "" {
		return 0
	}
	length := slices.IndexFunc(words, func(word string) bool { return word[0] == 'r' || word[0] == 'R' })
	if length < 0 {
		length = len(words)
	}
	if r.ListsDigits() {
		return length
	}
	return min(length, 1)
}

// parseRay reads a first cell and a direction, or else all the cells.
func parseRay(r puzzles.Rule, words []string, size int) ([]puzzles.Cell, error) {
	if cells, err := build.ParseCells(words); err == nil && len(cells) > 1 {
		return cells, nil
	}
	noun := english.WithArticle(r.Noun())
	mustSlant := r.Shape() == puzzles.OnSlant
	direction := strings.Join(words[min(1, len(words)):], "-") // "up right" is "up-right"
	step, ok := rules.ParseDirection(direction)
	if slants := step.Row != 0 && step.Col != 0; !ok || slants != mustSlant {
		choices := "down, up, right or left"
		if mustSlant {
			choices = "down-right, down-left, up-right or up-left"
		}
		return nil, fmt.Errorf("%s ends with its first cell and one of %s", noun, choices)
	}
	first, err := puzzles.ParseCell(words[0])
	if err != nil || !first.Within(size) {
		return []puzzles.Cell{first}, err
	}
	margin := puzzles.Cell{Row: first.Row - step.Row, Col: first.Col - step.Col}
	if margin.Within(size) {
		return nil, fmt.Errorf("%s looks in from the margin, but %s comes before %s: start at the edge",
			noun, margin, first)
	}
	return r.At(size, margin, first).Cells, nil
}

// parseTwoParts reads cells on both sides of "=", and says how many are before it.
// An arrow whose bulb is one cell needs no "=".
func parseTwoParts(r puzzles.Rule, words []string) (cells []puzzles.Cell, head int, err error) {
	head = slices.Index(words, "=")
	switch {
	case head >= 0:
		words = slices.Concat(words[:head], words[head+1:])
	case r.Shape() == puzzles.OnArrow:
		head = 1
	default:
		return nil, 0, fmt.Errorf(`%s has "=" between its halves, as in "%s: r1c1 r1c2 = r3c3 r3c4"`,
			english.WithArticle(r.Noun()), r)
	}
	cells, err = build.ParseCells(words)
	return cells, head, err
}

// parseSquare reads a square's top left cell and its label. If that fails, the error shows each way to write one.
func parseSquare(r puzzles.Rule, words []string, size int) (puzzles.Clue, error) {
	if len(words) > 0 {
		corner, notCell := puzzles.ParseCell(words[0])
		if c, err := r.At(size, corner).WithLabel(strings.Join(words[1:], " "), size); err == nil {
			return c, notCell
		}
	}
	var examples []string
	for _, c := range r.At(size, puzzles.Cell{Row: 2, Col: 1}).Variants(size) {
		examples = append(examples, fmt.Sprintf(`"%s: %s"`, r, clueText(c, size)))
	}
	return puzzles.Clue{}, fmt.Errorf("write %s as %s", english.WithArticle(r.Noun()), strings.Join(examples, " or "))
}
