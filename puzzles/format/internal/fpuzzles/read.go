package fpuzzles

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/format/internal/rules"
	"oddoku/puzzles/format/internal/setter"
	"oddoku/puzzles/internal/text"
)

// reader is a document that is being read.
type reader struct {
	document
	object   setter.Object // the same JSON by its keys, of which only those in use are left
	extras   setter.Extras
	metadata map[string]string // SudokuPad's "title", "author" and "rules"
}

// Read reads a document, which the caller has already split into the keys of object.
// It changes object.
func Read(data []byte, object setter.Object) (parsed.Item, error) {
	if object["grid"] == nil {
		return parsed.Item{}, errors.New(
			`this JSON has no "grid": oddoku reads that of f-puzzles, and grids as nested lists`)
	}
	// Counting first keeps a grid of a million cells from being built.
	if bytes.Count(object["grid"], []byte("{")) > puzzles.MaxSize*puzzles.MaxSize {
		return parsed.Item{}, fmt.Errorf("the grid is above the limit of %d×%[1]d", puzzles.MaxSize)
	}
	object.DropUnused()
	if err := mergeKey(object, "regionsum", "regionsumline"); err != nil {
		return parsed.Item{}, err
	}
	r := reader{object: object, metadata: map[string]string{}}
	if err := unmarshal(data, "", &r.document); err != nil {
		return parsed.Item{}, err
	}
	if err := r.findExtras(); err != nil {
		return parsed.Item{}, err
	}
	r.Title = cmp.Or(r.Title, r.metadata["title"])
	r.Author = cmp.Or(r.Author, r.metadata["author"])
	r.Ruleset = cmp.Or(r.Ruleset, r.metadata["rules"])
	g, err := r.game()
	if err != nil {
		return parsed.Item{}, err
	}
	item := parsed.Item{Game: g, Imported: true, Warnings: r.extras.Warnings()}
	if object["solution"] != nil {
		item.Solution = solutionIn(object["solution"], g.Puzzle.Size())
		if item.Solution.Size() == 0 {
			item.Warnf("the solution that came with the puzzle is not a full grid, and was left out")
		}
	}
	return item, nil
}

// mergeKey moves the entries of a key's other spelling to its usual one.
func mergeKey(object setter.Object, other, usual string) error {
	if object[other] == nil {
		return nil
	}
	var all []json.RawMessage
	for _, name := range []string{usual, other} {
		if object[name] == nil {
			continue
		}
		var entries []json.RawMessage
		if err := unmarshal(object[name], name, &entries); err != nil {
			return err
		}
		all = append(all, entries...)
	}
	joined, err := json.Marshal(all)
	object[usual] = joined
	delete(object, other)
	return err
}

// solutionIn reads a list of numbers, or a string of them with or without commas.
// It returns the zero Grid unless they are a digit for each cell.
func solutionIn(data json.RawMessage, size int) puzzles.Grid[puzzles.Digit] {
	var written string
	if err := json.Unmarshal(data, &written); err == nil {
		if !strings.Contains(written, ",") {
			written = strings.Join(strings.Split(written, ""), ",")
		}
		data = json.RawMessage("[" + written + "]")
	}
	var numbers []setter.Number
	err := json.Unmarshal(data, &numbers)
	if err != nil || len(numbers) != size*size || slices.Min(numbers) < 1 || int(slices.Max(numbers)) > size {
		return puzzles.Grid[puzzles.Digit]{}
	}
	solution := puzzles.NewGrid[puzzles.Digit](size)
	for i, number := range numbers {
		solution.Values()[i] = puzzles.Digit(number)
	}
	return solution
}

func (r *reader) game() (puzzles.Game, error) {
	g, err := r.emptyGame()
	if err != nil {
		return g, err
	}
	p := &g.Puzzle
	if err := r.addCells(&g); err != nil {
		return g, err
	}
	if err := r.addRegions(p); err != nil {
		return g, err
	}
	if err := r.addRules(p); err != nil {
		return g, err
	}
	if err := p.Validate(); err != nil {
		return g, err
	}
	RecogniseRules(p)
	p.Title = text.Clean(r.Title)
	p.Author = text.Clean(r.Author)
	p.Notes = notesIn(text.CleanLines(r.Ruleset), p.InUse())
	return g, nil
}

// emptyGame returns a game of the document's size, once it has checked that the grid has that size.
func (r *reader) emptyGame() (puzzles.Game, error) {
	n := cmp.Or(int(r.Size), len(r.Grid))
	p, err := puzzles.New(n)
	if err != nil {
		return puzzles.Game{}, err
	}
	if len(r.Grid) != n {
		return puzzles.Game{}, fmt.Errorf("the grid has %d rows, expected %d", len(r.Grid), n)
	}
	for i, row := range r.Grid {
		if len(row) != n {
			return puzzles.Game{}, fmt.Errorf("row %d has %d cells, expected %d", i+1, len(row), n)
		}
	}
	return puzzles.NewGame(p), nil
}

