package fpuzzles

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/loss"
	"oddoku/puzzles/format/internal/rules"
	"oddoku/puzzles/format/internal/setter"
	"oddoku/puzzles/internal/text"
)

// Marshal returns the JSON of a game, with a solution unless that is the zero Grid.
// If something would be lost, it refuses in the name of a format.
func Marshal(g puzzles.Game, solution puzzles.Grid[puzzles.Digit], formatName string) ([]byte, error) {
	var lost loss.List
	lost.AddIf(g.Puzzle.Validate() != nil, "the unfinished regions")
	lost.AddIf(g.EntryMarks.Filled() > 0, "the player's parity marks")
	lost.AddHiddenEntries(g)
	clues := sortClues(g.Puzzle, &lost)
	if err := lost.Refuse(formatName); err != nil {
		return nil, err
	}
	return marshal(g, clues, solution)
}

// Warnings tells what other programs will not check in a puzzle's document.
func Warnings(p puzzles.Puzzle) (warnings []string) {
	for _, r := range p.InUse() {
		if k, _ := keyOf(r); k.home == inDrawing {
			warnings = append(warnings, "the link has "+rules.AllOf(r)+
				" only as drawings, with their rule in words: other programs will not check them")
		}
	}
	isUnusualLockout := func(c puzzles.Clue) bool { return c.Rule == rules.Lockout && c.Label(p.Size()) != "" }
	if slices.ContainsFunc(p.Clues, isUnusualLockout) {
		warnings = append(warnings,
			"the link shows the number of a lockout line, but other programs will check it with the usual one")
	}
	return warnings
}

// cluesByRule has a puzzle's clues by the rule under whose key they go.
type cluesByRule map[puzzles.Rule][]puzzles.Clue

// sortClues spells out the rules that have no key, or else counts them as lost.
func sortClues(p puzzles.Puzzle, lost *loss.List) cluesByRule {
	clues := cluesByRule{}
	var spelled []puzzles.Clue
	for _, m := range p.Meanings() {
		if hasKey(p, m.Rule) {
			clues[m.Rule] = append(clues[m.Rule], m.Clue)
		} else if groups, ok := spellOut(m); ok {
			spelled = append(spelled, groups...)
		} else {
			isFirstOfRule := m.Number == 1
			lost.AddIf(isFirstOfRule, rules.AllOf(m.Rule))
		}
	}
	for _, c := range spelled {
		clues[c.Rule] = append(clues[c.Rule], c)
	}
	for c := range p.Cells() {
		listed, limited := clues.candidatesAt(c)
		lost.AddIf(limited && len(listed) == 0, "the lists of candidates at "+c.String()+", which share no digit")
	}
	return clues
}

// candidatesAt returns the digits that are in every list of a cell, since a link holds
// only one list. It also reports whether the cell has any.
func (clues cluesByRule) candidatesAt(at puzzles.Cell) (listed []puzzles.Digit, limited bool) {
	for _, c := range clues[rules.Candidates] {
		if c.First() != at {
			continue
		}
		if !limited {
			listed = slices.Clone(c.Digits)
			limited = true
		}
		listed = slices.DeleteFunc(listed, func(d puzzles.Digit) bool { return !slices.Contains(c.Digits, d) })
	}
	return listed, limited
}

// cageShortHouses makes a cage with no sum of a house that lacks some digits,
// since SudokuPad takes an extra region of k cells to hold 1 to k. The
// puzzle's later houses go along, so that all come back in their order.
func (clues cluesByRule) cageShortHouses(p puzzles.Puzzle) {
	var regions []puzzles.Clue
	caging := false
	for _, c := range clues[rules.House] {
		own := slices.ContainsFunc(p.Houses, func(cells []puzzles.Cell) bool { return slices.Equal(cells, c.Cells) })
		caging = caging || own && len(c.Cells) < p.Size()
		if caging && own {
			clues[rules.Cage] = append(clues[rules.Cage], c)
		} else {
			regions = append(regions, c)
		}
	}
	clues[rules.House] = regions
}

// marshal writes the JSON: the grid, the rules in words, the drawings, and then a key for each rule.
func marshal(g puzzles.Game, clues cluesByRule, solution puzzles.Grid[puzzles.Digit]) ([]byte, error) {
	p := g.Puzzle
	doc := document{
		Size:   setter.Number(p.Size()),
		Title:  text.Clean(p.Title),
		Author: text.Clean(p.Author),
		Grid:   gridOf(g, clues),
	}
	// The diagonal rule was spelled out as two houses, each of which has a key of its own.
	falling, rising := build.LongDiagonals(p.Size())
	clues[rules.House], doc.Falling = without(clues[rules.House], falling)
	clues[rules.House], doc.Rising = without(clues[rules.House], rising)
	clues.cageShortHouses(p)
	doc.Ruleset = rulesetFor(text.CleanLines(p.Notes), func(r puzzles.Rule) bool {
		return len(clues[r]) > 0 || r.Bit() == puzzles.Diagonal && (doc.Falling || doc.Rising)
	})

	var members []byte // `,"key":value` for each rule. A map would lose their order.
	var drawn drawings
	for _, k := range keys {
		if len(clues[k.rule]) == 0 {
			continue
		}
		switch k.home {
		case inNegative:
			doc.Negative = append(doc.Negative, k.name)
		case atTop:
			value, err := k.marshal(clues[k.rule], p.Size())
			if err != nil {
				return nil, err
			}
			members = fmt.Appendf(members, ",%q:%s", k.name, value)
		}
		drawn.add(k, clues[k.rule], p.Size())
	}
	data, err := json.Marshal(struct {
		document
		drawings
		Solution []setter.Number `json:"solution,omitempty"`
	}{document: doc, drawings: drawn, Solution: numbersOf(solution.Values())})
	if err != nil {
		return nil, err
	}
	unclosed := bytes.TrimSuffix(data, []byte("}"))
	return slices.Concat(unclosed, members, []byte("}")), nil
}

// marshal returns what the key holds for some clues of its rule.
func (k key) marshal(clues []puzzles.Clue, size int) ([]byte, error) {
	if k.rule.Shape() == puzzles.OnGrid {
		return json.Marshal(true)
	}
	entries := make([]entry, len(clues))
	for i, c := range clues {
		entries[i] = k.entryOf(c, size)
	}
	return json.Marshal(k.joinBulbs(entries))
}

func gridOf(g puzzles.Game, clues cluesByRule) [][]cell {
	p := g.Puzzle
	hasOwnRegions := p.IsJigsaw() || !build.HasUsualBoxes(p)
	grid := make([][]cell, p.Size())
	for c, given := range p.Givens.All() {
		allowed, _ := clues.candidatesAt(c)
		written := cell{
			Value:   setter.Number(cmp.Or(given, g.Entries.At(c))),
			Given:   given != 0,
			Allowed: numbersOf(allowed),
			Centre:  numbersOf(slices.Collect(g.Pencil.At(c).All())),
		}
		if hasOwnRegions {
			written.Region = json.RawMessage(strconv.Itoa(int(p.RegionOf(c)) - 1))
		}
		grid[c.Row] = append(grid[c.Row], written)
	}
	// These two have loops of their own, since a valid game may have the zero Grid for either.
	for c, notes := range g.Corners.All() {
		grid[c.Row][c.Col].Corner = numbersOf(slices.Collect(notes.All()))
	}
	for c, colour := range g.Colours.All() {
		grid[c.Row][c.Col].Highlight = highlight(colour)
	}
	return grid
}
