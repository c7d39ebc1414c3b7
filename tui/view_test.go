package tui

import (
	"context"
	"fmt"
	"image/color"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/exp/golden"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/layout"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
)

// canned keeps the golden views from changing with the solver's wording and grades.
type canned struct{ *solver.Solver }

func (canned) Grade(context.Context, puzzles.Puzzle) (solver.Grade, error) {
	return solver.Grade{Level: solver.Easy}, nil
}

func (canned) Hint(_ context.Context, g puzzles.Game) (solver.Hint, error) {
	return solver.Hint{Outcome: solver.Advanced, Steps: []solver.Step{{
		Technique: "Last digit", Look: "Look at row 5.",
		Text:   "r5c7 is even. Its row already has 2, its column 6 and its box 8.",
		Place:  []solver.Candidate{{Cell: puzzles.Cell{Row: 4, Col: 6}, Digit: 4}},
		Cells:  []puzzles.Cell{{Row: 4, Col: 1}, {Row: 0, Col: 6}, {Row: 3, Col: 8}},
		Houses: g.Puzzle.AllHouses()[4:5],
	}}}, nil
}

// The views are kept as plain text without colour, where all must still be told.
func TestViews(t *testing.T) {
	for _, view := range []struct {
		name, puzzle, keys string
		width, height      int
		charset            canvas.Charset
	}{
		{"play", mipWise, "9", 80, 24, canvas.Unicode},
		{"ascii", mipWise, "HH", 80, 24, canvas.ASCII},
		{"hint", mipWise, "HH", 80, 24, canvas.Unicode},
		{"pencil", mipWise, "f", 80, 24, canvas.Unicode},
		{"large", mipWise, "f", 120, 40, canvas.Unicode},
		{"largest", mipWise, "3l", 200, 60, canvas.Unicode},
		{"compact", mipWise, "", 50, 16, canvas.Unicode},
		{"compact-hint", mipWise, "HH", 50, 16, canvas.Unicode},
		{"compact-pencil", mipWise, "f", 50, 16, canvas.Unicode},
		{"tiny", mipWise, "", 20, 5, canvas.Unicode},
		{"help", mipWise, "?", 80, 24, canvas.Unicode},
		{"rules", mipWise, "<tab>r jj ", 80, 24, canvas.Unicode},
		{"generator", mipWise, "N", 50, 16, canvas.Unicode},
		{"killer", fixture(t, "killer"), "", 80, 24, canvas.Unicode},
		{"jigsaw", fixture(t, "jigsaw"), "<tab>g2", 80, 24, canvas.Unicode},
		{"houses", fixture(t, "houses"), "", 80, 24, canvas.Unicode},
		{"sixteen", pattern(4), "", 80, 24, canvas.Unicode},
		{"scrolled", pattern(5), "kkkkkkkkkkkkhhhhhh", 80, 24, canvas.Unicode},
	} {
		t.Run(view.name, func(t *testing.T) {
			d := launchIn(t, t.TempDir(), canned{solver.New()}, Config{Items: items(t, view.puzzle)})
			d.resize(view.width, view.height).on(colorprofile.ASCII, color.Black, view.charset).
				typeIn(view.keys)
			golden.RequireEqual(t, d.frame()+"\n")
		})
	}
}

func TestColoursSuitTheTerminal(t *testing.T) {
	frame := func(profile colorprofile.Profile, background color.Color) string {
		return launch(t, mipWise).on(profile, background, canvas.Unicode).typeIn("9").View().Content
	}
	dark, light := frame(colorprofile.TrueColor, color.Black), frame(colorprofile.TrueColor, color.White)
	equal(t, "dark and light being alike", dark == light, false)
	equal(t, "true colour among 256", strings.Contains(frame(colorprofile.ANSI256, color.Black), "8;2;"), false)
	equal(t, "a palette colour among 16", strings.Contains(frame(colorprofile.ANSI, color.Black), "8;5;"), false)
	colourless := frame(colorprofile.ASCII, color.Black)
	equal(t, "the cursor in reverse without colour", strings.Contains(colourless, "7m9"), true)
}

