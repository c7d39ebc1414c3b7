package hints

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// maxTriedCells is the most empty cells of an equation whose ways a person can try.
const maxTriedCells = 6

// finding is what an equation rules out, and the sentences that say why.
type finding struct {
	zeros []bilp.Var
	tell  func() Story
}

// eachLinear applies a technique for equations to those of a clue that are no cage.
func (c *Coach) eachLinear(find func(puzzles.Linear) finding) func(*unit) []Step {
	return func(u *unit) (steps []Step) {
		for _, relation := range u.relations {
			sum, ok := relation.(puzzles.Linear)
			if !ok || sum.Distinct() {
				continue
			}
			if found := find(sum); found.zeros != nil {
				step := c.clueStep(u, u.Rule.Title(), found.zeros, sum.Cells, func() Story {
					story := found.tell()
					story.Text = paragraph(sentence("%s says that %s", u.Name(), equation(sum)), story.Text)
					return story
				})
				steps = append(steps, c.placing(step, sum))
			}
		}
		return steps
	}
}

// placing turns a step on the last empty cell of a sum into its digit.
func (c *Coach) placing(step Step, sum puzzles.Linear) Step {
	if empty := c.emptyOf(sum.Cells); len(empty) == 1 {
		step.Ones = c.openAs(empty[0], ^c.digitsOf(step.Zeros))
		step.Zeros = nil
	}
	return step
}

// equation writes "r1c2 + r1c3 = r1c1", with no term below zero.
func equation(sum puzzles.Linear) string {
	var sides [2][]string
	for i, cell := range sum.Cells {
		side, weight := 0, sum.Weights[i]
		if weight < 0 {
			side, weight = 1, -weight
		}
		sides[side] = append(sides[side], plural(weight, "", fmt.Sprint(weight, "×"))+cell.String())
	}
	if sum.Total > 0 || sides[1] == nil {
		sides[1] = append(sides[1], fmt.Sprint(sum.Total))
	} else if sum.Total < 0 || sides[0] == nil {
		sides[0] = append(sides[0], fmt.Sprint(-sum.Total))
	}
	if len(sides[0]) == 1 && !slices.ContainsFunc(sum.Weights, func(w int) bool { return w > 0 }) {
		sides[0], sides[1] = sides[1], sides[0]
	}
	return strings.Join(sides[0], " + ") + " = " + strings.Join(sides[1], " + ")
}

// rest returns an equation without its filled cells, and says so if it had any.
func (c *Coach) rest(sum puzzles.Linear) (rest puzzles.Linear, text func() string) {
	rest.Total = sum.Total
	for _, places := range sum.Apart {
		var group []int
		for _, i := range places {
			if cell := sum.Cells[i]; c.Candidates(cell) == 0 {
				rest.Total -= sum.Weights[i] * lowest(c.offer(cell))
			} else {
				group = append(group, len(rest.Cells))
				rest.Cells = append(rest.Cells, cell)
				rest.Weights = append(rest.Weights, sum.Weights[i])
			}
		}
		if group != nil {
			rest.Apart = append(rest.Apart, group)
		}
	}
	return rest, func() string {
		if len(rest.Cells) == len(sum.Cells) {
			return ""
		}
		return sentence("with the digits placed, %s", equation(rest))
	}
}

// lastOfLinear works out the one empty cell of an equation.
func (c *Coach) lastOfLinear(sum puzzles.Linear) finding {
	if len(c.emptyOf(sum.Cells)) != 1 {
		return finding{}
	}
	rest, _ := c.rest(sum)
	cell := rest.Cells[0]
	digit := rest.Total / rest.Weights[0]
	return finding{c.openAs(cell, ^between(digit, digit)), func() Story {
		if len(sum.Cells) == 1 {
			return Story{Text: sentence("so %s is %d", cell, digit)}
		}
		return Story{Text: sentence("with the digits placed, %s must be %d", cell, digit)}
	}}
}

// reach returns the least or the most that cells of different digits can add
// up to, and whether their being different matters to that.
func (c *Coach) reach(cells []puzzles.Cell, most bool) (total int, apart bool) {
	edge := lowest
	if most {
		edge = highest
	}
	var pool puzzles.Digits
	var alone, together int
	for _, cell := range cells {
		pool, alone = pool|c.offer(cell), alone+edge(c.offer(cell))
	}
	for range cells {
		digit := edge(pool)
		pool, together = pool&^between(digit, digit), together+digit
	}
	if together != alone && (together < alone) == most {
		return together, true
	}
	return alone, false
}

// pushed returns the least or the most that an equation's terms, but for the
// one at some place, can add up to. It tells each part to note, unless that is nil.
func (c *Coach) pushed(sum puzzles.Linear, but int, most bool, note func(cells []puzzles.Cell, most, apart bool, total int)) (total int) {
	for _, places := range sum.Apart {
		var cells []puzzles.Cell
		for _, i := range places {
			if i != but {
				cells = append(cells, sum.Cells[i])
			}
		}
		if weight := sum.Weights[places[0]]; cells != nil {
			part, apart := c.reach(cells, most == (weight > 0))
			total += weight * part
			if note != nil {
				note(cells, most == (weight > 0), apart, part)
			}
		}
	}
	return total
}

// bound is what the least or the most of an equation's other terms leave to one.
type bound struct {
	place int
	zeros []bilp.Var
	limit string // "at most 6"
}

