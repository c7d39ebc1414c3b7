package clues

import (
	"context"
	"iter"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// unit is what a finder takes as one clue. That is the whole of a clue that is drawn
// somewhere, but only one relation of a rule of the whole grid, such as one pair of
// neighbours that must not be consecutive.
type unit struct {
	*puzzles.Meaning
	index int // into the formulation's Meanings

	relations []puzzles.Relation // those that need steps of their own
	indexes   []int              // where each of those stands in the Meaning's Relations
	pairs     []puzzles.Pair     // those that are pairs
	scope     []puzzles.Cell     // all their cells, in the order of the clue
}

// units lists the units of a puzzle.
var units = position.NewMemo(func(p *position.Position) []*unit {
	var all []*unit
	for i := range p.Meanings {
		meaning := &p.Meanings[i]
		var u *unit
		for j, relation := range meaning.Relations {
			if !needsSteps(p, relation) {
				continue
			}
			if u == nil || meaning.Rule.Shape() == puzzles.OnGrid {
				u = &unit{Meaning: meaning, index: i}
				all = append(all, u)
			}
			u.add(relation, j)
		}
	}
	return all
})

func (u *unit) add(relation puzzles.Relation, index int) {
	u.relations = append(u.relations, relation)
	u.indexes = append(u.indexes, index)
	if pair, ok := relation.(puzzles.Pair); ok {
		u.pairs = append(u.pairs, pair)
	}
	for _, cell := range relation.Scope() {
		u.scope = sets.Add(u.scope, cell)
	}
}

// needsSteps is false for a relation that only keeps digits apart, since placing a digit
// sees to that, and for one that follows from the clue's others.
func needsSteps(p *position.Position, relation puzzles.Relation) bool {
	switch r := relation.(type) {
	case puzzles.Different:
		return false
	case puzzles.Allowed:
		return !r.Implied
	case puzzles.Pair:
		return !onlyDiffers(p, r)
	default:
		return true
	}
}

func onlyDiffers(p *position.Position, pair puzzles.Pair) bool {
	for digit := range p.Digits().All() {
		if pair.With[digit] != p.Digits()&^puzzles.DigitsOf(digit) {
			return false
		}
	}
	return true
}

// unitFinder returns the findings in one unit. It looks at that unit's cells, and at no others.
type unitFinder func(*position.Position, *unit) []technique.Finding

// eachUnit returns a finder that asks about each unit in turn. It asks about a unit
// again only when that unit's cells have changed.
func eachUnit(find unitFinder) technique.Finder {
	caches := cachePerUnit[[]technique.Finding]()
	return func(ctx context.Context, p *position.Position) iter.Seq[technique.Finding] {
		return func(yield func(technique.Finding) bool) {
			cache := caches.Of(p)
			for i, u := range units.Of(p) {
				if ctx.Err() != nil {
					return
				}
				for _, finding := range u.findings(p, &cache[i], find) {
					if !yield(finding) {
						return
					}
				}
			}
		}
	}
}

// findings returns what a function finds in the unit, from the cache if that is still good.
func (u *unit) findings(
	p *position.Position, cache *position.Cache[[]technique.Finding], find unitFinder,
) []technique.Finding {
	return cache.Get(p, u.scope, func() []technique.Finding {
		if p.CountEmpty(u.scope) == 0 {
			return nil
		}
		return find(p, u)
	})
}

// cachePerUnit returns a new memo that holds a cache for each unit.
func cachePerUnit[T any]() *position.Memo[[]position.Cache[T]] {
	return position.NewMemo(func(p *position.Position) []position.Cache[T] {
		return make([]position.Cache[T], len(units.Of(p)))
	})
}

// finding returns a finding that rests on the domains of some of the unit's cells, and
// on its relations among those cells.
//
// The story from tell needs only its text and its houses. Unless it says otherwise, it
// points the player at the clue, and marks all the candidates that those cells keep.
func (u *unit) finding(
	p *position.Position, zeros []bilp.Var, cells []puzzles.Cell, tell func() technique.Story,
) technique.Finding {
	var used []int
	for i, relation := range u.relations {
		if sets.IsSubset(relation.Scope(), cells) {
			used = append(used, u.indexes[i])
		}
	}
	tellInFull := func() technique.Story {
		story := tell()
		if story.Look == "" {
			story.Look = words.Sentence("look at what %s allows%s", u.Name(), u.where())
		}
		if story.Pattern == nil {
			story.Pattern = p.Surviving(cells, zeros)
		}
		story.Cells = cells
		story.Clues = []puzzles.Clue{u.Clue}
		return story
	}
	return technique.Finding{
		Deduction: p.Deduction(zeros, cells, p.RowsOf(u.index, used...)),
		Tell:      tellInFull,
		Rule:      u.Rule,
	}
}

// noun is what the clue is called without its place: "arrow". A clue on an edge has a
// name such as "the V between r1c1 and r1c2", which says more than its rule's noun does.
func (u *unit) noun() string {
	if noun, _, found := strings.Cut(strings.TrimPrefix(u.Name(), "the "), " between r"); found {
		return noun
	}
	return u.Rule.Noun()
}

// asks is a sentence that names the clue and says what it asks for.
func (u *unit) asks(p *position.Position) string {
	if count, ok := u.relations[0].(puzzles.Count); ok {
		return words.Sentence("%s has %s among its cells", u.Name(), words.And(count.Digits))
	}
	demand := strings.TrimSuffix(u.Demand(p.Size), ".")
	return words.Sentence("%s: %s", u.Name(), strings.ToLower(demand[:1])+demand[1:])
}

// where is " in r1c1 and r1c2" for a rule of the whole grid, whose name gives no place.
func (u *unit) where() string {
	if u.Rule.Shape() == puzzles.OnGrid {
		return " in " + words.And(u.scope)
	}
	return ""
}
