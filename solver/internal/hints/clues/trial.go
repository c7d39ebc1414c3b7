package clues

import (
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/words"
)

// maxEffects is the most cells that a step narrows on its way to a dead end. Anything
// longer is left to be told as a chain.
const maxEffects = 3

// effect is one thing that happens in a trial. A cell is narrowed by one of the clue's
// relations, or loses the digit of another of the clue's cells that it sees.
type effect struct {
	cell     puzzles.Cell
	leaves   puzzles.Digits // what the cell keeps; none, in the last effect of a dead end
	from     []puzzles.Cell // the cells that it depends on
	weakLink bilp.Row       // the constraint through which it sees the digit, or byRelation
}

// byRelation stands for the weak link of an effect that a relation has.
const byRelation bilp.Row = -1

func (e effect) equal(other effect) bool {
	return e.cell == other.cell && e.leaves == other.leaves && e.weakLink == other.weakLink &&
		slices.Equal(e.from, other.from)
}

// deadEnd is the effects by which a clue comes to have no way.
type deadEnd []effect

// worthTrying is false for a clue that has too few empty cells for a trial to add anything,
// or too many cells to follow. A clue outside the grid spans a whole line, and counts as such.
func worthTrying(p *position.Position, u *unit) bool {
	return u.Rule.Shape() != puzzles.OnSide && len(u.scope) <= 2*p.Size && p.CountEmpty(u.scope) > 1
}

// tryOut propagates within one clue, from domains in which its caller has supposed
// something. It takes turns between the clue's relations and the digits that its cells
// see in each other. It returns nil unless that soon leaves no way. It changes the domains.
func tryOut(p *position.Position, u *unit, domains puzzles.Grid[puzzles.Digits]) deadEnd {
	t := trial{domains: domains}
	for range maxEffects + 1 {
		effectsBefore := len(t.effects)
		t.applyRelations(u)
		if !t.failed {
			t.clearPeers(p, u)
		}
		if t.failed {
			return t.deadEnd()
		}
		if len(t.effects) == effectsBefore {
			break
		}
	}
	return nil
}

// trial is the state of [tryOut].
type trial struct {
	domains puzzles.Grid[puzzles.Digits]
	effects []effect
	failed  bool // whether the last effect leaves no way
}

func (t *trial) applyRelations(u *unit) {
	var room [puzzles.MaxSize]puzzles.Digits // enough for most relations, which saves an allocation
	for _, relation := range u.relations {
		scope := relation.Scope()
		before := room[:0]
		for _, cell := range scope {
			before = append(before, t.domains.At(cell))
		}
		if !relation.Narrow(t.domains) {
			t.effects = append(t.effects, effect{from: scope, weakLink: byRelation})
			t.failed = true
			return
		}
		for i, cell := range scope {
			if left := t.domains.At(cell); left != before[i] {
				t.effects = append(t.effects, effect{cell: cell, leaves: left, from: scope, weakLink: byRelation})
			}
		}
	}
}

// clearPeers takes each digit that the trial has settled from the clue's cells that see it.
func (t *trial) clearPeers(p *position.Position, u *unit) {
	for _, cell := range u.scope {
		settled := t.domains.At(cell)
		if settled.Len() != 1 || !p.IsEmpty(cell) {
			continue
		}
		for _, other := range u.scope {
			if t.domains.At(other)&settled == 0 {
				continue
			}
			weakLink, sees := weakLinkBetween(p, cell, other, puzzles.Digit(sets.Lowest(settled)))
			if !sees {
				continue
			}
			left := t.domains.At(other) &^ settled
			t.domains.Set(other, left)
			both := []puzzles.Cell{cell, other}
			t.effects = append(t.effects, effect{cell: other, leaves: left, from: both, weakLink: weakLink})
			if left == 0 {
				t.failed = true
				return
			}
		}
	}
}

// deadEnd works back from the last effect, and keeps those that it depends on. It
// returns nil if they are too many to tell.
func (t *trial) deadEnd() deadEnd {
	var kept deadEnd
	var wanted []puzzles.Cell
	for _, e := range slices.Backward(t.effects) {
		if kept == nil || slices.Contains(wanted, e.cell) {
			kept = append(kept, e)
			wanted = append(wanted, e.from...)
		}
	}
	if len(kept) > maxEffects+1 {
		return nil
	}
	slices.Reverse(kept)
	return kept
}

// weakLinkBetween returns a constraint that keeps two cells from both holding a digit.
func weakLinkBetween(p *position.Position, a, b puzzles.Cell, digit puzzles.Digit) (bilp.Row, bool) {
	link, linked := p.Known.LinkBetween(p.X(a, digit), p.X(b, digit))
	return link.Row, linked
}

// weakLinks returns the constraints, beyond the clue's own, that the dead end rests on.
func (end deadEnd) weakLinks() []bilp.Row {
	var rows []bilp.Row
	for _, e := range end {
		if e.weakLink != byRelation {
			rows = append(rows, e.weakLink)
		}
	}
	return rows
}

// tell says what would happen: "r1c1 would be 9, and then r1c1 and r1c3 would be the same in row 1".
func (end deadEnd) tell(p *position.Position, u *unit) string {
	var clauses []string
	for _, e := range end {
		var clause string
		switch {
		case e.weakLink == byRelation && e.leaves == 0:
			clause = fmt.Sprintf("no digits left in %s would meet the %s", words.And(e.from), u.noun())
		case e.weakLink == byRelation:
			clause = fmt.Sprintf("%s would be %s", e.cell, words.OrDigits(e.leaves))
		case e.leaves == 0:
			clause = fmt.Sprintf("%s would be the same %s", words.And(e.from), tellWeakLink(p, e.weakLink))
		default:
			clause = fmt.Sprintf("%s (seeing %s %s) would be %s",
				e.cell, e.from[0], tellWeakLink(p, e.weakLink), words.OrDigits(e.leaves))
		}
		clauses = append(clauses, clause)
	}
	last := len(clauses) - 1
	if last == 0 {
		return clauses[0]
	}
	return words.And(clauses[:last]) + ", and then " + clauses[last]
}

// tellWeakLink says how two cells see each other: "in row 1", "by the anti-knight rule".
func tellWeakLink(p *position.Position, weakLink bilp.Row) string {
	if p.IsHouseRow(weakLink) {
		return "in " + p.HouseOf(weakLink).String()
	}
	return "by " + p.ClueOf(weakLink).Name()
}

// housesAmong returns the houses behind some weak links, each once.
func housesAmong(p *position.Position, weakLinks []bilp.Row) []puzzles.House {
	var houses []puzzles.House
	for _, weakLink := range weakLinks {
		if !p.IsHouseRow(weakLink) {
			continue
		}
		house := p.HouseOf(weakLink)
		isSame := func(other puzzles.House) bool { return other.Kind == house.Kind && other.Number == house.Number }
		if !slices.ContainsFunc(houses, isSame) {
			houses = append(houses, house)
		}
	}
	return houses
}
