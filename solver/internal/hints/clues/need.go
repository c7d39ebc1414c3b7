package clues

import (
	"context"
	"iter"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// Pointing finds a digit that a clue cannot do without, and rules it out of the cells that
// see all its places on the clue. Any run of five digits up to 9 has a 5. So if a renban
// line of five cells lies in row 1, the rest of the row is not 5.
func Pointing(ctx context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return blocks(ctx, p, func(n need, seen placeSet) bool { return seen == n.everywhere() })
}

// OutsideBlocks finds a candidate outside a clue that sees only some of the clue's places
// for a digit, but enough to leave it no way. Let an arrow say a + b + c = 5, where a and b
// share a row and c is 1 or 2. Then a and b are 1+3 or 1+2, so a cell that sees both is
// not 1, even if it does not see c.
func OutsideBlocks(ctx context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return blocks(ctx, p, func(n need, seen placeSet) bool { return seen != n.everywhere() })
}

// need is a digit that a clue cannot do without.
type need struct {
	unit   *unit
	digit  puzzles.Digit
	places []puzzles.Cell
	tried  map[placeSet]deadEnd // what comes of taking the digit from some places, once it is known
}

// placeSet is some of a need's places. Bit i stands for the i-th.
type placeSet uint64

func (n need) everywhere() placeSet { return 1<<len(n.places) - 1 }

func (n need) cellsOf(set placeSet) []puzzles.Cell {
	var cells []puzzles.Cell
	for i, cell := range n.places {
		if set&(1<<i) != 0 {
			cells = append(cells, cell)
		}
	}
	return cells
}

// without returns the dead end that the clue comes to without the digit in some places, or nil.
func (n need) without(p *position.Position, set placeSet) deadEnd {
	if end, known := n.tried[set]; known {
		return end
	}
	domains := p.Domains(n.unit.scope)
	for _, cell := range n.cellsOf(set) {
		domains.Set(cell, domains.At(cell)&^puzzles.DigitsOf(n.digit))
	}
	end := tryOut(p, n.unit, domains)
	n.tried[set] = end
	return end
}

// needCaches keeps the needs of each unit, for both finders.
var needCaches = cachePerUnit[[]need]()

func needsOf(p *position.Position, u *unit) []need {
	if !worthTrying(p, u) {
		return nil
	}
	var needs []need
	for digit := range p.Digits().All() {
		places := p.Places(digit, u.scope)
		if len(places) < 2 {
			continue
		}
		n := need{unit: u, digit: digit, places: places, tried: map[placeSet]deadEnd{}}
		if n.without(p, n.everywhere()) != nil {
			needs = append(needs, n)
		}
	}
	return needs
}

// blocks finds the candidates outside a clue that would take from it a digit that it
// needs. It tries those that see a wanted set of the digit's places.
func blocks(
	ctx context.Context, p *position.Position, wanted func(need, placeSet) bool,
) iter.Seq[technique.Finding] {
	return func(yield func(technique.Finding) bool) {
		caches := needCaches.Of(p)
		for i, u := range units.Of(p) {
			if ctx.Err() != nil {
				return
			}
			needs := caches[i].Get(p, u.scope, func() []need { return needsOf(p, u) })
			for _, n := range needs {
				if b := firstBlock(p, n, wanted); b.zeros != nil && !yield(b.finding(p)) {
					return
				}
			}
		}
	}
}

// block is some candidates that all see the same places of a need, and so would leave its clue no way.
type block struct {
	need
	seen      placeSet
	zeros     []bilp.Var
	weakLinks []bilp.Row // the constraints through which they see those places
}

// firstBlock takes the first candidate that blocks the clue, and the others that do so in the same way.
func firstBlock(p *position.Position, n need, wanted func(need, placeSet) bool) block {
	b := block{need: n}
	for cell := range p.Puzzle.Cells() {
		v := p.X(cell, n.digit)
		if !p.Known.IsOpen(v) || slices.Contains(n.unit.scope, cell) {
			continue
		}
		var seen placeSet
		var weakLinks []bilp.Row
		for i, place := range n.places {
			if weakLink, sees := weakLinkBetween(p, cell, place, n.digit); sees {
				seen |= 1 << i
				weakLinks = append(weakLinks, weakLink)
			}
		}
		isLikeTheFirst := b.zeros == nil || seen == b.seen
		if seen == 0 || !isLikeTheFirst || !wanted(n, seen) || n.without(p, seen) == nil {
			continue
		}
		b.seen = seen
		b.zeros = append(b.zeros, v)
		b.weakLinks = append(b.weakLinks, weakLinks...)
	}
	return b
}

func (b block) finding(p *position.Position) technique.Finding {
	end := b.without(p, b.seen)
	finding := b.unit.finding(p, b.zeros, b.unit.scope, func() technique.Story { return b.tell(p, end) })
	finding.Rows = sets.Union(finding.Rows, b.weakLinks, end.weakLinks())
	return finding
}

func (b block) tell(p *position.Position, end deadEnd) technique.Story {
	u := b.unit
	places := b.cellsOf(b.seen)
	inPlaces := words.ADigit(b.digit) + " in " + words.Or(places)
	holding := words.Sentence("%s", words.Holding(p, u.scope...))
	var why string
	switch {
	case slices.Contains(u.Digits, b.digit) && b.seen == b.everywhere(): // The clue lists the digit itself.
		why = words.Sentence("its %s can only be in %s", b.digit, words.Or(places))
	case len(end) == 1:
		why = words.Paragraph(holding, words.Sentence("every way to meet it has %s", inPlaces))
	default:
		why = words.Paragraph(holding, words.Sentence("without %s, %s", inPlaces, end.tell(p, u)))
	}
	losersSee := words.Subject(p.CellsOf(b.zeros), "sees", "see")
	conclusion := words.Sentence("%s %s, so cannot be %s", losersSee, allOf(len(places)), b.digit)
	return technique.Story{
		Look:   words.Sentence("look for a digit that %s cannot do without%s", u.Name(), u.where()),
		Text:   words.Paragraph(u.asks(p), why, conclusion),
		Houses: housesAmong(p, slices.Concat(end.weakLinks(), b.weakLinks)),
	}
}

// allOf refers back to so many cells.
func allOf(count int) string {
	switch count {
	case 1:
		return "that cell"
	case 2:
		return "both"
	default:
		return "them all"
	}
}
