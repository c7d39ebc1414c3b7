package search

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/solver/internal/bilp"
)

const (
	side        = 9
	patternRows = 4 * placeCount
)

// shape is some places of the square, numbered in reading order.
type shape []int

// rectangle wraps round the edges of the square.
func rectangle(top, left, height, width int) shape {
	var s shape
	for row := top; row < top+height; row++ {
		for col := left; col < left+width; col++ {
			s = append(s, row%side*side+col%side)
		}
	}
	slices.Sort(s)
	return s
}

// starts is the number of different stretches of a length along a side that wraps round.
func starts(length int) int {
	if length == side {
		return 1
	}
	return side
}

// rectangles lists every rectangle once: those within the square, and those that wrap round.
func rectangles() (within, wrapped []shape) {
	for height := 1; height <= side; height++ {
		for width := 1; width <= side; width++ {
			for top := range starts(height) {
				for left := range starts(width) {
					if s := rectangle(top, left, height, width); top+height <= side && left+width <= side {
						within = append(within, s)
					} else {
						wrapped = append(wrapped, s)
					}
				}
			}
		}
	}
	return within, wrapped
}

func linesAndTiles() []shape {
	var all []shape
	for i := range side {
		all = append(all, rectangle(i, 0, 1, side), rectangle(0, i, side, 1), rectangle(i/3*3, i%3*3, 3, 3))
	}
	return all
}

// nearMisses lists the shapes that have one place of s missing, or moved, or one added.
func (s shape) nearMisses() (missing, moved, added []shape) {
	for i := range s {
		missing = append(missing, slices.Concat(s[:i], s[i+1:]))
	}
	for place := range placeCount {
		if slices.Contains(s, place) {
			continue
		}
		added = append(added, slices.Concat(s, shape{place}))
		for _, rest := range missing {
			moved = append(moved, slices.Concat(rest, shape{place}))
		}
	}
	return missing, moved, added
}

// lattices lists the shapes that repeat in every band, as a column does, but may skip rows.
func lattices() []shape {
	var all []shape
	for col := range side {
		for rowsOfBand := 1; rowsOfBand < 1<<3; rowsOfBand++ {
			var s shape
			for row := range side {
				if rowsOfBand>>(row%3)&1 != 0 {
					s = append(s, row*side+col)
				}
			}
			all = append(all, s)
		}
	}
	return all
}

func (s shape) in(layer int, sense bilp.Sense) bilp.Constraint {
	c := bilp.Constraint{Sense: sense, RHS: 1}
	for _, place := range s {
		c.Vars = append(c.Vars, variableAt(layer, 0, place))
	}
	return c
}

func (s shape) String() string {
	text := ""
	for _, place := range s {
		text += fmt.Sprintf(" r%dc%d", place/side+1, place%side+1)
	}
	return "{" + text + " }"
}

var (
	exclusiveSenses = []bilp.Sense{bilp.Equal, bilp.AtMost}
	senseNames      = [...]string{bilp.Equal: "exactly one", bilp.AtMost: "at most one"}
)

func bareTiledSquare() *bilp.Model {
	m := tiledSquare(rand.New(rand.NewPCG(0, 0)))
	return &bilp.Model{Vars: m.Vars, Constraints: m.Constraints[:patternRows]}
}

// opening is assumptions that fill all layers of the tiled square but three. It has
// few points, and yet each of those layers can go to any part of the square.
type opening struct {
	assume []bilp.Literal
	free   []int // layers
	points int
}

func openings(t *testing.T, random *rand.Rand) []opening {
	const wanted, freeLayers, leastPoints, mostPoints = 20, 3, 12, 24
	r := newReferee(t)
	m := bareTiledSquare()
	var engine Engine
	engine.Load(m)
	var all []opening
	for len(all) < wanted {
		o := opening{free: random.Perm(layers)[:freeLayers]}
		fill := func(p bilp.Point) {
			for _, v := range p {
				if !slices.Contains(o.free, int(v)%layers) {
					o.assume = append(o.assume, v.Is(true))
				}
			}
		}
		if _, err := engine.Run(r.Context(), Query{Limit: 1, Shuffle: random, Found: fill}); err != nil {
			r.Fatal(err)
		}
		o.points = len(r.compare("the pattern alone", m, o.assume))
		if leastPoints <= o.points && o.points <= mostPoints {
			all = append(all, o)
		}
	}
	return all
}

// compareShapes adds each shape to the pattern in one layer, in both senses.
func compareShapes(t *testing.T, shapes []shape) {
	random := rand.New(rand.NewPCG(4, 0))
	r := newReferee(t)
	m := bareTiledSquare()
	all := openings(t, random)
	felt := 0
	for _, s := range shapes {
		for _, sense := range exclusiveSenses {
			o := pick(random, all...)
			layer := pick(random, o.free...)
			what := fmt.Sprintf("%s of %v in layer %d", senseNames[sense], s, layer)
			if points := r.compare(what, m.With(s.in(layer, sense)), o.assume); len(points) < o.points {
				felt++
			}
		}
	}
	r.wantTried(bandsName, lanesName)
	if least := len(shapes) / 4; felt < least {
		t.Errorf("%d of the constraints took away a point, want at least %d", felt, least)
	}
}

// sample returns so many of the shapes, or with -sweep all.
func sample(shapes []shape, count int) []shape {
	if *sweep {
		return shapes
	}
	return shuffled(rand.New(rand.NewPCG(5, 0)), shapes)[:count]
}

