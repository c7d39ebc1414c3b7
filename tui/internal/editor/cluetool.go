package editor

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// clueTool makes the clues of any rule. Its [pen] says where; the typing of a
// label, and making, replacing and removing, are the same for every shape.
type clueTool struct {
	screen part.Host
	rule   puzzles.Rule // stays when the tool is put down, to be picked up again
	pen    pen
	label  string // the number or digits typed so far
	warned bool   // that quitting would lose the clue
}

func (t *clueTool) commands() []part.Command {
	const topic = part.DrawingClues
	space := func(mode part.Mode, help, brief string) part.Command {
		return topic.Key(mode, "space", help, func() { t.pen.space() }).Briefly(brief)
	}
	sweep := func(key string) { t.pen.sweep(stepOf(key)) }
	shift := func(mode part.Mode, help, brief string) part.Command {
		return topic.Keys(mode, "shift+arrows", help, sweep, shiftArrows()...).Briefly(brief)
	}
	return []part.Command{
		topic.Key(part.Clues, "enter", "make the clue, or give the one here the number typed", func() { t.pen.enter() }).Briefly("make"),
		topic.Keys(part.Clues&^part.Tracing, "0-9", "type the clue's number or digits; a letter is typed as it is", t.typeFigure, append(figures(), "0")...).Briefly("number"),
		topic.Key(part.Clues, "backspace", "take back a figure or a step", t.backspace).Briefly("back"),
		topic.Key(part.Clues, "delete", "remove the clue here; so does a right click", t.remove, ".").Briefly("remove"),
		space(part.Spots, "cells, corners and squares: put the clue here or take it off; so does a click", "toggle"),
		space(part.Edges, "edges and diagonals: turn to the next one", "turn"),
		shift(part.Edges, "edges: put the clue on that side; so does a click on the edge", "put"),
		space(part.Margins, "", "turn"),
		shift(part.Margins, "the margin: jump there; the arrows step into it, and so does a click", "jump"),
		shift(part.Spots, "", ""),
		space(part.Groups, "groups and twins: select the cell, or let it go", "select"),
		shift(part.Groups, "groups and twins: select while moving; so does a drag", "drag"),
		space(part.Lines|part.Tracing, "lines: start here, then trace with the arrows; on an arrow, again for a pill", "start"),
		shift(part.Lines|part.Tracing, "lines: start and trace at once; so does a drag", "trace"),
		topic.Keys(part.Tracing, "7 9 1 3", "lines: step diagonally, as these keys lie on a keypad", sweep, "7", "9", "1", "3").Briefly("diagonal"),
		topic.Keys(part.Tracing, "", "", t.refuseFigure, "2", "4", "5", "6", "8", "0"),
	}
}

func (t *clueTool) mode() part.Mode      { return t.pen.mode() }
func (t *clueTool) name() string         { return t.rule.Noun() }
func (t *clueTool) drag(to puzzles.Cell) { t.pen.drag(to) }
func (t *clueTool) click(at Place)       { t.pen.click(at) }
func (t *clueTool) unfinished() bool     { return t.label != "" || t.pen.started() }

func (t *clueTool) usefulKeys() []string {
	keys := t.pen.usefulKeys()
	if t.takesFigures() && t.mode() != part.Tracing {
		keys = append(keys, "1")
	}
	if t.unfinished() {
		return append(keys, "enter", "backspace")
	}
	return append(keys, "enter", "delete", "r")
}

func (t *clueTool) intercept(key string) bool {
	warned := t.warned
	t.warned = false
	switch {
	case key == "q" && t.unfinished() && !warned:
		t.warned = true
		t.screen.Say(part.Warning, "The "+t.rule.Noun()+" is not made yet.", "`enter` makes it; `q` again quits.")
	case (key == "u" || key == "ctrl+z") && t.unfinished(): // and not the clue before
		t.backspace()
	case key == "esc" && t.label != "" && t.pen.started():
		t.label = ""
	default:
		return t.typeOther(key)
	}
	return true
}

func (t *clueTool) dismiss() bool {
	had := t.unfinished()
	if had {
		t.screen.Say(part.Warning, "The unfinished "+t.rule.Noun()+" was dropped.", "")
	}
	t.reset()
	return had
}

func (t *clueTool) reset() {
	t.label = ""
	t.pen.reset()
}

func (t *clueTool) backspace() {
	if t.label != "" {
		t.label = t.label[:len(t.label)-1]
	} else {
		t.pen.back()
	}
}

// here returns the clue of the rule that the pen is on.
func (t *clueTool) here() (puzzles.Clue, bool) {
	draft := t.pen.draft()
	for _, old := range slices.Backward(t.screen.Puzzle().AllClues()) {
		if old.Rule == t.rule && len(draft.Cells) > 0 && moves.SamePlace(old, draft) {
			return old, true
		}
	}
	return puzzles.Clue{}, false
}

