package hints

import (
	"fmt"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/proof"
)

// MostWalked is the most links that a person can be expected to follow.
const MostWalked = 40

// Link is one link of a proof, in words.
type Link struct {
	Cell          puzzles.Cell
	Digit         puzzles.Digit
	Holds         bool
	Supposed      bool
	Contradiction bool
	Depth         int
	Text          string
	Gone          []bilp.Var     // that it rules out, or relies on earlier links having ruled out
	Cells         []puzzles.Cell // of the relation that it passes through
	Houses        []puzzles.House
	Clues         []puzzles.Clue
}

func (c *Coach) tellProof(p proof.Proof, d deduce.Deduction) Story {
	cell, digit := c.f.Meaning(d.Zeros[0])
	story := Story{Look: sentence("try %s in %s, and follow what it forces", digit, cell), Links: make([]Link, 0, len(p))}
	deepest := 1
	for m := range c.startProver().Replay(p) {
		story.Links = append(story.Links, c.tellLink(m))
		deepest = max(deepest, int(m.Depth))
	}
	if len(p) > MostWalked {
		story.Cells = []puzzles.Cell{cell}
		story.Text = sentence("%s cannot be %s, but the shortest proof found has %d links%s, which is too long to follow by eye",
			cell, digit, len(p), nesting(deepest))
		return story
	}
	text := []string{c.parityNote(d.Premises)}
	for _, link := range story.Links {
		text, story.Cells = append(text, link.Text), addOnce(story.Cells, link.Cell)
	}
	story.Houses = story.Links[len(p)-1].Houses
	story.Text = paragraph(append(text, sentence("so %s cannot be %s", cell, digit))...)
	return story
}

func nesting(depth int) string {
	if depth == 1 {
		return ""
	}
	return fmt.Sprintf(" and suppositions %d deep", depth)
}

func (c *Coach) tellLink(m proof.Moment) Link {
	link := Link{
		Cell: m.Cell(), Digit: m.Digit(), Depth: int(m.Depth),
		Holds: m.Kind.Places(), Supposed: m.Kind == proof.Suppose, Contradiction: m.Kind.Ends(),
	}
	grounds := m.Grounds()
	for _, g := range grounds {
		if _, filled := m.Candidates(g.Cell); !filled || m.Kind == proof.LastPlace || m.Kind == proof.NoPlace {
			link.Gone = append(link.Gone, c.f.X(g.Cell, g.Digit))
		}
	}
	if !link.Holds && !link.Contradiction {
		for digit := range m.Digits.All() {
			link.Gone = append(link.Gone, c.f.X(link.Cell, digit))
		}
	}
	switch m.Kind {
	case proof.Suppose:
		link.Text = sentence("suppose %s is %s", link.Cell, link.Digit)
		if link.Depth > 1 {
			link.Text = sentence("within that, suppose %s is %s", link.Cell, link.Digit)
		}
	case proof.Refuted:
		link.Text = sentence("so %s is not %s", link.Cell, link.Digit)
	case proof.LastDigit:
		link.Text = sentence("%s is %s, as %s", link.Cell, link.Digit, c.whyNoOtherDigit(grounds))
	case proof.NoDigit:
		link.Digit = grounds[0].Digit
		link.Text = sentence("but then %s has no digit left, as %s", link.Cell, c.whyNoOtherDigit(grounds))
	case proof.LastPlace:
		link.Houses = c.f.Houses[m.House:][:1]
		link.Text = sentence("the %s of %s goes in %s, as %s", link.Digit, link.Houses[0], link.Cell, c.whyNoOtherPlace(grounds))
	case proof.NoPlace:
		link.Cell, link.Houses = grounds[0].Cell, c.f.Houses[m.House:][:1]
		link.Text = sentence("but then %s has no place for %s, as %s", link.Houses[0], link.Digit, c.whyNoOtherPlace(grounds))
	case proof.Narrowed, proof.Taken, proof.NoWay:
		c.tellPassage(m, grounds, &link)
	}
	return link
}

// byCause joins what is said of the grounds that have the same cause.
func byCause(grounds []proof.Ground, cause func(proof.Ground) string, say func(cause string, own []proof.Ground) string) string {
	var causes, clauses []string
	own := map[string][]proof.Ground{}
	for _, g := range grounds {
		key := cause(g)
		causes = addOnce(causes, key)
		own[key] = append(own[key], g)
	}
	for _, key := range causes {
		clauses = append(clauses, say(key, own[key]))
	}
	if clauses == nil {
		return "there is no other"
	}
	return strings.Join(clauses, ", and ")
}