func allNearMisses() (missing, moved, added []shape) {
	for _, s := range linesAndTiles() {
		ownMissing, ownMoved, ownAdded := s.nearMisses()
		missing = append(missing, ownMissing...)
		moved = append(moved, ownMoved...)
		added = append(added, ownAdded...)
	}
	return missing, moved, added
}

func TestOnlyTheLinesAndTilesAreTakenForThem(t *testing.T) {
	within, wrapped := rectangles()
	missing, moved, added := allNearMisses()
	pattern := linesAndTiles()
	var seen uint32
	for _, s := range slices.Concat(within, wrapped, missing, moved, added, lattices(), []shape{{}}) {
		var set placeSet
		for _, place := range s {
			set[place/bandPlaces] |= 1 << (place % bandPlaces)
		}
		want := slices.ContainsFunc(pattern, func(p shape) bool { return slices.Equal(p, s) })
		bit := set.lineOrTile()
		if got := bit != 0; got != want {
			t.Errorf("%v is taken for a line or tile: %t, want %t", s, got, want)
		}
		seen |= bit
	}
	if want := uint32(1)<<len(pattern) - 1; seen != want {
		t.Errorf("the lines and tiles have the bits %b, want one each: %b", seen, want)
	}
}

func TestKernelsKeepEveryRectangle(t *testing.T) {
	within, _ := rectangles()
	compareShapes(t, within)
}

func TestKernelsKeepWrappedRectangles(t *testing.T) {
	_, wrapped := rectangles()
	ofNine := slices.DeleteFunc(slices.Clone(wrapped), func(s shape) bool { return len(s) != side })
	compareShapes(t, slices.Concat(ofNine, sample(wrapped, 200)))
}

func TestKernelsKeepNearMissesOfLinesAndTiles(t *testing.T) {
	missing, moved, added := allNearMisses()
	compareShapes(t, slices.Concat(lattices(), sample(missing, 60), sample(moved, 120), sample(added, 60)))
}

// indexOf returns the row of the bare tiled square that holds a line or tile in a layer.
func indexOf(m *bilp.Model, s shape, layer int) int {
	want := s.in(layer, bilp.Equal).Vars
	return slices.IndexFunc(m.Constraints, func(c bilp.Constraint) bool { return slices.Equal(c.Vars, want) })
}

// A kernel that took the stand-in for the real thing would enforce a constraint that the model lacks.
func TestNothingElseStandsInForALineOrTile(t *testing.T) {
	random := rand.New(rand.NewPCG(6, 0))
	r := newReferee(t)
	bare := bareTiledSquare()
	all := openings(t, random)
	for range rounds(200) {
		o := pick(random, all...)
		original := pick(random, linesAndTiles()...)
		missing, moved, added := original.nearMisses()
		standIn := pick(random, original, pick(random, missing...), pick(random, moved...), pick(random, added...),
			pick(random, lattices()...), rectangle(random.IntN(side), random.IntN(side), 3, 3))
		sense := pick(random, exclusiveSenses...)
		changed := pick(random, o.free[:1], o.free, random.Perm(layers))
		m := bare.With()
		for _, layer := range changed {
			m.Constraints[indexOf(bare, original, layer)] = standIn.in(layer, sense)
		}
		what := fmt.Sprintf("%s of %v in place of %v in layers %v", senseNames[sense], standIn, original, changed)
		r.compare(what, m, o.assume)
		if r.engine.bands.load(m) && (sense != bilp.Equal || !slices.Equal(standIn, original)) {
			t.Fatalf("%s: the band kernel takes the model, want it refused", what)
		}
	}
	r.wantTried(lanesName, domainsName)
}

// The domain kernel reads a shape as a house only if it stands in every layer, in one sense.
func TestKernelsKeepAShapeToItsLayers(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 0))
	r := newReferee(t)
	bare := bareTiledSquare()
	all := openings(t, random)
	for range rounds(400) {
		o := pick(random, all...)
		s := rectangle(random.IntN(side), random.IntN(side), 1+random.IntN(3), 1+random.IntN(3))
		sense := pick(random, bilp.Equal, bilp.AtMost, bilp.AtMost)
		var rows []bilp.Constraint
		for layer := range layers {
			rows = append(rows, s.in(layer, sense))
		}
		odd := pick(random, o.free...)
		switch random.IntN(6) {
		case 0:
			rows = slices.Delete(rows, odd, odd+1)
		case 1:
			rows = rows[:odd]
		case 2:
			rows = rows[odd:]
		case 3:
			rows[odd].Sense = pick(random, exclusiveSenses...)
		case 4:
			rows[odd] = rectangle(random.IntN(side), random.IntN(side), 2, 2).in(odd, sense)
		}
		r.compare(fmt.Sprintf("the further rows %v", rows), bare.With(rows...), o.assume)
	}
	r.wantTried(bandsName, lanesName, domainsName)
}

func TestTheOrderOfATiledSquareDoesNotMatter(t *testing.T) {
	random := rand.New(rand.NewPCG(8, 0))
	r := newReferee(t)
	bare := bareTiledSquare()
	all := openings(t, random)
	for round := range rounds(150) {
		o := pick(random, all...)
		m := bare.With()
		for range random.IntN(3) {
			square := rectangle(random.IntN(side), random.IntN(side), 3, 3)
			m = m.With(square.in(pick(random, o.free...), pick(random, exclusiveSenses...)))
		}
		m = reordered(random, m)
		r.compare(fmt.Sprintf("round %d", round), m, o.assume)
		if !r.engine.bands.load(m) {
			t.Fatalf("round %d: the band kernel refuses the model, want it taken in any order", round)
		}
	}
	r.wantTried(bandsName, lanesName)
}
