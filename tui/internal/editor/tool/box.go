package tool

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/editor/typing"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/ruleform"
)

// Box holds the tools, and knows which one is in hand.
type Box struct {
	screen part.Host
	run    *typing.Run
	number *typing.Number

	regions *regionTool
	clues   *clueTool
	inHand  Tool // one of those two, or nil
}

// NewBox returns a box with no tool in hand. Regions are typed as givens are, with the same run and number.
func NewBox(screen part.Host, run *typing.Run, number *typing.Number) *Box {
	return &Box{
		screen:  screen,
		run:     run,
		number:  number,
		regions: &regionTool{screen: screen, run: run},
		clues:   &clueTool{maker: maker{screen: screen}},
	}
}

// InHand returns the tool in hand, or nil.
func (b *Box) InHand() Tool { return b.inHand }

// LastRule is the rule that the clue tool was last picked up for, or "".
func (b *Box) LastRule() puzzles.Rule { return b.clues.rule }

// PickRule takes up the clue tool for a rule. Cells that were chosen for another rule of its shape stay
// chosen.
func (b *Box) PickRule(rule puzzles.Rule) {
	if b.inHand == b.clues && b.clues.rule.Shape() == rule.Shape() {
		b.clues.changeRule(rule)
	} else {
		b.PutDown()
		b.clues.start(rule)
	}
	b.inHand = b.clues
	b.run.End()
}

// PickRegions takes up the region tool, and makes the puzzle a jigsaw if it is not one.
func (b *Box) PickRegions() {
	b.PutDown()
	b.regions.start()
	b.inHand = b.regions
	b.run.End()
}

// HoldsRegions reports whether the region tool is in hand, so that a digit is for [Box.TypeRegion].
func (b *Box) HoldsRegions() bool { return b.inHand == b.regions }

// TypeRegion puts the cell under the cursor in a region, and moves on.
func (b *Box) TypeRegion(region puzzles.Region) { b.regions.typeRegion(region) }

// PutDown leaves no tool in hand, and drops what was half typed.
func (b *Box) PutDown() {
	if b.inHand != nil {
		b.inHand.Discard()
	}
	b.inHand = nil
	b.number.Drop()
	b.run.ForgetKeys()
}

// Update puts down a tool that has lost its use, and picks up the region tool when it is asked for.
func (b *Box) Update(msg part.Msg) {
	switch msg := msg.(type) {
	case part.Changed:
		lostRegions := b.HoldsRegions() && !b.screen.Puzzle().IsJigsaw()
		if msg.Cause == part.Opened || lostRegions {
			b.PutDown()
		}
	case part.SwitchMode:
		b.PutDown()
	case part.PaintRegions:
		b.PickRegions()
	}
}

// Commands lists the keys that pick up a tool, and then the keys of the tools themselves.
func (b *Box) Commands() []part.Command {
	regions := b.toolKey("g", "paint the regions of a jigsaw", b.HoldsRegions, b.PickRegions)
	commands := []part.Command{regions.FoundBy("irregular boxes")}
	for _, rule := range puzzles.Declared() {
		key := KeyFor(rule)
		if key == "" {
			continue
		}
		help := "make " + strings.ToLower(rule.Title()) + "s"
		isInHand := func() bool { return b.inHand == b.clues && b.clues.rule == rule }
		commands = append(commands, b.toolKey(key, help, isInHand, func() { b.PickRule(rule) }))
	}
	return slices.Concat(commands, b.regions.commands(b.number, b.PutDown), b.clues.commands())
}

// toolKey returns a command that picks up a tool, or puts it down if it is in hand.
func (b *Box) toolKey(key, help string, isInHand func() bool, pick func()) part.Command {
	toggle := func() {
		if isInHand() {
			b.PutDown()
		} else {
			pick()
		}
	}
	return part.InSetUp.Key(part.Building, key, help, toggle).Named(help)
}

// KeyFor returns the key that picks up a rule's tool, or "" if it has none. Of the rules for a group of
// cells, the first with a number has c, for cage, and the first without has x, for extra house.
func KeyFor(rule puzzles.Rule) string {
	groups := ruleform.OfShape(puzzles.OnGroup)
	i := slices.Index(groups, rule)
	hasNumber := func(r puzzles.Rule) bool { return r.NumberNoun() != "" }
	hasNone := func(r puzzles.Rule) bool { return !hasNumber(r) }
	switch {
	case i < 0:
		return ""
	case i == slices.IndexFunc(groups, hasNumber):
		return "c"
	case i == slices.IndexFunc(groups, hasNone):
		return "x"
	default:
		return ""
	}
}