func TestSixteenColoursAvoidYellowAndCyanOnWhite(t *testing.T) {
	faded := regexp.MustCompile(`[\[;][39][36][;m]`)
	for _, puzzle := range []string{mipWise, fixture(t, "killer")} {
		d := launch(t, puzzle).typeIn("3l")
		usesFaded := func(background color.Color) bool {
			return faded.MatchString(d.on(colorprofile.ANSI, background, canvas.Unicode).View().Content)
		}
		equal(t, "yellow or cyan on black", usesFaded(color.Black), true)
		equal(t, "yellow or cyan on white", usesFaded(color.White), false)
	}
}

func TestAProductIsNotAMinusInASCII(t *testing.T) {
	launch(t, fixture(t, "killer")).resize(120, 60).on(colorprofile.ASCII, color.Black, canvas.ASCII).
		typeIn("m").shows("k*x").hides("k-x")
}

func TestSelectionShowsAmongPencilMarks(t *testing.T) {
	for _, size := range [][2]int{{50, 16}, {80, 24}, {120, 40}} {
		d := launch(t, mipWise).resize(size[0], size[1]).on(colorprofile.ASCII, color.Black, canvas.ASCII).
			typeIn("f<tab>c l l l")
		equal(t, "selection signs", strings.Count(d.frame(), "#"), 3)
	}
}

// marksIn reads the pencil marks off a screen: those in a cell's row, and on
// the line above it from the corner on.
func (d *driver) marksIn(screen []string, c puzzles.Cell) (marks, row string) {
	r := d.page().Cells.Rect(c).Add(d.page().Grid.Min)
	line := string([]rune(screen[r.Min.Y-1])[r.Min.X-1 : r.Max.X])
	row = string([]rune(screen[r.Min.Y])[r.Min.X:r.Max.X])
	for _, cage := range d.puzzle().Cages {
		if cage.First() == c {
			var found bool
			_, line, found = strings.Cut(line, fmt.Sprint(cage.Sum))
			equal(d.t, "the sum showing at "+c.String(), found, true)
		}
	}
	for _, glyph := range line + row {
		if glyph >= '₁' && glyph <= '₉' {
			glyph += '1' - '₁'
		}
		if glyph >= '1' && glyph <= '9' {
			marks += string(glyph)
		}
	}
	return marks, row
}

func TestEveryMarkAndBracketShowsAt80x24(t *testing.T) {
	for name, puzzle := range map[string]string{
		"empty": emptyLine(9), "even-odd": mipWise, "killer": fixture(t, "killer"), "jigsaw": fixture(t, "jigsaw"),
	} {
		t.Run(name, func(t *testing.T) {
			d := launch(t, puzzle).resize(80, 24).typeIn("f")
			random := rand.New(rand.NewPCG(1, 2))
			if d.mode() != part.Play {
				d.typeIn("<tab>f")
			}
			equal(t, "there being marks", d.game().Pencil.Filled() > 0, true)
			d.showsEveryMark()
			if name != "empty" {
				d.typeIn("HH").shows("Hint")
			}
			for range 20 {
				d.showsEveryMark()
				for c := range d.puzzle().Cells() {
					marks := puzzles.Digits(random.IntN(512)|random.IntN(512)) << 1
					_, caged := moves.ClueAt(d.puzzle(), "cage", c)
					if caged && d.puzzle().Marks.At(c) != puzzles.Unmarked {
						marks &^= puzzles.DigitsOf(1, 2) // seven fit beside a sum and brackets
					}
					d.game().Pencil.Set(c, marks)
				}
			}
		})
	}
}

