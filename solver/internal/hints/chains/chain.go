package chains

import (
	"context"
	"iter"
	"math"
	"slices"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/proof"
)

// The variants of a chain. One with none of them is a common peer, which has a single link.
const (
	OneDigit technique.Variant = "one digit" // Every link is the last place for the supposed digit.
	Bivalue  technique.Variant = "bivalue"   // Every link is a cell with two candidates.
	Mixed    technique.Variant = "mixed"     // Any other chain.
)

// Shortest finds one chain, the one that takes the least effort to follow. A chain
// supposes a candidate, and follows the singles and the clues that then force further
// digits, until some cell, house or clue is left with no way. So the candidate is false.
//
// Let r1c1 be 1 or 2, r1c5 be 1 or 3, and r5c1 be 2 or 3. Suppose that r5c5 is 3. Then
// r1c5 is 1, r5c1 is 2, and r1c1 has no digit left. So r5c5 is not 3.
func Shortest(ctx context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return func(yield func(technique.Finding) bool) {
		prover := startProver(p)
		chain := prover.Chain(ctx, suspects(p))
		if chain == nil {
			return
		}
		variant, score := prover.classify(chain)
		finding := prover.finding(chain)
		finding.Variant = variant
		finding.Score = score
		yield(finding)
	}
}

// ByCases finds one proof by cases. Where a supposition forces too little to end in a
// contradiction, it supposes again within it, and refutes each case in turn. That can
// refute any false candidate, but would search in vain against a true one. So it finds
// nothing unless the solution is known.
func ByCases(ctx context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return func(yield func(technique.Finding) bool) {
		if _, known := p.Solution(); !known {
			return
		}
		prover := startProver(p)
		all := suspects(p)
		promise := map[proof.Suspect]int{}
		for _, suspect := range all {
			promise[suspect] = prover.promise(suspect)
		}
		slices.SortStableFunc(all, func(a, b proof.Suspect) int { return promise[b] - promise[a] })
		if found := prover.Cases(ctx, all); found != nil {
			yield(prover.finding(found))
		}
	}
}

// suspects lists the candidates to try: all of them, less those of the solution if it is known.
func suspects(p *position.Position) []proof.Suspect {
	solution, known := p.Solution()
	var all []proof.Suspect
	for cell := range p.Puzzle.Cells() {
		for digit := range p.Candidates(cell).All() {
			if known && solution.At(cell) == digit {
				continue
			}
			useful := p.Known.MakesSingle([]bilp.Var{p.X(cell, digit)})
			all = append(all, proof.Suspect{Cell: cell, Digit: digit, Useful: useful})
		}
	}
	return all
}

// promise rates a suspect for a proof by cases. It is higher if supposing the suspect
// forces much, which keeps the proof short, and if refuting it brings a digit near.
func (pr *prover) promise(suspect proof.Suspect) int {
	p := pr.position
	choices := p.Size // how many candidates vie for the digit that it brings near
	for _, row := range p.Known.Rows(p.X(suspect.Cell, suspect.Digit)) {
		left := p.Known.Left(row)
		if p.Constraints[row].IsExactlyOne() && (p.IsCellRow(row) || left == 2) {
			choices = min(choices, left)
		}
	}
	if target, ok := p.Target(); ok && target == suspect.Cell {
		choices = 1
	}
	const scale = 100 // which keeps the quotient from being rounded away
	return (1 + pr.Reach(suspect)) * scale / (choices * choices)
}

// makeUp counts the links of a chain, after its supposition, by their kind.
type makeUp struct {
	links    int
	cells    int // the links that are the last digit of a cell
	oneDigit int // the links that are the last place for the supposed digit
	forks    int // the cells and houses that had more than two options to begin with
}

func (pr *prover) makeUpOf(chain proof.Proof) makeUp {
	p := pr.position
	m := makeUp{links: len(chain) - 1}
	for _, link := range chain[1:] {
		var options int
		switch link.Kind {
		case proof.LastDigit, proof.NoDigit:
			m.cells++
			options = p.Candidates(pr.CellOf(link)).Len()
		case proof.LastPlace, proof.NoPlace:
			if link.Digit() == chain[0].Digit() {
				m.oneDigit++
			}
			options = p.Known.Left(p.HouseRow(int(link.House), link.Digit()))
		}
		if options > 2 {
			m.forks++
		}
	}
	return m
}

// classify tells which variant a chain is, and its score. The two shortest kinds are
// patterns that the eye takes in at once. For them the score is 0, which leaves it to the table.
func (pr *prover) classify(chain proof.Proof) (technique.Variant, technique.Score) {
	m := pr.makeUpOf(chain)
	switch {
	case m.links == 1 && m.cells+m.oneDigit == 1:
		return "", 0
	case m.links == 2 && m.oneDigit == 2:
		return OneDigit, 0
	}
	score := lengthScore(pr.Effort(chain), m.forks)
	switch {
	case m.oneDigit == m.links:
		return OneDigit, score
	case m.cells == m.links && m.forks == 0:
		return Bivalue, score
	default:
		return Mixed, score
	}
}

// lengthScore scores a chain by the effort of its links. Each doubling adds about as
// much as it does in Sudoku Explainer: four plain links score 6.8, and eight 7.7.
func lengthScore(effort, forks int) technique.Score {
	const (
		least       = 5
		perDoubling = 0.9
		perFork     = 0.1
	)
	score := least + perDoubling*math.Log2(float64(effort)) + perFork*float64(forks)
	score = min(score, float64(technique.LongestChain))
	return technique.Score(math.Round(10*score) / 10)
}
