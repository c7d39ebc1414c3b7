package queue_test

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
)

const (
	jigsawGivens = "1..4.........3.."
	jigsawLabels = "aaabcabbccdbcddd"
	killerSums   = "3 - 7 -\n7 - 3 -\n10 - 5 5\n- - - -\n"
	killerLabels = "1 1 2 2\n3 3 4 4\n10 10 6 7\n10 10 6 7\n"
	sukaku       = "12 23 34 14\n34 14 12 23\n12 14 34 23\n34 23 12 1234\n"
)

func TestHeadingBecomesTitleAndNotes(t *testing.T) {
	item := ReadOne(t, "Monday \x1b[2J№ 5\nTake your time.\n"+NineRows(Classic)+"Both diagonals count.")
	if p := item.Game.Puzzle; p.Title != "Monday № 5" || p.Notes != "Take your time." || item.Line != 3 {
		t.Errorf("got %q and %q on line %d; want the two lines of the heading, and line 3", p.Title, p.Notes,
			item.Line)
	}
	if len(item.Warnings) != 1 || !strings.Contains(item.Warnings[0], "Both diagonals count.") {
		t.Errorf("the footer gave the warnings %q; want one that quotes it", item.Warnings)
	}
}

func TestHeadingThatMayBeARuleGivesAWarning(t *testing.T) {
	if got := ReadOne(t, "Antiknight: yes\n"+NineRows(Classic)).Warnings; len(got) != 1 ||
		!strings.Contains(got[0], "not as a rule") {
		t.Errorf("got the warnings %q; want one that the line was not read as a rule", got)
	}
}

func TestAGridOfCandidatesBecomesProgress(t *testing.T) {
	const candidates = "1 *23 23 4\n#234 4 1 23\n23 1 4 23\n4 23 23 1\n"
	g := ReadOne(t, Replace(candidates, "#", "", "\n4", "\nu4")).Game
	if CellsOf(g.Puzzle) != "1..4.41..14....1" || g.Entries.At(At(4, 1)) != 4 ||
		g.Pencil.At(At(1, 2)) != puzzles.DigitsOf(2, 3) {
		t.Errorf("alone: got %+v; want the entry 4 at r4c1 and the pencil marks 23 at r1c2", g)
	}
	g = ReadOne(t,
		"1...\n....\n....\n....\n\n1..4\n....\n....\n....\n\n"+Rows(Replace(candidates, "\n", "|\n|"), 999, "|",
			"", "")).Game
	if g.Puzzle.Givens.Filled() != 1 || g.Entries.Filled() != 1 || g.Entries.At(At(1, 4)) != 4 ||
		g.Pencil.At(At(2, 2)) != puzzles.DigitsOf(4) {
		t.Errorf("after the givens and the state: got %+v; want one given, the entry 4 at r1c4 and the pencil mark 4 at r2c2",
			g)
	}
}

func TestAGridOfLabelsBelongsToTheGridAbove(t *testing.T) {
	want := ReadOne(t, "grid: "+jigsawGivens+"\nregions:\n"+Rows(jigsawLabels, 4, "", "", "\n")).Game
	givens := Rows(jigsawGivens, 4, "", " ", "\n")
	labels := Rows(jigsawLabels, 4, "", " ", "\n")
	numbers := Replace(labels, "a", "1", "b", "2", "c", "3", "d", "4")
	for name, input := range map[string]string{
		"numbers":    givens + numbers,
		"size":       "4 4\n" + Replace(givens, ".", "-") + numbers,
		"from 0":     givens + "\n" + Replace(labels, "a", "0", "b", "1", "c", "2", "d", "3"),
		"letters":    givens + labels,
		"compact":    Rows(jigsawGivens, 4, "", "", "\n") + "\n" + Rows(strings.ToUpper(jigsawLabels), 4, "", "", "\n"),
		"with words": givens + "Regions\n" + numbers,
	} {
		if got := ReadOne(t, input).Game; !got.Equal(want) {
			t.Errorf("%s: got %+v; want %+v", name, got.Puzzle, want.Puzzle)
		}
	}
	for _, input := range []string{killerSums + killerLabels, "4 4\n" + killerSums + "\n" + killerLabels} {
		p := ReadOne(t, input).Game.Puzzle
		if len(p.Cages) != 7 || p.Cages[4].Sum != 10 || len(p.Cages[4].Cells) != 4 || p.Givens.Filled() != 0 {
			t.Errorf("got the killer %+v; want no givens and seven cages, the fifth with four cells and the sum 10", p)
		}
	}
	Expect(t, "two", strings.Repeat("4 4\n"+givens+numbers, 2), jigsawGivens, jigsawGivens)
	Expect(t, "uneven regions", givens+Replace(numbers, "1 1 1 2", "1 1 1 1"),
		`in:5: r1c1 holds "1", the label of a region of 5 cells`)
	Expect(t, "two sums", Replace(killerSums, "3 - 7", "3 4 7")+killerLabels,
		`in:1: r1c2 holds "4", but its cage already has the sum 3`)
	Expect(t, "zeros are no labels", Replace(NineRows(Classic)+NineRows(EmptyFifthRow), ".", "0"), Classic,
		EmptyFifthRow)
}

func TestCandidatesAsClues(t *testing.T) {
	item := ReadOne(t, sukaku)
	if p := item.Game.Puzzle; len(p.Clues) != 15 || !slices.Equal(p.Clues[1].Digits, []puzzles.Digit{2, 3}) ||
		item.Game.Started() || item.HasCandidates {
		t.Errorf("with no digit placed: got %+v; want 15 clues and no pencil marks", item)
	}
	item = ReadOne(t, "1"+sukaku[2:])
	if len(item.Game.Puzzle.Clues) != 0 || !item.HasCandidates {
		t.Errorf("with a given: got %+v; want candidates and no clues", item)
	}
	item.TakeCandidates()
	if len(item.Game.Puzzle.Clues) != 14 || item.Game.Started() {
		t.Errorf("once taken: got %+v; want 14 clues and no pencil marks", item)
	}
}

func TestWordsDoNotWaitWithoutBound(t *testing.T) {
	Expect(t, "a long text", strings.Repeat("Words\n", 201)+NineRows(Classic), `in:1: "Words" is not a puzzle`, Classic)
}

func FuzzLabels(f *testing.F) {
	Fuzz(f, "4 4\n"+killerSums+killerLabels,
		Rows(jigsawGivens, 4, "", "", "\n")+Rows(jigsawLabels, 4, "", "", "\n"), sukaku)
}
