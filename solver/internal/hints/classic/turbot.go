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

// turbot is two houses that need a digit. The first has two places for it, near and
// far. Near sees some places of the second house. If near has the digit, the second
// house has it in one of the rest, and otherwise far has it. So a candidate that sees
// far and all the rest is false.
//
//	near ===== far         ===  the places of one house
//	  |           \        |    they see each other
//	seen ===== rest - *
//
// The finders of this file are all that argument, and differ only in its shape.
type turbot struct {
	first, second bilp.Row
	near, far     bilp.Var
	seen, rest    []bilp.Var // the places of the second house
	zeros         []bilp.Var
}

// turbotShape is what players call a turbot.
type turbotShape uint8

const (
	skyscraper turbotShape = iota
	kite
	turbotFish
	emptyRectangle
	groupedTurbot
)

// Skyscrapers finds a [turbot] of two parallel lines with two places each, in which
// the places that see each other are in line.
//
//	. x . | . . x
//	      | *
//	------+------
//	      |     *
//	. x . | x . .
func Skyscrapers(ctx context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return plainTurbots(ctx, p, skyscraper, func(first, second puzzles.HouseKind) bool { return first == second })
}

// Kites finds a [turbot] of a row and a column with two places each, which usually meet in a box.
//
//	. . x | . x .
//	.     |
//	x     |
//	------+------
//	x     |   *
func Kites(ctx context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return plainTurbots(ctx, p, kite, isRowAndColumn)
}

// TurbotFish finds any other [turbot] whose houses have two places each, such as a row and a box.
func TurbotFish(ctx context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return plainTurbots(ctx, p, turbotFish, func(first, second puzzles.HouseKind) bool {
		return !isRowAndColumn(first, second)
	})
}

func isRowAndColumn(first, second puzzles.HouseKind) bool {
	return first == puzzles.RowHouse && second == puzzles.ColumnHouse
}

// NoRectangle marks a turbot with three or more places in its second house that is
// not an empty rectangle.
const NoRectangle technique.Variant = "no rectangle"

// GroupedTurbots finds a [turbot] whose second house has three places or more. It is an
// empty rectangle if that is a box whose places keep to one row and one column:
//
//	. x . |
//	x . x |   x      The column on the right has two places. The upper one would push
//	. x . |   .      the digit of the box into the box's middle column.
//	------+------
//	  *   |   x
func GroupedTurbots(ctx context.Context, p *position.Position) iter.Seq[technique.Finding] {
	isGrouped := func(_, second places) bool { return len(second.vars) > 2 }
	return func(yield func(technique.Finding) bool) {
		for t := range turbots(ctx, p, p.Size, isGrouped) {
			finding := t.finding(p)
			if t.shape(p) != emptyRectangle {
				finding.Variant = NoRectangle
			}
			if !yield(finding) {
				return
			}
		}
	}
}

// plainTurbots finds the turbots of one shape whose houses both have two places. It
// looks closer only at the kinds of house that can make that shape.
func plainTurbots(
	ctx context.Context, p *position.Position, shape turbotShape, suits func(first, second puzzles.HouseKind) bool,
) iter.Seq[technique.Finding] {
	worthALook := func(first, second places) bool {
		// Such a turbot reads the same from either house, so one order is enough.
		return first.row < second.row && suits(p.HouseOf(first.row).Kind, p.HouseOf(second.row).Kind)
	}
	return func(yield func(technique.Finding) bool) {
		for t := range turbots(ctx, p, 2, worthALook) {
			if t.shape(p) == shape && !yield(t.finding(p)) {
				return
			}
		}
	}
}

// turbots yields the turbots that rule something out, and whose second house has at most so many places.
func turbots(
	ctx context.Context, p *position.Position, mostPlaces int, worthALook func(first, second places) bool,
) iter.Seq[turbot] {
	return func(yield func(turbot) bool) {
		for digit := range p.Digits().All() {
			if ctx.Err() != nil {
				return
			}
			houses := placesOf(p, digit, mostPlaces)
			for _, first := range houses {
				if len(first.vars) > 2 {
					continue
				}
				var peers [2][]bilp.Var // of each place of the first house, once they are needed
				for _, second := range houses {
					if sets.Overlap(first.vars, second.vars) || !worthALook(first, second) {
						continue
					}
					if peers[0] == nil {
						peers = [2][]bilp.Var{seeing(p, first.vars[0]), seeing(p, first.vars[1])}
					}
					for near := range first.vars {
						if t, ok := newTurbot(p, first, second, near, peers); ok && !yield(t) {
							return
						}
					}
				}
			}
		}
	}
}

