package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// releasedSentences keep the sheets of these rules as they were released. Any
// other rule is told in the words of its declaration.
var releasedSentences = map[puzzles.Rule]string{
	"even":  "A grey square holds an even digit.",
	"odd":   "A grey circle holds an odd digit.",
	"cage":  "The digits in a dashed cage differ and add up to its number.",
	"magic": "A double frame is a magic square: it holds 1–9, and its rows and columns add up to 15.",
}

// rulesInWords says how to read the drawing, then adds the setter's notes.
func rulesInWords(p puzzles.Puzzle) []string {
	n := p.Size()
	houses := "row, column and box"
	switch {
	case p.IsJigsaw():
		houses = "row, column and bold region"
	case min(p.Boxes.Rows, p.Boxes.Cols) == 1:
		houses = "row and column"
	}
	sentences := []string{fmt.Sprintf("Put 1–%d once in each %s.", n, houses)}
	say := func(applies bool, sentence string) {
		if applies {
			sentences = append(sentences, sentence)
		}
	}
	extra := extrasOf(p)
	told := map[puzzles.Rule]bool{}
	tell := func(wanted func(puzzles.Rule) bool) {
		for _, m := range extra.meanings {
			if !told[m.Rule] && wanted(m.Rule) && !speaksThroughHouses(m) {
				told[m.Rule] = true
				sentences = append(sentences, cmp.Or(releasedSentences[m.Rule], lookInWords(m.Rule)+m.Rule.Sentence()))
			}
		}
	}
	tell(func(r puzzles.Rule) bool { return r.Shape() == puzzles.OnCell })
	say(len(extra.diagonals) > 0, "No digit repeats along a grey diagonal.")
	say(len(extra.places) > 0, "No digit repeats among cells with the same small letter.")
	say(len(extra.areas) > 0 && !extra.lettered, "No digit repeats in a shaded area.")
	say(extra.lettered, "No digit repeats among shaded cells with the same capital letter.")
	tell(func(r puzzles.Rule) bool { return r.Look().Ink == puzzles.Caged })
	say(strings.Join(cageLetters(extra.cages, n), "") != "", "Cells with the same letter at the top left are one cage.")
	tell(func(r puzzles.Rule) bool { return r.Look().Ink == puzzles.Framed })
	say(slices.ContainsFunc(extra.frames, func(m puzzles.Meaning) bool { return slantedSums(m) != nil }), "So do its dotted diagonals.")
	tell(func(r puzzles.Rule) bool { return r.Shape() == puzzles.OnTwins })
	say(slices.ContainsFunc(extra.tints, needsNumbers), "Where their cells are numbered, the same numbers match.")
	tell(func(puzzles.Rule) bool { return true })
	say(slices.ContainsFunc(extra.lines, readsBackwards), "Small numbers in a pill give the order in which it is read.")

	return append([]string{strings.Join(sentences, " ")}, strings.Split(norm.NFC.String(text.CleanLines(p.Notes)), "\n")...)
}

// composed returns a line of text with its accents joined to their letters, as fonts have them.
func composed(line string) string { return norm.NFC.String(text.Clean(line)) }

// wordsOf returns all the text that an entry brings with it.
func wordsOf(e Entry) string {
	p := e.Puzzle
	return composed(strings.Join([]string{p.Title, p.Author, e.Level, strings.ReplaceAll(p.Notes, "\n", " ")}, " "))
}

// lookInWords goes before a rule's sentence, where that does not say which
// drawing it speaks of: "Green line (w): ".
func lookInWords(r puzzles.Rule) string {
	look := r.Look()
	words := hues[look.Hue].name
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
		words += " cell"
	case look.Ink == puzzles.Dashed:
		words += " dashed line"
	default:
		words += " line"
	}
	return fmt.Sprintf("%s (%s): ", words, look.Letter)
}

// speaksThroughHouses is true for a meaning that says no more than the houses
// that are drawn for it. The sentence on how they look then tells it.
func speaksThroughHouses(m puzzles.Meaning) bool {
	drawsHouses := !isLine(m.Rule) &&
		slices.Contains([]puzzles.Ink{puzzles.Thin, puzzles.Lettered, puzzles.Outlined}, m.Rule.Look().Ink)
	return len(m.Relations) == 0 && m.Rule.Shape() == puzzles.OnGrid || drawsHouses && len(housesOf(m)) == len(m.Relations)
}
