package tui

import (
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
	"oddoku/tui/internal/grid"
)

func (d *driver) hasMarksOf(other *driver) {
	d.t.Helper()
	if !d.game().Pencil.Equal(other.game().Pencil) {
		d.t.Fatalf("the pencil marks are\n%s\nand not\n%s", d.frame(), other.frame())
	}
}

func TestTakingADigitBackRestoresItsMarks(t *testing.T) {
	for typed, same := range map[string]string{
		"f20": "f", "f2<backspace>": "f", "f2<delete>": "f", "f2HHH": "f", "2f0": "f", "f25720": "f",
		"f23":        "f3",
		"f2jjp4pkk0": "fjjp4",
		"f2ll2hh0":   "fll2", // another 2 still rules some of them out
		"f2F0":       "",     // rubbed out on purpose
		"llp2phh20":  "llp2",
	} {
		t.Run(typed, func(t *testing.T) {
			launch(t, mipWise).typeIn(typed).hasMarksOf(launch(t, mipWise).typeIn(same))
		})
	}
	launch(t, mipWise).typeIn("f2").relaunch().typeIn("0").hasMarksOf(launch(t, mipWise).typeIn("f"))
	launch(t, mipWise).typeIn("fS").typeIn("0").shows("r1c1 pencilled 3")
}

func TestEnteringAndClearingLosesNoMark(t *testing.T) {
	for _, puzzle := range []string{mipWise, fixture(t, "killer")} {
		want := launch(t, puzzle).typeIn("f")
		d := launch(t, puzzle)
		moves := rapid.SliceOfN(rapid.SampledFrom(strings.Split("hjkl123456789f", "")), 30, 60)
		for seed := range 5 {
			d.typeIn("C" + strings.Join(moves.Example(seed), "") + "f")
			for c, entry := range d.game().Entries.All() {
				if entry != 0 {
					d.board.Cursor = c
					d.typeIn("0")
				}
			}
			d.hasMarksOf(want)
		}
	}
}

func TestFillingKeepsEliminationsAndRespectsSums(t *testing.T) {
	launch(t, mipWise).typeIn("fp2f").shows("r1c1 pencilled 3 5 7", "has its marks already")
	d := launch(t, "cage: 3 r1c1 r1c2\ncage: 10 r2c1 r2c2\ngrid:\n"+emptyLine(9)).typeIn("f")
	equal(t, "the marks in a cage of 3", d.game().Pencil.At(puzzles.Cell{}), puzzles.DigitsOf(1, 2))
	allButFive := puzzles.AllDigits(9) &^ puzzles.DigitsOf(5)
	equal(t, "the marks in a cage of 10", d.game().Pencil.At(puzzles.Cell{Row: 1}), allButFive)
}

func (d *driver) redCells() (names []string) {
	for c, light := range d.scene().Lights.All() {
		if light&grid.Clash != 0 {
			names = append(names, c.String())
		}
	}
	return names
}

func TestCheckingCountsAndThenMarksTheWrongEntries(t *testing.T) {
	d := launch(t, mipWise).typeIn("2j6j4v").shows("3 entries are wrong").hides("No solution")
	equal(t, "the red cells at first", len(d.redCells()), 0)
	equal(t, "the red cells", strings.Join(d.typeIn("v").redCells(), " "), "r1c1 r2c1 r3c1")
	d.typeIn("0").shows("2 entries")
	equal(t, "those left after mending one", strings.Join(d.redCells(), " "), "r1c1 r2c1")
	launch(t, mipWise).typeIn("3j2v").shows("1 entry is wrong").typeIn("<esc>").hides("wrong")
	launch(t, mipWise).typeIn("2<tab>").hides("No solution")
}

func TestAStrayKeyDoesNotSolve(t *testing.T) {
	for typed, want := range map[string]int{
		"s": 63, "3s": 1, "3ss": 1, "3sn": 1, "3sl5": 2, "3sy": 63, "3s<enter>": 63, "3S": 63, "fms": 0,
	} {
		equal(t, "entries after "+typed, launch(t, mipWise).typeIn(typed).game().Entries.Filled(), want)
	}
}

func TestOpeningAPuzzleResumesItsBoard(t *testing.T) {
	reopen := func(d *driver, cfg Config) *driver {
		if err := d.end(); err != nil {
			t.Fatal(err)
		}
		return launchIn(t, d.dir, solver.New(), cfg)
	}
	again := Config{Items: items(t, mipWise)}
	d := reopen(launch(t, mipWise).typeIn("3"), again).shows("Resumed", "To start it again, press C", "your 3")
	link, err := format.Text(puzzles.NewGame(d.puzzle()), format.FPuzzles)
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"even-odd", link, mipWise} {
		d.paste("killer-easy").hides("your 3").paste(name).shows("Resumed", "your 3")
	}
	d.paste(mipWise).shows("Resumed", "your 3")
	reopen(d.typeIn("C"), again).hides("Resumed")
	reopen(launch(t, mipWise).typeIn("S"), again).hides("Resumed")

	path := filepath.Join(t.TempDir(), "game.odk")
	writeFile(t, path, "grid: "+mipWise+"\nentries: 7"+emptyLine(9)[1:])
	d = launch(t, mipWise).typeIn("3").paste(path).shows("your 7").typeIn("5")
	d.paste("killer-easy").paste(path).shows("Resumed", "your 5")
}
