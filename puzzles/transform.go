package puzzles

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"iter"
	"math/rand/v2"
	"slices"
)

// Equivalents yields puzzles that are p in disguise: turned or reflected, with
// rows, columns, bands and stacks exchanged, and with digits relabelled. Each
// has as many solutions as p, and none is yielded twice or is p itself.
//
// Only moves that keep p's rules are used. Named rules map onto themselves.
// Regions, cages, free houses and magic squares move along, and cells that
// touch in one of them go on touching. Where there are parity marks, digits
// keep their parity. Where there are sums, the only relabelling is to count
// from the other end, d to n+1−d, which each cage's sum follows.
//
// The order is random, and the same for the same seed. The sequence ends when
// the moves lead to nothing new, and is empty if p is not valid.
func (p Puzzle) Equivalents(seed uint64) iter.Seq[Puzzle] {
	if err := p.Validate(); err != nil && !errors.Is(err, ErrUnfinished) {
		return func(func(Puzzle) bool) {}
	}
	return p.reachableBy(slices.Concat(p.cellMoves(), p.digitMoves()), seed)
}

// reachableBy yields the puzzles that some sequence of the steps makes of p.
func (p Puzzle) reachableBy(steps []move, seed uint64) iter.Seq[Puzzle] {
	ties := p.ties()
	return func(yield func(Puzzle) bool) {
		found := []move{stay()}
		seen := map[fingerprint]bool{p.image(stay()).fingerprint(): true}
		visit := func(m move) (isNew, goOn bool) {
			image := p.image(m)
			key := image.fingerprint()
			if seen[key] {
				return false, true
			}
			seen[key], found = true, append(found, m)
			return true, yield(image)
		}

		// Long random walks give well-mixed puzzles while new ones are plentiful.
		const stepsPerChoice, patience = 8, 8
		random := rand.New(rand.NewPCG(seed, 0))
		for m, repeats := stay(), 0; repeats < patience && len(steps) > 0; repeats++ {
			// A walk of fixed length could never make an odd number of swaps.
			for range stepsPerChoice*len(steps) + random.IntN(2) {
				if next := m.then(&steps[random.IntN(len(steps))], p.Size()); ties.holdIn(&next) {
					m = next
				}
			}
			isNew, goOn := visit(m)
			if !goOn {
				return
			}
			if isNew {
				repeats = -1
			}
		}

		// Trying every step from every puzzle found then leaves none out.
		for len(found) > 0 {
			from := found[0]
			found = found[1:]
			for j := range steps {
				if next := from.then(&steps[j], p.Size()); ties.holdIn(&next) {
					if _, goOn := visit(next); !goOn {
						return
					}
				}
			}
		}
	}
}

// image returns p after a move. Its groups are put in reading order, so that
// two images that look the same are the same.
func (p Puzzle) image(m move) Puzzle {
	q, n := p.Clone(), p.Size()
	for c, given := range p.Givens.All() {
		to := m.cell(c)
		q.Givens.Set(to, m.digit(given))
		q.Marks.Set(to, p.Marks.At(c))
	}
	for c, region := range p.Regions.All() {
		q.Regions.Set(m.cell(c), region)
	}
	renumber(q.Regions)
	for i, house := range p.Houses {
		q.Houses[i] = m.cells(house)
	}
	for i, cage := range p.Cages {
		q.Cages[i].Cells = m.cells(cage.Cells)
		if m.digit(1) != 1 {
			q.Cages[i].Sum = cage.sumFromOtherEnd(n)
		}
	}
	for i, magic := range p.Magic {
		q.Magic[i].Corner = m.cells(magic.Cells())[0]
	}
	byCells := func(a, b []Cell) int { return slices.CompareFunc(a, b, Cell.Compare) }
	slices.SortFunc(q.Houses, byCells)
	slices.SortFunc(q.Cages, func(a, b Cage) int { return cmp.Or(byCells(a.Cells, b.Cells), a.Sum-b.Sum) })
	slices.SortStableFunc(q.Magic, func(a, b MagicSquare) int { return a.Corner.Compare(b.Corner) })
	return q
}

// renumber numbers the regions in the order of their first cells.
func renumber(regions Grid[Region]) {
	var numberOf [MaxSize + 1]Region
	var last Region
	for i, region := range regions.values {
		if region != 0 && numberOf[region] == 0 {
			last++
			numberOf[region] = last
		}
		regions.values[i] = numberOf[region]
	}
}

// fingerprint tells the images of one puzzle apart without keeping them.
type fingerprint [16]byte

func (p Puzzle) fingerprint() fingerprint {
	data := make([]byte, 0, 2*MaxSize*MaxSize)
	for i, given := range p.Givens.values {
		data = append(data, byte(given)<<2|byte(p.Marks.values[i]))
	}
	for _, region := range p.Regions.values {
		data = append(data, byte(region))
	}
	addGroup := func(detail int, cells ...Cell) {
		data = append(data, byte(detail>>8), byte(detail), byte(len(cells)))
		for _, c := range cells {
			data = append(data, byte(c.Row), byte(c.Col))
		}
	}
	for _, house := range p.Houses {
		addGroup(0, house...)
	}
	for _, cage := range p.Cages {
		addGroup(cage.Sum, cage.Cells...)
	}
	for _, magic := range p.Magic {
		addGroup(len(magic.lines()), magic.Corner)
	}
	sum := sha256.Sum256(data)
	return fingerprint(sum[:])
}