func (d *driver) showsEveryMark() {
	d.t.Helper()
	for _, charset := range []canvas.Charset{canvas.Unicode, canvas.ASCII} {
		screen := strings.Split(d.on(colorprofile.ASCII, color.Black, charset).frame(), "\n")
		equal(d.t, "the panel showing", d.page().Panel.Dx() >= layout.NarrowPanel, true)
		struck := d.scene().Struck
		for c := range d.puzzle().Cells() {
			marks, row := d.marksIn(screen, c)
			if parity := d.puzzle().Marks.At(c); parity != puzzles.Unmarked {
				want := map[puzzles.Parity]string{puzzles.Even: "[]", puzzles.Odd: "()"}[parity]
				equal(d.t, "the brackets of "+c.String(), row[:1]+row[len(row)-1:], want)
			}
			if want := d.game().Pencil.At(c); moves.DigitAt(d.game(), c) == 0 {
				if struck.Size() > 0 {
					want |= struck.At(c)
				}
				var figures string
				for digit := range want.All() {
					figures += digit.String()
				}
				equal(d.t, "the marks of "+c.String(), marks, figures)
			}
		}
	}
}

// chained hints at a chain with a link of each kind.
type chained struct{ canned }

func (chained) Hint(context.Context, puzzles.Game) (solver.Hint, error) {
	at := func(col int, d puzzles.Digit) solver.Candidate {
		return solver.Candidate{Cell: puzzles.Cell{Row: 4, Col: col}, Digit: d}
	}
	links := []solver.Link{
		{Candidate: at(3, 5), Holds: true, Supposed: true, Depth: 1},
		{Candidate: at(4, 3), Holds: true, Depth: 1},
		{Candidate: at(5, 7), Depth: 1, Gone: []solver.Candidate{at(5, 7)}},
		{Candidate: at(4, 1), Contradiction: true, Depth: 1},
	}
	step := solver.Step{Eliminate: []solver.Candidate{at(3, 5)}, Links: links}
	return solver.Hint{Outcome: solver.Advanced, Steps: []solver.Step{step}}, nil
}

func TestEveryLinkHasItsNumberOnTheBoard(t *testing.T) {
	for _, puzzle := range []string{mipWise, fixture(t, "killer")} {
		d := launchIn(t, t.TempDir(), chained{canned{solver.New()}}, Config{Items: items(t, puzzle)})
		d.resize(80, 24).typeIn("HH>")
		for charset, signs := range map[canvas.Charset]string{
			canvas.Unicode: "¹?5 ²=3 ³ ⁴",
			canvas.ASCII:   "1?5 2=3 #3 #4",
		} {
			frame := d.on(colorprofile.ASCII, color.Black, charset).frame()
			board, _, _ := strings.Cut(frame, "supposed")
			for sign := range strings.FieldsSeq(signs) {
				equal(t, sign+" showing in\n"+frame, strings.Contains(board, sign), true)
			}
		}
	}
}

func TestOnlyMarksOfTheWrongParityGiveWayToASum(t *testing.T) {
	d := launch(t, fixture(t, "killer")).resize(80, 24).typeIn("f")
	c := puzzles.Cell{Row: 1, Col: 1}
	d.game().Pencil.Set(c, puzzles.DigitsOf(1, 2, 3, 4, 5, 6, 7, 8, 9))
	marks, _ := d.marksIn(strings.Split(d.frame(), "\n"), c)
	equal(t, "a plus for the odd ones", strings.Contains(d.frame(), "14₊"), true)
	equal(t, "the marks of an even cell", marks, "2468")
}

func TestAToolAlwaysShowsTheWayOut(t *testing.T) {
	for _, tool := range []string{"g", "c", "x"} {
		launch(t, mipWise).typeIn("<tab>"+tool).resize(50, 16).
			shows("esc done").resize(layout.MinWidth, layout.MinHeight).shows("esc done")
	}
}

func TestTheEnvironmentSaysWhatTheTerminalCanShow(t *testing.T) {
	t.Setenv("CLICOLOR_FORCE", "1")
	t.Setenv("NO_COLOR", "0")
	t.Setenv("COLORFGBG", "0;15")
	term := detectTerminal(Config{ASCII: true})
	equal(t, "there being colour", term.Profile > colorprofile.ASCII, false)
	equal[color.Color](t, "the background", term.Background, color.White)
	equal(t, "the charset", term.Charset, canvas.ASCII)
}
