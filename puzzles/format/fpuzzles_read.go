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

	Negative fpWords `json:"negative,omitempty"`
}

type fpCell struct {
	Value   fpNumber        `json:"value,omitempty"`
	Given   bool            `json:"given,omitempty"`
	Region  json.RawMessage `json:"region,omitempty"` // absent is its box, null is none
	Allowed []fpNumber      `json:"givenPencilMarks,omitempty"`
	Parity  string          `json:"parity,omitempty"` // as early versions of the site wrote it
	Centre  []fpNumber      `json:"centerPencilMarks,omitempty"`
	Corner  []fpNumber      `json:"cornerPencilMarks,omitempty"`

	Highlight  fpColour `json:"highlight,omitempty"`
	Highlights fpColour `json:"highlightArray,omitempty"` // only read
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

// fpWords is a list, or false for none.
type fpWords []string

func (w *fpWords) UnmarshalJSON(data []byte) error {
	if string(data) == "false" {
		return nil
	}
	return json.Unmarshal(data, (*[]string)(w))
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

// dropUnused leaves only the keys in use, so that no reader meets false in the place of a list.
func (keys fpKeys) dropUnused() {
	inUse := keys.inUse()
	maps.DeleteFunc(keys, func(key string, _ json.RawMessage) bool {
		_, used := slices.BinarySearch(inUse, key)
		return !used
	})
}

// respell moves the entries of a key's other spelling to its usual one.
func (keys fpKeys) respell(other, usual string) error {
	if keys[other] == nil {
		return nil
	}
	var all []json.RawMessage
	for _, key := range []string{usual, other} {
		if keys[key] == nil {
			continue
		}
		var entries []json.RawMessage
		if err := unmarshalFP(keys[key], key, &entries); err != nil {
			return err
		}
		all = append(all, entries...)
	}
	joined, err := json.Marshal(all)
	keys[usual] = joined
	delete(keys, other)
	return err
}

func parseFPuzzles(document string) (Item, error) {
	var keys fpKeys
	if err := json.Unmarshal([]byte(document), &keys); err != nil {
		return Item{}, fmt.Errorf("this is not the JSON of a puzzle: %w", err)
	}
	if puzzle := smPuzzleIn(keys); puzzle != nil {
		return readAs("a Sudoku Maker puzzle")(readSudokuMaker(puzzle, keys["formatVersion"]))
	}
	if keys["grid"] == nil {
		return Item{}, errors.New(`this JSON has no "grid": oddoku reads that of f-puzzles, and grids as nested lists`)
	}
	// Counting first keeps a grid of a million cells from being built.
	if strings.Count(string(keys["grid"]), "{") > puzzles.MaxSize*puzzles.MaxSize {
		return Item{}, fmt.Errorf("the grid is above the limit of %d×%[1]d", puzzles.MaxSize)
	}
	keys.dropUnused()
	if err := keys.respell("regionsum", "regionsumline"); err != nil {
		return Item{}, err
	}
	var f fpuzzle
	if err := unmarshalFP([]byte(document), "", &f); err != nil {
		return Item{}, err
	}
	rest, err := surveyFP(keys, f.Negative)
	if err != nil {
		return Item{}, err
	}
	f.Title = cmp.Or(f.Title, rest.words["title"])
	f.Author = cmp.Or(f.Author, rest.words["author"])
	f.Ruleset = cmp.Or(f.Ruleset, rest.words["rules"])
	item := Item{Imported: true, Warnings: rest.warnings()}
	item.Game, err = f.game(keys)
	if err != nil {
		return item, err
	}
	item.Warnings = append(item.Warnings, stubWarnings(fpStubs(keys, item.Game.Puzzle.Size()))...)
	if keys["solution"] != nil {
		item.Solution = fpSolution(keys["solution"], item.Game.Puzzle.Size())
		if item.Solution.Size() == 0 {
			item.Warnings = append(item.Warnings, "the solution that came with the puzzle is not a full grid, and was left out")
		}
	}
	return item, nil
}

// fpSolution reads a list of numbers, or a string of them with or without commas.
func fpSolution(data json.RawMessage, size int) puzzles.Grid[puzzles.Digit] {
	var written string
	if json.Unmarshal(data, &written) == nil {
		if !strings.Contains(written, ",") {
			written = strings.Join(strings.Split(written, ""), ",")
		}
		data = json.RawMessage("[" + written + "]")
	}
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
	g.Puzzle.Notes = notesIn(text.CleanLines(f.Ruleset), g.Puzzle.InUse())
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
		g.Pencil.Set(c, fpDigits(cell.Centre))
		g.Corners.Set(c, fpDigits(cell.Corner))
		g.Colours.Set(c, puzzles.Colour(cmp.Or(cell.Highlight, cell.Highlights)))
		switch parity := puzzles.Rule(strings.ToLower(cell.Parity)); {
		case isMark(parity):
			g.Puzzle.Add(parity.At(n, c))
		case parity != "":
			return fmt.Errorf("%s has the parity %.20q, which is neither even nor odd", c, cell.Parity)
		}
	}
	return nil
}

// addCandidates makes a parity mark of exactly the even or the odd digits,
// unless the cell has the other mark.
func (f *fpuzzle) addCandidates(p *puzzles.Puzzle) error {
	for c, mark := range p.Marks.All() {
		listed := f.Grid[c.Row][c.Col].Allowed
		switch allowed, n := fpDigits(listed), p.Size(); {
		case len(listed) == 0, allowed == puzzles.AllDigits(n):
		case allowed == puzzles.Even.Digits(n) && mark != puzzles.Odd:
			p.Marks.Set(c, puzzles.Even)
		case allowed == puzzles.Odd.Digits(n) && mark != puzzles.Even:
			p.Marks.Set(c, puzzles.Odd)
		default:
			clue := candidatesRule.At(n, c)
			for _, digit := range listed {
				clue.Digits = append(clue.Digits, puzzles.Digit(digit))
			}
			if err := addClues(p, clue); err != nil {
				return err
			}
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
	p := &g.Puzzle
	n := g.Puzzle.Size()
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
	for _, k := range fpRules {
		var err error
		switch {
		case k.home == inCells:
			err = f.addCandidates(p)
		case k.home == inDrawing:
			err = k.addEntries(p, k.mirror.entriesIn(keys))
		case k.home == inNegative && slices.Contains(f.Negative, k.name):
			p.Add(puzzles.Clue{Rule: k.rule})
		case k.home == atTop && keys[k.name] != nil && k.rule != f.notMeant(*p):
			err = k.addTo(p, keys[k.name])
		}
		if err != nil {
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

// notMeant is the rule, of the two that share "disjointgroups", that the key
// does not stand for. On boxes they say the same, and it is position unless the
// link tells the other.
func (f *fpuzzle) notMeant(p puzzles.Puzzle) puzzles.Rule {
	if p.IsJigsaw() || positionRule.Fits(p) != nil || strings.Contains(f.Ruleset, disjointRule.Sentence()) {
		return positionRule
	}
	return disjointRule
}