func (r *reader) addCells(g *puzzles.Game) error {
	n := g.Puzzle.Size()
	for c := range g.Puzzle.Cells() {
		written := r.Grid[c.Row][c.Col]
		numbers := slices.Concat(written.Allowed, written.Centre, written.Corner, []setter.Number{written.Value})
		if highest := slices.Max(numbers); int(highest) > n {
			return fmt.Errorf("%s holds %d, but the digits end at %d", c, highest, n)
		}
		if written.Given {
			g.Puzzle.Givens.Set(c, puzzles.Digit(written.Value))
		} else {
			g.Entries.Set(c, puzzles.Digit(written.Value))
		}
		g.Pencil.Set(c, digitSet(written.Centre))
		g.Corners.Set(c, digitSet(written.Corner))
		g.Colours.Set(c, puzzles.Colour(cmp.Or(written.Highlight, written.Highlights)))
		switch parity := puzzles.Rule(strings.ToLower(written.Parity)); {
		case rules.IsParity(parity):
			g.Puzzle.Add(parity.At(n, c))
		case parity != "":
			return fmt.Errorf("%s has the parity %.20q, which is neither even nor odd", c, written.Parity)
		}
	}
	return nil
}

func (r *reader) addRegions(p *puzzles.Puzzle) error {
	n := p.Size()
	regions := puzzles.NewGrid[puzzles.Region](n)
	for c := range p.Cells() {
		switch written := r.Grid[c.Row][c.Col].Region; string(written) {
		case "":
			regions.Set(c, p.RegionOf(c))
		case "null": // The cell is in no region.
		default:
			var number setter.Number
			err := number.UnmarshalJSON(written)
			if err != nil || int(number) >= n {
				return fmt.Errorf("%s is in region %.20q, but the regions run from 0 to %d", c, written, n-1)
			}
			regions.Set(c, puzzles.Region(number+1))
		}
	}
	if regions.Filled() == 0 {
		build.SetNoRegions(p)
	} else {
		build.SetRegions(p, regions)
	}
	return nil
}

// addRules looks for each rule of the table in its home.
func (r *reader) addRules(p *puzzles.Puzzle) error {
	for _, k := range keys {
		var err error
		switch {
		case k.home == inCells:
			err = r.addCandidates(p)
		case k.home == inDrawing:
			err = k.addEntries(p, r.linesTagged(k.style.tag))
		case k.home == inNegative && slices.Contains(r.Negative, k.name):
			p.Add(puzzles.Clue{Rule: k.rule})
		case k.home == atTop && r.object[k.name] != nil && k.rule != r.notMeant(*p):
			err = r.addKey(p, k)
		}
		if err != nil {
			return err
		}
	}
	falling, rising := build.LongDiagonals(p.Size())
	if r.Falling {
		p.Add(falling)
	}
	if r.Rising {
		p.Add(rising)
	}
	return nil
}

// notMeant returns the rule, of the two that share "disjointgroups", that the key does not
// stand for. On boxes they say the same, and it is position unless the link tells the other.
func (r *reader) notMeant(p puzzles.Puzzle) puzzles.Rule {
	tellsDisjoint := strings.Contains(r.Ruleset, rules.DisjointGroups.Sentence())
	if p.IsJigsaw() || rules.Position.Fits(p) != nil || tellsDisjoint {
		return rules.Position
	}
	return rules.DisjointGroups
}

// addKey gives p the clues of a key that is in use.
func (r *reader) addKey(p *puzzles.Puzzle, k key) error {
	if k.rule.Shape() == puzzles.OnGrid {
		// A key in use is not false, so any bool is true.
		if err := unmarshal(r.object[k.name], k.name, new(bool)); err != nil {
			return err
		}
		return setter.AddClue(p, puzzles.Clue{Rule: k.rule})
	}
	var entries []entry
	if err := unmarshal(r.object[k.name], k.name, &entries); err != nil {
		return err
	}
	entries = k.joinBulbs(entries)
	if slices.ContainsFunc(entries, func(e entry) bool { return k.isUnfinished(e, p.Size()) }) {
		r.extras.NoteUnfinished(k.rule)
	}
	return k.addEntries(p, entries)
}

func (k key) addEntries(p *puzzles.Puzzle, entries []entry) error {
	for _, e := range entries {
		clues, err := k.cluesOf(e, p.Size())
		if err != nil {
			return err
		}
		for _, c := range clues {
			if err := setter.AddClue(p, c); err != nil {
				return err
			}
		}
	}
	return nil
}

// addCandidates reads the given pencil marks. Exactly the even or the odd digits
// become a parity mark, unless the cell has the other mark.
func (r *reader) addCandidates(p *puzzles.Puzzle) error {
	n := p.Size()
	for c, mark := range p.Marks.All() {
		listed := r.Grid[c.Row][c.Col].Allowed
		allowed := digitSet(listed)
		switch {
		case len(listed) == 0, allowed == puzzles.AllDigits(n): // The cell is not limited.
		case allowed == puzzles.Even.Digits(n) && mark != puzzles.Odd:
			p.Marks.Set(c, puzzles.Even)
		case allowed == puzzles.Odd.Digits(n) && mark != puzzles.Even:
			p.Marks.Set(c, puzzles.Odd)
		default:
			clue := rules.Candidates.At(n, c)
			for _, digit := range listed {
				clue.Digits = append(clue.Digits, puzzles.Digit(digit))
			}
			if err := build.AddClues(p, clue); err != nil {
				return err
			}
		}
	}
	return nil
}
