package format

import (
	"encoding/json"
	"fmt"
	"slices"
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
	for c := range p.Cells() {
		listed, limited := clues.candidatesAt(c)
		lost.add(limited && len(listed) == 0, "the lists of candidates at "+c.String()+", which share no digit")
	}
	for _, c := range spelled {
		clues[c.Rule] = append(clues[c.Rule], c)
	}
	return clues
}

// candidatesAt returns the digits that are in every list of a cell, since a link holds only one.
func (clues fpClues) candidatesAt(cell puzzles.Cell) (listed []fpNumber, limited bool) {
	for _, c := range clues[candidatesRule] {
		switch {
		case c.First() != cell:
		case limited:
			listed = slices.DeleteFunc(listed, func(digit fpNumber) bool { return !slices.Contains(c.Digits, puzzles.Digit(digit)) })
		default:
			listed = fpNumbers(c.Digits)
			limited = true
		}
	}
	return listed, limited
}

// cageShortHouses makes a cage with no sum of a house that lacks some digits,
// since SudokuPad takes an extra region of k cells to hold 1 to k. The
// puzzle's later houses go along, so that all come back in their order.
func (clues fpClues) cageShortHouses(p puzzles.Puzzle) {
	var regions []puzzles.Clue
	caging := false
	for _, c := range clues[houseRule] {
		own := slices.ContainsFunc(p.Houses, func(cells []puzzles.Cell) bool { return slices.Equal(cells, c.Cells) })
		caging = caging || own && len(c.Cells) < p.Size()
		if caging && own {
			clues[cageRule] = append(clues[cageRule], c)
		} else {
			regions = append(regions, c)
		}
	}
	clues[houseRule] = regions
}

func fpNumbers(digits []puzzles.Digit) (numbers []fpNumber) {
	for _, digit := range digits {
		numbers = append(numbers, fpNumber(digit))
	}
	return numbers
}

// linkWarnings names what f-puzzles has no way to say.
func linkWarnings(p puzzles.Puzzle, f Format) (warnings []string) {
	if f == FPuzzles && p.Size() > maxFPuzzlesSize {
		warnings = append(warnings, fmt.Sprintf("the f-puzzles site stops at %d×%[1]d, and will not open this %d×%[2]d link: use SudokuPad", maxFPuzzlesSize, p.Size()))
	}
	for _, r := range p.InUse() {
		if k, _ := fpKeyOf(r); k.home == inDrawing {
			warnings = append(warnings, "the link has "+allOf(r)+" only as drawings, with their rule in words: other programs will not check them")
		}
	}
	if slices.ContainsFunc(p.Clues, func(c puzzles.Clue) bool { return c.Rule == lockoutRule && c.Label(p.Size()) != "" }) {
		warnings = append(warnings, "the link shows the number of a lockout line, but other programs will check it with the usual one")
	}
	return warnings
}

func marshalFPuzzles(g puzzles.Game, clues fpClues, solution puzzles.Grid[puzzles.Digit]) ([]byte, error) {
	p := g.Puzzle
	f := fpuzzle{Size: fpNumber(p.Size()), Title: Clean(p.Title), Author: Clean(p.Author)}
	f.setCells(g, clues)
	falling, rising := longDiagonals(p)
	clues[houseRule], f.Falling = without(clues[houseRule], falling)
	clues[houseRule], f.Rising = without(clues[houseRule], rising)
	clues.cageShortHouses(p)
	f.Ruleset = rulesetFor(text.CleanLines(p.Notes), func(r puzzles.Rule) bool {
		return len(clues[r]) > 0 || r.Bit() == puzzles.Diagonal && (f.Falling || f.Rising)
	})
	var keys []byte // written one by one, to keep their order
	var drawings fpDrawings
	for _, k := range fpRules {
		switch {
		case len(clues[k.rule]) == 0:
			continue
		case k.home == inNegative:
			f.Negative = append(f.Negative, k.name)
		case k.home == atTop:
			value, err := k.marshal(clues[k.rule], p.Size())
			if err != nil {
				return nil, err
			}
			keys = fmt.Appendf(keys, ",%q:%s", k.name, value)
		}
		drawings.add(k, clues[k.rule], p.Size())
	}
	document, err := json.Marshal(struct {
		fpuzzle
		fpDrawings
		Solution []fpNumber `json:"solution,omitempty"`
	}{f, drawings, fpNumbers(solution.Values())})
	if err != nil {
		return nil, err
	}
	return slices.Concat(document[:len(document)-1], keys, []byte("}")), nil
}

