package format

import (
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

func marshalFPuzzles(g puzzles.Game) ([]byte, error) {
	p := g.Puzzle
	f := fpuzzle{Size: fpNumber(p.Size()), Title: Clean(p.Title), Author: Clean(p.Author), Ruleset: text.CleanLines(p.Notes)}
	f.setCells(g)
	f.setRules(p)
	if f.Ruleset == "" {
		var sentences []string
		for _, rule := range stockRules(&f) {
			if rule.applies {
				sentences = append(sentences, rule.sentence)
			}
		}
		f.Ruleset = strings.Join(sentences, "\n")
	}
	return json.Marshal(f)
}

func (f *fpuzzle) setCells(g puzzles.Game) {
	p := g.Puzzle
	ownRegions := p.IsJigsaw() || !hasUsualBoxes(p)
	f.Grid = make([][]fpCell, p.Size())
	for c, given := range p.Givens.All() {
		cell := fpCell{Value: fpNumber(max(given, g.Entries.At(c))), Given: given != 0}
		if ownRegions {
			cell.Region = json.RawMessage(strconv.Itoa(int(p.RegionOf(c)) - 1))
		}
		for digit := range g.Pencil.At(c).All() {
			cell.Centre = append(cell.Centre, fpNumber(digit))
		}
		f.Grid[c.Row] = append(f.Grid[c.Row], cell)
		switch p.Marks.At(c) {
		case puzzles.Even:
			f.Even = append(f.Even, fpMark{fpCellName(c)})
		case puzzles.Odd:
			f.Odd = append(f.Odd, fpMark{fpCellName(c)})
		}
	}
}

func (f *fpuzzle) setRules(p puzzles.Puzzle) {
	houses, cages := slices.Clone(p.Houses), slices.Clone(p.Cages)
	// With other regions than the usual boxes, programs disagree on what
	// disjointgroups means, so the groups are spelled out.
	f.DisjointGroups = p.Rules.Has(puzzles.Position) && !p.IsJigsaw() && hasUsualBoxes(p)
	for rule := range p.Rules.All() {
		if rule != puzzles.ThreeMagic && (rule != puzzles.Position || !f.DisjointGroups) {
			houses = append(houses, housesOf(p, rule)...)
		}
	}
	for _, magic := range p.MagicSquares() {
		houses, cages = append(houses, magic.Cells()), append(cages, magicCages(magic)...)
	}
	diagonals := housesOf(p, puzzles.Diagonal)
	houses, f.Falling = without(houses, diagonals[:1], sameCells)
	houses, f.Rising = without(houses, diagonals[1:], sameCells)

	for _, house := range houses {
		f.ExtraRegions = append(f.ExtraRegions, newFPGroup(house))
	}
	for _, cage := range cages {
		group := newFPGroup(cage.Cells)
		group.Sum = json.RawMessage(strconv.Quote(strconv.Itoa(cage.Sum)))
		f.Cages = append(f.Cages, group)
	}
}

func newFPGroup(cells []puzzles.Cell) fpGroup {
	var group fpGroup
	for _, c := range cells {
		group.Cells = append(group.Cells, fpCellName(c))
	}
	return group
}

func fpCellName(c puzzles.Cell) string { return strings.ToUpper(c.String()) }