// newTurbot takes first.vars[near] as the near place. It returns false unless the
// turbot rules something out.
func newTurbot(p *position.Position, first, second places, near int, peers [2][]bilp.Var) (turbot, bool) {
	far := 1 - near
	if !sets.Overlap(second.vars, peers[near]) {
		return turbot{}, false
	}
	t := turbot{first: first.row, second: second.row, near: first.vars[near], far: first.vars[far]}
	isSeen := func(place bilp.Var) bool { return slices.Contains(peers[near], place) }
	for _, target := range peers[far] {
		if target == t.near || slices.Contains(second.vars, target) {
			continue
		}
		escapes := func(place bilp.Var) bool { return !isSeen(place) && !p.Known.Excludes(target, place) }
		if !slices.ContainsFunc(second.vars, escapes) {
			t.zeros = append(t.zeros, target)
		}
	}
	if t.zeros == nil {
		return turbot{}, false
	}
	for _, place := range second.vars {
		if isSeen(place) {
			t.seen = append(t.seen, place)
		} else {
			t.rest = append(t.rest, place)
		}
	}
	return t, t.rest != nil
}

func (t turbot) isGrouped() bool { return len(t.seen)+len(t.rest) > 2 }

func (t turbot) shape(p *position.Position) turbotShape {
	first := p.HouseOf(t.first)
	second := p.HouseOf(t.second)
	seenAcross, seenDown := aligned(p, append([]bilp.Var{t.near}, t.seen...))
	restAcross, restDown := aligned(p, t.rest)
	makesACross := seenAcross && restDown || seenDown && restAcross
	switch {
	case t.isGrouped() && isRegion(second) && makesACross:
		return emptyRectangle
	case t.isGrouped():
		return groupedTurbot
	case !isLine(first) || !isLine(second):
		return turbotFish
	case first.Kind != second.Kind:
		return kite
	case seenAcross || seenDown:
		return skyscraper
	default:
		return turbotFish
	}
}

// aligned reports whether some candidates all lie in one row, and whether in one column.
func aligned(p *position.Position, vars []bilp.Var) (across, down bool) {
	first := p.CellOf(vars[0])
	across, down = true, true
	for _, v := range vars[1:] {
		cell := p.CellOf(v)
		across = across && cell.Row == first.Row
		down = down && cell.Col == first.Col
	}
	return across, down
}

func (t turbot) finding(p *position.Position) technique.Finding {
	argument := deduce.Argue(p.Known, t.first, t.second)
	argument.Link(t.near, t.seen...)
	argument.RuleOut(t.zeros, append([]bilp.Var{t.far}, t.rest...)...)
	return technique.Finding{
		Deduction: argument.Deduction,
		Tell:      func() technique.Story { return t.tell(p, argument) },
	}
}

func (t turbot) tell(p *position.Position, argument *deduce.Argument) technique.Story {
	digit := p.DigitOf(t.near)
	houses := p.HousesOf([]bilp.Row{t.first, t.second})
	near, far := p.CellOf(t.near), p.CellOf(t.far)
	seen, rest := p.CellsOf(t.seen), p.CellsOf(t.rest)
	look := words.Sentence("look at where %s can go in %s", digit, words.Houses(houses))
	firstHouse := words.Sentence("in %s, %s can only go in %s or %s", houses[0], digit, near, far)
	if t.isGrouped() {
		return tellArgument(p, argument, houses, look, firstHouse,
			words.Sentence("if in %s, it rules out %s, and the %s of %s goes in %s",
				near, words.And(seen), digit, houses[1], words.Or(rest)),
			seesAll(p, argument.Zeros, words.And(append([]puzzles.Cell{far}, rest...))),
		)
	}
	return tellArgument(p, argument, houses, look, firstHouse,
		words.Sentence("in %s, it can only go in %s or %s", houses[1], seen[0], rest[0]),
		words.Sentence("%s and %s see each other and cannot both be %s, so %s or %s is",
			near, seen[0], digit, far, rest[0]),
		seesAll(p, argument.Zeros, "both"),
	)
}
