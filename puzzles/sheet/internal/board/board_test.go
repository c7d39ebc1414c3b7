package board

import (
	"math"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/sheet/internal/canvas"
	"oddoku/puzzles/sheet/internal/canvas/canvastest"
)

// testSide is the side of the square that the tests draw in.
const testSide = 400

// clue takes each cell as a row and a column from 1, so 12 is r1c2, and 3 is above column 3.
// A value of 0 leaves the usual one.
func clue(rule puzzles.Rule, value int, cells ...int) puzzles.Clue {
	var place []puzzles.Cell
	for _, c := range cells {
		place = append(place, puzzles.Cell{Row: c/10 - 1, Col: c%10 - 1})
	}
	c := rule.At(9, place...)
	if value != 0 {
		c.Value = value
	}
	return c
}

func listing(c puzzles.Clue, digits ...puzzles.Digit) puzzles.Clue {
	c.Digits = digits
	return c
}

func puzzleWith(t *testing.T, size int, clues ...puzzles.Clue) puzzles.Puzzle {
	t.Helper()
	p, err := puzzles.New(size)
	if err != nil {
		t.Fatal(err)
	}
	p.SetClues(clues)
	return p
}

func drawing(p puzzles.Puzzle) *canvastest.Recorder {
	r := new(canvastest.Recorder)
	Draw(r, canvas.Point{}, testSide, p, p.Givens)
	return r
}

// checkWritten checks how often each of some texts is written.
func checkWritten(t *testing.T, r *canvastest.Recorder, want map[string]int) {
	t.Helper()
	for text, times := range want {
		if got := len(r.Places(text)); got != times {
			t.Errorf("%q is written %d times, want %d; the texts are %q", text, got, times, r.Strings())
		}
	}
}

func TestCluesInOnePlaceAreWrittenApart(t *testing.T) {
	p := puzzleWith(t, 9,
		clue("sandwich", 11, 3, 13),
		clue("x-sum", 12, 3, 13),
		clue("little-killer", 13, 3, 12),
		clue("little-killer", 14, 3, 14),
		clue("difference", 3, 55, 56),
		clue("xv", 10, 55, 56),
		clue("whispers", 4, 55, 56),
	)
	r := drawing(p)
	cell := fit(r, canvas.Point{}, testSide, p.Size(), contentsOf(p).margins).cell
	var earlier []canvas.Point
	for _, label := range []string{"11", "12", "13", "14", "3", "X", "w4"} {
		places := r.Places(label)
		if len(places) != 1 {
			t.Fatalf("%s is written %d times, want once", label, len(places))
		}
		here := places[0]
		isNear := func(other canvas.Point) bool { return math.Hypot(other.X-here.X, other.Y-here.Y) < cell/4 }
		if slices.ContainsFunc(earlier, isNear) {
			t.Errorf("%s is at %v, want it clear of the labels at %v", label, here, earlier)
		}
		if min(here.X, here.Y) < 0 || max(here.X, here.Y) > testSide {
			t.Errorf("%s is at %v, want it inside the square of side %d", label, here, testSide)
		}
		earlier = append(earlier, here)
	}
}

func TestTwinsAreToldApartAndNumberedIfTurned(t *testing.T) {
	p := puzzleWith(t, 9, clue("clone", 0, 11, 12, 51, 52), clue("clone", 0, 18, 19, 77, 87))
	checkWritten(t, drawing(p), map[string]int{"α": 4, "β1": 2, "β2": 2})
}

func TestALineShowsItsUsualNumberUnlessTheSentenceDoes(t *testing.T) {
	for size, tag := range map[int]string{9: "w", 6: "w3"} {
		whisper := puzzles.Rule("whispers").At(size, puzzles.Cell{}, puzzles.Cell{Col: 1})
		checkWritten(t, drawing(puzzleWith(t, size, whisper)), map[string]int{tag: 1})
	}
}

func TestLongListsOfDigitsTakeTwoLines(t *testing.T) {
	p := puzzleWith(t, 9,
		listing(clue("candidates", 0, 11), 1, 2, 3, 4, 5, 6),
		listing(clue("candidates", 0, 12), 7, 8, 9),
		listing(clue("quadruple", 0, 55), 2, 2, 7),
	)
	checkWritten(t, drawing(p), map[string]int{"123": 1, "456": 1, "789": 1, "22": 1, "7": 1})
}

func TestAPillIsNumberedOnlyIfItReadsBackwards(t *testing.T) {
	const remark = "Small numbers in a pill"
	for _, test := range []struct {
		arrow   puzzles.Clue
		numbers int
	}{
		{arrow: clue("arrow", 0, 11, 12, 23, 34), numbers: 0},
		{arrow: clue("arrow", 0, 12, 11, 23, 34), numbers: 1},
	} {
		test.arrow.Head = 2
		p := puzzleWith(t, 9, test.arrow)
		checkWritten(t, drawing(p), map[string]int{"1": test.numbers, "2": test.numbers})
		if got := strings.Count(Legend(p), remark); got != test.numbers {
			t.Errorf("the legend %q has %q %d times, want %d", Legend(p), remark, got, test.numbers)
		}
	}
}

func TestAThickLineOnAnotherIsNarrowerAndAnotherShade(t *testing.T) {
	p := puzzleWith(t, 9, clue("renban", 0, 11, 12), clue("renban", 0, 12, 11))
	var pens []canvas.Pen
	for _, line := range drawing(p).Lines {
		spansCells := math.Abs(line.From.X-line.To.X) > 1
		if line.Pen.Round && line.Pen.Ink != canvas.White && spansCells {
			pens = append(pens, line.Pen)
		}
	}
	if len(pens) != 2 || pens[1].Width >= pens[0].Width || pens[1].Ink == pens[0].Ink {
		t.Errorf("got the pens %+v, want two, with the second narrower and in another ink", pens)
	}
}

func TestThinLinesThatShareASegmentTakeLanesUnlessTheyBranch(t *testing.T) {
	lines := []puzzles.Clue{
		clue("arrow", 0, 11, 12, 13, 14),
		clue("arrow", 0, 11, 12, 23),
		clue("arrow", 0, 22, 13, 14),
		clue("between", 0, 21, 12, 13, 24),
		clue("lockout", 0, 11, 12, 13),
	}
	if got, want := lanesOf(lines), []lane{0, 0, 0, 1, -1}; !slices.Equal(got, want) {
		t.Errorf("got the lanes %v, want %v", got, want)
	}
}

func TestACageHasItsSumAndOneLineASide(t *testing.T) {
	r := drawing(puzzleWith(t, 9, clue("cage", 17, 55, 56, 65)))
	dashed := 0
	for _, line := range r.Lines {
		if line.Pen.Dash > 0 {
			dashed++
		}
	}
	if dashed != 6 {
		t.Errorf("an L has %d dashed sides, want 6", dashed)
	}
	checkWritten(t, r, map[string]int{"17": 1})
}
