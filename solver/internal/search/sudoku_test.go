package search

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/searchtest"
)

// The tests in this file add constraints to a Sudoku, or change its own, so that they resemble
// what a kernel looks for. Each kernel must keep such a constraint as it is, or refuse the model.

const (
	side    = searchtest.Side
	boxSide = searchtest.BoxSide
)

var (
	exclusiveSenses = []bilp.Sense{bilp.Equal, bilp.AtMost}
	senseNames      = [...]string{bilp.Equal: "exactly one", bilp.AtMost: "at most one"}
)

// rectangleAnywhere returns a rectangle that starts at a random cell, and may wrap round.
func rectangleAnywhere(random *rand.Rand, height, width int) searchtest.Shape {
	return searchtest.Rectangle(random.IntN(side), random.IntN(side), height, width)
}

// opening is assumptions that place all digits of a Sudoku but three. It has few points,
// and yet each of those digits can go to any part of the grid.
type opening struct {
	assume []bilp.Literal
	free   []int // the digits that are not placed
	points int
}

func openings(t *testing.T, random *rand.Rand) []opening {
	const wanted, freeDigits, leastPoints, mostPoints = 20, 3, 12, 24
	r := newReferee(t)
	m := searchtest.Sudoku()
	var engine Engine
	engine.Load(m)
	var all []opening
	for len(all) < wanted {
		o := opening{free: random.Perm(side)[:freeDigits]}
		fill := func(p bilp.Point) {
			for _, v := range p {
				if !slices.Contains(o.free, int(v)%side) {
					o.assume = append(o.assume, v.Is(true))
				}
			}
		}
		if _, err := engine.Run(r.Context(), Query{Limit: 1, Shuffle: random, Found: fill}); err != nil {
			r.Fatal(err)
		}
		o.points = len(r.compare("the Sudoku alone", m, o.assume))
		if leastPoints <= o.points && o.points <= mostPoints {
			all = append(all, o)
		}
	}
	return all
}

// compareShapes adds each shape to a Sudoku, for one digit and in both senses.
func compareShapes(t *testing.T, shapes []searchtest.Shape) {
	random := rand.New(rand.NewPCG(4, 0))
	r := newReferee(t)
	m := searchtest.Sudoku()
	all := openings(t, random)
	tookAPoint := 0
	for _, s := range shapes {
		for _, sense := range exclusiveSenses {
			o := pick(random, all...)
			digit := pick(random, o.free...)
			what := fmt.Sprintf("%s of %v for digit %d", senseNames[sense], s, digit)
			points := r.compare(what, m.With(s.Constraint(digit, sense)), o.assume)
			if len(points) < o.points {
				tookAPoint++
			}
		}
	}
	r.wantTried(bandsName, lanesName)
	if least := len(shapes) / 4; tookAPoint < least {
		t.Errorf("%d of the constraints took away a point, want at least %d", tookAPoint, least)
	}
}

// sample returns so many of the shapes, or all of them with -sweep.
func sample(shapes []searchtest.Shape, count int) []searchtest.Shape {
	if *sweep {
		return shapes
	}
	return shuffled(rand.New(rand.NewPCG(5, 0)), shapes)[:count]
}

func TestKernelsKeepEveryRectangle(t *testing.T) {
	within, _ := searchtest.Rectangles()
	compareShapes(t, within)
}

func TestKernelsKeepWrappedRectangles(t *testing.T) {
	_, wrapped := searchtest.Rectangles()
	isOtherSize := func(s searchtest.Shape) bool { return len(s) != side }
	ofNine := slices.DeleteFunc(slices.Clone(wrapped), isOtherSize)
	compareShapes(t, slices.Concat(ofNine, sample(wrapped, 200)))
}

func TestKernelsKeepNearMissesOfHouses(t *testing.T) {
	missing, moved, added := searchtest.NearMisses(searchtest.Houses()...)
	nearMisses := slices.Concat(sample(missing, 60), sample(moved, 120), sample(added, 60))
	compareShapes(t, slices.Concat(searchtest.Lattices(), nearMisses))
}

