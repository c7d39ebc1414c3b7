package format

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// fpClues sorts a puzzle's clues by the rule under whose key they go.
type fpClues map[puzzles.Rule][]puzzles.Clue

// fpCluesOf spells out the rules that have no key, or else counts them as lost.
func fpCluesOf(p puzzles.Puzzle, lost *losses) fpClues {
	clues := fpClues{}
	var spelled []puzzles.Clue
	for _, m := range p.Meanings() {
		if hasFPKey(p, m.Rule) {
			clues[m.Rule] = append(clues[m.Rule], m.Clue)
		} else if groups, ok := spellOut(m); ok {
			spelled = append(spelled, groups...)
		} else {
			lost.add(m.Number == 1, allOf(m.Rule))
		}
	}
	for _, c := range spelled {
		clues[c.Rule] = append(clues[c.Rule], c)
	}
	return clues
}

func marshalFPuzzles(g puzzles.Game, clues fpClues) ([]byte, error) {
	p := g.Puzzle
	f := fpuzzle{Size: fpNumber(p.Size()), Title: Clean(p.Title), Author: Clean(p.Author), Ruleset: text.CleanLines(p.Notes)}
	f.setCells(g)
	falling, rising := longDiagonals(p)
	clues[houseRule], f.Falling = without(clues[houseRule], falling)
	clues[houseRule], f.Rising = without(clues[houseRule], rising)
	if f.Ruleset == "" {
		f.Ruleset = strings.Join(stockRuleset(func(r puzzles.Rule) bool {
			return len(clues[r]) > 0 || r.Bit() == puzzles.Diagonal && (f.Falling || f.Rising)
		}), "\n")
	}
	document, err := json.Marshal(f)
	if err != nil {
		return nil, err
	}
	for _, k := range fpRules {
		if len(clues[k.rule]) == 0 {
			continue
		}
		value, err := k.marshal(clues[k.rule], p.Size())
		if err != nil {
			return nil, err
		}
		document = fmt.Appendf(document[:len(document)-1], ",%q:%s}", k.name, value)
	}
	return document, nil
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
	}
}
