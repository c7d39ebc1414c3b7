package editor

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/part"
)

// otherNames gives the words that setters would search for, and that a rule's own lack.
func otherNames(rule puzzles.Rule) string {
	return map[puzzles.Rule]string{
		"difference": "kropki consecutive", "ratio": "kropki double",
		"non-consecutive": "nonconsecutive negative kropki", "negative-ratio": "kropki",
		"whispers": "german dutch", "column-indexer": "159", "four-square": "hyper",
		"anti-knight": "antiknight", "anti-king": "antiking chess", "house": "region",
		"candidates": "pencil marks", "minimum": "fortress", "maximum": "fortress",
		"entropic": "entropy", "x-sum": "xsum outside", "sandwich": "outside",
		"skyscraper": "skyscrapers outside", "little-killer": "outside margin",
	}[rule]
}

// ruleWords are all the words that find some rule.
func ruleWords() string {
	words := []string{"jigsaw"}
	for _, rule := range puzzles.Declared() {
		if rule.Shape() != puzzles.OnCell {
			words = append(words, string(rule), otherNames(rule))
		}
	}
	return strings.Join(words, " ")
}

// showRules opens the menu of every declared rule: the last tool first, and then what is in use.
func (e *Editor) showRules() {
	var last, all []dialog.Item
	for _, rule := range puzzles.Declared() {
		if item := e.ruleItem(rule); rule == e.clues.rule {
			last = append(last, item)
		} else {
			all = append(all, item)
		}
	}
	all = append(all, e.fullKropkiItem())
	all = append(all, e.layoutItems()...)
	unused := func(item dialog.Item) bool { return item.State == "" }
	used := slices.DeleteFunc(slices.Clone(all), unused)
	rest := slices.DeleteFunc(all, func(item dialog.Item) bool { return !unused(item) })
	e.screen.Show(dialog.NewMenu("Rules", slices.Concat(last, used, rest)))
}

func (e *Editor) ruleItem(rule puzzles.Rule) dialog.Item {
	p := e.screen.Puzzle()
	item := dialog.Item{Name: rule.Title(), About: rule.Sentence()}
	if rule.Shape() == puzzles.OnGrid {
		item = switchItem(e.screen, item, p.Rules.Has(rule.Bit()), func(p *puzzles.Puzzle) { p.Rules ^= rule.Bit() })
	} else {
		item.Verb, item.Refusal, item.Run = "draw", rule.Fits(p), func() { e.pickFor(rule) }
		if clues := slices.DeleteFunc(p.AllClues(), func(c puzzles.Clue) bool { return c.Rule != rule }); len(clues) > 0 {
			item.State = strconv.Itoa(len(clues))
		}
	}
	if key := keyFor(rule); key != "" {
		item.About += " On the board, the key is `" + key + "`."
	}
	item.Aliases = string(rule) + " " + otherNames(rule)
	return item
}

// fullKropkiItem switches together the two rules that a paper states as one.
func (e *Editor) fullKropkiItem() dialog.Item {
	on := e.screen.Puzzle().Rules.Has(puzzles.FullKropki)
	item := dialog.Item{
		Name: "All dots given", Aliases: "full kropki negative constraint strict white",
		About: "Full kropki: cells that share a side and no dot neither differ by 1, nor is one double the other.",
	}
	return switchItem(e.screen, item, on, func(p *puzzles.Puzzle) {
		if on {
			p.Rules &^= puzzles.FullKropki
		} else {
			p.Rules |= puzzles.FullKropki
		}
	})
}

// layoutItems are the jigsaw, its regions, and each other shape of box.
func (e *Editor) layoutItems() []dialog.Item {
	p := e.screen.Puzzle()
	jigsaw := dialog.Item{Name: "Jigsaw", Aliases: "irregular", About: "Regions of any shape take the place of the boxes.", Verb: "switch on", Run: e.pickRegions}
	if p.IsJigsaw() {
		jigsaw = switchItem(e.screen, jigsaw, true, func(p *puzzles.Puzzle) { p.Regions = puzzles.Grid[puzzles.Region]{} })
	}
	items := []dialog.Item{jigsaw, {Name: "Paint regions", About: "Shape the regions of a jigsaw. On the board, the key is `g`.", Verb: "draw", Run: e.pickRegions}}
	for rows := 2; rows < p.Size(); rows++ {
		if shape := (puzzles.Shape{Rows: rows, Cols: p.Size() / rows}); p.Size()%rows == 0 && shape != p.Boxes {
			items = append(items, switchItem(e.screen, dialog.Item{
				Name: fmt.Sprintf("Boxes of %d×%d", shape.Rows, shape.Cols), Aliases: "box shape",
				About: fmt.Sprintf("Rows × columns of a box, which are now %d×%d.", p.Boxes.Rows, p.Boxes.Cols),
			}, false, func(p *puzzles.Puzzle) { p.Boxes = shape }))
		}
	}
	return items
}

// switchItem completes an item that changes the puzzle at once.
func switchItem(screen part.Host, item dialog.Item, on bool, flip func(*puzzles.Puzzle)) dialog.Item {
	next := screen.Puzzle().Clone()
	to := "on"
	flip(&next)
	if on {
		item.State, to = "on", "off"
	}
	item.Verb = "switch " + to
	item.Refusal = part.CheckRules(next)
	item.Run = func() {
		if screen.Edit("the change of rules", func(s *history.State) { flip(&s.Puzzle) }) {
			screen.Say(part.Good, item.Name+": "+to+".", "")
		}
	}
	return item
}
