package editor

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/ruleform"
	"oddoku/tui/internal/theme"
)

// tool is a way of drawing on the grid in set-up: the [regionTool] or the [clueTool].
type tool interface {
	mode() part.Mode
	name() string // on the tab
	usefulKeys() []string

	intercept(key string) bool
	click(Place)
	drag(to puzzles.Cell) // from the cursor, which is elsewhere
	dismiss() bool        // drops unfinished work, says so, and reports whether there was any

	light(*grid.Scene)
	story(*theme.Theme) prose.Section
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

// toolCommands are those that pick up a tool, and those of the tools themselves.
func (e *Editor) toolCommands() []part.Command {
	// The key of the tool in hand puts it down.
	key := func(name, help string, inHand func() bool, pick func()) part.Command {
		return part.InSetUp.Key(part.Building, name, help, func() {
			if inHand() {
				e.putDown()
			} else {
				pick()
			}
		}).Named(help)
	}
	commands := []part.Command{key("g", "paint the regions of a jigsaw", func() bool { return e.tool == e.regions }, e.pickRegions).FoundBy("irregular boxes")}
	for _, rule := range puzzles.Declared() {
		if name := keyFor(rule); name != "" {
			inHand := func() bool { return e.tool == e.clues && e.clues.rule == rule }
			commands = append(commands, key(name, "make "+strings.ToLower(rule.Title())+"s", inHand, func() { e.pickFor(rule) }))
		}
	}
	return slices.Concat(commands, e.regions.commands(), e.clues.commands())
}

// pickFor takes up the tool for a rule. Cells that were chosen for another rule of its shape stay chosen.
func (e *Editor) pickFor(rule puzzles.Rule) {
	if e.tool != e.clues || e.clues.rule.Shape() != rule.Shape() {
		e.putDown()
		e.clues.pen = e.clues.newPen(rule.Shape())
	}
	if e.clues.rule != rule {
		e.clues.label = ""
	}
	e.clues.rule = rule
	e.tool = e.clues
	e.run = typing{}
}

func (e *Editor) pickRegions() {
	e.putDown()
	e.regions.pickUp()
	e.tool = e.regions
	e.run = typing{}
}

func (e *Editor) putDown() {
	if e.tool != nil {
		e.tool.dismiss()
	}
	e.tool = nil
	e.typed = 0
	e.run.strokes = nil
}

// Unfinished reports whether a clue is half made.
func (e *Editor) Unfinished() bool { return e.tool == e.clues && e.clues.unfinished() }

// ToolName names the tool in hand, or is empty.
func (e *Editor) ToolName() string {
	if e.tool == nil {
		return ""
	}
	return e.tool.name()
}
