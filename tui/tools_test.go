package tui

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"oddoku/puzzles"
)

func (d *driver) pick(rule puzzles.Rule) *driver { return d.typeIn("r" + rule.Title() + "<enter>") }

// walk returns the keys that lead from one cell to another.
func walk(from, to puzzles.Cell) string {
	return strings.Repeat("j", max(0, to.Row-from.Row)) + strings.Repeat("k", max(0, from.Row-to.Row)) +
		strings.Repeat("l", max(0, to.Col-from.Col)) + strings.Repeat("h", max(0, from.Col-to.Col))
}

// stepKey returns the key that draws a line on to a neighbour. The diagonals are those of the keypad.
func stepKey(from, to puzzles.Cell) string {
	around := [3][3]string{
		{"7", "k", "9"},
		{"h", " ", "l"},
		{"1", "j", "3"},
	}
	return around[to.Row-from.Row+1][to.Col-from.Col+1]
}

// keysFor returns the keys that the manual gives for a clue, from r1c1 with its tool in hand.
func keysFor(c puzzles.Clue, size int) string {
	if len(c.Cells) == 0 {
		return ""
	}
	text := walk(puzzles.Cell{}, c.Cells[0])
	label := strings.ToLower(c.Label(size))
	if label == "diagonals" {
		label = "d"
	}
	selecting := func(cells []puzzles.Cell) {
		text += " "
		for i, cell := range cells[1:] {
			text += walk(cells[i], cell) + " "
		}
	}
	switch c.Rule.Shape() {
	case puzzles.OnEdge:
		if c.Cells[1].Row > c.Cells[0].Row && c.Cells[0].Col < size-1 {
			text += " "
		}
	case puzzles.OnGroup:
		selecting(c.Cells)
	case puzzles.OnTwins:
		selecting(c.Cells[:c.Head])
		text += "<enter>" + walk(c.Cells[c.Head-1], c.Cells[len(c.Cells)-1])
	case puzzles.OnLine, puzzles.OnArrow:
		text += label + " "
		label = ""
		for i, cell := range c.Cells[1:] {
			text += stepKey(c.Cells[i], cell)
			if i+2 == c.Head {
				text += " "
			}
		}
	case puzzles.OnSide, puzzles.OnSlant:
		from := c.Margin()
		step := c.Step()
		inside := puzzles.Cell{Row: max(0, min(from.Row, size-1)), Col: max(0, min(from.Col, size-1))}
		text = walk(puzzles.Cell{}, inside) + walk(inside, from)
		// Where two diagonals start at one place, Space turns to the second.
		pointsUp := from.Row == inside.Row && step.Row < 0 && from.Row < size-1
		pointsLeft := from.Col == inside.Col && step.Col < 0 && from.Col < size-1
		if pointsUp || pointsLeft {
			text += " "
		}
	default:
	}
	return text + label + "<enter>"
}

func TestEveryRuleIsSetByKeysAlone(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 3))
	for _, size := range []int{9, 12} {
		for _, rule := range puzzles.Declared() {
			if size > 9 && rule.NumberNoun() == "" {
				continue
			}
			t.Run(fmt.Sprint(rule, " at ", size), func(t *testing.T) {
				d := launchEmpty(t, size)
				empty := d.puzzle()
				want := d.puzzle().Clone()
				clue, ok := rule.Sample(want, 5, random)
				for !ok || clue.Head > 0 && clue.Cells[0] == clue.Cells[clue.Head] {
					clue, ok = rule.Sample(want, 5, random)
				}
				want.Add(clue)
				text := "r" + rule.Title() + "<enter>" + keysFor(clue, size)
				d.send(keys(text)...)
				if !d.puzzle().Equal(want) {
					t.Fatalf("%q gave %v, want %v on %v:\n%s",
						text, d.puzzle().AllClues(), clue, clue.Cells, d.frame())
				}
				d.idle()
				d = d.relaunch()
				equal(t, "the clue being saved", d.puzzle().Equal(want), true)
				d.send(keys("u")...)
				equal(t, "one undo taking it back", d.puzzle().Equal(empty), true)
			})
		}
	}
}