// cause names what took a candidate: "the 5 in r1c2", or "" for a link that said so itself.
func (c *Coach) cause(g proof.Ground) string {
	if !g.By.Kind.Places() {
		return ""
	}
	placed := fmt.Sprintf("the %s in %s", g.By.Digit(), c.prover.CellOf(g.By))
	if g.Pair >= 0 {
		return fmt.Sprintf("%s, by %s,", placed, c.passages[g.Pair].name)
	}
	return placed
}

func (c *Coach) whyNoOtherDigit(grounds []proof.Ground) string {
	const seen = "seen"
	cause := func(g proof.Ground) string {
		if g.House >= 0 {
			return seen
		}
		return c.cause(g)
	}
	return byCause(grounds, cause, func(cause string, own []proof.Ground) string {
		var digits puzzles.Digits
		var placed []string
		for _, g := range own {
			digits, placed = digits|puzzles.DigitsOf(g.Digit), append(placed, c.cause(g))
		}
		switch cause {
		case seen:
			return "it sees " + join(placed, "and")
		case "":
			return listDigits(digits, "and") + plural(digits.Len(), " is", " are") + " ruled out already"
		default:
			return cause + " rules out " + listDigits(digits, "and")
		}
	})
}

func (c *Coach) whyNoOtherPlace(grounds []proof.Ground) string {
	const filled = "filled"
	cause := func(g proof.Ground) string {
		if g.By.Kind.Places() && g.House < 0 && g.Pair < 0 {
			return filled
		}
		return c.cause(g)
	}
	return byCause(grounds, cause, func(cause string, own []proof.Ground) string {
		var cells []puzzles.Cell
		var hold []string
		for _, g := range own {
			cells, hold = append(cells, g.Cell), append(hold, fmt.Sprintf("%s is %s", g.Cell, g.By.Digit()))
		}
		switch cause {
		case filled:
			return join(hold, "and")
		case "":
			return list(cells, "and") + plural(len(cells), " is", " are") + " ruled out already"
		default:
			return cause + " rules out " + list(cells, "and")
		}
	})
}

// tellPassage says what the cells of a relation can be by now, and what it makes of that.
func (c *Coach) tellPassage(m proof.Moment, grounds []proof.Ground, link *Link) {
	through := c.passages[m.Relation]
	subject, lead := through.name, ""
	link.Cells = c.prover.Scope(m.Relation)
	if left := through.leftover; left != nil {
		for _, house := range left.Houses {
			link.Houses = append(link.Houses, c.f.Houses[house])
		}
		whole := len(left.Houses) * c.f.Size * (c.f.Size + 1) / 2
		stated := -left.Total
		where := "inside"
		if left.Outside {
			stated, where = left.Total, "over"
		}
		subject, lead = "that total", fmt.Sprintf("%s %s %d and the sums %s %s %d, which leaves %d for %s; ",
			listHouses(link.Houses), plural(len(left.Houses), "makes", "make"), whole,
			where, plural(len(left.Houses), "it", "them"), whole+stated, left.Total, list(left.Cells, "and"))
	} else {
		link.Clues = []puzzles.Clue{c.f.Meanings[through.clue].Clue}
	}
	var facts []string
	for _, cell := range link.Cells {
		switch digits, filled := m.Candidates(cell); {
		case m.Kind == proof.Narrowed && cell == link.Cell, digits == puzzles.AllDigits(c.f.Size):
		case !filled && digits != c.Candidates(cell):
			facts = append(facts, fmt.Sprintf("%s is down to %s", cell, listDigits(digits, "or")))
		default:
			facts = append(facts, fmt.Sprintf("%s is %s", cell, listDigits(digits, "or")))
		}
	}
	since := lead
	if facts != nil {
		since += "now " + strings.Join(facts, "; ") + ", so "
	}
	switch m.Kind {
	case proof.Narrowed:
		link.Text = sentence("%s%s rules out %s in %s", since, subject, listDigits(m.Digits, "and"), link.Cell)
	case proof.Taken:
		house := c.f.Houses[m.House]
		link.Houses = append(link.Houses, house)
		link.Text = sentence("%s%s takes the %s of %s, and %s is not %[3]s", since, subject, link.Digit, house, link.Cell)
	default:
		link.Cell, link.Digit = link.Cells[0], 1
		if len(grounds) > 0 {
			link.Cell, link.Digit = grounds[0].Cell, grounds[0].Digit
		}
		link.Text = sentence("but %s%s cannot be met", since, subject)
	}
}
