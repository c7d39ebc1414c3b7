package classic

import (
	"context"
	"iter"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// DoublyLinked marks two almost locked sets with two restricted digits.
const DoublyLinked technique.Variant = "doubly linked"

// AlmostLockedPairs finds ALS-XZ, the smallest first.
//
// An almost locked set is some cells of a house with one more candidate digit than
// there are cells. If it loses one digit, it takes all the others. Two such sets have a
// restricted digit X if all the Xs of one see all the Xs of the other. Then one set
// lacks X and takes all its other digits. So if both have a digit Z, one of them holds
// it, and a cell that sees all their Zs is not Z.
//
// Let r1c1 be 1 or 2. Let r5c1 and r5c5 be two of 1, 2 and 3, with 1 only in r5c1 and 2
// only in r5c5. The 1s see each other, so r1c1 or r5c5 is 2, and r1c5 is not.
//
// With two restricted digits, each set lacks one and so holds the other and all the rest.
func AlmostLockedPairs(ctx context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return func(yield func(technique.Finding) bool) {
		pairs := usefulPairs(ctx, p)
		slices.SortStableFunc(pairs, func(a, b alsPair) int { return a.size() - b.size() })
		for _, pair := range pairs {
			if ctx.Err() != nil || !yield(pair.finding(p)) {
				return
			}
		}
	}
}

// almostLocked is an almost locked set.
type almostLocked struct {
	house  int
	cells  []puzzles.Cell
	digits puzzles.Digits
	places [][]bilp.Var // by digit, its candidates in the set
	peers  [][]bilp.Var // by digit, the candidates that see all of those
}

// mostAlmostLocked bounds the cells of a set, since a large house has millions of subsets.
func mostAlmostLocked(size int) int {
	const classicSize, mostInALargeGrid = 9, 4
	if size > classicSize {
		return mostInALargeGrid
	}
	return size - 2
}

// almostLockedSets lists each set once, under the first house that holds it.
func almostLockedSets(ctx context.Context, p *position.Position) []*almostLocked {
	candidates := puzzles.NewGrid[puzzles.Digits](p.Size)
	for cell := range p.Puzzle.Cells() {
		candidates.Set(cell, p.Candidates(cell))
	}
	mostCells := mostAlmostLocked(p.Size)

	// grow visits every set that adds some untried cells to the chosen ones.
	var all []*almostLocked
	var grow func(house int, untried, chosen []puzzles.Cell, digits puzzles.Digits)
	grow = func(house int, untried, chosen []puzzles.Cell, digits puzzles.Digits) {
		if digits.Len() == len(chosen)+1 && !inEarlierHouse(p, house, chosen) {
			all = append(all, newAlmostLocked(p, house, chosen, digits))
		}
		if len(chosen) == mostCells {
			return
		}
		for i, cell := range untried {
			own := candidates.At(cell)
			if wider := digits | own; own != 0 && wider.Len() <= mostCells+1 {
				grow(house, untried[i+1:], append(chosen, cell), wider)
			}
		}
	}
	for i, house := range p.Houses {
		if ctx.Err() == nil {
			grow(i, house.Cells, make([]puzzles.Cell, 0, mostCells), 0)
		}
	}
	return all
}

// inEarlierHouse reports whether some house before Houses[house] has all the cells.
// It reads a cell's houses off the constraints that hold the cell's digit 1.
func inEarlierHouse(p *position.Position, house int, cells []puzzles.Cell) bool {
	const anyDigit = 1
	for _, row := range p.Known.Rows(p.X(cells[0], anyDigit)) {
		if !p.IsHouseRow(row) || row >= p.HouseRow(house, anyDigit) {
			continue
		}
		isOutside := func(cell puzzles.Cell) bool { return !slices.Contains(p.Known.Rows(p.X(cell, anyDigit)), row) }
		if !slices.ContainsFunc(cells, isOutside) {
			return true
		}
	}
	return false
}

func newAlmostLocked(p *position.Position, house int, cells []puzzles.Cell, digits puzzles.Digits) *almostLocked {
	set := &almostLocked{
		house:  house,
		cells:  slices.Clone(cells),
		digits: digits,
		places: make([][]bilp.Var, p.Size+1),
		peers:  make([][]bilp.Var, p.Size+1),
	}
	slices.SortFunc(set.cells, puzzles.Cell.Compare)
	for digit := range digits.All() {
		for _, cell := range set.cells {
			if v := p.X(cell, digit); p.Known.IsOpen(v) {
				set.places[digit] = append(set.places[digit], v)
			}
		}
		set.peers[digit] = seeing(p, set.places[digit]...)
	}
	return set
}

// alsPair is two almost locked sets with no cell in common, and their restricted digits.
type alsPair struct {
	a, b       *almostLocked
	restricted puzzles.Digits
}

// usefulPairs returns the pairs that rule something out, or nil if the context ends.
//
// There are too many sets to try every two. For a digit to be restricted, its first
// place in one set must be among its peers in the other. So each set is filed under the
// first place of each of its digits, and a later set looks only under its own peers.
func usefulPairs(ctx context.Context, p *position.Position) []alsPair {
	var pairs []alsPair
	filedUnder := make([][]*almostLocked, p.XVars())
	for _, later := range almostLockedSets(ctx, p) {
		if ctx.Err() != nil {
			return nil
		}
		for digit := range later.digits.All() {
			for _, peer := range later.peers[digit] {
				for _, earlier := range filedUnder[peer] {
					if pair, ok := pairUp(earlier, later, digit); ok && pair.isUseful() {
						pairs = append(pairs, pair)
					}
				}
			}
		}
		for digit := range later.digits.All() {
			first := later.places[digit][0]
			filedUnder[first] = append(filedUnder[first], later)
		}
	}
	return pairs
}

// pairUp pairs two sets. So that each pair is found once, it returns false unless the
// given digit is their lowest restricted one.
func pairUp(a, b *almostLocked, lowest puzzles.Digit) (alsPair, bool) {
	isRestricted := func(digit puzzles.Digit) bool { return sets.IsSubset(a.places[digit], b.peers[digit]) }
	common := a.digits & b.digits
	if common.Len() < 2 || !isRestricted(lowest) || sets.Overlap(a.cells, b.cells) {
		return alsPair{}, false
	}
	pair := alsPair{a: a, b: b}
	for digit := range common.All() {
		if !isRestricted(digit) {
			continue
		}
		if digit < lowest {
			return alsPair{}, false
		}
		pair.restricted |= puzzles.DigitsOf(digit)
	}
	return pair, true
}

func (pair alsPair) size() int              { return len(pair.a.cells) + len(pair.b.cells) }
func (pair alsPair) both() [2]*almostLocked { return [2]*almostLocked{pair.a, pair.b} }
func (pair alsPair) isDoublyLinked() bool   { return pair.restricted.Len() > 1 }
func (pair alsPair) isUseful() bool         { return pair.conclusions() != nil }

// conclusion is some candidates that are false, because they see some others of which one is true.
type conclusion struct{ zeros, oneOf []bilp.Var }

// conclusions returns, for each digit that one set or the two together must hold, the
// candidates that see all its places there.
func (pair alsPair) conclusions() []conclusion {
	var all []conclusion
	inOneOfThem := pair.a.digits & pair.b.digits &^ pair.restricted
	if pair.isDoublyLinked() {
		// The restricted digits are shared out, and each set holds all its other digits.
		inOneOfThem = pair.restricted
		for _, set := range pair.both() {
			for digit := range (set.digits &^ pair.restricted).All() {
				if len(set.peers[digit]) > 0 {
					all = append(all, conclusion{zeros: set.peers[digit], oneOf: set.places[digit]})
				}
			}
		}
	}
	for digit := range inOneOfThem.All() {
		var zeros []bilp.Var
		for _, v := range pair.a.peers[digit] {
			if slices.Contains(pair.b.peers[digit], v) {
				zeros = append(zeros, v)
			}
		}
		if zeros != nil {
			places := slices.Concat(pair.a.places[digit], pair.b.places[digit])
			all = append(all, conclusion{zeros: zeros, oneOf: places})
		}
	}
	return all
}

func (pair alsPair) finding(p *position.Position) technique.Finding {
	argument := deduce.Argue(p.Known, p.CellRows(slices.Concat(pair.a.cells, pair.b.cells))...)
	for _, set := range pair.both() {
		for digit := range set.digits.All() {
			if len(set.places[digit]) > 1 {
				argument.Cite(p.HouseRow(set.house, digit))
			}
		}
	}
	for digit := range pair.restricted.All() {
		for _, v := range pair.a.places[digit] {
			argument.Link(v, pair.b.places[digit]...)
		}
	}
	for _, c := range pair.conclusions() {
		argument.RuleOut(c.zeros, c.oneOf...)
	}
	finding := technique.Finding{
		Deduction: argument.Deduction,
		Tell:      func() technique.Story { return pair.tell(p, argument) },
	}
	if pair.isDoublyLinked() {
		finding.Variant = DoublyLinked
	}
	return finding
}

func (pair alsPair) tell(p *position.Position, argument *deduce.Argument) technique.Story {
	var houses []puzzles.House
	var text, where []string
	names := [...]string{"A", "B"}
	for i, set := range pair.both() {
		cells := words.And(set.cells)
		if len(set.cells) == 1 {
			where = append(where, "at "+cells)
		} else {
			house := p.Houses[set.house]
			houses = append(houses, house)
			where = sets.Add(where, "in "+house.String())
			cells += " in " + house.String()
		}
		digits := words.AndDigits(set.digits)
		text = append(text, words.Sentence("set %s, %s, takes all but one of %s", names[i], cells, digits))
	}
	for digit := range pair.restricted.All() {
		inA, inB := p.CellsOf(pair.a.places[digit]), p.CellsOf(pair.b.places[digit])
		text = append(text, words.Sentence("they cannot both have %s, as %s %s",
			words.ADigit(digit), words.Subject(inA, "sees", "see"), words.And(inB)))
	}
	if pair.isDoublyLinked() {
		text = append(text, words.Sentence("so each set lacks one of those two, and takes all its other digits"))
	} else {
		text = append(text, words.Sentence("so one set lacks it, and takes all its other digits"))
	}
	for _, c := range pair.conclusions() {
		text = append(text, words.Sentence("%s is %s, which rules it out of %s",
			words.Or(p.CellsOf(c.oneOf)), p.DigitOf(c.zeros[0]), words.And(p.CellsOf(c.zeros))))
	}
	look := words.Sentence("look for two sets of cells with one candidate to spare, %s", words.And(where))
	return tellArgument(p, argument, houses, look, text...)
}
