package chains

import (
	"fmt"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
	"oddoku/solver/internal/proof"
)

// MostWalked is the most links that a person can be expected to follow.
const MostWalked = 40

// tell puts a proof into words. The story has every link, but if they are too many
// to follow, its text says only how many.
func (pr *prover) tell(found proof.Proof, deduction deduce.Deduction) technique.Story {
	p := pr.position
	cell, digit := p.Meaning(deduction.Zeros[0])
	story := technique.Story{
		Look:  words.Sentence("try %s in %s, and follow what it forces", digit, cell),
		Links: make([]technique.ToldLink, 0, len(found)),
	}
	deepest := 1
	for moment := range pr.Replay(found) {
		story.Links = append(story.Links, pr.tellLink(moment))
		deepest = max(deepest, int(moment.Depth))
	}

	if len(found) > MostWalked {
		size := fmt.Sprintf("%d links", len(found))
		if deepest > 1 {
			size += fmt.Sprintf(" and suppositions %d deep", deepest)
		}
		story.Cells = []puzzles.Cell{cell}
		story.Text = words.Sentence(
			"%s cannot be %s, but the shortest proof found has %s, which is too long to follow by eye", cell, digit, size)
		return story
	}

	text := []string{words.ParityNote(p, deduction.Premises)}
	for _, link := range story.Links {
		text = append(text, link.Text)
		story.Cells = sets.Add(story.Cells, link.Cell)
	}
	text = append(text, words.Sentence("so %s cannot be %s", cell, digit))
	story.Text = words.Paragraph(text...)
	story.Houses = story.Links[len(story.Links)-1].Houses
	return story
}

// tellLink tells one link. A contradiction is about no one candidate, so it is drawn on
// the first of those whose loss makes it.
func (pr *prover) tellLink(moment proof.Moment) technique.ToldLink {
	grounds := moment.Grounds()
	link := technique.ToldLink{
		Cell:          moment.Cell(),
		Digit:         moment.Digit(),
		Holds:         moment.Kind.Places(),
		Supposed:      moment.Kind == proof.Suppose,
		Contradiction: moment.Kind.Ends(),
		Depth:         int(moment.Depth),
		Gone:          pr.goneAt(moment, grounds),
	}
	switch moment.Kind {
	case proof.Suppose:
		link.Text = words.Sentence("suppose %s is %s", link.Cell, link.Digit)
		if link.Depth > 1 {
			link.Text = words.Sentence("within that, suppose %s is %s", link.Cell, link.Digit)
		}
	case proof.Refuted:
		link.Text = words.Sentence("so %s is not %s", link.Cell, link.Digit)
	case proof.LastDigit:
		link.Text = words.Sentence("%s is %s, as %s", link.Cell, link.Digit, pr.whyNoOtherDigit(grounds))
	case proof.NoDigit:
		link.Digit = grounds[0].Digit
		link.Text = words.Sentence("but then %s has no digit left, as %s", link.Cell, pr.whyNoOtherDigit(grounds))
	case proof.LastPlace:
		house := pr.position.Houses[moment.House]
		link.Houses = []puzzles.House{house}
		link.Text = words.Sentence("the %s of %s goes in %s, as %s",
			link.Digit, house, link.Cell, pr.whyNoOtherPlace(grounds))
	case proof.NoPlace:
		house := pr.position.Houses[moment.House]
		link.Cell = grounds[0].Cell
		link.Houses = []puzzles.House{house}
		link.Text = words.Sentence("but then %s has no place for %s, as %s",
			house, link.Digit, pr.whyNoOtherPlace(grounds))
	case proof.Narrowed, proof.Taken, proof.NoWay:
		pr.tellPassage(moment, grounds, &link)
	}
	return link
}

// goneAt returns the candidates to strike out while a link is shown: those that it
// needs gone, and those that it rules out itself.
func (pr *prover) goneAt(moment proof.Moment, grounds []proof.Ground) []bilp.Var {
	var gone []bilp.Var
	isAboutAHouse := moment.Kind == proof.LastPlace || moment.Kind == proof.NoPlace
	for _, ground := range grounds {
		if _, filled := moment.Candidates(ground.Cell); !filled || isAboutAHouse {
			gone = append(gone, pr.position.X(ground.Cell, ground.Digit))
		}
	}
	if !moment.Kind.Places() && !moment.Kind.Ends() {
		for digit := range moment.Digits.All() {
			gone = append(gone, pr.position.X(moment.Cell(), digit))
		}
	}
	return gone
}

// The grounds of a link are told in groups that have one cause. A cause is the name of
// a placed digit, or one of these.
const (
	saidBefore = ""       // An earlier link ruled the candidate out in so many words.
	seenDigits = "seen"   // The cell shares a house with the placed digit.
	filledCell = "filled" // The candidate's own cell has taken another digit.
)

// causeOf names the placed digit that took a candidate: "the 5 in r1c2".
func (pr *prover) causeOf(ground proof.Ground) string {
	if !ground.By.Kind.Places() {
		return saidBefore
	}
	placed := fmt.Sprintf("the %s in %s", ground.By.Digit(), pr.CellOf(ground.By))
	if ground.Pair >= 0 {
		return fmt.Sprintf("%s, by %s,", placed, pr.passages[ground.Pair].name)
	}
	return placed
}

