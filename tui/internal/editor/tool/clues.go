package tool

import (
	"cmp"
	"fmt"
	"strings"

	"oddoku/internal/english"
	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/editor/nav"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// clueTool makes the clues of any rule. It passes the keys that choose cells to the pen, and takes those
// that type a label itself. The two can come in either order:
//
//	        ── cells are chosen, or a label is typed ──▶
//	ready                                                 unfinished
//	        ◀── Enter makes the clue, or Esc drops it ──
//
// Unfinished work is on no board and so cannot be undone. It is therefore never lost in silence: undo takes
// back its last step, quitting asks for a second press, and whatever drops it says so.
type clueTool struct {
	maker
	warnedOfQuitting bool // the last key was a q, which was answered with a warning
}

// commands has a command for Space and for Shift in each pen's mode. They all run alike, and differ only in
// their help.
func (t *clueTool) commands() []part.Command {
	const topic = part.DrawingClues
	const notTracing = part.Clues &^ part.Tracing
	// The pen changes with the rule, so these must look it up when they run.
	enter := func() { t.pen.Enter() }
	shiftMove := func(key string) { t.pen.ShiftMove(nav.StepOf(key)) }
	space := func(mode part.Mode, brief, help string) part.Command {
		return topic.Key(mode, "space", help, func() { t.pen.Space() }).Briefly(brief)
	}
	shift := func(mode part.Mode, brief, help string) part.Command {
		return topic.Keys(mode, "shift+arrows", help, shiftMove, nav.ShiftArrowKeys()...).Briefly(brief)
	}
	return []part.Command{
		topic.Key(part.Clues, "enter", "make the clue, or give the one here the number typed", enter).
			Briefly("make"),
		topic.Keys(notTracing, "0-9", "type the clue's number or digits; a letter is typed as it is",
			t.typeFigure, append(nav.FigureKeys(), "0")...).
			Briefly("number"),
		topic.Key(part.Clues, "backspace", "take back a figure or a step", t.backspace).
			Briefly("back"),
		topic.Key(part.Clues, "delete", "remove the clue here; so does a right click", t.Remove, ".").
			Briefly("remove"),

		space(part.Spots, "toggle",
			"cells, corners and squares: put the clue here or take it off; so does a click"),
		space(part.Edges, "turn", "edges and diagonals: turn to the next one"),
		shift(part.Edges, "put", "edges: put the clue on that side; so does a click on the edge"),
		space(part.Margins, "turn", ""),
		shift(part.Margins, "jump", "the margin: jump there; the arrows step into it, and so does a click"),
		shift(part.Spots, "", ""),
		space(part.Groups, "select", "groups and twins: select the cell, or let it go"),
		shift(part.Groups, "drag", "groups and twins: select while moving; so does a drag"),
		space(part.Lines|part.Tracing, "start",
			"lines: start here, then trace with the arrows; on an arrow, again for a pill"),
		shift(part.Lines|part.Tracing, "trace", "lines: start and trace at once; so does a drag"),

		topic.Keys(part.Tracing, "7 9 1 3", "lines: step diagonally, as these keys lie on a keypad",
			shiftMove, "7", "9", "1", "3").
			Briefly("diagonal"),
		topic.Keys(part.Tracing, "", "", t.refuseFigure, "2", "4", "5", "6", "8", "0"),
	}
}

func (t *clueTool) Mode() part.Mode        { return t.pen.Mode() }
func (t *clueTool) Move(step puzzles.Cell) { t.pen.Move(step) }
func (t *clueTool) Click(at nav.Place)     { t.pen.Click(at) }
func (t *clueTool) Drag(to puzzles.Cell)   { t.pen.Drag(to) }
func (t *clueTool) Release()               { t.pen.Release() }
func (t *clueTool) Name() string           { return t.rule.Noun() }
func (t *clueTool) isTracing() bool        { return t.Mode() == part.Tracing }

// RightClick drops unfinished work, or else removes the clue under the mouse.
func (t *clueTool) RightClick(at nav.Place) {
	wasUnfinished := t.Unfinished()
	t.Discard()
	if wasUnfinished {
		return
	}
	if t.pen.Aim(at) {
		t.Remove()
	}
}

func (t *clueTool) Intercept(key string) bool {
	wasWarned := t.warnedOfQuitting
	t.warnedOfQuitting = false
	word, startsWord := t.labels().wordFor(key)
	switch {
	case key == "q" && t.Unfinished() && !wasWarned:
		t.warnedOfQuitting = true
		t.screen.Say(part.Warning, "The "+t.rule.Noun()+" is not made yet.",
			"`enter` makes it; `q` again quits.")
	case (key == "u" || key == "ctrl+z") && t.Unfinished():
		t.backspace()
	case key == "esc" && t.HasLabel() && t.pen.Started(): // The cells stay for a second Esc.
		t.label = ""
	case (key == "space" || key == ",") && t.HasLabel() && t.rule.ListsDigits(): // This parts two digits.
		t.label = strings.TrimSpace(t.label) + " "
	case startsWord:
		t.putWithWord(word)
	default:
		return false
	}
	return true
}

// typeFigure adds a figure to the label. Only a line's number can be typed before it has a place, since
// figures are steps while it is traced.
func (t *clueTool) typeFigure(key string) {
	switch {
	case !t.TakesFigures():
		advice := cmp.Or(t.labelAdvice(), "For givens, `esc` leaves the tool.")
		t.screen.Say(part.Warning, "This "+t.rule.Noun()+" takes no number.", advice)
	case len(t.pen.Draft().Cells) == 0 && t.Mode() != part.Lines:
		t.screen.Say(part.Warning, "Choose its place first.", t.pen.Advice())
	case len(t.label) >= t.labels().longest():
		t.screen.Say(part.Warning, "That is too long.", "`backspace` takes a figure back.")
	default:
		t.label += key
	}
}

// refuseFigure answers a figure that is no step, while a line is traced.
func (t *clueTool) refuseFigure(string) {
	if t.TakesFigures() {
		t.screen.Say(part.Warning, "Make the line first.",
			"Press `enter`, then type its "+t.rule.NumberNoun()+".")
	} else {
		t.screen.Say(part.Warning, "That is no step.",
			"`7` `9` `1` `3` step diagonally, and the `arrows` straight.")
	}
}

func (t *clueTool) backspace() {
	if t.HasLabel() {
		t.label = t.label[:len(t.label)-1]
	} else {
		t.pen.Backspace()
	}
}

func (t *clueTool) UsefulKeys() []string {
	keys := t.pen.UsefulKeys()
	if t.TakesFigures() && !t.isTracing() {
		keys = append(keys, "1")
	}
	if t.Unfinished() {
		return append(keys, "enter", "backspace")
	}
	return append(keys, "enter", "delete", "r")
}

// Light shows unfinished work as the clue that it would make. A line shows even while it is not yet a valid
// one.
func (t *clueTool) Light(s *grid.Scene) {
	t.pen.Light(s)
	if !t.Unfinished() {
		return
	}
	draft := t.pen.Draft()
	if clue, err := t.labels().apply(draft, t.label); err == nil {
		s.Draft = clue
	} else if t.isTracing() {
		s.Draft = draft
	}
}

// Story names the rule and the place, says what is wrong with the place or shows the label being typed, and
// ends with what to do next and the rule in words.
func (t *clueTool) Story(th *theme.Theme) prose.Section {
	story := prose.Section{{th.Accent.Span(t.rule.Title()), th.Accent.Span(" · " + t.pen.Where())}}
	draft := t.pen.Draft()
	isPlaced := len(draft.Cells) > 0 && !t.isTracing()
	problem := t.labels().checkPlace(draft)
	switch {
	case isPlaced && problem != nil:
		story = append(story, th.Warn.Line(dialog.Sentence(problem.Error())))
	case t.HasLabel(), isPlaced && t.TakesFigures():
		story = append(story, labelField(th, t.labels(), draft, t.label))
	}
	advice := strings.TrimSpace(t.pen.Advice() + " " + cmp.Or(t.labelAdvice(), "`enter` makes it."))
	return append(story, prose.Advice(th, advice), nil, th.Text.Line(t.rule.Sentence()))
}

// labelField shows the label as it is typed: "Sum 1_  from 3 to 17".
func labelField(th *theme.Theme, l labels, draft puzzles.Clue, typed string) canvas.Line {
	noun := l.rule.NumberNoun()
	line := canvas.Line{th.Text.Span(english.Capital(noun) + " "), th.Strong.Span(typed + "_")}
	if least, most, ok := l.valueRange(draft); ok {
		line = append(line, th.Faint.Span(fmt.Sprintf("  from %d to %d", least, most)))
	}
	return line
}
