package format

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/layout"
	"oddoku/puzzles/internal/text"
)

// fpuzzle is the part of the f-puzzles format that oddoku reads, less the keys of fpRules.
type fpuzzle struct {
	Size    fpNumber   `json:"size"`
	Title   string     `json:"title,omitempty"`
	Author  string     `json:"author,omitempty"`
	Ruleset string     `json:"ruleset,omitempty"`
	Grid    [][]fpCell `json:"grid"`
	Rising  bool       `json:"diagonal+,omitempty"`
	Falling bool       `json:"diagonal-,omitempty"`
}

type fpCell struct {
	Value   fpNumber        `json:"value,omitempty"`
	Given   bool            `json:"given,omitempty"`
	Region  json.RawMessage `json:"region,omitempty"` // absent is its box, null is none
	Allowed []fpNumber      `json:"givenPencilMarks,omitempty"`
	Centre  []fpNumber      `json:"centerPencilMarks,omitempty"`
	Corner  []fpNumber      `json:"cornerPencilMarks,omitempty"`
}

// fpNumber is written as a number or as a string. Nothing at all is 0.
type fpNumber int

func (n *fpNumber) UnmarshalJSON(data []byte) error {
	written := strings.Trim(string(data), `" `)
	number, err := strconv.ParseUint(strings.TrimSuffix(written, ".0"), 10, 16)
	if err != nil && written != "" && written != "null" {
		return fmt.Errorf("%.20q is not a plain number", written)
	}
	*n = fpNumber(number)
	return nil
}

// fpKeys is an object with its values left unread.
type fpKeys map[string]json.RawMessage

// inUse lists the keys whose values are not empty.
func (keys fpKeys) inUse() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(keys)), func(key string) bool {
		value := strings.Join(strings.Fields(string(keys[key])), "")
		return slices.Contains([]string{"null", "false", "0", `""`, "[]", "{}"}, value)
	})
}

func parseFPuzzles(document string) (Item, error) {
	var keys fpKeys
	if err := json.Unmarshal([]byte(document), &keys); err != nil {
		return Item{}, fmt.Errorf("this is not the JSON of a puzzle: %w", err)
	}
	if keys["grid"] == nil {
		return Item{}, errors.New(`this JSON has no "grid": oddoku reads that of f-puzzles, and grids as nested lists`)
	}
	// Counting first keeps a grid of a million cells from being built.
	if strings.Count(string(keys["grid"]), "{") > puzzles.MaxSize*puzzles.MaxSize {
		return Item{}, fmt.Errorf("the grid is above the limit of %d×%[1]d", puzzles.MaxSize)
	}
	var f fpuzzle
	if err := unmarshalFP([]byte(document), "", &f); err != nil {
		return Item{}, err
	}
	item := Item{Imported: true}
	var err error
	if item.Warnings, err = checkFPKeys(keys); err != nil {
		return item, err
	}
	if item.Game, err = f.game(keys); err != nil {
		return item, err
	}
	if slices.Contains(keys.inUse(), "solution") {
		if item.Solution = fpSolution(keys["solution"], item.Game.Puzzle.Size()); item.Solution.Size() == 0 {
			item.Warnings = append(item.Warnings, "the solution that came with the puzzle is not a full grid, and was left out")
		}
	}
	return item, nil
}

// checkFPKeys refuses the rules that oddoku lacks, and warns of drawings.
func checkFPKeys(keys fpKeys) (warnings []string, err error) {
	var grid [][]fpKeys
	if err := json.Unmarshal(keys["grid"], &grid); err != nil {
		return nil, err
	}
	var drawings, lacking []string
	for _, key := range keys.inUse() {
		switch key {
		case "size", "title", "author", "ruleset", "grid", "solution", "diagonal+", "diagonal-",
			"disabledlogic", "truecandidatesoptions", "highlightConflicts":
		case "text", "line", "circle", "rectangle", "cage":
			drawings = append(drawings, key)
		default:
			if !slices.ContainsFunc(fpRules, func(k fpKey) bool { return k.name == key }) {
				lacking = append(lacking, fmt.Sprintf("%.40s", key))
			}
		}
	}
	for _, cell := range slices.Concat(grid...) {
		for _, key := range cell.inUse() {
			switch key {
			case "value", "given", "region", "givenPencilMarks", "centerPencilMarks", "cornerPencilMarks",
				"candidates", "highlight", "highlightArray":
			case "c", "cArray":
				drawings = append(drawings, "coloured cells")
			default:
				lacking = append(lacking, fmt.Sprintf("%.40s", key))
			}
		}
	}
	if slices.Sort(lacking); len(lacking) > 0 {
		lacking = slices.Compact(lacking)
		return nil, fmt.Errorf("the puzzle uses %s, which oddoku lacks", inWords(lacking[:min(len(lacking), 30)]))
	}
	if len(drawings) > 0 {
		warnings = []string{"the puzzle has drawings (" + strings.Join(slices.Compact(drawings), ", ") +
			") that may carry a rule which oddoku does not apply: read its notes"}
	}
	return warnings, nil
}

