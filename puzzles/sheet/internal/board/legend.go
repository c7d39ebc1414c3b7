package board

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
)

// Legend returns one paragraph that gives a puzzle's rules, and says how to read its drawing.
// Each rule is told once, and a remark on how it is drawn follows it directly.
func Legend(p puzzles.Puzzle) string {
	has := contentsOf(p)
	l := &legend{meanings: has.meanings, told: map[puzzles.Rule]bool{}}
	l.add(fmt.Sprintf("Put 1–%d once in each %s.", p.Size(), basicHouses(p)))
	l.addRules(withShape(puzzles.OnCell))

	if len(has.diagonals) > 0 {
		l.add("No digit repeats along a grey diagonal.")
	}
	if len(has.letteredHouses) > 0 {
		l.add("No digit repeats among cells with the same small letter.")
	}
	if has.areasNeedLetters {
		l.add("No digit repeats among shaded cells with the same capital letter.")
	} else if len(has.areas) > 0 {
		l.add("No digit repeats in a shaded area.")
	}

	l.addRules(withInk(puzzles.Caged))
	if strings.Join(cageLetters(has.cages, p.Size()), "") != "" {
		l.add("Cells with the same letter at the top left are one cage.")
	}
	l.addRules(withInk(puzzles.Framed))
	hasDiagonalSums := func(frame puzzles.Meaning) bool { return len(diagonalSums(frame)) > 0 }
	if slices.ContainsFunc(has.frames, hasDiagonalSums) {
		l.add("So do its dotted diagonals.")
	}
	l.addRules(withShape(puzzles.OnTwins))
	if slices.ContainsFunc(has.tints, needsNumbers) {
		l.add("Where their cells are numbered, the same numbers match.")
	}
	l.addRules(func(puzzles.Rule) bool { return true })
	if slices.ContainsFunc(has.lines, readsBackwards) {
		l.add("Small numbers in a pill give the order in which it is read.")
	}
	return strings.Join(l.sentences, " ")
}

func basicHouses(p puzzles.Puzzle) string {
	switch {
	case p.IsJigsaw():
		return "row, column and bold region"
	case hasRegions(p):
		return "row, column and box"
	default:
		return "row and column"
	}
}

func withShape(shape puzzles.ClueShape) func(puzzles.Rule) bool {
	return func(r puzzles.Rule) bool { return r.Shape() == shape }
}

func withInk(ink puzzles.Ink) func(puzzles.Rule) bool {
	return func(r puzzles.Rule) bool { return r.Look().Ink == ink }
}

// legend collects the sentences of [Legend].
type legend struct {
	meanings  []puzzles.Meaning
	told      map[puzzles.Rule]bool
	sentences []string
}

func (l *legend) add(sentence string) { l.sentences = append(l.sentences, sentence) }

// addRules tells those of the puzzle's rules that are wanted, and are not told yet.
func (l *legend) addRules(wanted func(puzzles.Rule) bool) {
	for _, m := range l.meanings {
		if !l.told[m.Rule] && wanted(m.Rule) && needsOwnSentence(m) {
			l.told[m.Rule] = true
			l.add(sentenceOf(m.Rule))
		}
	}
}

// needsOwnSentence is false for a clue that only makes houses which are drawn, since the
// sentence on how those look tells it. It is also false for a rule of the whole grid with
// no relations, such as three-magic, since the clues that it stands for tell it.
func needsOwnSentence(m puzzles.Meaning) bool {
	if m.Rule.Shape() == puzzles.OnGrid && len(m.Relations) == 0 {
		return false
	}
	houseInks := []puzzles.Ink{puzzles.Thin, puzzles.Lettered, puzzles.Outlined}
	isDrawnAsHouses := !isLine(m.Rule) && slices.Contains(houseInks, m.Rule.Look().Ink)
	onlyMakesHouses := len(housesOf(m)) == len(m.Relations)
	return !isDrawnAsHouses || !onlyMakesHouses
}

// sentenceOf tells a rule in the words of its declaration. Four rules have a sentence of
// their own on paper, which names the drawing. A new rule needs none.
func sentenceOf(r puzzles.Rule) string {
	switch r {
	case "even":
		return "A grey square holds an even digit."
	case "odd":
		return "A grey circle holds an odd digit."
	case "cage":
		return "The digits in a dashed cage differ and add up to its number."
	case "magic":
		return "A double frame is a magic square: it holds 1–9, and its rows and columns add up to 15."
	default:
		return lookInWords(r) + r.Sentence()
	}
}

// lookInWords goes before a rule's sentence, where that does not say which
// drawing it speaks of: "Green line (w): ".
func lookInWords(r puzzles.Rule) string {
	look := r.Look()
	var figure string
	switch {
	case r.Shape() == puzzles.OnTwins:
		return "Same Greek letter: "
	case look.First == puzzles.Inward:
		return "Chevrons pointing in: "
	case look.First == puzzles.Outward:
		return "Chevrons pointing out: "
	case look.Letter == "":
		return ""
	case look.Ink == puzzles.Tinted:
		figure = "cell"
	case look.Ink == puzzles.Dashed:
		figure = "dashed line"
	default:
		figure = "line"
	}
	return fmt.Sprintf("%s %s (%s): ", hues[look.Hue].name, figure, look.Letter)
}
