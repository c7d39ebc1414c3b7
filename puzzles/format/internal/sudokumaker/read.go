package sudokumaker

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/fpuzzles"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/format/internal/setter"
	"oddoku/puzzles/internal/text"
)

// The limits are far above real puzzles. They keep a small link from filling the memory or the time.
const (
	maxParts       = 50_000 // objects, lists and nulls in the JSON
	maxConstraints = 1000   // some of them are compared with all the others
	maxClues       = 5000   // in the lists "clues"; each dot is checked against every negative rule
)

// firstVersion of the format wrote 0 for a clue in the margin that has no number.
const firstVersion = `"1.0.0"`

// puzzle is the "puzzle" of a document.
type puzzle struct {
	Name, Author, Comment string
	Type                  string // if "custom", not even rows and columns are rules by themselves
	Size, Width, Height   int
	MinDigit, MaxDigit    *int
	Cells                 []cell
	Constraints           []json.RawMessage
}

// cell is one cell of the grid. It leaves out the pencil marks, which are the setter's or the site's solver's.
type cell struct {
	Value  int
	Given  bool
	Colors int
}

// IsDocument tells the JSON of Sudoku Maker from that of other programs.
func IsDocument(document setter.Object) bool {
	return document["formatVersion"] != nil && puzzleIn(document) != nil
}

// puzzleIn returns the value of "puzzle", or of "sudoku" as the key was once called.
func puzzleIn(document setter.Object) json.RawMessage {
	if document["sudoku"] != nil && !slices.Contains(document.InUse(), "puzzle") {
		return document["sudoku"]
	}
	return document["puzzle"]
}

// reader is a puzzle that is being read.
type reader struct {
	puzzle
	extras setter.Extras
}

// Read reads a document of which [IsDocument] is true.
func Read(document setter.Object) (parsed.Item, error) {
	data := string(puzzleIn(document))
	if text.CountOf(data, "{[")+strings.Count(data, "null") > maxParts {
		return parsed.Item{}, fmt.Errorf("it is above the limit of %d parts", maxParts)
	}
	var r reader
	if err := json.Unmarshal([]byte(data), &r.puzzle); err != nil {
		return parsed.Item{}, setter.PlainJSONError(err)
	}
	p, err := r.emptyPuzzle()
	if err != nil {
		return parsed.Item{}, err
	}
	constraints, err := r.inForce()
	if err != nil {
		return parsed.Item{}, err
	}
	if string(document["formatVersion"]) == firstVersion {
		for i := range constraints {
			constraints[i].dropZeros()
		}
	}
	solution, err := r.addCells(&p)
	if err != nil {
		return parsed.Item{}, err
	}
	if err := r.addConstraints(&p, constraints); err != nil {
		return parsed.Item{}, err
	}
	if err := p.Validate(); err != nil {
		return parsed.Item{}, err
	}
	fpuzzles.RecogniseRules(&p) // Setters spell out windows and the like here too.
	return parsed.Item{
		Game:     puzzles.NewGame(p),
		Imported: true,
		Solution: solution,
		Warnings: r.extras.Warnings(),
	}, nil
}

func (r *reader) emptyPuzzle() (puzzles.Puzzle, error) {
	n := build.SideOf(len(r.Cells))
	disagrees := func(side int) bool { return side != 0 && side != n }
	if n == 0 || disagrees(r.Size) || disagrees(r.Width) || disagrees(r.Height) {
		return puzzles.Puzzle{}, fmt.Errorf("its %d cells are not a square from 4×4 to 25×25", len(r.Cells))
	}
	lowest, highest := 1, n
	if r.MinDigit != nil {
		lowest = *r.MinDigit
	}
	if r.MaxDigit != nil {
		highest = *r.MaxDigit
	} else if r.Type == "custom" {
		highest = build.ClassicSize
	}
	if lowest != 1 || highest != n {
		return puzzles.Puzzle{}, fmt.Errorf("its digits run from %d to %d, and oddoku's from 1 to %d on this grid",
			lowest, highest, n)
	}
	p, err := puzzles.New(n)
	p.Title = text.Clean(r.Name)
	p.Author = text.Clean(r.Author)
	p.Notes = text.CleanLines(r.Comment)
	return p, err
}

