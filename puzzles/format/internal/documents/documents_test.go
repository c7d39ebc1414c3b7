package documents_test

import (
	"strings"
	"testing"

	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
)

func openSudokuExport(cells string) string {
	return `<opensudoku version="2"><game data="version: 2&#10;` + cells + strings.Repeat("0|0|1|", 78) +
		`"/></opensudoku>`
}

func TestOpenSudokuCollectionsAreRead(t *testing.T) {
	game := `<game data="` + Replace(Classic, ".", "0") + `"/>`
	const head = "<?xml version=\"1.0\" encoding=\"windows-1252\"?>\n<opensudoku><name>Caf\xe9</name>\n"
	if got := ReadOne(t, head+game+"</opensudoku>"); got.Game.Puzzle.Title != "Café 1" || got.Line != 3 {
		t.Errorf("got %q on line %d; want Café 1 on line 3", got.Game.Puzzle.Title, got.Line)
	}
	Expect(t, "a bad game", head+Lines(game, `<game data="123"/>`, game, "</opensudoku>"), Classic,
		"in:4: the line has 3 cells", Classic)
	Expect(t, "cut short", head+game, Classic, "in:3: the document ends before")
	Expect(t, "other XML", `<?xml version="1.0"?><svg/>`, "in:1: the only XML")
}

func TestOpenSudokuExportsKeepTheirProgress(t *testing.T) {
	g := ReadOne(t, openSudokuExport("5|0|0|3|0|1|0|9||1|")).Game
	if g.Puzzle.Givens.Filled() != 1 || g.Puzzle.Givens.At(At(1, 1)) != 5 || g.Entries.At(At(1, 2)) != 3 ||
		g.Pencil.At(At(1, 3)) != 1<<1|1<<4 {
		t.Errorf("got %+v; want the given 5, the entry 3 and the pencil marks 14", g)
	}
	ExpectRefusals(t, "an OpenSudoku export", map[string]string{
		`r1c2 holds "3|512|1"`: openSudokuExport("5|0|0|3|512|1|0|0|1|"),
		"it has 240 fields":    openSudokuExport("5|0|0|3|0|1|"),
		`its version is "4"`:   Replace(openSudokuExport(""), ": 2", ": 4"),
	})
}

func FuzzOpenSudoku(f *testing.F) {
	Fuzz(f,
		`<?xml version="1.0"?><opensudoku><name>a</name><folder name="b"><game data="1000000000000004"/></folder></opensudoku>`)
}

func FuzzOpenSudokuExport(f *testing.F) { Fuzz(f, openSudokuExport("5|0|0|3|0|1|0|9||1|")) }

func FuzzLists(f *testing.F) {
	Fuzz(f, "x = [[1,0,0,4],['','e',None,1],[0,0,0,0],[0,0,0,0]]", `["`+Classic+`"]`,
		"[1,2,3,4]\n[0,0,0,0]\n{{1},{2}}",
		`[[[1,0,0,0],[0,0,0,0],[0,0,0,0],[0,0,0,0]]]`)
}
