package format

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// smPuzzle is the "puzzle" of a Sudoku Maker document.
type smPuzzle struct {
	Name, Author, Comment string
	Type                  string // if "custom", not even rows and columns are rules by themselves
	Size, Width, Height   int
	MinDigit, MaxDigit    *int
	Cells                 []smCell
	Constraints           []json.RawMessage
}

// smCell leaves out the pencil marks, which are the setter's or the site's solver's.
type smCell struct {
	Value  int
	Given  bool
	Colors int
}

// maxSMObjects is far above real puzzles, and keeps a small link from filling the memory.
const maxSMObjects = 50_000

// maxSMConstraints is likewise. Some of them are compared with all the others.
const maxSMConstraints = 1000

// maxSMClues is likewise, for the lists "clues". Each dot is held against every negative rule.
const maxSMClues = 5000

// smFirstVersion wrote 0 for a clue in the margin that has no number.
const smFirstVersion = `"1.0.0"`

// smPuzzleIn returns the puzzle of a Sudoku Maker document, or nil for any other JSON.
func smPuzzleIn(document fpKeys) json.RawMessage {
	switch {
	case document["formatVersion"] == nil:
		return nil
	case document["sudoku"] != nil && !slices.Contains(document.inUse(), "puzzle"):
		return document["sudoku"] // its former key
	default:
		return document["puzzle"]
	}
}

func readSudokuMaker(document, version json.RawMessage) (Item, error) {
	if countOf(string(document), "{[")+strings.Count(string(document), "null") > maxSMObjects {
		return Item{}, fmt.Errorf("it is above the limit of %d parts", maxSMObjects)
	}
	var sm smPuzzle
	if err := json.Unmarshal(document, &sm); err != nil {
		return Item{}, plainJSONError(err)
	}
	p, err := sm.emptyPuzzle()
	if err != nil {
		return Item{}, err
	}
	var found fpSurvey
	constraints, err := sm.inForce(&found)
	if err != nil {
		return Item{}, err
	}
	if string(version) == smFirstVersion {
		for i := range constraints {
			constraints[i].dropZeros()
		}
	}
	solution, err := sm.addCells(&p, &found)
	if err != nil {
		return Item{}, err
	}
	if err := addSMConstraints(&p, constraints, &found); err != nil {
		return Item{}, err
	}
	if err := p.Validate(); err != nil {
		return Item{}, err
	}
	recogniseRules(&p)
	warnings := append(found.warnings(), stubWarnings(smStubs(constraints, p.Size()))...)
	return Item{Game: puzzles.NewGame(p), Imported: true, Solution: solution, Warnings: warnings}, nil
}

func (sm *smPuzzle) emptyPuzzle() (puzzles.Puzzle, error) {
	n := sideOf(len(sm.Cells))
	highest := classicSize
	if n == 0 || slices.ContainsFunc([]int{sm.Size, sm.Width, sm.Height}, func(side int) bool { return side != 0 && side != n }) {
		return puzzles.Puzzle{}, fmt.Errorf("its %d cells are not a square from 4×4 to 25×25", len(sm.Cells))
	}
	if sm.MaxDigit != nil {
		highest = *sm.MaxDigit
	} else if sm.Type != "custom" {
		highest = n
	}
	if lowest := *cmp.Or(sm.MinDigit, new(1)); lowest != 1 || highest != n {
		return puzzles.Puzzle{}, fmt.Errorf("its digits run from %d to %d, and oddoku's from 1 to %d on this grid", lowest, highest, n)
	}
	p, err := puzzles.New(n)
	p.Title, p.Author, p.Notes = Clean(sm.Name), Clean(sm.Author), text.CleanLines(sm.Comment)
	return p, err
}

