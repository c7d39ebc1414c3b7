package puzzles

import (
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
)

// The tests in this file try every declared rule, so a new rule is tested without a line
// being added here.

func TestEachRuleHasItsRowInTheDocs(t *testing.T) {
	page, err := os.ReadFile("../docs/rules.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, rule := range Declared() {
		if want := "| " + rule.Sentence() + " |"; !strings.Contains(string(page), want) {
			t.Errorf("docs/rules.md has no row for %s, want one that starts with %q", rule, want)
		}
	}
}

func TestTheDocsOfTheFormatNameEachRuleThatHasClues(t *testing.T) {
	page, err := os.ReadFile("../docs/format.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, rule := range Declared() {
		isInTheGrid := rule == "even" || rule == "odd"
		if rule.Shape() != OnGrid && !isInTheGrid && !strings.Contains(string(page), "`"+string(rule)+"`") {
			t.Errorf("docs/format.md does not name `%s`, want it in the table of clues beside its shape", rule)
		}
	}
}

func TestEachDeclarationHasTheFieldsThatItNeeds(t *testing.T) {
	for i, d := range declarations {
		if d.name == "" || d.sentence == "" || d.shape == 0 || d.relations == nil || d.holds == nil {
			t.Errorf("%q lacks a field, want name, sentence, shape, relations and holds", d.name)
		}
		if (d.shape == OnGrid) != (d.bit != 0) {
			t.Errorf("%s has the bit %#x, want one just if its shape is OnGrid", d.name, uint16(d.bit))
		}
		if d.number.notation() == asFigures && d.number.reach == nil {
			t.Errorf("the number of %s has no notation, want reach, words or mostDigits", d.name)
		}
		for _, earlier := range declarations[:i] {
			if earlier.name == d.name {
				t.Errorf("%s is declared twice, want once", d.name)
			}
			if letter := d.look.Letter; letter != "" && letter == earlier.look.Letter {
				t.Errorf("%s has the letter %q of %s, want one of its own", d.name, letter, earlier.name)
			}
		}
	}
}

func TestARuleHasAHouseKindJustIfItMakesHouses(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	isHouse := func(r Relation) bool {
		_, ok := r.(Different)
		return ok
	}
	for _, rule := range Declared() {
		p := empty(t, 9)
		c := sampleClue(t, rule, p, random)
		got := slices.ContainsFunc(newRelationBuilder(p).build(c), isHouse)
		if want := rule.declaration().makesHouses(); got != want {
			t.Errorf("%s: allDifferent is called: %t; houseKind is set: %t; want both or neither", rule, got, want)
		}
	}
}

// The solver's tests make the same comparison through the model, and with several clues.
func TestRelationsAcceptAFullGridJustWhenHoldsDoes(t *testing.T) {
	const trials = 300
	for _, rule := range Declared() {
		random := rand.New(rand.NewPCG(3, 4))
		for trial := range trials {
			p := empty(t, []int{4, 6, 9}[trial%3])
			if rule.Fits(p) != nil {
				continue
			}
			c := sampleClue(t, rule, p, random)
			if rule.Shape() == OnLine && trial%4 == 0 {
				c.Cells = append(c.Cells, c.Cells[len(c.Cells)-2]) // The line turns back over itself.
			}
			p.Add(c)
			grid := shuffledSolution(p, random)
			if got, want := relationsAccept(p, grid), p.Holds(c, grid); got != want {
				t.Fatalf("%s on %v: the relations say %t, and holds says %t, of the grid %v",
					c, c.Cells, got, want, grid.Values())
			}
		}
	}
}

func sampleClue(t *testing.T, rule Rule, p Puzzle, random *rand.Rand) Clue {
	t.Helper()
	for range 100 {
		if c, ok := rule.Sample(p, 2+random.IntN(3), random); ok {
			return c
		}
	}
	t.Fatalf("found no place for %s on a grid of size %d", rule, p.Size())
	return Clue{}
}

// shuffledSolution returns a full grid with proper rows, columns and boxes. It is one fixed
// pattern, with its digits relabelled and its columns shuffled within their stacks, so
// that cells which touch at a corner are sometimes equal.
func shuffledSolution(p Puzzle, random *rand.Rand) Grid[Digit] {
	n := p.Size()
	labels := random.Perm(n)
	var columns []int
	for first := 0; first < n; first += p.Boxes.Cols {
		for _, offset := range random.Perm(p.Boxes.Cols) {
			columns = append(columns, first+offset)
		}
	}
	grid := NewGrid[Digit](n)
	for c := range p.Cells() {
		shift := (c.Row%p.Boxes.Rows)*p.Boxes.Cols + c.Row/p.Boxes.Rows
		grid.Set(c, Digit(1+labels[(columns[c.Col]+shift)%n]))
	}
	return grid
}

func relationsAccept(p Puzzle, grid Grid[Digit]) bool {
	candidates := NewGrid[Digits](p.Size())
	for c, digit := range grid.All() {
		candidates.Set(c, DigitsOf(digit))
	}
	for _, m := range p.Meanings() {
		possible := m.Narrow(candidates)
		if !possible {
			return false
		}
	}
	return true
}
