package editor

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/ruleform"
	"oddoku/tui/internal/theme"
)

// tool is a way of drawing on the grid in set-up. It knows a shape, and is told
// the rule when it is picked up. A new one takes a [part.Mode], a field of the
// editor, and its place in toolFor and toolCommands.
type tool interface {
	mode() part.Mode
	name() string // on the tab
	usefulKeys() []string

	pickUp(puzzles.Rule) // starts afresh
	intercept(key string) bool
	click(puzzles.Cell)
	drag(to puzzles.Cell) // from the cursor, which is elsewhere
	dismiss() bool        // drops unfinished work, and reports whether there was any

	light(*grid.Scene)
	story(*theme.Theme) prose.Section
}

// toolFor returns the tool that draws clues of a shape, or nil.
func (e *Editor) toolFor(shape puzzles.ClueShape) tool {
	switch shape {
	case puzzles.OnGroup:
		return e.groups
	case puzzles.OnLine:
		return e.lines
	default:
		return nil
	}
}

// drawnRules lists the declared rules that have a tool.
func (e *Editor) drawnRules() []puzzles.Rule {
	return slices.DeleteFunc(puzzles.Declared(), func(r puzzles.Rule) bool { return e.toolFor(r.Shape()) == nil })
}

// keyFor returns the key that picks up a rule's tool, if it has one: c for the
// first group with a number, and x for the first without.
func keyFor(rule puzzles.Rule) string {
	numbered := rule.NumberNoun() != ""
	groups := ruleform.OfShape(puzzles.OnGroup)
	first := slices.IndexFunc(groups, func(r puzzles.Rule) bool { return (r.NumberNoun() != "") == numbered })
	switch {
	case first < 0 || groups[first] != rule:
		return ""
	case numbered:
		return "c"
	default:
		return "x"
	}
}

// toolCommands are those that pick up each tool, and those of the tools themselves.
func (e *Editor) toolCommands() []part.Command {
	commands := []part.Command{part.InSetUp.Key(part.Building, "g", "paint the regions of a jigsaw", func() { e.pick(e.regions, "") })}
	for _, rule := range e.drawnRules() {
		help, pick := "make "+strings.ToLower(rule.Title())+"s", func() { e.pickFor(rule) }
		if key := keyFor(rule); key != "" {
			commands = append(commands, part.InSetUp.Key(part.Building, key, help, pick))
		} else {
			commands = append(commands, part.InSetUp.Keyless(part.Building, help, pick))
		}
	}
	return slices.Concat(commands, e.regions.commands(), e.groups.commands(e.dragByKey), e.lines.commands())
}

func (e *Editor) pickFor(rule puzzles.Rule) { e.pick(e.toolFor(rule.Shape()), rule) }

// pick takes up a tool, or puts it down if it is in hand for that rule already.
func (e *Editor) pick(t tool, rule puzzles.Rule) {
	again := e.tool == t && e.rule == rule
	if e.putDown(); !again {
		t.pickUp(rule)
		e.tool, e.rule, e.arrived = t, rule, arrival{}
	}
}

func (e *Editor) putDown() { e.tool, e.typed = nil, 0 }

// ToolName names the tool in hand, or is empty.
func (e *Editor) ToolName() string {
	if e.tool == nil {
		return ""
	}
	return e.tool.name()
}

// removeClue removes the newest clue of a rule under the cursor.
func removeClue(screen part.Link, rule puzzles.Rule) {
	clue, ok := moves.ClueAt(screen.Puzzle(), rule, screen.Cursor())
	if !ok {
		screen.Say(part.Neutral, "There is nothing to remove here.", "Move to one of its cells first.")
		return
	}
	screen.Edit("the removal", func(s *history.State) { s.Puzzle.Remove(clue.Equal) })
}

// addClue adds a clue, and reports whether it is now on the board.
func addClue(screen part.Link, clue puzzles.Clue) bool {
	if slices.ContainsFunc(screen.Puzzle().AllClues(), clue.Equal) {
		screen.Say(part.Neutral, "That "+clue.Rule.Noun()+" is there already.", "")
		return true
	}
	return screen.Edit("the "+clue.Rule.Noun(), func(s *history.State) { moves.AddClue(&s.Puzzle, clue) })
}
