package hints

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
)

// join writes "a", "a and b" or "a, b and c".
func join(words []string, conjunction string) string {
	if len(words) <= 1 {
		return strings.Join(words, "")
	}
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " " + conjunction + " " + words[last]
}

func list[T fmt.Stringer](items []T, conjunction string) string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = item.String()
	}
	return join(words, conjunction)
}

// listDigits writes "1, 2 or 4", and a long run as "1 or 4 to 9".
func listDigits(digits puzzles.Digits, conjunction string) string {
	const longRun = 5
	var words []string
	for all := slices.Collect(digits.All()); len(all) > 0; {
		run := 1
		for run < len(all) && all[run] == all[run-1]+1 {
			run++
		}
		if run < longRun {
			words = append(words, all[0].String())
			all = all[1:]
		} else {
			words = append(words, all[0].String()+" to "+all[run-1].String())
			all = all[run:]
		}
	}
	return join(words, conjunction)
}

// number spells out a count, so that it is not taken for a digit in the grid.
func number(count int) string {
	return [...]string{
		"no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve", "thirteen",
	}[count]
}

// ordinal names a place on a line, from the second on.
func ordinal(place int) string {
	if words := [...]string{"second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"}; place-2 < len(words) {
		return words[place-2]
	}
	return fmt.Sprint("at place ", place)
}

func allOfThem(count int) string {
	switch count {
	case 1:
		return "that cell"
	case 2:
		return "both"
	default:
		return "them all"
	}
}

// joinDigits writes "1+2+4". With no sign, digits of two figures are kept apart.
func joinDigits(digits puzzles.Digits, sign string) string {
	if sign == "" && highest(digits) > 9 {
		sign = "-"
	}
	var words []string
	for digit := range digits.All() {
		words = append(words, digit.String())
	}
	return strings.Join(words, sign)
}

// span names cells that lie in a row.
func span(cells []puzzles.Cell) string {
	if len(cells) <= 2 {
		return list(cells, "and")
	}
	return cells[0].String() + " to " + cells[len(cells)-1].String()
}

// outcome tells eliminations by what they leave, in the cells where that is shorter.
func (c *Coach) outcome(zeros []bilp.Var) string {
	var kept, gone []bilp.Var
	for _, cell := range c.cellsOf(zeros) {
		out := slices.DeleteFunc(slices.Clone(zeros), func(v bilp.Var) bool { return c.cellOf(v) != cell })
		if left := c.openAs(cell, ^c.digitsOf(out)); len(left) < len(out) {
			kept = append(kept, left...)
		} else {
			gone = append(gone, out...)
		}
	}
	return strings.Trim(c.byCell(kept, "can only be")+"; "+c.ruledOut(gone), "; ")
}

// listHouses writes "rows 2 and 5" where it can, else each name in full.
func listHouses(houses []puzzles.House) string {
	kind := houses[0].Kind
	if len(houses) == 1 || kind > puzzles.BoxHouse || slices.ContainsFunc(houses, func(h puzzles.House) bool { return h.Kind != kind }) {
		return list(houses, "and")
	}
	var numbers []string
	for _, house := range houses {
		numbers = append(numbers, fmt.Sprint(house.Number))
	}
	return [...]string{"rows ", "columns ", "boxes "}[kind] + join(numbers, "and")
}

// plural chooses between the words for one thing and for several.
func plural(count int, one, several string) string {
	if count == 1 {
		return one
	}
	return several
}

// sentence adds a capital and a full stop. A cell's name keeps its small r.
func sentence(format string, args ...any) string {
	text := fmt.Sprintf(format, args...)
	if isCell := text[0] == 'r' && '0' <= text[1] && text[1] <= '9'; !isCell {
		text = capital(text)
	}
	return text + "."
}

func capital(text string) string { return strings.ToUpper(text[:1]) + text[1:] }

func paragraph(sentences ...string) string {
	return strings.Join(slices.DeleteFunc(sentences, func(s string) bool { return s == "" }), " ")
}

func addOnce[T comparable](items []T, item T) []T {
	if slices.Contains(items, item) {
		return items
	}
	return append(items, item)
}

func (c *Coach) cellOf(v bilp.Var) puzzles.Cell {
	cell, _ := c.f.Meaning(v)
	return cell
}

// cellsOf returns the cells of some variables, each once, in reading order.
func (c *Coach) cellsOf(vars []bilp.Var) []puzzles.Cell {
	var cells []puzzles.Cell
	for _, v := range vars {
		cells = addOnce(cells, c.cellOf(v))
	}
	slices.SortFunc(cells, puzzles.Cell.Compare)
	return cells
}

func (c *Coach) digitsOf(vars []bilp.Var) puzzles.Digits {
	var digits puzzles.Digits
	for _, v := range vars {
		_, digit := c.f.Meaning(v)
		digits |= puzzles.DigitsOf(digit)
	}
	return digits
}

func (c *Coach) isCell(row bilp.Row) bool {
	family := c.f.Origins[row].Family
	return family == formulation.OneDigit || family == formulation.Allowed
}

func (c *Coach) isHouse(row bilp.Row) bool { return c.f.Origins[row].Family == formulation.Once }

func (c *Coach) houseOf(row bilp.Row) puzzles.House { return c.f.Houses[c.f.Origins[row].Index] }

func (c *Coach) housesOf(rows []bilp.Row) []puzzles.House {
	var houses []puzzles.House
	for _, row := range rows {
		houses = append(houses, c.houseOf(row))
	}
	return houses
}

// ruledOut tells eliminations: "r1c2 and r1c5 cannot be 4 or 6; r1c9 cannot be 4".
func (c *Coach) ruledOut(zeros []bilp.Var) string { return c.byCell(zeros, "cannot be") }

// byCell says something of the digits that each cell has among some variables,
// with the cells that have the same digits together.
func (c *Coach) byCell(vars []bilp.Var, verb string) string { return c.byCellAs(vars, verb, verb) }

// byCellAs is byCell with a verb for one cell and a verb for several.
func (c *Coach) byCellAs(vars []bilp.Var, one, several string) string {
	digitsIn := map[puzzles.Cell]puzzles.Digits{}
	for _, v := range vars {
		digitsIn[c.cellOf(v)] |= c.digitsOf([]bilp.Var{v})
	}
	var order []puzzles.Digits
	cellsWith := map[puzzles.Digits][]puzzles.Cell{}
	for _, cell := range c.cellsOf(vars) {
		digits := digitsIn[cell]
		order = addOnce(order, digits)
		cellsWith[digits] = append(cellsWith[digits], cell)
	}
	var clauses []string
	for _, digits := range order {
		clauses = append(clauses, list(cellsWith[digits], "and")+" "+plural(len(cellsWith[digits]), one, several)+" "+listDigits(digits, "or"))
	}
	return strings.Join(clauses, "; ")
}
