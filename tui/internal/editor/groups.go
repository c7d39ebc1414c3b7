package editor

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// groupTool makes clues of any cells, with a number if their rule has one.
type groupTool struct {
	screen    part.Link
	rule      puzzles.Rule
	selection []puzzles.Cell
	number    int // stays until its clue is made
}

func (g *groupTool) commands(dragByKey func(string)) []part.Command {
	const topic, mode = part.MakingGroups, part.Groups
	return []part.Command{
		topic.Key(mode, "space", "select the cell, or let it go", g.toggle).Briefly("select"),
		topic.Keys(mode, "shift+arrows", "select while moving; so does dragging the mouse", dragByKey, shiftArrows()...),
		topic.Keys(mode, "0-9", "type the group's number, such as a sum", g.typeFigure, append(figures(), "0")...).Briefly("number"),
		topic.Key(mode, "enter", "make the group; with no selection, set the number of this one", g.finish).Briefly("make"),
		topic.Key(mode, "delete", "remove the group under the cursor", func() { removeClue(g.screen, g.rule) }, "backspace", ".").Briefly("remove"),
	}
}

func (g *groupTool) pickUp(rule puzzles.Rule) { g.rule, g.selection, g.number = rule, nil, 0 }
func (*groupTool) mode() part.Mode            { return part.Groups }
func (g *groupTool) name() string             { return g.rule.Noun() + "s" }
func (g *groupTool) numbered() bool           { return g.rule.NumberNoun() != "" }
func (g *groupTool) light(s *grid.Scene)      { s.Light(grid.Selected, g.selection...) }

func (g *groupTool) usefulKeys() []string {
	if g.numbered() {
		return []string{"space", "1", "enter", "delete"}
	}
	return []string{"space", "enter", "delete"}
}

// intercept lets Esc and Backspace take back a number before anything else.
func (g *groupTool) intercept(key string) bool {
	if g.number == 0 || key != "esc" && key != "backspace" {
		return false
	}
	g.number = 0
	return true
}

func (g *groupTool) dismiss() bool {
	had := len(g.selection) > 0
	g.selection = nil
	return had
}

func (g *groupTool) click(c puzzles.Cell) {
	g.screen.MoveCursor(c)
	g.toggle()
}

func (g *groupTool) drag(to puzzles.Cell) {
	for _, c := range [...]puzzles.Cell{g.screen.Cursor(), to} {
		if !slices.Contains(g.selection, c) {
			g.selection = append(g.selection, c)
		}
	}
	g.screen.MoveCursor(to)
}

func (g *groupTool) toggle() {
	if i := slices.Index(g.selection, g.screen.Cursor()); i >= 0 {
		g.selection = slices.Delete(g.selection, i, i+1)
	} else {
		g.selection = append(g.selection, g.screen.Cursor())
	}
}

func (g *groupTool) typeFigure(key string) {
	if !g.numbered() {
		g.screen.Say(part.Warning, "This "+g.rule.Noun()+" takes no number.", "`enter` makes it.")
		return
	}
	figure, _ := strconv.Atoi(key) // only figures are bound to this
	g.number = g.number%100*10 + figure
}

// draft returns the clue that Enter would make: of the selection, or else of
// the group or the cell under the cursor.
func (g *groupTool) draft() puzzles.Clue {
	cells := g.selection
	if len(cells) == 0 {
		cells = []puzzles.Cell{g.screen.Cursor()}
		if old, ok := moves.ClueAt(g.screen.Puzzle(), g.rule, cells[0]); ok {
			cells = old.Cells
		}
	}
	clue := g.rule.At(g.screen.Size(), slices.SortedFunc(slices.Values(cells), puzzles.Cell.Compare)...)
	clue.Value = cmp.Or(g.number, clue.Value)
	return clue
}

// reach returns the least and the most that a clue's number can be, or why there can be no such clue.
func (g *groupTool) reach(clue puzzles.Clue) (least, most int, err error) {
	variants := clue.Variants(g.screen.Size())
	if len(variants) == 0 {
		return 0, 0, cmp.Or(g.screen.Puzzle().CheckClue(clue), fmt.Errorf("no %s fits these cells", g.rule.NumberNoun()))
	}
	return variants[0].Value, variants[len(variants)-1].Value, g.screen.Puzzle().CheckClue(variants[0])
}

func (g *groupTool) finish() {
	clue, noun, number := g.draft(), g.rule.Noun(), g.rule.NumberNoun()
	least, most, err := g.reach(clue)
	switch g.number = 0; {
	case !g.numbered() && len(g.selection) < 2:
		g.screen.Say(part.Warning, "The "+noun+" needs two cells or more.", "`space` selects one.")
	case err != nil:
		g.screen.Fail(err, "Nothing was changed.")
	case g.numbered() && clue.Value == 0:
		g.screen.Say(part.Warning, "The "+noun+" has no "+number+" yet.", "Type it, then press `enter`.")
	case clue.Value < least || clue.Value > most:
		g.screen.Say(part.Bad, fmt.Sprintf("The %s of this %s is between %d and %d, not %d.", number, noun, least, most, clue.Value), "Type another.")
	case addClue(g.screen, clue):
		if g.selection = nil; g.numbered() {
			g.moveOn(clue.First())
		}
	}
}

// moveOn goes to the first later cell that is in no such group, as numbered groups usually tile the grid.
func (g *groupTool) moveOn(from puzzles.Cell) {
	p := g.screen.Puzzle()
	for c := range p.Cells() {
		if c.Compare(from) <= 0 {
			continue
		}
		if _, taken := moves.ClueAt(p, g.rule, c); !taken {
			g.screen.MoveCursor(c)
			return
		}
	}
}

func (g *groupTool) story(t *theme.Theme) prose.Section {
	story := prose.Section{{t.Accent.Span(g.rule.Title()), t.Accent.Span(" · " + prose.Count(len(g.selection), "cell"))}}
	advice, number := "Select cells with `space` or `shift+arrows`, then press `enter`.", g.rule.NumberNoun()
	if least, most, err := g.reach(g.draft()); err != nil {
		story = append(story, t.Warn.Line(dialog.Sentence(err.Error())))
	} else if g.numbered() {
		advice = "Select cells with `space` or `shift+arrows`, type their " + number + ", press `enter`."
		story = append(story, canvas.Line{
			t.Text.Span(strings.ToUpper(number[:1]) + number[1:] + " "), t.Strong.Span(typedText(g.number) + "_"),
			t.Faint.Span(fmt.Sprintf("  from %d to %d", least, most)),
		})
	}
	return append(story, nil, t.Text.Line(g.rule.Sentence()), prose.Advice(t, advice))
}