func (c *Coach) boundOf(sum puzzles.Linear, place int, most bool) bound {
	room := sum.Total - c.pushed(sum, place, most, nil)
	weight := sum.Weights[place]
	atLeast := most == (weight > 0)
	if weight < 0 {
		room, weight = -room, -weight
	}
	limit := "at most "
	digit := room / weight
	keep := between(1, room/weight)
	if atLeast {
		digit = (room + weight - 1) / weight
		limit, keep = "at least ", between(digit, c.f.Size)
	}
	return bound{place, c.openAs(sum.Cells[place], ^keep), limit + strconv.Itoa(digit)}
}

// linearBounds finds the cell that loses most by the least or the most that the
// others can be, and the cells on its side that lose in the same way.
func (c *Coach) linearBounds(whole puzzles.Linear) finding {
	sum, placed := c.rest(whole)
	var best bound
	var pushedUp bool
	for i := range sum.Cells {
		for _, most := range []bool{false, true} {
			if b := c.boundOf(sum, i, most); len(b.zeros) > len(best.zeros) {
				best, pushedUp = b, most
			}
		}
	}
	if best.zeros == nil {
		return finding{}
	}
	zeros := best.zeros
	likewise := []string(nil)
	for i, cell := range sum.Cells {
		if b := c.boundOf(sum, i, pushedUp); i != best.place && b.zeros != nil && sum.Weights[i] == sum.Weights[best.place] {
			zeros, likewise = append(zeros, b.zeros...), append(likewise, cell.String()+" is "+b.limit)
		}
	}
	return finding{zeros, func() Story {
		story := c.tellPushed(sum, best.place, pushedUp)
		story.Text = paragraph(placed(), story.Text, sentence("so %s is %s", sum.Cells[best.place], best.limit))
		if likewise != nil {
			story.Text = paragraph(story.Text, sentence("likewise %s", join(likewise, "and")))
		}
		return story
	}}
}

func (c *Coach) tellPushed(sum puzzles.Linear, but int, most bool) (story Story) {
	var clauses []string
	c.pushed(sum, but, most, func(cells []puzzles.Cell, most, apart bool, total int) {
		limit := "at least"
		verb := plural(len(cells), "is", "add up to")
		if most {
			limit = "at most"
		}
		if house, _ := c.f.SharedHouse(cells); apart {
			verb = fmt.Sprintf("hold different digits in %s, so add up to", c.f.Houses[house])
			story.Houses = append(story.Houses, c.f.Houses[house])
		}
		story.Pattern = append(story.Pattern, c.extremes(cells, most, apart)...)
		clauses = append(clauses, fmt.Sprintf("%s %s %s %d", list(cells, "and"), verb, limit, total))
	})
	if clauses != nil {
		story.Text = sentence("%s", strings.Join(clauses, "; "))
	}
	return story
}

// extremes returns the candidates that give some cells their [Coach.reach].
func (c *Coach) extremes(cells []puzzles.Cell, most, apart bool) (vars []bilp.Var) {
	edge := lowest
	if most {
		edge = highest
	}
	var pool, taken puzzles.Digits
	for _, cell := range cells {
		pool |= c.offer(cell)
	}
	for range cells {
		taken |= between(edge(pool&^taken), edge(pool&^taken))
	}
	for _, cell := range cells {
		if !apart {
			taken = between(edge(c.offer(cell)), edge(c.offer(cell)))
		}
		vars = append(vars, c.openAs(cell, taken)...)
	}
	return vars
}

// linearWays finds the candidates that are in no way of meeting an equation.
func (c *Coach) linearWays(whole puzzles.Linear) finding {
	sum, placed := c.rest(whole)
	left := c.offers(sum.Cells)
	if sum.Cells == nil || len(sum.Cells) > maxTriedCells || !sum.Narrow(left) {
		return finding{}
	}
	zeros := c.lost(sum.Cells, left)
	return finding{zeros, func() (story Story) {
		text := []string{placed(), sentence("%s", c.holding(sum.Cells))}
		for _, places := range sum.Apart {
			if house, _ := c.f.SharedHouse(sum.Part(places).Cells); len(places) > 1 {
				story.Houses = append(story.Houses, c.f.Houses[house])
				text = append(text, sentence("%s differ, in %s", list(sum.Part(places).Cells, "and"), c.f.Houses[house]))
			}
		}
		if ways := fillings(sum, left, 0); len(ways) <= maxListedWays {
			text = append(text, sentence("%s can only be %s", list(sum.Cells, "and"), join(ways, "or")), sentence("so %s", c.ruledOut(zeros)))
		} else {
			text = append(text, sentence("no choice of the others fits if %s", c.byCellAs(zeros, "is", "is")))
		}
		story.Text = paragraph(text...)
		return story
	}}
}

// fillings lists the digits that an equation's cells can hold from some place
// on, as "(1, 2, 3)". It stops once they are too many to tell.
func fillings(sum puzzles.Linear, left puzzles.Grid[puzzles.Digits], from int) (ways []string) {
	if from == len(sum.Cells) {
		var digits []string
		for _, cell := range sum.Cells {
			digits = append(digits, listDigits(left.At(cell), "or"))
		}
		return []string{"(" + strings.Join(digits, ", ") + ")"}
	}
	for digit := range left.At(sum.Cells[from]).All() {
		trial := left.Clone()
		trial.Set(sum.Cells[from], puzzles.DigitsOf(digit))
		if len(ways) <= maxListedWays && sum.Narrow(trial) {
			ways = append(ways, fillings(sum, trial, from+1)...)
		}
	}
	return ways
}
