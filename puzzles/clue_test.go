package puzzles

import (
	"fmt"
	"slices"
	"testing"
)

func TestCheckClueNamesTheFault(t *testing.T) {
	for want, c := range map[string]Clue{
		`has no rule "knot"`:           {Rule: "knot"},
		"a cage has no cells":          {Rule: "cage", Value: 3},
		"only 4 different digits":      {Rule: "renban", Cells: cells(t, "r1c1 r1c2 r1c3 r1c4 r2c4")},
		"does not fit in the 4×4 grid": {Rule: "quadruple", Cells: block(Cell{Row: 3}, 2)},
		"lists r1c2 twice":             {Rule: "palindrome", Cells: cells(t, "r1c1 r1c2 r1c2")},
		"as many cells in one half":    {Rule: "clone", Cells: cells(t, "r1c1 r1c2 r3c3"), Head: 1},
		"from 1 to 3 cells, not 0":     {Rule: "arrow", Cells: cells(t, "r1c1 r1c2")},
		"needs a line after its bulb":  {Rule: "arrow", Cells: cells(t, "r1c1 r1c2"), Head: 2},
		"is not in two parts":          {Rule: "renban", Cells: cells(t, "r1c1 r1c2"), Head: 1},
		"is on one cell, not 2":        {Rule: "minimum", Cells: cells(t, "r1c1 r1c2")},
		"between two cells, not 1":     {Rule: "ratio", Cells: cells(t, "r1c1"), Value: 2},
		"which share no side":          {Rule: "ratio", Cells: cells(t, "r1c1 r2c2"), Value: 2},
		"is not a 2×2 square":          {Rule: "quadruple", Cells: cells(t, "r1c1 r1c2")},
		"a whole row or column":        {Rule: "sandwich", Cells: cells(t, "r1c1 r1c2")},
		"a whole diagonal":             {Rule: "little-killer", Cells: cells(t, "r2c2 r3c3 r4c4"), Value: 6},
		"needs two cells or more":      {Rule: "renban", Cells: cells(t, "r1c1")},
		"a gap between r1c1 and r1c3":  {Rule: "renban", Cells: cells(t, "r1c1 r1c3")},
		"the number 2, but takes none": {Rule: "minimum", Cells: cells(t, "r1c1"), Value: 2},
		"lists digits, but takes none": {Rule: "minimum", Cells: cells(t, "r1c1"), Digits: []Digit{1}},
		"it takes from 1 to 4":         {Rule: "quadruple", Cells: block(Cell{}, 2)},
		"the digits run from 1 to 4":   {Rule: "candidates", Cells: cells(t, "r1c1"), Digits: []Digit{5}},
		"cannot have the number 7":     {Rule: "xv", Cells: cells(t, "r1c1 r1c2"), Value: 7},
	} {
		if err := empty(t, 4).CheckClue(c); !errorSays(err, want) {
			t.Errorf("%s on %v: got %v, want %q", c, c.Cells, err, want)
		}
	}
}

func TestLabelsAreReadAndCluesNamed(t *testing.T) {
	at := func(rule Rule, names string) Clue { return rule.At(9, cells(t, names)...) }
	for _, test := range []struct {
		clue    Clue
		label   string
		name    string
		refusal string
	}{
		{clue: at("cage", "r2c2 r1c2"), label: "15", name: "the cage of 15 at r1c2"},
		{clue: at("xv", "r1c1 r1c2"), label: "V", name: "the V between r1c1 and r1c2"},
		{clue: at("quadruple", "r1c1"), label: "2 2 7", name: "the quadruple at r1c1"},
		{clue: at("whispers", "r1c1 r1c2"), name: "the whisper at r1c1"},
		{clue: at("arrow", "r1c1 r1c2 r2c3"), name: "the arrow from r1c1 to r2c3"},
		{clue: at("anti-king", ""), name: "the anti-king rule"},
		{clue: Rule("x-sum").At(9, Cell{Row: -1}, Cell{}), label: "8", name: "the X-sum of 8 above column 1"},
		{clue: at("cage", "r1c1"), refusal: "needs its sum"},
		{clue: at("cage", "r1c1"), label: "x", refusal: "is a whole number"},
		{clue: at("xv", "r1c1 r1c2"), label: "7", refusal: "takes V or X"},
		{clue: at("quadruple", "r1c1"), label: "2x", refusal: "lists digits"},
		{clue: at("arrow", "r1c1 r1c2"), label: "3", refusal: "takes only cells"},
	} {
		c, err := test.clue.WithLabel(test.label, 9)
		if !errorSays(err, test.refusal) {
			t.Errorf("%s with %q: got the error %v, want %q", test.clue.Rule, test.label, err, test.refusal)
		}
		if err == nil && (c.Label(9) != test.label || c.Name() != test.name) {
			t.Errorf("got %q with the label %q, want %q with %q", c.Name(), c.Label(9), test.name, test.label)
		}
	}
}

func TestBareEdgesLeaveOutDotsAndSuggestThoseThePuzzleHas(t *testing.T) {
	p := empty(t, 4)
	p.Rules = FullKropki
	p.Add(Clue{Rule: "ratio", Cells: cells(t, "r1c1 r1c2"), Value: 3}.Muted())
	edges := p.BareEdges()
	if want := 2*4*3 - 1; len(edges) != want {
		t.Fatalf("got %d bare edges, want %d", len(edges), want)
	}
	missing := edges[0].Missing
	if got, want := fmt.Sprint(missing), "[ratio 3 difference 1 ratio 2]"; got != want {
		t.Errorf("got the missing clues %s, want %s", got, want)
	}
	if want := cells(t, "r1c1 r2c1"); !slices.Equal(missing[0].Cells, want) {
		t.Errorf("the first bare edge is %v, want %v", missing[0].Cells, want)
	}
}