func TestTheMenuFindsRulesByTheWordsOfSetters(t *testing.T) {
	for search, want := range map[string]string{
		"kropki": "White dot", "german": "Whisper", "159": "Column indexer",
		"windoku": "Four Square", "arrows": "Arrow", "dot": "White dot",
		"xv": "XV sum", "killer": "Killer cage",
		"thermo": "Thermometer", "anti king": "Anti-king",
		"bulb": "Thermometer", "jig": "Jigsaw",
	} {
		launchEmpty(t, 9).typeIn("r" + search).shows("▸ " + want)
	}
	d := launchEmpty(t, 6).typeIn("rzzz<enter>").shows("Nothing matches")
	d.typeIn("<esc>r3x2<enter>").hasClues("boxes: 3x2\ngrid:\n" + emptyLine(6))
	d.typeIn("rking<enter>rblack<enter><enter><esc>r").shows("▸ Black dot ✓ 1", "Anti-king ✓ on").
		typeIn("<enter>").shows("BLACK DOT")
}

func TestEachKindOfToolWorksByMouse(t *testing.T) {
	d := launchEmpty(t, 9).resize(120, 50)
	click := func(at tea.Mouse) { d.send(tea.MouseClickMsg(at), tea.MouseReleaseMsg(at)) }
	// past returns the mouse on the line after a cell, across and perhaps down.
	past := func(row, col int, down bool) tea.Mouse {
		at := d.pointAt(row, col)
		end := d.page().Cells.Rect(puzzles.Cell{Row: row - 1, Col: col - 1}).Add(d.page().Grid.Min).Max
		at.X = end.X
		if down {
			at.Y = end.Y
		}
		return at
	}
	has := func(want ...string) {
		t.Helper()
		var names []string
		for _, c := range d.puzzle().AllClues() {
			names = append(names, c.Name())
		}
		if !slices.Equal(names, want) {
			t.Fatalf("the clues are %q, want %q:\n%s", names, want, d.frame())
		}
		d.typeIn("u")
	}
	d.pick("xv")
	click(past(2, 2, false))
	has("the V between r2c2 and r2c3")
	d.pick("quadruple")
	click(past(2, 2, true))
	d.typeIn("12<enter>")
	has("the quadruple at r2c2")
	d.pick("sandwich")
	click(d.pointAt(3, 10))
	d.typeIn("12<enter>")
	has("the sandwich of 12 right of row 3")
	d.pick("arrow")
	d.send(tea.MouseClickMsg(d.pointAt(1, 1)), tea.MouseMotionMsg(past(1, 1, false)),
		tea.MouseMotionMsg(d.pointAt(2, 2)), tea.MouseReleaseMsg{})
	equal(t, "the cells of a diagonal drag", len(d.puzzle().AllClues()[0].Cells), 2)
	has("the arrow from r1c1 to r2c2")
	for _, col := range []int{4, 5, 6, 6} {
		click(d.pointAt(4, col))
	}
	has("the arrow from r4c4 to r4c6")
	d.typeIn("<ctrl+r>")
	right := d.pointAt(4, 5)
	right.Button = tea.MouseRight
	click(right)
	has()
}

func TestAConflictLightsAndNamesWholeClues(t *testing.T) {
	d := launch(t, emptyLine(4)).typeIn("4hrthermo<enter> lj<enter><esc>").resize(120, 40).
		shows("No solution", "the thermometer at r1c1")
	equal(t, "the lit clues", fmt.Sprint(d.scene().LitClues), "[thermometer]")
}

func TestAPuzzleIsSetWithWrongKeysAndChangesOfMind(t *testing.T) {
	d := launchEmpty(t, 9).typeIn("rthermo<enter>j ll5").shows("That is no step", "esc drop").
		typeIn("j<backspace>3<enter>")
	d.typeIn("rarrow<enter>jj ll<esc>").shows("unfinished arrow was dropped").typeIn("hh ll3<enter>")
	d.typeIn("rdot<enter>j<enter>rblack<enter><enter>").shows("Replaced the white dot")
	d.typeIn("rsand<enter>1").shows("Choose its place first").typeIn("<shift+up>51<enter>").shows("not 51").
		typeIn("15<enter><esc>")
	d.shows("SET UP")
	equal(t, "the clues", fmt.Sprint(d.puzzle().AllClues()), "[ratio 2 thermometer arrow sandwich 15]")
}
