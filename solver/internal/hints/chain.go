package hints

import (
	"context"
	"fmt"
	"iter"
	"math"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/proof"
)

// Cases is the technique of last resort before a Reveal.
const Cases = "Proof by cases"

// passage is a relation that chains may pass through, and how it is told.
type passage struct {
	name     string
	clue     int // into the formulation's meanings, or −1 for a leftover
	part     int // of that clue's relations
	leftover *formulation.Leftover
	rows     []bilp.Row // that it rests on, once they are needed
}

func (c *Coach) startProver() *proof.Prover {
	if c.prover == nil {
		var relations []proof.Relation
		for i, meaning := range c.f.Meanings {
			for j, relation := range meaning.Relations {
				if effort := effortOf(relation); effort > 0 {
					relations = append(relations, proof.Relation{Relation: relation, Effort: effort})
					c.passages = append(c.passages, passage{name: nameOf(meaning, relation), clue: i, part: j})
				}
			}
		}
		for _, left := range c.f.Leftovers() {
			relation := proof.Relation{Relation: c.f.LinearOf(left), Effort: 2 + min(len(left.Houses), 3)}
			if !left.Distinct {
				relation.MostOpen = mostLooseCells
			}
			relations = append(relations, relation)
			c.passages = append(c.passages, passage{clue: -1, leftover: &left})
		}
		c.prover = proof.New(c.f.Size, c.f.Houses, relations)
	}
	c.prover.Start(func(cell puzzles.Cell) (puzzles.Digits, bool) {
		row := c.f.CellRow(cell)
		return puzzles.Digits(c.known.Offer(row)), c.known.Left(row) == 0
	})
	return c.prover
}

// mostLooseCells is how many open cells of a leftover still say something, if their digits may repeat.
const mostLooseCells = 3

// effortOf a link through a relation is 0 if there can be none.
func effortOf(relation puzzles.Relation) int {
	switch relation.(type) {
	case puzzles.Different, puzzles.Allowed:
		return 0
	case puzzles.Pair:
		return 1
	default:
		return 1 + min(1, len(relation.Scope())/4)
	}
}

func nameOf(meaning puzzles.Meaning, relation puzzles.Relation) string {
	if sum, ok := relation.(puzzles.Linear); ok && sum.Distinct() && len(sum.Cells) < len(meaning.Cells) {
		return fmt.Sprintf("the %s line from %s to %s", meaning.Rule, sum.Cells[0], sum.Cells[len(sum.Cells)-1])
	}
	return meaning.Name()
}

// suspects lists the open candidates, less those of the solution if it is known.
func (c *Coach) suspects() (all []proof.Suspect) {
	for cell := range c.puzzle.Cells() {
		for digit := range c.Candidates(cell).All() {
			if c.Solution.Size() == 0 || c.Solution.At(cell) != digit {
				all = append(all, proof.Suspect{Cell: cell, Digit: digit, Useful: c.known.MakesSingle([]bilp.Var{c.f.X(cell, digit)})})
			}
		}
	}
	return all
}

func (c *Coach) chains(ctx context.Context, _ Score) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		if chain := c.startProver().Chain(ctx, c.suspects()); chain != nil {
			name, score := c.classify(chain)
			yield(c.proofStep(chain, name, score))
		}
	}
}

// cases needs the solution, since it would search in vain against a true candidate.
func (c *Coach) cases(ctx context.Context, target *puzzles.Cell) (Step, bool) {
	if c.Solution.Size() == 0 {
		return Step{}, false
	}
	// Those come first that bring a digit nearest, and of them those that force the most.
	suspects := c.suspects()
	prover := c.startProver()
	rank := map[proof.Suspect]int{}
	for _, s := range suspects {
		fewest := c.f.Size
		for _, row := range c.known.Columns.Of(c.f.X(s.Cell, s.Digit)) {
			if c.f.Constraints[row].IsExactlyOne() && (c.isCell(row) || c.known.Left(row) == 2) {
				fewest = min(fewest, c.known.Left(row))
			}
		}
		if target != nil && s.Cell == *target {
			fewest = 1
		}
		rank[s] = (1 + prover.Reach(s)) * 100 / (fewest * fewest)
	}
	slices.SortStableFunc(suspects, func(a, b proof.Suspect) int { return rank[b] - rank[a] })
	found := prover.Cases(ctx, suspects)
	if found == nil {
		return Step{}, false
	}
	return c.proofStep(found, Cases, casesScore), true
}