// finish makes the pen's draft with the label typed, and reports whether it is now on the board.
func (t *clueTool) finish() bool {
	draft := t.pen.draft()
	noun := t.rule.Noun()
	old, isOld := t.here()
	if len(draft.Cells) == 0 {
		t.screen.Say(part.Warning, "No place is chosen for the "+noun+".", t.pen.advice())
		return false
	}
	if err := t.checkPlace(draft); err != nil {
		t.screen.Fail(err, "Nothing was changed.")
		return false
	}
	switch {
	case t.label == "" && isOld && slices.Equal(old.Cells, draft.Cells):
		return t.put(old)
	case t.label == "" && t.needsLabel():
		t.screen.Say(part.Warning, "The "+noun+" has no "+t.rule.NumberNoun()+" yet.", t.labelAdvice())
		return false
	}
	clue, err := t.labelled(draft)
	t.label = ""
	if err != nil {
		t.screen.Fail(err, "Type another.")
		return false
	}
	return t.put(clue)
}

// put adds a clue in the place of any that it covers, and reports whether it is now on the board.
func (t *clueTool) put(clue puzzles.Clue) bool {
	all := t.screen.Puzzle().AllClues()
	switch covered := slices.IndexFunc(all, func(old puzzles.Clue) bool { return moves.Replaces(clue, old) }); {
	case slices.ContainsFunc(all, clue.Equal):
		t.screen.Say(part.Neutral, "That "+clue.Rule.Noun()+" is there already.", "`delete` removes it.")
	case !t.screen.Edit("the "+clue.Rule.Noun(), func(s *history.State) { moves.AddClue(&s.Puzzle, clue) }):
		return false
	case covered >= 0:
		t.screen.Say(part.Neutral, "Replaced "+all[covered].Name()+".", "`u` undoes.")
	default:
		t.screen.Say(part.Good, "Made "+clue.Name()+".", "")
	}
	t.reset()
	return true
}

// toggle puts the clue on or takes it off, by way of each word that it can show.
// One that needs a number waits for it.
func (t *clueTool) toggle() {
	old, isOld := t.here()
	words := t.words()
	next := 1 + slices.IndexFunc(words, func(word string) bool { return isOld && word == old.Label(t.screen.Size()) })
	switch {
	case t.label != "":
		t.finish()
	case next < len(words):
		t.putWord(words[next])
	case t.takesFigures() && t.needsLabel():
		t.screen.Say(part.Neutral, t.rule.Title()+":", t.labelAdvice())
	case isOld:
		t.remove()
	default:
		t.finish()
	}
}

// remove drops the clue being made, or else removes the one that the pen is on.
func (t *clueTool) remove() {
	if t.dismiss() {
		return
	}
	clue, ok := t.here()
	if !ok && t.mode() != part.Margins && t.mode() != part.Edges {
		clue, ok = moves.ClueAt(t.screen.Puzzle(), t.rule, t.screen.Cursor())
	}
	if !ok {
		t.screen.Say(part.Neutral, "There is no "+t.rule.Noun()+" to remove here.", "Move to one first.")
		return
	}
	t.screen.Edit("the removal", func(s *history.State) { s.Puzzle.Remove(clue.Equal) })
	t.screen.Say(part.Neutral, "Removed "+clue.Name()+".", "`u` brings it back.")
}

// light draws the clue so far as it will look.
func (t *clueTool) light(s *grid.Scene) {
	t.pen.light(s)
	draft := t.pen.draft()
	if clue, err := t.labelled(draft); err == nil && t.unfinished() {
		s.Draft = clue
	} else if t.mode() == part.Tracing {
		s.Draft = draft
	}
}

func (t *clueTool) story(th *theme.Theme) prose.Section {
	draft := t.pen.draft()
	story := prose.Section{{th.Accent.Span(t.rule.Title()), th.Accent.Span(" · " + t.pen.where())}}
	if err := t.checkPlace(draft); err != nil && t.mode() != part.Tracing && len(draft.Cells) > 0 {
		story = append(story, th.Warn.Line(dialog.Sentence(err.Error())))
	} else if t.label != "" || t.takesFigures() && len(draft.Cells) > 0 && t.mode() != part.Tracing {
		number := t.rule.NumberNoun()
		line := canvas.Line{th.Text.Span(strings.ToUpper(number[:1]) + number[1:] + " "), th.Strong.Span(t.label + "_")}
		if least, most, ok := t.reach(draft); ok {
			line = append(line, th.Faint.Span(fmt.Sprintf("  from %d to %d", least, most)))
		}
		story = append(story, line)
	}
	advice := strings.TrimSpace(t.pen.advice() + " " + cmp.Or(t.labelAdvice(), "`enter` makes it."))
	return append(story, prose.Advice(th, advice), nil, th.Text.Line(t.rule.Sentence()))
}
