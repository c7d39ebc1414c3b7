package solver

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// fullyDotted returns a puzzle with no givens and every dot or letter that a random grid allows.
func fullyDotted(t *testing.T, size int, rules puzzles.Rules, random *rand.Rand) puzzles.Puzzle {
	t.Helper()
	p := must(puzzles.New(size))
	grid := must(new(oracle.Oracle).Solutions(t.Context(), p, search.Query{Limit: 1, Shuffle: random}))[0]
	p.Rules = rules
	for _, edge := range p.BareEdges() {
		if i := slices.IndexFunc(edge.Missing, func(c puzzles.Clue) bool { return p.Holds(c, grid) }); i >= 0 {
			p.Add(edge.Missing[i])
		}
	}
	return p
}

// hasTheCluesOf reports whether a repair leads back to the clues of a puzzle, in any order.
func hasTheCluesOf(proper, typed puzzles.Puzzle) func(Repair) bool {
	return func(r Repair) bool {
		mended := r.Apply(typed)
		lacks := func(c puzzles.Clue) bool { return !slices.ContainsFunc(mended.Clues, c.Equal) }
		return len(mended.Clues) == len(proper.Clues) && !slices.ContainsFunc(proper.Clues, lacks)
	}
}

func TestAForgottenDotOrLetterIsBlamedAndAdded(t *testing.T) {
	for _, rules := range []puzzles.Rules{puzzles.FullKropki, puzzles.NegativeXV, puzzles.FullKropki | puzzles.NegativeXV} {
		random := rand.New(rand.NewPCG(uint64(rules), 0))
		for found := 0; found < sized(4, 40); {
			proper := fullyDotted(t, 6, rules, random)
			at := random.IntN(len(proper.Clues))
			forgotten := proper.Clues[at]
			typed := proper.Clone()
			typed.Clues = slices.Delete(typed.Clues, at, at+1)
			report := must(New().Check(t.Context(), typed))
			if report.Status != None {
				continue
			}
			found++
			wantExplained(t, typed, report)
			isThatEdge := func(c Clue) bool { return c.IsBareEdge() && slices.Equal(c.Cells(), forgotten.Cells) }
			if !slices.ContainsFunc(report.Conflict, isThatEdge) {
				t.Errorf("without %s, the conflict %v does not name its edge", forgotten.Name(), report.Conflict)
			}
			if !slices.ContainsFunc(report.Repairs, hasTheCluesOf(proper, typed)) {
				t.Errorf("none of %v puts back %s", report.Repairs, forgotten.Name())
			}
		}
	}
}

func TestAForgottenDotAndOneOfTheWrongColourAreMendedTogether(t *testing.T) {
	proper := fullyDotted(t, 9, puzzles.FullKropki, rand.New(rand.NewPCG(1, 0)))
	typed := proper.Clone()
	typed.Clues = typed.Clues[1:]
	black := &typed.Clues[len(typed.Clues)-1]
	*black = puzzles.Rule("difference").At(9, black.Cells...)

	repairs := must(New().Check(t.Context(), typed)).Repairs
	if len(repairs) == 0 || !hasTheCluesOf(proper, typed)(repairs[0]) {
		t.Fatalf("the repairs are %v; want the first to add %s and blacken %s",
			repairs, proper.Clues[0].Name(), black.Name())
	}
}

func TestADotWithAFigureIsTheLastResort(t *testing.T) {
	p := parse("difference: r1c1 r1c2\ngrid:\n2413\n1324\n3142\n4231\n")
	var got []string
	for _, repair := range must(New().Check(t.Context(), p)).Repairs {
		got = append(got, repair.Summary())
	}
	want := []string{
		"a black dot between r1c1 and r1c2 instead of the white dot",
		"dropping the white dot between r1c1 and r1c2",
		"difference 2 instead of difference 1 at r1c1",
	}
	if !slices.Equal(got, want) {
		t.Errorf("the repairs are %q, want %q", got, want)
	}
}

func TestAnImpossibleHouseOrMagicSquareIsBlamed(t *testing.T) {
	const houses = "house: r1c1 r4c4\nhouse: r1c1 r2c3 r3c2 r4c4 \nhouse: r1c1 r2c4\nhouse: r1c1 r2c3\n"
	const squares = "magic: r1c1 diagonals\nmagic: r1c4 diagonals\n"
	emptyNine := "grid:\n" + strings.Repeat(".........\n", 9)
	for text, want := range map[string]string{
		houses + "grid:\n1...\n....\n....\n....\n": "house house",
		squares + emptyNine:                        "magic diagonals magic diagonals",
	} {
		p := parse(text)
		report := must(New().Check(t.Context(), p))
		var blamed []string
		for _, clue := range report.Conflict {
			blamed = append(blamed, clue.String())
		}
		if got := strings.Join(blamed, " "); got != want || len(report.Repairs) == 0 {
			t.Errorf("%s\nblames %q, want %q; the repairs are %v", text, got, want, report.Repairs)
		}
		for _, repair := range report.Repairs {
			if count(t, repair.Apply(p), 1) == 0 {
				t.Errorf("%s does not mend\n%s", repair, text)
			}
		}
	}
}

func TestAHouseThatCanBeMetIsNotBlamedForItsGivens(t *testing.T) {
	p := parse("house: r1c1 r4c4\ngrid:\n1...\n....\n....\n...1\n")
	conflict := must(New().Check(t.Context(), p)).Conflict
	if want := []Clue{{Cell: cell("r1c1"), Digit: 1}, {Cell: cell("r4c4"), Digit: 1}}; !slices.Equal(conflict, want) {
		t.Errorf("the conflict is %v, want the two givens", conflict)
	}
}

func TestTwoGivensAcrossABareEdgeAreTheConflict(t *testing.T) {
	// The rule leaves a 6×6 no solution in many other ways too.
	p := parse("rules: negative-xv\ngrid:\n1.....\n4.....\n......\n......\n......\n......\n")
	got := namesOf(must(New().Check(t.Context(), p)).Conflict)
	if want := "[r1c1 1 r1c1 no X or V r2c1 4]"; got != want {
		t.Errorf("the conflict is %s, want %s", got, want)
	}
}

func TestAFullKropkiIsGeneratedWithItsNegativeRulesAsOne(t *testing.T) {
	r := Request{Size: 9, Level: Medium, Seed: 77}
	p := generated(r.With("difference", "ratio", "non-consecutive", "negative-ratio"))
	withBoth := count(t, p, 2)
	p.Rules = 0
	if withNeither := count(t, p, 2); withBoth != 1 || withNeither != 2 {
		t.Errorf("it has %d solutions with the rules and %d without; want one and several", withBoth, withNeither)
	}
}

func namesOf(clues []Clue) string {
	var names []string
	for _, clue := range clues {
		names = append(names, fmt.Sprint(clue.Cell, clue))
	}
	slices.Sort(names)
	return fmt.Sprint(names)
}
