package sdk_test

import (
	"strings"
	"testing"

	"oddoku/puzzles"
	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
)

func TestEverySectionIsRead(t *testing.T) {
	g := ReadOne(t,
		"#AMip Wise\n#D Number 12\n#B03-08-2006\n[Puzzle]\n"+NineRows(Classic)+"[State]\n"+NineRows("3"+Classic[1:])+
			"[PencilMarks]\n,15,,,,,,,\n"+strings.Repeat(",,,,,,,,\n", 8)+"[Colours]\n"+NineRows(Solution)).Game
	if p := g.Puzzle; CellsOf(p) != Classic || p.Author != "Mip Wise" || p.Title != "Number 12" ||
		g.Entries.Filled() != 1 || g.Entries.At(At(1, 1)) != 3 || g.Pencil.At(At(1, 2)) != puzzles.DigitsOf(1, 5) {
		t.Errorf("got %+v; want the title and author, the entry 3 at r1c1 and the pencil marks 15 at r1c2", g)
	}
	Expect(t, "other givens", "[Puzzle]\n"+NineRows(Classic)+"[State]\n"+NineRows(EmptyFifthRow),
		"in:11: the state does not keep")
	Expect(t, "unknown section", "[Puzzle]\n"+NineRows(Classic)+"[Cages]\n",
		`in:11: oddoku does not know the section "cages"`)
}

func FuzzSDK(f *testing.F) {
	const grid = "1...\n....\n....\n....\n"
	Fuzz(f, "#A a\n#C c\n[Puzzle]\n"+grid+"[State]\n"+grid+"[PencilMarks]\n,12,,\n,,,\n,,,\n,,,\n[Colours]\n"+grid)
}
