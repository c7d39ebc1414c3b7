package puzzles

import (
	"errors"
	"iter"
	"slices"

	"oddoku/puzzles/internal/symmetry"
)

// A permutation has a place for each row of the largest grid.
var _ [MaxSize]uint8 = symmetry.Permutation{}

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
	o := newOriginal(p)
	generators := slices.Concat(cellMoves(p), digitMoves(o), wholeTurns(o))
	return imagesUnder(o, generators, seed)
}

// No rule declares its symmetries. Package symmetry proposes moves, and the functions
// below keep those that pass one test, which is the same for all rules: see
// original.apply in transform_image.go.

// imagesUnder yields the puzzles that products of the generators make of the original.
func imagesUnder(o *original, generators []symmetry.Move, seed uint64) iter.Seq[Puzzle] {
	orbit := symmetry.Orbit[image]{
		Size:        o.puzzle.Size(),
		Generators:  generators,
		Ties:        tiesOf(o.puzzle),
		Apply:       o.apply,
		Fingerprint: image.fingerprint,
	}
	return func(yield func(Puzzle) bool) {
		for moved := range orbit.All(seed) {
			if !yield(moved.puzzle) {
				return
			}
		}
	}
}

// cellMoves returns the simple moves of cells that keep p's boxes and its rules of the
// whole grid. The clues have no say here: they travel with their cells, so a move that
// breaks one in its present place may be fine after other moves.
func cellMoves(p Puzzle) []symmetry.Move {
	p.SetClues(nil)
	return movesKeeping(newOriginal(p), symmetry.CellMoves(p.Size(), p.Boxes.Rows, p.Boxes.Cols))
}

// digitMoves returns the simple relabellings that keep the rules and clues.
func digitMoves(o *original) []symmetry.Move {
	return symmetry.DigitMoves(o.puzzle.Size(), o.survives)
}

// wholeTurns returns the turns and reflections that keep the rules and clues. A clue whose
// meaning depends on its place, such as an indexer, can survive one of these and none of
// the simple moves that it is made of. Only Puzzle.Clues can hold such a clue.
func wholeTurns(o *original) []symmetry.Move {
	if len(o.puzzle.Clues) == 0 {
		return nil
	}
	return movesKeeping(o, symmetry.Turns(o.puzzle.Size()))
}

// movesKeeping returns the proposed moves that keep a puzzle's boxes and its relations.
func movesKeeping(o *original, proposed []symmetry.Move) []symmetry.Move {
	var moves []symmetry.Move
	for _, m := range proposed {
		if keepsBoxes(o.puzzle, m) && o.survives(m) {
			moves = append(moves, m)
		}
	}
	return moves
}

// keepsBoxes reports whether the cells of each box go to one box. A jigsaw's
// regions move along instead. Products of such moves keep the boxes too, so only the
// generators need this test.
func keepsBoxes(p Puzzle, m symmetry.Move) bool {
	if p.IsJigsaw() || p.Boxes.isLine() {
		return true
	}
	moved := mapping{move: m, size: p.Size()}
	var goesTo [MaxSize + 1]Region
	for c := range p.Cells() {
		from, to := p.RegionOf(c), p.RegionOf(moved.cell(c))
		if goesTo[from] != 0 && goesTo[from] != to {
			return false
		}
		goesTo[from] = to
	}
	return true
}

// tiesOf finds the rows and columns that a region or a clue reaches across. Separating
// those might keep the puzzle's meaning, but would tear its drawing apart.
func tiesOf(p Puzzle) symmetry.Ties {
	var ties symmetry.Ties
	if p.IsJigsaw() {
		for _, region := range regionsOf(p) {
			tieArea(&ties, region)
		}
	}
	for _, c := range p.AllClues() {
		switch shape := c.Rule.Shape(); {
		case shape.isArea():
			tieArea(&ties, c.Cells)
		case shape == OnTwins:
			tieArea(&ties, c.Cells[:c.Head])
			tieArea(&ties, c.Cells[c.Head:])
		default:
			for a, b := range neighbours(c.Cells) {
				tieCells(&ties, a, b)
			}
		}
	}
	return ties
}

// tieArea ties each two cells of an area that share a side.
func tieArea(ties *symmetry.Ties, area []Cell) {
	for _, c := range area {
		for _, step := range [...]Cell{{Row: 1}, {Col: 1}} {
			if next := c.plus(step); slices.Contains(area, next) {
				tieCells(ties, c, next)
			}
		}
	}
}

// tieCells keeps two cells touching, if they do.
func tieCells(ties *symmetry.Ties, a, b Cell) {
	if !a.Touches(b) {
		return
	}
	if a.Row != b.Row {
		ties.TieRows(min(a.Row, b.Row))
	}
	if a.Col != b.Col {
		ties.TieCols(min(a.Col, b.Col))
	}
}
