// Package rulemenu is the menu from which a setter adds a rule. It is made from the declared rules. One for
// the whole grid is switched on or off at once, and one with clues picks up its tool.
package rulemenu

import (
	"fmt"
	"slices"
	"strconv"

	"oddoku/puzzles"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/editor/tool"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/part"
)

// Show opens the menu. The rule of the last tool comes first, so that Enter takes it again, and then what
// the puzzle has in use.
func Show(screen part.Host, tools *tool.Box) {
	m := menu{screen: screen, tools: tools, puzzle: screen.Puzzle()}
	var last, others []dialog.Item
	for _, rule := range puzzles.Declared() {
		if rule == tools.LastRule() {
			last = append(last, m.ruleItem(rule))
		} else {
			others = append(others, m.ruleItem(rule))
		}
	}
	others = append(others, m.fullKropkiItem(), m.jigsawItem(), m.regionsItem())
	others = append(others, m.boxItems()...)

	var used, unused []dialog.Item
	for _, item := range others {
		if item.State != "" {
			used = append(used, item)
		} else {
			unused = append(unused, item)
		}
	}
	screen.Show(dialog.NewMenu("Rules", slices.Concat(last, used, unused)))
}

// menu makes the items for one puzzle.
type menu struct {
	screen part.Host
	tools  *tool.Box
	puzzle puzzles.Puzzle
}

func (m menu) ruleItem(rule puzzles.Rule) dialog.Item {
	item := dialog.Item{Name: rule.Title(), About: rule.Sentence(), Aliases: wordsFor(rule)}
	if key := tool.KeyFor(rule); key != "" {
		item.About += " On the board, the key is `" + key + "`."
	}
	if rule.Shape() == puzzles.OnGrid {
		return m.switchRules(item, rule.Bit())
	}
	item.Verb = "draw"
	item.Refusal = rule.Fits(m.puzzle)
	item.Run = func() { m.tools.PickRule(rule) }
	if count := countClues(m.puzzle, rule); count > 0 {
		item.State = strconv.Itoa(count)
	}
	return item
}

func countClues(p puzzles.Puzzle, rule puzzles.Rule) int {
	count := 0
	for _, c := range p.AllClues() {
		if c.Rule == rule {
			count++
		}
	}
	return count
}

// fullKropkiItem switches together the two negative rules that a puzzle's text states as one.
func (m menu) fullKropkiItem() dialog.Item {
	item := dialog.Item{
		Name:    "All dots given",
		Aliases: "full kropki negative constraint strict white",
		About: "Full kropki: cells that share a side and no dot " +
			"neither differ by 1, nor is one double the other.",
	}
	return m.switchRules(item, puzzles.FullKropki)
}

func (m menu) jigsawItem() dialog.Item {
	item := dialog.Item{
		Name:    "Jigsaw",
		Aliases: "irregular",
		About:   "Regions of any shape take the place of the boxes.",
	}
	if m.puzzle.IsJigsaw() {
		return m.switchOff(item, func(p *puzzles.Puzzle) { p.Regions = puzzles.Grid[puzzles.Region]{} })
	}
	item.Verb = "switch on"
	item.Run = m.tools.PickRegions
	return item
}

func (m menu) regionsItem() dialog.Item {
	return dialog.Item{
		Name:  "Paint regions",
		About: "Shape the regions of a jigsaw. On the board, the key is `g`.",
		Verb:  "draw",
		Run:   m.tools.PickRegions,
	}
}

// boxItems has an item for each other shape of box that tiles the grid.
func (m menu) boxItems() []dialog.Item {
	size := m.puzzle.Size()
	now := m.puzzle.Boxes
	var items []dialog.Item
	for rows := 2; rows < size; rows++ {
		shape := puzzles.Shape{Rows: rows, Cols: size / rows}
		if size%rows != 0 || shape == now {
			continue
		}
		item := dialog.Item{
			Name:    fmt.Sprintf("Boxes of %d×%d", shape.Rows, shape.Cols),
			Aliases: "box shape",
			About:   fmt.Sprintf("Rows × columns of a box, which are now %d×%d.", now.Rows, now.Cols),
		}
		items = append(items, m.switchOn(item, func(p *puzzles.Puzzle) { p.Boxes = shape }))
	}
	return items
}

// switchRules completes an item that switches some rules of the whole grid on, or off if they are on.
func (m menu) switchRules(item dialog.Item, rules puzzles.Rules) dialog.Item {
	if m.puzzle.Rules.Has(rules) {
		return m.switchOff(item, func(p *puzzles.Puzzle) { p.Rules &^= rules })
	}
	return m.switchOn(item, func(p *puzzles.Puzzle) { p.Rules |= rules })
}

func (m menu) switchOn(item dialog.Item, change func(*puzzles.Puzzle)) dialog.Item {
	return m.switchTo("on", item, change)
}

func (m menu) switchOff(item dialog.Item, change func(*puzzles.Puzzle)) dialog.Item {
	item.State = "on"
	return m.switchTo("off", item, change)
}

// switchTo completes an item that changes the puzzle at once. The change is tried on a copy first, so that
// the menu can say beforehand why it would be refused.
func (m menu) switchTo(state string, item dialog.Item, change func(*puzzles.Puzzle)) dialog.Item {
	trial := m.puzzle.Clone()
	change(&trial)
	item.Refusal = part.CheckRules(trial)
	item.Verb = "switch " + state
	item.Run = func() {
		changed := m.screen.Edit("the change of rules", func(s *history.State) { change(&s.Puzzle) })
		if changed {
			m.screen.Say(part.Good, item.Name+": "+state+".", "")
		}
	}
	return item
}
