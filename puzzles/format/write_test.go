package format_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/puzzles/format/internal/build"
	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
)

// randomGame makes anything that an editor could hold. Each feature is rare
// enough for the narrow formats to get their share.
func randomGame(random *rand.Rand) puzzles.Game {
	sometimes := func() bool { return random.IntN(5) == 0 }
	n := []int{9, 4 + random.IntN(6), 4 + random.IntN(22)}[random.IntN(3)]
	p, _ := puzzles.New(n)
	if shapes := build.BoxShapes(n); sometimes() {
		p.Boxes = shapes[random.IntN(len(shapes))]
	}
	group := func() (cells []puzzles.Cell) {
		for _, i := range random.Perm(n * n)[:1+random.IntN(n)] {
			cells = append(cells, puzzles.Cell{Row: i / n, Col: i % n})
		}
		return cells
	}
	for sometimes() {
		p.Houses = append(p.Houses, group())
		p.Cages = append(p.Cages, puzzles.Cage{Sum: 1 + random.IntN(99), Cells: group()})
	}
	if n >= 9 && sometimes() {
		p.Magic = []puzzles.MagicSquare{{Corner: At(2, 1+random.IntN(n-2)), Diagonals: sometimes()}}
	}
	if sometimes() {
		p.Rules = puzzles.Rules(random.IntN(32))
		if p.Validate() != nil {
			p.Rules &= puzzles.Diagonal
		}
	}
	if sometimes() {
		p.Regions = puzzles.NewGrid[puzzles.Region](n)
		shift := 1 + random.IntN(n-1)
		for c := range p.Cells() { // bands that wrap around, the last one in two pieces
			p.Regions.Set(c, puzzles.Region((c.Row*n+c.Col+shift)/n%n+1))
		}
		if sometimes() {
			scatter(random, p.Regions.Values(), n+1)
		}
	}
	for sometimes() {
		rules := puzzles.Declared()
		// A link may give a square back as part of another rule, so those are left to the lines above.
		if c, ok := rules[random.IntN(len(rules))].Sample(p, 2+random.IntN(3), random); ok &&
			c.Rule.Shape() != puzzles.OnSquare {
			p.Add(c)
		}
	}
	pieces := []string{"Sudoku", " ", "12", "\n", "\r", `"`, `\`, "#", ":", "===", "grid:", "é", "数", "\x1b[2J",
		"\xff", "\u202e", "\u00a0", "１", "\ufeff"}
	for _, words := range []*string{&p.Title, &p.Author, &p.Notes} {
		for range random.IntN(4) {
			*words += pieces[random.IntN(len(pieces))]
		}
	}
	g := puzzles.NewGame(p)
	scatter(random, p.Givens.Values(), n+1)
	if sometimes() {
		scatter(random, p.Marks.Values(), 3)
	}
	if sometimes() {
		scatter(random, g.Entries.Values(), n+1)
		scatter(random, g.Pencil.Values(), 1<<(n+1))
		hidden := sometimes()
		for c, given := range p.Givens.All() {
			g.Pencil.Set(c, g.Pencil.At(c)&^1)
			if given != 0 && !hidden {
				g.Entries.Set(c, 0)
			}
		}
		if sometimes() {
			scatter(random, g.EntryMarks.Values(), 3)
		}
		if sometimes() {
			scatter(random, g.Colours.Values(), int(puzzles.MaxColour)+1)
			scatter(random, g.Corners.Values(), 1<<(n+1))
			for c, notes := range g.Corners.All() {
				g.Corners.Set(c, notes&^1)
			}
		}
	}
	return g
}

func scatter[T ~uint8 | ~uint32](random *rand.Rand, values []T, limit int) {
	density := random.Float64()
	for i := range values {
		if random.Float64() < density*density*1.2 {
			values[i] = T(random.IntN(limit))
		}
	}
}

// essence leaves out what formats other than .odk need not keep.
func essence(g puzzles.Game) puzzles.Game {
	g = g.Clone()
	p := &g.Puzzle
	p.Title, p.Author, p.Notes = "", "", ""
	if !p.IsJigsaw() {
		return g
	}
	var order []puzzles.Region
	for c, region := range p.Regions.All() {
		if !slices.Contains(order, region) {
			order = append(order, region)
		}
		p.Regions.Set(c, puzzles.Region(slices.Index(order, region)+1))
	}
	if !p.Rules.Has(puzzles.Position) {
		p.Boxes = puzzles.Shape{}
	}
	return g
}

func TestWriteThenReadGivesTheSameGames(t *testing.T) {
	for _, f := range AllFormats() {
		random := rand.New(rand.NewPCG(5, 0))
		var out strings.Builder
		var written []puzzles.Game
		for w, i := format.NewWriter(&out, f), 0; i < 500; i++ {
			g := randomGame(random)
			before := out.Len()
			if err := w.Write(g); err == nil {
				written = append(written, g)
			} else if f == format.ODK || out.Len() != before {
				t.Fatalf("%s: %v, after writing %d bytes", f, err, out.Len()-before)
			}
		}
		count := 0
		for item, err := range format.Read(strings.NewReader(out.String()), string(f)) {
			if err != nil {
				t.Fatal(err)
			}
			got, want := item.Game, written[count]
			if f != format.ODK {
				got, want = essence(got), essence(want)
			}
			if f == format.SudokuPad {
				clear(want.Entries.Values())
			}
			count++
			if !got.Equal(want) {
				t.Fatalf("%s:%d:\n got %+v\nwant %+v", f, item.Line, got, want)
			}
		}
		if count != len(written) || count < 25 {
			t.Errorf("%s: wrote %d games and read %d; want the same number, and at least 25", f, len(written),
				count)
		}
	}
}

func TestEveryRuleSurvivesAFileAndALink(t *testing.T) {
	version1Rules := []puzzles.Rule{
		"even", "odd", "diagonal", "position", "four-square", "four-pyramids", "three-magic", "house", "cage",
		"magic",
	}
	random := rand.New(rand.NewPCG(12, 0))
	for _, rule := range puzzles.Declared() {
		tried := 0
		for i := range 30 {
			p, _ := puzzles.New([]int{9, 6, 12}[i%3])
			c, ok := rule.Sample(p, 2+random.IntN(4), random)
			if !ok {
				continue
			}
			p.Add(c)
			tried++
			for _, f := range AllFormats() {
				written, err := format.Text(puzzles.NewGame(p), f)
				if err != nil &&
					!slices.Contains([]format.Format{format.ODK, format.FPuzzles, format.SudokuPad}, f) {
					continue
				}
				if got, readErr := format.Parse(written); err != nil || readErr != nil || !got.Puzzle.Equal(p) {
					t.Fatalf("%s as %s: %v, %v\n got %+v\nwant %+v", c.Name(), f, err, readErr, got.Puzzle, p)
				}
				if f == format.ODK &&
					strings.HasPrefix(written, "version: 1\n") != slices.Contains(version1Rules, rule) {
					t.Fatalf("%s has the wrong version:\n%s", c.Name(), written)
				}
			}
		}
		if tried == 0 {
			t.Errorf("%s was never drawn", rule)
		}
	}
}

func TestDrawingIsReadBack(t *testing.T) {
	games := []puzzles.Game{ReadOne(t, "grid: 1..4.e1..1o.4..1\nregions:\naaab\nabbb\nccdd\nccdd").Game}
	for _, n := range []int{4, 6, 7, 12} {
		for _, shape := range build.BoxShapes(n) {
			p, _ := puzzles.New(n)
			p.Boxes = shape
			p.Givens.Set(At(2, 2), puzzles.Digit(n))
			p.Marks.Set(At(2, 2), puzzles.Odd)
			games = append(games, puzzles.NewGame(p))
		}
	}
	for _, g := range games {
		for _, ascii := range []bool{false, true} {
			drawing := format.Draw(g.Puzzle, g.Puzzle.Givens, ascii)
			if got, err := format.Parse(drawing); err != nil || !got.Equal(g) ||
				ascii == (len(drawing) > len([]rune(drawing))) {
				t.Errorf("got %+v, %v from\n%s\nwant the drawn puzzle back, and only ASCII if that was asked for",
					got.Puzzle, err, drawing)
			}
		}
	}
}

func TestWordsSurviveWhereThereIsAPlace(t *testing.T) {
	g := ReadOne(t, "title: Café 12\nauthor: Mip Wise\nnotes: One.\nnotes:\nnotes: Two.\ngrid: "+Classic).Game
	for _, f := range []format.Format{format.SDK, format.FPuzzles, format.SudokuPad, format.Grid} {
		if f == format.Grid {
			g.Puzzle.Author, g.Puzzle.Notes = "", ""
		}
		written, _ := format.Text(g, f)
		if got := ReadOne(t, written).Game; !got.Equal(g) {
			t.Errorf("%s: got %+v; want %+v", f, got.Puzzle, g.Puzzle)
		}
	}
	link, _ := format.Text(g, format.FPuzzles)
	if notes := ReadOne(t, link).Game.Puzzle.Notes; notes != "" {
		t.Errorf("a link's own wording of the rules came back as the notes %q", notes)
	}
}

func TestRefusalsSayWhatWouldBeLost(t *testing.T) {
	blank := strings.Repeat(".", 80)
	for _, test := range []struct {
		format    format.Format
		odk, want string
	}{
		{format.Line, "rules: diagonal\ncage: 3 r1c1\ngrid: " + Classic, "lose the diagonal rule and the cages"},
		{format.SDK, "rules: anti-knight\nthermometer: r1c1 r1c2\ngrid: " + Classic,
			"lose the anti-knight rule and the thermometers"},
		{format.Line, "boxes: 3x2\ngrid: " + blank[:36], "the 3x2 boxes"},
		{format.Line, "grid: 4e " + Rows(blank, 80, "", " ", ""), "the parity mark under the given at r1c1"},
		{format.Line, "grid: " + blank + blank[:20], "ends at 9×9"},
		{format.Grid, "grid: " + Classic + "\nentries: 3" + blank, "the player's entries"},
		{format.Grid, "grid: " + Classic + "\nregions: " + Solution, "in pieces"},
		{format.SDK, "grid: " + EvenOdd, "the even and odd marks"},
		{format.SDK, "grid: " + blank[:16], "only 9×9"},
		{format.FPuzzles, "grid: " + Classic + "\nentries: e" + blank, "the player's parity marks"},
		{format.SudokuPad, "grid: " + Classic + "\nregions: 1" + blank, "the unfinished regions"},
		{"pdf", "grid: " + Classic, `no format "pdf"`},
	} {
		if got, err := format.Text(ReadOne(t, test.odk).Game, test.format); err == nil ||
			!strings.Contains(err.Error(), test.want) {
			t.Errorf("%s: got %q, %v; want %q", test.format, got, err, test.want)
		}
	}
	if _, err := format.Text(puzzles.Game{Puzzle: ReadOne(t, Classic).Game.Puzzle}, format.ODK); err == nil {
		t.Error("a game with no grids for its progress was written")
	}
}

func TestLossesAreNamed(t *testing.T) {
	g := ReadOne(t,
		"candidates: 1 r1c1\ncandidates: 2 r1c1\nxv: X r1c1 r1c2\nsandwich: 0 r1c1 down\n"+EmptyGrid).Game
	for f, want := range map[format.Format]string{
		format.Line:     "would lose the given candidates, the X and V marks and the sandwiches",
		format.FPuzzles: "would lose the lists of candidates at r1c1, which share no digit",
	} {
		if _, err := format.Text(g, f); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v; want an error with %q", f, err, want)
		}
	}
}

func TestAGameWithoutNotesOrColoursStaysValid(t *testing.T) {
	whole := ReadOne(t, "1..4.41..14....1").Game
	byHand := puzzles.Game{
		Puzzle:     whole.Puzzle,
		Entries:    whole.Entries.Clone(),
		EntryMarks: whole.EntryMarks,
		Pencil:     whole.Pencil.Clone(),
	}
	whole.Enter(At(1, 2), 2)
	byHand.Enter(At(1, 2), 2)
	if err := byHand.Validate(); err != nil || !byHand.Equal(whole) || !whole.Equal(byHand.Clone()) {
		t.Fatalf("it differs from a new game, or is invalid: %v", err)
	}
	for _, f := range AllFormats() {
		got, _ := format.Text(byHand, f)
		if want, _ := format.Text(whole, f); got != want ||
			f == format.ODK && !strings.HasPrefix(got, "version: 1") {
			t.Errorf("%s: got %q, want %q", f, got, want)
		}
	}
}
