package proof_test

import (
	"context"
	"slices"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/collection"
	"oddoku/solver"
	"oddoku/solver/internal/proof"
)

// opening is a built-in puzzle with nothing but its givens filled in.
type opening struct {
	houses       []puzzles.House
	relations    []proof.Relation
	candidates   puzzles.Grid[puzzles.Digits]
	right, wrong []proof.Suspect
	prover       *proof.Prover
}

func newOpening(t *testing.T, name string) *opening {
	t.Helper()
	entry, found := collection.Find(name)
	if !found {
		t.Fatalf("there is no built-in puzzle %q", name)
	}
	p := entry.Puzzle
	result, err := solver.New().Solve(t.Context(), p, solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	o := &opening{houses: p.AllHouses(), candidates: puzzles.NewGrid[puzzles.Digits](p.Size())}
	for _, meaning := range p.Meanings() {
		for _, relation := range meaning.Relations {
			if _, isHouse := relation.(puzzles.Different); !isHouse {
				o.relations = append(o.relations, proof.Relation{Relation: relation, Effort: 1})
			}
		}
	}
	for c := range p.Cells() {
		o.candidates.Set(c, puzzles.AllDigits(p.Size()))
	}
	for c, given := range p.Givens.All() {
		if given != 0 {
			o.place(o.candidates, c, given)
		}
	}
	for c, digits := range o.candidates.All() {
		for k := range digits.All() {
			switch suspect := (proof.Suspect{Cell: c, Digit: k}); {
			case k != result.Solution.At(c):
				o.wrong = append(o.wrong, suspect)
			case p.Givens.At(c) == 0:
				o.right = append(o.right, suspect)
			}
		}
	}
	o.prover = proof.New(p.Size(), o.houses, o.relations)
	o.prover.Start(func(c puzzles.Cell) (puzzles.Digits, bool) {
		return o.candidates.At(c), p.Givens.At(c) != 0
	})
	return o
}

func remove(candidates puzzles.Grid[puzzles.Digits], c puzzles.Cell, digits puzzles.Digits) {
	candidates.Set(c, candidates.At(c)&^digits)
}

// place puts a digit in a cell, and takes what it rules out in houses and pairs.
func (o *opening) place(candidates puzzles.Grid[puzzles.Digits], c puzzles.Cell, k puzzles.Digit) {
	for _, house := range o.houses {
		if slices.Contains(house.Cells, c) {
			for _, peer := range house.Cells {
				remove(candidates, peer, puzzles.DigitsOf(k))
			}
		}
	}
	for _, r := range o.relations {
		if pair, ok := r.Relation.(puzzles.Pair); ok && slices.Contains(pair.Scope(), c) {
			other, partners := pair.Partners(c, k)
			remove(candidates, other, ^partners)
		}
	}
	candidates.Set(c, puzzles.DigitsOf(k))
}

// canMeet tries every way to fill some cells of a relation.
func (o *opening) canMeet(r proof.Relation, cells []puzzles.Cell, candidates puzzles.Grid[puzzles.Digits]) bool {
	if !r.Narrow(candidates) {
		return false
	}
	if len(cells) == 0 {
		return true
	}
	for k := range candidates.At(cells[0]).All() {
		trial := candidates.Clone()
		o.place(trial, cells[0], k)
		if o.canMeet(r, cells[1:], trial) {
			return true
		}
	}
	return false
}

// follows reports whether one line is true of some candidates, by its definition.
func (o *opening) follows(im proof.Implication, candidates puzzles.Grid[puzzles.Digits]) bool {
	cell := o.prover.CellOf(im)
	var places []puzzles.Cell
	for _, c := range o.houses[im.House].Cells {
		if candidates.At(c)&im.Digits != 0 {
			places = append(places, c)
		}
	}
	trial := candidates.Clone()
	switch im.Kind {
	case proof.LastDigit:
		return candidates.At(cell)&^im.Digits == 0
	case proof.NoDigit:
		return candidates.At(cell) == 0
	case proof.LastPlace:
		return len(places) == 0 || slices.Equal(places, []puzzles.Cell{cell})
	case proof.NoPlace:
		return len(places) == 0
	case proof.Narrowed:
		return !o.relations[im.Relation].Narrow(trial) || trial.At(cell)&im.Digits == 0
	case proof.Taken:
		o.place(trial, cell, im.Digit())
		relation := o.relations[im.Relation]
		return !o.canMeet(relation, relation.Scope(), trial)
	case proof.NoWay:
		return !o.relations[im.Relation].Narrow(trial)
	default:
		return true // audit checks suppositions and their ends
	}
}

// audit goes through a proof with none of the prover's state, and returns its depth.
func (o *opening) audit(t *testing.T, lines proof.Proof) (depth int) {
	t.Helper()
	type level struct {
		supposition proof.Implication
		before      puzzles.Grid[puzzles.Digits]
	}
	var open []level
	candidates := o.candidates.Clone()
	for i, im := range lines {
		if !o.follows(im, candidates) {
			t.Fatalf("line %d, %+v, does not follow from those before it in %+v", i, im, lines)
		}
		cell := o.prover.CellOf(im)
		switch im.Kind {
		case proof.Suppose:
			open = append(open, level{supposition: im, before: candidates.Clone()})
			depth = max(depth, len(open))
		case proof.Refuted:
			inner := open[len(open)-1]
			same := o.prover.CellOf(inner.supposition) == cell && inner.supposition.Digits == im.Digits
			if !same || !lines[i-1].Kind.Ends() {
				t.Fatalf("line %d refutes %+v, want a contradiction under %+v first", i, im, inner.supposition)
			}
			candidates = inner.before
			open = open[:len(open)-1]
		default:
		}
		if int(im.Depth) != len(open) {
			t.Fatalf("line %d has the depth %d, want %d", i, im.Depth, len(open))
		}
		if im.Kind.Places() {
			o.place(candidates, cell, im.Digit())
		} else if !im.Kind.Ends() {
			remove(candidates, cell, im.Digits)
		}
	}
	if last := lines[len(lines)-1]; !last.Kind.Ends() || last.Depth != 1 {
		t.Fatalf("the proof ends with %+v, want a contradiction at depth 1", last)
	}
	return depth
}

func TestEachLineOfAChainFollowsFromThoseBeforeIt(t *testing.T) {
	kinds := map[proof.Kind]bool{}
	for _, name := range []string{"classic-expert", "killer-hard", "kropki", "quadruple"} {
		o := newOpening(t, name)
		for suspects := range slices.Chunk(o.wrong, 3) {
			chain := o.prover.Chain(t.Context(), suspects)
			if chain == nil {
				continue
			}
			if depth := o.audit(t, chain); depth != 1 {
				t.Fatalf("%s: a chain has %d suppositions, want 1", name, depth)
			}
			for _, im := range chain {
				kinds[im.Kind] = true
			}
		}
	}
	if want := int(proof.NoWay); len(kinds) != want {
		t.Errorf("the chains have %d kinds of line, %v, want all %d but Refuted", len(kinds), kinds, want)
	}
}

func TestNoChainRefutesADigitOfTheSolution(t *testing.T) {
	for _, name := range []string{"classic-expert", "killer-hard", "kropki"} {
		o := newOpening(t, name)
		if chain := o.prover.Chain(t.Context(), o.right); chain != nil {
			t.Errorf("%s: got the chain %+v, want none", name, chain)
		}
	}
}

func TestCasesRefuteACandidateThatNoChainDoes(t *testing.T) {
	for _, name := range []string{"classic-expert", "little-killer", "non-consecutive"} {
		o := newOpening(t, name)
		proofs := 0
		for suspects := range slices.Chunk(o.wrong, 1) {
			if o.prover.Chain(t.Context(), suspects) != nil {
				continue
			}
			lines := o.prover.Cases(t.Context(), suspects)
			if lines == nil {
				t.Fatalf("%s: got no proof against %+v, want one", name, suspects[0])
			}
			if got := o.prover.CellOf(lines[0]); got != suspects[0].Cell || lines[0].Digit() != suspects[0].Digit {
				t.Fatalf("%s: the proof is against %s in %s, want %+v", name, lines[0].Digit(), got, suspects[0])
			}
			if o.audit(t, lines) > 1 {
				proofs++
			}
		}
		if proofs == 0 {
			t.Errorf("%s: no proof has an inner supposition, want some", name)
		}
	}
}

func TestACancelledSearchGivesNoProof(t *testing.T) {
	o := newOpening(t, "classic-expert")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if chain := o.prover.Chain(ctx, o.wrong); chain != nil {
		t.Errorf("got the chain %+v, want none", chain)
	}
	if cases := o.prover.Cases(ctx, o.wrong); cases != nil {
		t.Errorf("got the proof %+v, want none", cases)
	}
}