// marshal returns what the key holds for some clues of its rule.
func (k fpKey) marshal(clues []puzzles.Clue, size int) ([]byte, error) {
	if k.rule.Shape() == puzzles.OnGrid {
		return json.Marshal(true)
	}
	entries := make([]fpEntry, len(clues))
	for i, c := range clues {
		entries[i] = k.entry(c, size)
	}
	return json.Marshal(k.joinBulbs(entries))
}

func (k fpKey) entry(c puzzles.Clue, size int) (e fpEntry) {
	switch names, shape := fpNames(c.Cells...), k.rule.Shape(); {
	case shape == puzzles.OnCell && k.mirror.name == "": // the scripts list cells
		e.Cell = names[0]
	case shape == puzzles.OnTwins:
		e.Cells, e.CloneCells = names[:c.Head], names[c.Head:]
	case shape == puzzles.OnLine:
		e.Lines = [][]string{names}
	case shape == puzzles.OnArrow:
		// The line is drawn from the bulb, straight if it can be.
		bulb, next := c.Cells[:c.Head], c.Cells[c.Head]
		from := slices.IndexFunc(bulb, next.Beside)
		if from < 0 {
			from = slices.IndexFunc(bulb, next.Touches)
		}
		e.Cells = names[:c.Head]
		e.Lines = [][]string{slices.Concat(names[from:from+1], names[c.Head:])}
	case shape == puzzles.OnSide:
		e.Cell = fpNames(c.Margin())[0]
	case shape == puzzles.OnSlant:
		_, e.Direction = directionOf(c)
		e.Cell, e.Cells = fpNames(c.Margin())[0], names
	default:
		e.Cells = names
	}
	switch label := c.Label(size); {
	case k.rule.ListsDigits():
		e.Values = fpNumbers(c.Digits)
	case k.rule == whispersRule: // the script sorts them by it, so it is there even if usual
		e.Value = json.RawMessage(strconv.Quote(strconv.Itoa(c.Value)))
	case label != "":
		e.Value = json.RawMessage(strconv.Quote(label))
	}
	return e
}

func fpNames(cells ...puzzles.Cell) []string {
	names := make([]string, len(cells))
	for i, cell := range cells {
		names[i] = strings.ToUpper(cell.String())
	}
	return names
}

func (f *fpuzzle) setCells(g puzzles.Game, clues fpClues) {
	p := g.Puzzle
	ownRegions := p.IsJigsaw() || !hasUsualBoxes(p)
	f.Grid = make([][]fpCell, p.Size())
	for c, given := range p.Givens.All() {
		cell := fpCell{Value: fpNumber(max(given, g.Entries.At(c))), Given: given != 0}
		cell.Allowed, _ = clues.candidatesAt(c)
		if ownRegions {
			cell.Region = json.RawMessage(strconv.Itoa(int(p.RegionOf(c)) - 1))
		}
		cell.Centre = fpNumbers(slices.Collect(g.Pencil.At(c).All()))
		f.Grid[c.Row] = append(f.Grid[c.Row], cell)
	}
	for c, notes := range g.Corners.All() {
		f.Grid[c.Row][c.Col].Corner = fpNumbers(slices.Collect(notes.All()))
	}
	for c, colour := range g.Colours.All() {
		f.Grid[c.Row][c.Col].Highlight = fpColour(colour)
	}
}