// indexOf returns the constraint of a Sudoku that puts a digit in a house.
func indexOf(m *bilp.Model, s searchtest.Shape, digit int) int {
	want := s.Constraint(digit, bilp.Equal).Vars
	return slices.IndexFunc(m.Constraints, func(c bilp.Constraint) bool { return slices.Equal(c.Vars, want) })
}

// A kernel that took the stand-in for the real thing would enforce a constraint that the model lacks.
func TestNothingElseStandsInForAHouse(t *testing.T) {
	random := rand.New(rand.NewPCG(6, 0))
	r := newReferee(t)
	bare := searchtest.Sudoku()
	all := openings(t, random)
	for range rounds(200) {
		o := pick(random, all...)
		original := pick(random, searchtest.Houses()...)
		missing, moved, added := searchtest.NearMisses(original)
		standIn := pick(random,
			original,
			pick(random, missing...),
			pick(random, moved...),
			pick(random, added...),
			pick(random, searchtest.Lattices()...),
			rectangleAnywhere(random, boxSide, boxSide),
		)
		sense := pick(random, exclusiveSenses...)
		changed := pick(random, o.free[:1], o.free, random.Perm(side))
		m := bare.With()
		for _, digit := range changed {
			m.Constraints[indexOf(bare, original, digit)] = standIn.Constraint(digit, sense)
		}
		what := fmt.Sprintf("%s of %v in place of %v for the digits %v",
			senseNames[sense], standIn, original, changed)
		r.compare(what, m, o.assume)
		isStillSudoku := sense == bilp.Equal && slices.Equal(standIn, original)
		if taken := r.engine.bands.Load(m); taken && !isStillSudoku {
			t.Fatalf("%s: the band kernel takes the model, want it refused", what)
		}
	}
	r.wantTried(lanesName, domainsName)
}

// The domain kernel reads a shape as a house only if it has a constraint for every digit, all in one sense.
func TestKernelsKeepAShapeToItsDigits(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 0))
	r := newReferee(t)
	bare := searchtest.Sudoku()
	all := openings(t, random)
	for range rounds(400) {
		o := pick(random, all...)
		s := searchtest.Rectangle(random.IntN(side), random.IntN(side), 1+random.IntN(3), 1+random.IntN(3))
		sense := pick(random, bilp.Equal, bilp.AtMost, bilp.AtMost)
		var added []bilp.Constraint
		for digit := range side {
			added = append(added, s.Constraint(digit, sense))
		}
		odd := pick(random, o.free...)
		switch random.IntN(6) { // The sixth way leaves the constraints whole.
		case 0:
			added = slices.Delete(added, odd, odd+1)
		case 1:
			added = added[:odd]
		case 2:
			added = added[odd:]
		case 3:
			added[odd].Sense = pick(random, exclusiveSenses...)
		case 4:
			added[odd] = rectangleAnywhere(random, 2, 2).Constraint(odd, sense)
		}
		r.compare(fmt.Sprintf("the further constraints %v", added), bare.With(added...), o.assume)
	}
	r.wantTried(bandsName, lanesName, domainsName)
}

func TestTheOrderOfASudokuDoesNotMatter(t *testing.T) {
	random := rand.New(rand.NewPCG(8, 0))
	r := newReferee(t)
	bare := searchtest.Sudoku()
	all := openings(t, random)
	for round := range rounds(150) {
		o := pick(random, all...)
		m := bare.With()
		for range random.IntN(3) {
			square := rectangleAnywhere(random, boxSide, boxSide)
			m = m.With(square.Constraint(pick(random, o.free...), pick(random, exclusiveSenses...)))
		}
		m = reordered(random, m)
		r.compare(fmt.Sprintf("round %d", round), m, o.assume)
		if !r.engine.bands.Load(m) {
			t.Fatalf("round %d: the band kernel refuses the model, want it taken in any order", round)
		}
	}
	r.wantTried(bandsName, lanesName)
}
