package editor

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/part"
)

// A clue's label is a number, a list of digits or one of a few words.

// words lists the labels that the rule's clues can have, unless those are figures.
func (t *clueTool) words() (words []string) {
	if t.rule.NumberNoun() == "" || t.rule.ListsDigits() {
		return nil
	}
	n := t.screen.Size()
	for _, variant := range t.rule.At(n, puzzles.Cell{}).Variants(n) {
		label := variant.Label(n)
		if _, err := strconv.Atoi(label); err == nil {
			return nil
		}
		words = append(words, label)
	}
	return words
}

func (t *clueTool) takesFigures() bool { return t.rule.NumberNoun() != "" && t.words() == nil }

func (t *clueTool) needsLabel() bool {
	_, err := puzzles.Clue{Rule: t.rule}.WithLabel("", t.screen.Size())
	return err != nil
}

func (t *clueTool) typeFigure(key string) {
	longest := len("999")
	if t.rule.ListsDigits() {
		longest *= t.screen.Size()
	}
	switch {
	case !t.takesFigures():
		t.screen.Say(part.Warning, "This "+t.rule.Noun()+" takes no number.", cmp.Or(t.labelAdvice(), "For givens, `esc` leaves the tool."))
	case len(t.pen.draft().Cells) == 0 && t.mode() != part.Lines:
		t.screen.Say(part.Warning, "Choose its place first.", t.pen.advice())
	case len(t.label) >= longest:
		t.screen.Say(part.Warning, "That is too long.", "`backspace` takes a figure back.")
	default:
		t.label += key
	}
}

// refuseFigure answers a figure that is no step, while a line is traced.
func (t *clueTool) refuseFigure(string) {
	if t.takesFigures() {
		t.screen.Say(part.Warning, "Make the line first.", "Press `enter`, then type its "+t.rule.NumberNoun()+".")
	} else {
		t.screen.Say(part.Warning, "That is no step.", "`7` `9` `1` `3` step diagonally, and the `arrows` straight.")
	}
}

// typeOther takes what parts two digits, or the first letter of a word, and reports whether the key was one.
func (t *clueTool) typeOther(key string) bool {
	if t.rule.ListsDigits() && t.label != "" && (key == "space" || key == ",") {
		t.label = strings.TrimSpace(t.label) + " "
		return true
	}
	for _, word := range t.words() {
		if word != "" && strings.EqualFold(word[:1], key) {
			t.putWord(word)
			return true
		}
	}
	return false
}

func (t *clueTool) putWord(word string) {
	if clue, err := t.pen.draft().WithLabel(word, t.screen.Size()); err != nil {
		t.screen.Fail(err, "")
	} else {
		t.put(clue)
	}
}

// labelAdvice says how to give the label, or is empty if there is none.
func (t *clueTool) labelAdvice() string {
	var keys []string
	for _, word := range slices.DeleteFunc(t.words(), func(word string) bool { return word == "" }) {
		keys = append(keys, "`"+strings.ToLower(word[:1])+"`"+word[1:])
	}
	switch number := t.rule.NumberNoun(); {
	case number == "":
		return ""
	case keys != nil && t.needsLabel():
		return "Type " + strings.Join(keys, " or ") + "."
	case keys != nil:
		return "`enter` makes it; type " + strings.Join(keys, " or ") + " for that " + number + "."
	case t.rule.ListsDigits() && t.screen.Size() > 9:
		return "Type its digits with `space` between them, then `enter`."
	case t.needsLabel():
		return "Type its " + number + ", then `enter`."
	case t.mode() == part.Tracing:
		return "`enter` makes it. Its " + number + " can be typed afterwards."
	default:
		return fmt.Sprintf("Type its %s unless that is %d. `enter` makes it.", number, t.rule.At(t.screen.Size()).Value)
	}
}

// reach returns the least and the most that a clue's number can be, if it is a number.
func (t *clueTool) reach(clue puzzles.Clue) (least, most int, ok bool) {
	variants := clue.Variants(t.screen.Size())
	if len(variants) == 0 || !t.takesFigures() || t.rule.ListsDigits() {
		return 0, 0, false
	}
	return variants[0].Value, variants[len(variants)-1].Value, true
}

// checkPlace says why no clue can stand on a draft's cells, whatever its label.
func (t *clueTool) checkPlace(draft puzzles.Clue) error {
	if t.rule.ListsDigits() {
		draft.Digits = []puzzles.Digit{1}
	} else if variants := draft.Variants(t.screen.Size()); len(variants) > 0 {
		draft = variants[0]
	}
	return t.screen.Puzzle().CheckClue(draft)
}

// labelled returns a draft with the label typed, or why it cannot have that.
func (t *clueTool) labelled(draft puzzles.Clue) (puzzles.Clue, error) {
	clue, err := draft.WithLabel(strings.TrimSpace(t.label), t.screen.Size())
	if least, most, ok := t.reach(draft); err == nil && ok && (clue.Value < least || clue.Value > most) {
		err = fmt.Errorf("the %s of this %s is between %d and %d, not %d", t.rule.NumberNoun(), t.rule.Noun(), least, most, clue.Value)
	}
	return clue, cmp.Or(err, t.screen.Puzzle().CheckClue(clue))
}