// proofStep gathers the constraints that a proof passes through, and the
// candidates whose absence it relies on.
func (c *Coach) proofStep(p proof.Proof, technique string, score Score) Step {
	var d deduce.Deduction
	cited := make([]bool, len(c.f.Constraints))
	relied := puzzles.NewGrid[puzzles.Digits](c.f.Size)
	through := make([]bool, len(c.passages))
	for m := range c.prover.Replay(p) {
		switch m.Kind {
		case proof.LastDigit, proof.NoDigit:
			cited[c.f.CellRow(m.Cell())] = true
		case proof.LastPlace, proof.NoPlace:
			cited[c.f.HouseRow(int(m.House), m.Digit())] = true
		case proof.Taken:
			cited[c.f.HouseRow(int(m.House), m.Digit())], through[m.Relation] = true, true
		case proof.Narrowed, proof.NoWay:
			through[m.Relation] = true
		case proof.Suppose, proof.Refuted:
		}
		m.Looks(func(cell puzzles.Cell, digits puzzles.Digits) { relied.Set(cell, relied.At(cell)|digits) })
		for _, g := range m.Grounds() {
			switch {
			case g.House >= 0:
				cited[c.f.HouseRow(g.House, g.Digit)] = true
			case g.Pair >= 0:
				through[g.Pair] = true
			case g.By.Kind.Places():
				cited[c.f.CellRow(g.Cell)] = true
			}
		}
	}
	for i, used := range through {
		if used {
			for _, row := range c.rowsOfPassage(i) {
				cited[row] = true
			}
		}
	}
	for row, used := range cited {
		if used {
			d.Rows = append(d.Rows, bilp.Row(row))
		}
	}
	for cell, digits := range relied.All() {
		for digit := range digits.All() {
			if v := c.f.X(cell, digit); c.known.Value(v) != deduce.Open {
				d.Premises = append(d.Premises, v)
			}
		}
	}
	d.Zeros = []bilp.Var{c.f.X(c.prover.CellOf(p[0]), p[0].Digit())}
	return Step{d, technique, score, func() Story { return c.tellProof(p, d) }}
}

func (c *Coach) rowsOfPassage(i int) []bilp.Row {
	switch p := &c.passages[i]; {
	case p.rows != nil:
	case p.leftover != nil:
		p.rows = slices.Concat(c.newLeftover(*p.leftover).Rows, c.f.RowsApart(c.f.LinearOf(*p.leftover)))
	default:
		p.rows = c.f.RowsOf(p.clue, p.part)
	}
	return c.passages[i].rows
}

// classify names a chain by its links: whether they are cells or places of one
// digit, and how many of them have more than two options, which makes a fork.
func (c *Coach) classify(chain proof.Proof) (string, Score) {
	digit := chain[0].Digit()
	length := len(chain) - 1
	cells, sameDigit, forks := 0, 0, 0
	for _, link := range chain[1:] {
		switch link.Kind {
		case proof.LastDigit, proof.NoDigit:
			cells, forks = cells+1, forks+min(1, c.Candidates(c.prover.CellOf(link)).Len()-2)
		case proof.LastPlace, proof.NoPlace:
			if link.Digit() == digit {
				sameDigit++
			}
			forks += min(1, c.known.Left(c.f.HouseRow(int(link.House), link.Digit()))-2)
		default:
		}
	}
	switch {
	case length == 1 && cells+sameDigit == 1:
		return "Common peer", shortChainScore
	case length == 2 && sameDigit == 2:
		return "X-chain", 4.3
	}
	// Each doubling of the length adds about as much as it does in Sudoku Explainer.
	score := Score(math.Round(10*min(9.8, 5+0.9*math.Log2(float64(c.prover.Effort(chain)))+0.1*float64(forks))) / 10)
	switch {
	case sameDigit == length:
		return "X-chain", score
	case cells == length && forks == 0:
		return "XY-chain", score
	default:
		return "Forcing chain", score
	}
}
