package puzzles

import (
	"errors"
	"iter"
	"math/rand/v2"
	"slices"
)

// Equivalents yields puzzles that are p in disguise: turned or reflected, with
// rows, columns, bands and stacks exchanged, and with digits relabelled. Each
// has as many solutions as p, and none is yielded twice or is p itself.
//
// Only moves that keep p's rules are used: the relations of the moved puzzle
// must be the moved relations of p. So rules of the whole grid map onto
// themselves, and digits keep their parity where there are marks. Regions and
// clues move along, and cells that touch in one of them go on touching. A pill
// still reads forwards, and twins that lay the same way round still do. Digits
// are counted from the other end, d to n+1−d, if every clue can follow, as a
// cage does by changing its sum and a thermometer by turning round.
//
// The order is random, and the same for the same seed. The sequence ends when
// the moves lead to nothing new, and is empty if p is not valid.
func (p Puzzle) Equivalents(seed uint64) iter.Seq[Puzzle] {
	if err := p.Validate(); err != nil && !errors.Is(err, ErrUnfinished) {
		return func(func(Puzzle) bool) {}
	}
	return p.reachableBy(slices.Concat(p.cellMoves(), p.digitMoves(), p.wholeTurns()), seed)
}

// reachableBy yields the puzzles that some sequence of the steps makes of p.
func (p Puzzle) reachableBy(steps []move, seed uint64) iter.Seq[Puzzle] {
	o := newOriginal(p)
	ties := p.ties()
	return func(yield func(Puzzle) bool) {
		found := []move{stay()}
		itself, _ := o.image(stay())
		seen := map[fingerprint]bool{itself.fingerprint(): true}
		visit := func(m move, moved image) (isNew, goOn bool) {
			key := moved.fingerprint()
			if seen[key] {
				return false, true
			}
			seen[key] = true
			found = append(found, m)
			return true, yield(moved.Puzzle)
		}

		random := rand.New(rand.NewPCG(seed, 0))
		walk := func(m move, length int, allowed func(move) bool) move {
			// A walk of fixed length could never make an odd number of swaps.
			for range length + random.IntN(2) {
				if next := m.then(&steps[random.IntN(len(steps))], p.Size()); ties.holdIn(&next) && (allowed == nil || allowed(next)) {
					m = next
				}
			}
			return m
		}

		// Long random walks give well-mixed puzzles while new ones are plentiful.
		const stepsPerChoice, patience = 8, 8
		for m, repeats := stay(), 0; repeats < patience && len(steps) > 0; repeats++ {
			end := walk(m, stepsPerChoice*len(steps), nil)
			moved, kept := o.image(end)
			if !kept {
				// Some clue's meaning depends on its place, so check each step.
				end = walk(m, len(steps), o.survives)
				moved, _ = o.image(end)
			}
			m = end
			isNew, goOn := visit(m, moved)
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
				next := from.then(&steps[j], p.Size())
				if !ties.holdIn(&next) {
					continue
				}
				if moved, kept := o.image(next); kept {
					if _, goOn := visit(next, moved); !goOn {
						return
					}
				}
			}
		}
	}
}

// ties lists each row that must stay beside the next one, and each such
// column, because a region or a clue reaches across.
type ties struct{ rows, cols []int }

func (p Puzzle) ties() ties {
	var t ties
	tie := func(a, b Cell) {
		if !a.Touches(b) || !a.Within(p.Size()) || !b.Within(p.Size()) {
			return
		}
		if row := min(a.Row, b.Row); a.Row != b.Row && !slices.Contains(t.rows, row) {
			t.rows = append(t.rows, row)
		}
		if col := min(a.Col, b.Col); a.Col != b.Col && !slices.Contains(t.cols, col) {
			t.cols = append(t.cols, col)
		}
	}
	var areas [][]Cell
	if p.IsJigsaw() {
		areas = p.regions()
	}
	for _, c := range p.AllClues() {
		if isArea(c) {
			areas = append(areas, c.Cells)
			continue
		}
		if c.Rule.Shape() == OnTwins {
			areas = append(areas, c.Cells[:c.Head], c.Cells[c.Head:])
			continue
		}
		for a, b := range apart(c.Cells, 1) {
			tie(a, b)
		}
	}
	for _, area := range areas {
		for _, c := range area {
			for _, next := range [...]Cell{{c.Row + 1, c.Col}, {c.Row, c.Col + 1}} {
				if slices.Contains(area, next) {
					tie(c, next)
				}
			}
		}
	}
	return t
}

func (t ties) holdIn(m *move) bool { return m.rows.keepsBeside(t.rows) && m.cols.keepsBeside(t.cols) }

func (o order) keepsBeside(lines []int) bool {
	return !slices.ContainsFunc(lines, func(i int) bool { return o[i]+1 != o[i+1] && o[i] != o[i+1]+1 })
}
