package strokes

import (
	"slices"

	"oddoku/puzzles"
)

// Pieces is a connected figure, cut wherever an edge crosses from one region to
// another. A fork inside a region is one piece with all its arms, and two visits
// to a region that are not joined inside it are two pieces.
//
// To say that all pieces have one total, it is enough to say so of the two at
// each crossing, since the crossings connect them all. [Pieces.Paths] and
// [Pieces.Tours] therefore return lines that take every crossing, and that hold
// each piece either whole or not at all.
type Pieces struct {
	whole    Figure
	regionOf func(puzzles.Cell) puzzles.Region
	pieces   []Figure
	pieceOf  map[puzzles.Cell]int
}

// crossing is an edge between two regions, taken in one direction.
type crossing struct{ from, to puzzles.Cell }

// Cut cuts a connected figure at the borders of regions.
func (f Figure) Cut(regionOf func(puzzles.Cell) puzzles.Region) Pieces {
	p := Pieces{whole: f, regionOf: regionOf, pieceOf: map[puzzles.Cell]int{}}
	p.pieces = f.split(func(a, b puzzles.Cell) bool { return regionOf(a) == regionOf(b) })
	for i, piece := range p.pieces {
		for _, c := range piece.cells {
			p.pieceOf[c] = i
		}
	}
	return p
}

// Revisits reports whether some region has several pieces.
func (p Pieces) Revisits() bool {
	regions := map[puzzles.Region]bool{}
	for _, c := range p.whole.cells {
		regions[p.regionOf(c)] = true
	}
	return len(regions) < len(p.pieces)
}

func (p Pieces) crossingsFrom(cells ...puzzles.Cell) (crossings []crossing) {
	for _, from := range cells {
		for _, to := range p.whole.neighbours[from] {
			if p.pieceOf[from] != p.pieceOf[to] {
				crossings = append(crossings, crossing{from: from, to: to})
			}
		}
	}
	return crossings
}

// taken is the crossings that some line has already.
type taken map[edge]bool

func (t taken) has(c crossing) bool { return t[edgeOf(c.from, c.to)] }

func (t taken) add(c crossing) { t[edgeOf(c.from, c.to)] = true }

// Paths returns lines in which each run of cells in one region is a piece, with
// every cell once. It returns false unless each piece is a path that is crossed
// into only at its ends. A figure in one region has no totals to compare, and
// comes back as its walk.
//
// A loop overlaps itself by one piece: with the pieces a-b and c-d, it is a b c d a b.
func (p Pieces) Paths() (lines [][]puzzles.Cell, ok bool) {
	if len(p.pieces) == 1 {
		return [][]puzzles.Cell{p.whole.Walk()}, true
	}
	crossings := p.crossingsFrom(p.whole.cells...)
	if slices.ContainsFunc(crossings, func(c crossing) bool { return p.pathFrom(c.from) == nil }) {
		return nil, false
	}
	done := taken{}
	for _, c := range crossings {
		if done.has(c) {
			continue
		}
		done.add(c)
		ahead := p.lineFrom(c.to, done)
		behind := p.lineFrom(c.from, done)
		slices.Reverse(behind)
		lines = append(lines, slices.Concat(behind, ahead))
	}
	return lines, true
}

// pathFrom returns a cell's piece from end to end, or nil unless the piece is a
// path that starts there.
func (p Pieces) pathFrom(end puzzles.Cell) []puzzles.Cell {
	piece := p.pieces[p.pieceOf[end]]
	path := piece.Walk()
	if path[0] != end {
		slices.Reverse(path)
	}
	if path[0] != end || len(path) != len(piece.cells) {
		return nil
	}
	return path
}

// lineFrom goes through piece after piece, for as long as a new crossing leads on.
func (p Pieces) lineFrom(from puzzles.Cell, done taken) []puzzles.Cell {
	line := p.pathFrom(from)
	for {
		open := slices.DeleteFunc(p.crossingsFrom(line[len(line)-1]), done.has)
		if len(open) == 0 {
			return line
		}
		done.add(open[0])
		line = append(line, p.pathFrom(open[0].to)...)
	}
}

// Tours returns lines whose cells in any one region are a piece, though they may
// list a cell several times. Any figure of several pieces has them, and one is
// enough unless the figure revisits a region.
func (p Pieces) Tours() (lines [][]puzzles.Cell) {
	done := taken{}
	for _, c := range p.crossingsFrom(p.whole.cells...) {
		if !done.has(c) {
			lines = append(lines, p.spread(c.from, done).Walk())
		}
	}
	return lines
}

// spread returns a cell's piece with all that new crossings lead to from there,
// short of a second piece in any region.
func (p Pieces) spread(from puzzles.Cell, done taken) Figure {
	pieceIn := map[puzzles.Region]int{p.regionOf(from): p.pieceOf[from]}
	var part Figure
	for queue := []int{p.pieceOf[from]}; len(queue) > 0; queue = queue[1:] {
		piece := p.pieces[queue[0]]
		for _, c := range piece.cells {
			for _, next := range piece.neighbours[c] {
				part.addEdge(c, next)
			}
		}
		for _, c := range p.crossingsFrom(piece.cells...) {
			earlier, visited := pieceIn[p.regionOf(c.to)]
			if done.has(c) || visited && earlier != p.pieceOf[c.to] {
				continue
			}
			done.add(c)
			part.addEdge(c.from, c.to)
			if !visited {
				pieceIn[p.regionOf(c.to)] = p.pieceOf[c.to]
				queue = append(queue, p.pieceOf[c.to])
			}
		}
	}
	return part
}