// inForce returns the constraints that are not disabled, with the regions first.
func (sm *smPuzzle) inForce(found *fpSurvey) (constraints []smConstraint, err error) {
	if len(sm.Constraints) > maxSMConstraints {
		return nil, fmt.Errorf("it is above the limit of %d constraints", maxSMConstraints)
	}
	for _, data := range sm.Constraints {
		var head struct {
			Type     *smType
			Disabled bool
		}
		if err := json.Unmarshal(data, &head); err != nil || head.Type == nil {
			return nil, errors.New("one of its constraints has no number for a type")
		}
		switch t := *head.Type; {
		case head.Disabled && t == smGivens:
			for i := range sm.Cells {
				sm.Cells[i].Given = false
			}
		case head.Disabled:
		case t == smFog || t == smFog+1:
			found.fog = true
		case t >= smDrawnLine && t < smRowsAndColumns:
			found.drawings = append(found.drawings, [...]string{"line", "cage", "symbol"}[t-smDrawnLine])
		default:
			c, err := t.parse(data, found)
			if err != nil {
				return nil, err
			}
			constraints = append(constraints, c)
		}
	}
	listed := 0
	for _, c := range constraints {
		listed += len(c.Clues)
	}
	if listed > maxSMClues {
		return nil, fmt.Errorf("it is above the limit of %d dots, corner clues and margin clues", maxSMClues)
	}
	if cmp.Or(sm.Type, "sudoku") != "sudoku" && len(smOfType(constraints, smRowsAndColumns)) == 0 {
		found.lack("rows in which digits may repeat")
	}
	slices.SortStableFunc(constraints, func(a, b smConstraint) int { return cmp.Compare(min(a.Type, smRegions+1), min(b.Type, smRegions+1)) })
	return constraints, nil
}

// addCells takes the givens. Other values are the setter's solution, and never
// become entries: they are returned, if they fill the grid, to check the rules against.
func (sm *smPuzzle) addCells(p *puzzles.Puzzle, found *fpSurvey) (none puzzles.Grid[puzzles.Digit], err error) {
	n := p.Size()
	solution := puzzles.NewGrid[puzzles.Digit](n)
	for i, cell := range sm.Cells {
		if cell.Colors != 0 {
			found.drawings = append(found.drawings, "coloured cells")
		}
		isDigit := 1 <= cell.Value && cell.Value <= n
		if isDigit {
			solution.Values()[i] = puzzles.Digit(cell.Value)
		}
		if cell.Given && !isDigit && cell.Value != 0 {
			return none, fmt.Errorf("%s holds %d, but the digits end at %d", nthCell(i, n), cell.Value, n)
		}
		if cell.Given {
			p.Givens.Values()[i] = solution.Values()[i]
		}
	}
	if solution.Filled() < n*n {
		return none, nil
	}
	return solution, nil
}

func addSMConstraints(p *puzzles.Puzzle, constraints []smConstraint, found *fpSurvey) error {
	if regions := len(smOfType(constraints, smRegions)); regions == 0 {
		p.Boxes = puzzles.Shape{Rows: 1, Cols: p.Size()}
	} else if regions > 1 {
		found.lack("several sets of regions")
	}
	for _, t := range []smType{smMaximum, smMinimum} {
		if smBorderEachOther(smOfType(constraints, t), p.Size()) {
			found.lacking = append(found.lacking, fmt.Sprintf("a %s beside one of another constraint (type %d)", smRules[t], t))
		}
	}
	var firstErr error
	for _, c := range constraints {
		if unconfirmed := cmp.Or(c.unconfirmed(p.Size(), constraints), c.unconfirmedNegative(constraints)); unconfirmed != "" {
			found.lacking = append(found.lacking, unconfirmed)
		} else if firstErr == nil {
			firstErr = c.addTo(p)
		}
	}
	if len(found.lacking) > 0 {
		return fmt.Errorf("it uses %s, which oddoku cannot apply", found.lackingInWords())
	}
	if firstErr != nil {
		return firstErr
	}
	return addUnlifted(p, constraints)
}
