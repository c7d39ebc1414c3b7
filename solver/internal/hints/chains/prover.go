package chains

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/hints/linear"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
	"oddoku/solver/internal/proof"
)

// prover is a [proof.Prover] for one position, with what it takes to cite and tell its proofs.
type prover struct {
	*proof.Prover
	position *position.Position
	passages []passage // one for each of the Prover's relations
}

// passage is a relation that a chain may pass through: part of a clue, or else the sum
// that is left over in some houses.
type passage struct {
	name     string
	clue     int // an index into the formulation's Meanings
	relation int // an index into that clue's Relations
	leftover *formulation.Leftover

	rows []bilp.Row // the constraints that it rests on, once they are needed
}

// provers keeps a position's prover, which remembers much from one search to the next.
var provers = position.NewMemo(newProver)

// startProver returns the prover, ready to suppose from the position as it stands.
func startProver(p *position.Position) *prover {
	pr := provers.Of(p)
	pr.Start(func(cell puzzles.Cell) (digits puzzles.Digits, filled bool) {
		return p.Domain(cell), !p.IsEmpty(cell)
	})
	return pr
}

// The effort of one link through a relation, where a single takes 1.
const (
	shortEffort = 1
	longEffort  = 2
	longScope   = 4 // the fewest cells of a long relation

	// A leftover takes longEffort, and one more for each house up to this many.
	mostCountedHouses = 3
	// A leftover whose digits may repeat is used only once it has this few open cells.
	mostLooseCells = 3
)

// newProver gives the prover every relation of the clues, and the sums left over in houses.
func newProver(p *position.Position) *prover {
	pr := &prover{position: p}
	var relations []proof.Relation
	for i := range p.Meanings {
		clue := &p.Meanings[i]
		for j, relation := range clue.Relations {
			switch relation.(type) {
			case puzzles.Different, puzzles.Allowed:
				continue // The houses and the candidates say that already.
			}
			effort := shortEffort
			if len(relation.Scope()) >= longScope {
				effort = longEffort
			}
			relations = append(relations, proof.Relation{Relation: relation, Effort: effort})
			pr.passages = append(pr.passages, passage{name: words.RelationName(clue, relation), clue: i, relation: j})
		}
	}
	for _, leftover := range p.Leftovers() {
		relation := proof.Relation{
			Relation: p.LinearOf(leftover),
			Effort:   longEffort + min(len(leftover.Houses), mostCountedHouses),
		}
		if !leftover.Distinct {
			relation.MostOpen = mostLooseCells
		}
		relations = append(relations, relation)
		pr.passages = append(pr.passages, passage{leftover: &leftover})
	}
	pr.Prover = proof.New(p.Size, p.Houses, relations)
	return pr
}

// finding replays a proof to gather the constraints that it passes through, and the
// fixed variables among those that it looks at.
func (pr *prover) finding(found proof.Proof) technique.Finding {
	p := pr.position
	cited := citations{
		rows:     make([]bool, len(p.Constraints)),
		passages: make([]bool, len(pr.passages)),
	}
	lookedAt := puzzles.NewGrid[puzzles.Digits](p.Size)
	for moment := range pr.Replay(found) {
		cited.add(p, moment)
		moment.Looks(func(cell puzzles.Cell, digits puzzles.Digits) {
			lookedAt.Set(cell, lookedAt.At(cell)|digits)
		})
	}
	for i, used := range cited.passages {
		if used {
			for _, row := range pr.passages[i].restsOn(p) {
				cited.rows[row] = true
			}
		}
	}

	supposed := found[0]
	deduction := deduce.Deduction{Zeros: []bilp.Var{p.X(pr.CellOf(supposed), supposed.Digit())}}
	for row, used := range cited.rows {
		if used {
			deduction.Rows = append(deduction.Rows, bilp.Row(row))
		}
	}
	for cell, digits := range lookedAt.All() {
		for digit := range digits.All() {
			if v := p.X(cell, digit); !p.Known.IsOpen(v) {
				deduction.Premises = append(deduction.Premises, v)
			}
		}
	}
	return technique.Finding{
		Deduction: deduction,
		Tell:      func() technique.Story { return startProver(p).tell(found, deduction) },
	}
}

// citations notes which constraints and which passages a proof uses.
type citations struct{ rows, passages []bool }

// add notes what one link uses: the constraint or passage that forces it, and those
// through which earlier links took away the candidates that it needs gone.
func (c citations) add(p *position.Position, moment proof.Moment) {
	switch moment.Kind {
	case proof.LastDigit, proof.NoDigit:
		c.rows[p.CellRow(moment.Cell())] = true
	case proof.LastPlace, proof.NoPlace:
		c.rows[p.HouseRow(int(moment.House), moment.Digit())] = true
	case proof.Taken:
		c.rows[p.HouseRow(int(moment.House), moment.Digit())] = true
		c.passages[moment.Relation] = true
	case proof.Narrowed, proof.NoWay:
		c.passages[moment.Relation] = true
	case proof.Suppose, proof.Refuted:
	}
	for _, ground := range moment.Grounds() {
		switch {
		case ground.House >= 0:
			c.rows[p.HouseRow(ground.House, ground.Digit)] = true
		case ground.Pair >= 0:
			c.passages[ground.Pair] = true
		case ground.By.Kind.Places():
			c.rows[p.CellRow(ground.Cell)] = true
		}
	}
}

// restsOn returns the constraints that say what the passage's relation says.
func (through *passage) restsOn(p *position.Position) []bilp.Row {
	if through.rows != nil {
		return through.rows
	}
	if leftover := through.leftover; leftover != nil {
		through.rows = slices.Concat(linear.LeftoverRows(p, leftover), p.RowsApart(p.LinearOf(*leftover)))
	} else {
		through.rows = p.RowsOf(through.clue, through.relation)
	}
	return through.rows
}