// inForce returns the constraints that are neither disabled nor only for show. The
// givens and the regions come first, since other clues depend on the regions.
func (r *reader) inForce() ([]constraint, error) {
	if len(r.Constraints) > maxConstraints {
		return nil, fmt.Errorf("it is above the limit of %d constraints", maxConstraints)
	}
	var constraints []constraint
	clueCount := 0
	for _, data := range r.Constraints {
		var head struct {
			Type     *constraintType
			Disabled bool
		}
		if err := json.Unmarshal(data, &head); err != nil || head.Type == nil {
			return nil, errors.New("one of its constraints has no number for a type")
		}
		switch t := *head.Type; {
		case head.Disabled && t == givensType:
			for i := range r.Cells {
				r.Cells[i].Given = false
			}
		case head.Disabled:
		case t == firstFogType || t == secondFogType:
			r.extras.NoteFog()
		case drawingTypes[t] != "":
			r.extras.NoteDrawing(drawingTypes[t])
		default:
			c, err := parseConstraint(t, data, &r.extras)
			if err != nil {
				return nil, err
			}
			constraints = append(constraints, c)
			clueCount += len(c.Clues)
		}
	}
	if clueCount > maxClues {
		return nil, fmt.Errorf("it is above the limit of %d dots, corner clues and margin clues", maxClues)
	}
	isSudoku := r.Type == "" || r.Type == "sudoku"
	if !isSudoku && len(ofType(constraints, rowsAndColumnsType)) == 0 {
		r.extras.NoteUnsupported("rows in which digits may repeat")
	}
	rank := func(c constraint) constraintType { return min(c.Type, regionsType+1) }
	slices.SortStableFunc(constraints, func(a, b constraint) int { return cmp.Compare(rank(a), rank(b)) })
	return constraints, nil
}

// addCells gives p its givens. The other values are the setter's solution, and never become
// entries. They are returned if they fill the grid, and otherwise the zero Grid is.
func (r *reader) addCells(p *puzzles.Puzzle) (puzzles.Grid[puzzles.Digit], error) {
	var none puzzles.Grid[puzzles.Digit]
	n := p.Size()
	solution := puzzles.NewGrid[puzzles.Digit](n)
	for i, written := range r.Cells {
		c := build.NthCell(i, n)
		if written.Colors != 0 {
			r.extras.NoteDrawing("coloured cells")
		}
		if 0 <= written.Value && written.Value <= n {
			solution.Set(c, puzzles.Digit(written.Value))
		} else if written.Given {
			return none, fmt.Errorf("%s holds %d, but the digits end at %d", c, written.Value, n)
		}
		if written.Given {
			p.Givens.Set(c, solution.At(c))
		}
	}
	if solution.Filled() < n*n {
		return none, nil
	}
	return solution, nil
}

// addConstraints gives p the clues of all the constraints, unless one of them is unsupported.
func (r *reader) addConstraints(p *puzzles.Puzzle, all []constraint) error {
	n := p.Size()
	noteUnsupported(all, n, &r.extras)
	if err := r.extras.Refusal("it uses %s, which oddoku cannot apply"); err != nil {
		return err
	}
	if len(ofType(all, regionsType)) == 0 {
		build.SetNoRegions(p)
	}
	for _, c := range all {
		if err := c.addTo(p); err != nil {
			return err
		}
		if rule := c.rule(n); rule != "" && c.hasUnfinishedClue(rule) {
			r.extras.NoteUnfinished(rule)
		}
	}
	return addUnlifted(p, all)
}
