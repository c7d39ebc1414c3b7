package linear

import (
	"oddoku/puzzles"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// maxTriedCells is the most empty cells of an equation whose ways a person can try.
const maxTriedCells = 6

// Ways rules out the candidates that are in no way of meeting an equation, which
// solvers call domain propagation. It sees gaps that [Bounds] misses. If r1c2 + r1c3 =
// r1c1, where r1c2 is 1 or 5 and r1c3 is 2 or 3, then r1c1 cannot be 5 or 6.
func Ways(p *position.Position, whole puzzles.Linear) Conclusion {
	if p.CountEmpty(whole.Cells) > maxTriedCells {
		return Conclusion{}
	}
	options := OptionsOf(p, whole)
	return Conclusion{
		Zeros: options.Zeros,
		Tell:  func() technique.Story { return tellWays(p, options) },
	}
}

func tellWays(p *position.Position, options *Options) technique.Story {
	rest, zeros := options.Rest, options.Zeros
	var story technique.Story
	text := []string{rest.Sentence(), words.Sentence("%s", words.Holding(p, rest.Cells...))}
	for _, terms := range rest.Apart {
		if cells := rest.Part(terms).Cells; len(cells) > 1 {
			house, _ := p.SharedHouse(cells)
			story.Houses = append(story.Houses, p.Houses[house])
			text = append(text, words.Sentence("%s differ, in %s", words.And(cells), p.Houses[house]))
		}
	}
	if fillings := options.Fillings(); fillings != nil {
		var ways []string
		for _, digits := range fillings {
			ways = append(ways, "("+words.Join(digits, ", ")+")")
		}
		text = append(text,
			words.Sentence("%s can only be %s", words.And(rest.Cells), words.Or(ways)),
			words.Sentence("so %s", words.RuledOut(p, zeros)),
		)
	} else {
		text = append(text, words.Sentence("no choice of the others fits if %s", words.ByCell(p, zeros, "is", "is")))
	}
	story.Text = words.Paragraph(text...)
	return story
}
