package clues

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// SelfBlocks finds a candidate on a clue that would leave that clue no way to be met.
// Each relation alone allows it, but together with the houses they do not.
//
// On a whisper from r1c1 to r1c3, neighbours differ by 5 or more. If r1c2 were 4, both
// its neighbours would be 9, and they share a row. So r1c2 is not 4.
func SelfBlocks() technique.Finder { return eachUnit(selfBlocks) }

func selfBlocks(p *position.Position, u *unit) []technique.Finding {
	if !worthTrying(p, u) || isOnePairOrCage(u) {
		return nil
	}
	start := p.Domains(u.scope)
	domains := start.Clone()
	for _, cell := range u.scope {
		// Take the cell's first dead end, and with it all the digits that come to that same end.
		var end deadEnd
		var digits puzzles.Digits
		for digit := range p.Candidates(cell).All() {
			copy(domains.Values(), start.Values())
			domains.Set(cell, puzzles.DigitsOf(digit))
			own := tryOut(p, u, domains)
			if own != nil && (end == nil || slices.EqualFunc(own, end, effect.equal)) {
				end = own
				digits |= puzzles.DigitsOf(digit)
			}
		}
		if end != nil {
			return []technique.Finding{selfBlock(p, u, cell, digits, end)}
		}
	}
	return nil
}

// isOnePairOrCage is true of the clues in which the plainer techniques miss nothing.
func isOnePairOrCage(u *unit) bool {
	equation, isEquation := u.relations[0].(puzzles.Linear)
	return len(u.relations) == 1 && (u.pairs != nil || isEquation && equation.Distinct())
}

func selfBlock(
	p *position.Position, u *unit, cell puzzles.Cell, digits puzzles.Digits, end deadEnd,
) technique.Finding {
	finding := u.finding(p, p.OpenAs(cell, digits), u.scope, func() technique.Story {
		return technique.Story{
			Look: words.Sentence("try the candidates of %s: not all leave it a way", u.Name()),
			Text: words.Paragraph(
				u.asks(p),
				words.Sentence("if %s were %s, %s", cell, words.OrDigits(digits), end.tell(p, u)),
				words.Sentence("so %s cannot be %s", cell, words.OrDigits(digits)),
			),
			Houses: housesAmong(p, end.weakLinks()),
		}
	})
	finding.Rows = sets.Union(finding.Rows, end.weakLinks())
	return finding
}