// whyNoOtherDigit says what took the other digits of a cell: "it sees the 5 in r1c2".
func (pr *prover) whyNoOtherDigit(grounds []proof.Ground) string {
	var byCause sets.Groups[string, proof.Ground]
	for _, ground := range grounds {
		if ground.House >= 0 {
			byCause.Add(seenDigits, ground)
		} else {
			byCause.Add(pr.causeOf(ground), ground)
		}
	}
	var clauses []string
	for cause, own := range byCause.All() {
		var digits puzzles.Digits
		var placed []string
		for _, ground := range own {
			digits |= puzzles.DigitsOf(ground.Digit)
			placed = append(placed, pr.causeOf(ground))
		}
		switch cause {
		case seenDigits:
			clauses = append(clauses, "it sees "+words.And(placed))
		case saidBefore:
			are := words.Plural(digits.Len(), " is", " are")
			clauses = append(clauses, words.AndDigits(digits)+are+" ruled out already")
		default:
			clauses = append(clauses, cause+" rules out "+words.AndDigits(digits))
		}
	}
	return joinReasons(clauses)
}

// whyNoOtherPlace says what took the other places of a digit: "the 5 in r1c2 rules out r1c7".
func (pr *prover) whyNoOtherPlace(grounds []proof.Ground) string {
	var byCause sets.Groups[string, proof.Ground]
	for _, ground := range grounds {
		if ground.By.Kind.Places() && ground.House < 0 && ground.Pair < 0 {
			byCause.Add(filledCell, ground)
		} else {
			byCause.Add(pr.causeOf(ground), ground)
		}
	}
	var clauses []string
	for cause, own := range byCause.All() {
		var cells []puzzles.Cell
		var holdings []string
		for _, ground := range own {
			cells = append(cells, ground.Cell)
			holdings = append(holdings, fmt.Sprintf("%s is %s", ground.Cell, ground.By.Digit()))
		}
		switch cause {
		case filledCell:
			clauses = append(clauses, words.And(holdings))
		case saidBefore:
			clauses = append(clauses, words.Subject(cells, "is", "are")+" ruled out already")
		default:
			clauses = append(clauses, cause+" rules out "+words.And(cells))
		}
	}
	return joinReasons(clauses)
}

func joinReasons(clauses []string) string {
	if clauses == nil {
		return "there is no other"
	}
	return strings.Join(clauses, ", and ")
}

// tellPassage fills in a link through a relation. It says what the relation's cells
// can be by now, and what the relation makes of that.
func (pr *prover) tellPassage(moment proof.Moment, grounds []proof.Ground, link *technique.ToldLink) {
	p := pr.position
	through := pr.passages[moment.Relation]
	link.Cells = pr.Scope(moment.Relation)
	subject := through.name
	since := ""
	if through.leftover != nil {
		link.Houses = p.HousesAt(through.leftover.Houses)
		subject = "that total"
		since = tellLeftover(p, through.leftover) + "; "
	} else {
		link.Clues = []puzzles.Clue{p.Meanings[through.clue].Clue}
	}
	if facts := pr.domainsAt(moment, link.Cells); facts != nil {
		since += "now " + strings.Join(facts, "; ") + ", so "
	}

	switch moment.Kind {
	case proof.Narrowed:
		digits := words.AndDigits(moment.Digits)
		link.Text = words.Sentence("%s%s rules out %s in %s", since, subject, digits, link.Cell)
	case proof.Taken:
		house := p.Houses[moment.House]
		link.Houses = append(link.Houses, house)
		link.Text = words.Sentence("%s%s takes the %s of %s, and %s is not %[3]s",
			since, subject, link.Digit, house, link.Cell)
	default:
		link.Cell, link.Digit = link.Cells[0], 1
		if len(grounds) > 0 {
			link.Cell, link.Digit = grounds[0].Cell, grounds[0].Digit
		}
		link.Text = words.Sentence("but %s%s cannot be met", since, subject)
	}
}

// domainsAt says what each of a relation's cells can be just before a link. It leaves
// out the cell that the link narrows, and any that can still be anything.
func (pr *prover) domainsAt(moment proof.Moment, cells []puzzles.Cell) []string {
	var facts []string
	for _, cell := range cells {
		digits, filled := moment.Candidates(cell)
		isNarrowed := moment.Kind == proof.Narrowed && cell == moment.Cell()
		if isNarrowed || digits == pr.position.Digits() {
			continue
		}
		verb := "is"
		if !filled && digits != pr.position.Candidates(cell) {
			verb = "is down to"
		}
		facts = append(facts, fmt.Sprintf("%s %s %s", cell, verb, words.OrDigits(digits)))
	}
	return facts
}

// tellLeftover says "row 1 makes 45 and the sums inside it 38, which leaves 7 for r1c8 and r1c9".
func tellLeftover(p *position.Position, leftover *formulation.Leftover) string {
	count := len(leftover.Houses)
	whole := p.TotalOf(count)
	where := "inside"
	stated := whole - leftover.Total
	if leftover.Outside {
		where = "over"
		stated = whole + leftover.Total
	}
	return fmt.Sprintf("%s %s %d and the sums %s %s %d, which leaves %d for %s",
		words.Houses(p.HousesAt(leftover.Houses)), words.Plural(count, "makes", "make"), whole,
		where, words.Plural(count, "it", "them"), stated, leftover.Total, words.And(leftover.Cells))
}
