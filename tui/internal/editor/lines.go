package editor

import (
	"cmp"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// lineTool traces clues that run from cell to cell.
type lineTool struct {
	screen part.Link
	rule   puzzles.Rule
	cells  []puzzles.Cell // so far
}

func (l *lineTool) commands() []part.Command {
	const topic, mode = part.TracingLines, part.Lines
	return []part.Command{
		topic.Key(mode, "space", "start a line at the cursor; the arrows then trace it", l.start).Briefly("start"),
		topic.Keys(mode, "shift+arrows", "start and trace at once; so do dragging the mouse and clicking cell after cell", l.step, shiftArrows()...),
		topic.Keys(mode, "7 9 1 3", "step diagonally, as these keys lie on a keypad", l.step, "7", "9", "1", "3").Briefly("diagonal"),
		topic.Key(mode, "backspace", "take a step back", l.back).Briefly("back"),
		topic.Key(mode, "enter", "make the line", l.finish).Briefly("make"),
		topic.Key(mode, "delete", "remove the line under the cursor", func() { removeClue(l.screen, l.rule) }, ".").Briefly("remove"),
	}
}

func (l *lineTool) pickUp(rule puzzles.Rule) { l.rule, l.cells = rule, nil }
func (*lineTool) mode() part.Mode            { return part.Lines }
func (l *lineTool) name() string             { return l.rule.Noun() }
func (*lineTool) intercept(string) bool      { return false }
func (l *lineTool) tracing() bool            { return len(l.cells) > 0 }
func (l *lineTool) tip() puzzles.Cell        { return l.cells[len(l.cells)-1] }
func (l *lineTool) draft() puzzles.Clue      { return l.rule.At(l.screen.Size(), l.cells...) }

func (l *lineTool) usefulKeys() []string {
	if l.tracing() {
		return []string{"enter", "7", "backspace"}
	}
	return []string{"space", "delete"}
}

func (l *lineTool) dismiss() bool {
	had := l.tracing()
	l.cells = nil
	return had
}

func (l *lineTool) start() {
	if !l.tracing() {
		l.cells = []puzzles.Cell{l.screen.Cursor()}
	}
}

// step traces one cell on, and stops at the edge of the grid.
func (l *lineTool) step(key string) {
	l.start()
	to := towards(l.tip(), key)
	if by, ok := map[string]puzzles.Cell{"7": {Row: -1, Col: -1}, "9": {Row: -1, Col: 1}, "1": {Row: 1, Col: -1}, "3": {Row: 1, Col: 1}}[key]; ok {
		to = puzzles.Cell{Row: l.tip().Row + by.Row, Col: l.tip().Col + by.Col}
	}
	if to.Within(l.screen.Size()) {
		l.extend(to)
	}
}

// extend adds a cell that touches the tip. Going back the way it came takes that step back.
func (l *lineTool) extend(to puzzles.Cell) {
	if last := len(l.cells) - 1; last > 0 && l.cells[last-1] == to {
		l.cells = l.cells[:last]
	} else {
		l.cells = append(l.cells, to)
	}
	l.screen.MoveCursor(to)
}

func (l *lineTool) back() {
	if !l.tracing() {
		l.screen.Say(part.Neutral, "No line is being traced.", "`delete` removes the one under the cursor.")
		return
	}
	if l.cells = l.cells[:len(l.cells)-1]; l.tracing() {
		l.screen.MoveCursor(l.tip())
	}
}

// click goes on with the line, or moves its start if that is all there is. A stray click loses no work.
func (l *lineTool) click(c puzzles.Cell) {
	switch {
	case l.tracing() && c == l.tip():
	case l.tracing() && c.Touches(l.tip()):
		l.extend(c)
	case len(l.cells) > 1:
		l.screen.Say(part.Warning, c.String()+" does not touch the end of the line.", "`enter` makes the line, `esc` drops it.")
	default:
		l.cells = []puzzles.Cell{c}
		l.screen.MoveCursor(c)
	}
}

// drag fills in the cells that a quick mouse has jumped over.
func (l *lineTool) drag(to puzzles.Cell) {
	for l.start(); l.tip() != to; {
		tip := l.tip()
		l.extend(puzzles.Cell{Row: tip.Row + cmp.Compare(to.Row, tip.Row), Col: tip.Col + cmp.Compare(to.Col, tip.Col)})
	}
}

func (l *lineTool) finish() {
	if len(l.cells) < 2 {
		l.screen.Say(part.Warning, "The "+l.rule.Noun()+" needs two cells or more.", "`space` starts it, and the arrows trace it.")
	} else if addClue(l.screen, l.draft()) {
		l.cells = nil
	}
}

// light draws the line so far as it will look.
func (l *lineTool) light(s *grid.Scene) {
	s.Light(grid.Selected, l.cells...)
	if clue := l.draft(); s.Game.Puzzle.CheckClue(clue) == nil {
		s.Game.Puzzle = s.Game.Puzzle.Clone()
		s.Game.Puzzle.Add(clue)
	}
}

func (l *lineTool) story(t *theme.Theme) prose.Section {
	story := prose.Section{{t.Accent.Span(l.rule.Title()), t.Accent.Span(" · " + prose.Count(len(l.cells), "cell"))}}
	advice := "Move to its first cell and press `space`, or drag the mouse."
	if l.tracing() {
		names := make([]string, len(l.cells))
		for i, c := range l.cells {
			names[i] = c.String()
		}
		story = append(story, t.Strong.Line(strings.Join(names, " ")))
		advice = "The `arrows` trace it, and `7` `9` `1` `3` step diagonally, as on a keypad. `enter` makes it."
	}
	return append(story, nil, t.Text.Line(l.rule.Sentence()), prose.Advice(t, advice))
}