func fpSolution(data json.RawMessage, size int) puzzles.Grid[puzzles.Digit] {
	var numbers []fpNumber
	if json.Unmarshal(data, &numbers) != nil || len(numbers) != size*size || slices.Min(numbers) < 1 || int(slices.Max(numbers)) > size {
		return puzzles.Grid[puzzles.Digit]{}
	}
	solution := puzzles.NewGrid[puzzles.Digit](size)
	for i, number := range numbers {
		solution.Values()[i] = puzzles.Digit(number)
	}
	return solution
}

func (f *fpuzzle) game(keys fpKeys) (puzzles.Game, error) {
	n := cmp.Or(int(f.Size), len(f.Grid))
	p, err := puzzles.New(n)
	if err != nil {
		return puzzles.Game{}, err
	}
	if len(f.Grid) != n {
		return puzzles.Game{}, fmt.Errorf("the grid has %d rows, expected %d", len(f.Grid), n)
	}
	for i, row := range f.Grid {
		if len(row) != n {
			return puzzles.Game{}, fmt.Errorf("row %d has %d cells, expected %d", i+1, len(row), n)
		}
	}
	p.Title, p.Author = Clean(f.Title), Clean(f.Author)
	if notes := text.CleanLines(f.Ruleset); !isStockRuleset(notes) {
		p.Notes = notes
	}
	g := puzzles.NewGame(p)
	if err := f.addCells(&g); err != nil {
		return g, err
	}
	if err := f.addRegions(&g); err != nil {
		return g, err
	}
	if err := f.addClues(&g.Puzzle, keys); err != nil {
		return g, err
	}
	if err := g.Puzzle.Validate(); err != nil {
		return g, err
	}
	recogniseRules(&g.Puzzle)
	return g, nil
}

func (f *fpuzzle) addCells(g *puzzles.Game) error {
	n := g.Puzzle.Size()
	for c := range g.Puzzle.Cells() {
		cell := f.Grid[c.Row][c.Col]
		if highest := slices.Max(slices.Concat(cell.Allowed, cell.Centre, cell.Corner, []fpNumber{cell.Value})); int(highest) > n {
			return fmt.Errorf("%s holds %d, but the digits end at %d", c, highest, n)
		}
		if cell.Given {
			g.Puzzle.Givens.Set(c, puzzles.Digit(cell.Value))
		} else {
			g.Entries.Set(c, puzzles.Digit(cell.Value))
		}
		g.Pencil.Set(c, fpDigits(cell.Centre)|fpDigits(cell.Corner))
		switch allowed := fpDigits(cell.Allowed); {
		case len(cell.Allowed) == 0, allowed == puzzles.AllDigits(n):
		case allowed == puzzles.Even.Digits(n):
			g.Puzzle.Marks.Set(c, puzzles.Even)
		case allowed == puzzles.Odd.Digits(n):
			g.Puzzle.Marks.Set(c, puzzles.Odd)
		default:
			return fmt.Errorf("givenPencilMarks limit %s to %s, and oddoku can limit a cell only to even or odd", c, joinDigits(allowed, ", "))
		}
	}
	return nil
}

func fpDigits(numbers []fpNumber) puzzles.Digits {
	var set puzzles.Digits
	for _, number := range numbers {
		set |= puzzles.DigitsOf(puzzles.Digit(number))
	}
	return set
}

func (f *fpuzzle) addRegions(g *puzzles.Game) error {
	p, n := &g.Puzzle, g.Puzzle.Size()
	regions := puzzles.NewGrid[puzzles.Region](n)
	for c := range p.Cells() {
		switch written := f.Grid[c.Row][c.Col].Region; string(written) {
		case "":
			regions.Set(c, p.RegionOf(c))
		case "null":
		default:
			var number fpNumber
			if err := number.UnmarshalJSON(written); err != nil || int(number) >= n {
				return fmt.Errorf("%s is in region %.20q, but the regions run from 0 to %d", c, written, n-1)
			}
			regions.Set(c, puzzles.Region(number+1))
		}
	}
	if regions.Filled() == 0 {
		p.Boxes = puzzles.Shape{Rows: 1, Cols: n} // no regions at all: a Latin square
	} else {
		layout.SetRegions(p, regions)
	}
	return nil
}

func (f *fpuzzle) addClues(p *puzzles.Puzzle, keys fpKeys) error {
	inUse := keys.inUse()
	for _, k := range fpRules {
		if !slices.Contains(inUse, k.name) {
			continue
		}
		if err := k.addTo(p, keys[k.name]); err != nil {
			return err
		}
	}
	falling, rising := longDiagonals(*p)
	if f.Falling {
		p.Add(falling)
	}
	if f.Rising {
		p.Add(rising)
	}
	return nil
}
