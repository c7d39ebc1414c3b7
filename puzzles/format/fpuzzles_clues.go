package format

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/internal/english"
	"oddoku/puzzles"
)

// fpEntry is one item in a key's list. Its rule's shape says which fields it uses.
type fpEntry struct {
	Cell       string          `json:"cell,omitempty"`
	Direction  string          `json:"direction,omitempty"`
	Cells      []string        `json:"cells,omitempty"`
	CloneCells []string        `json:"cloneCells,omitempty"`
	Lines      [][]string      `json:"lines,omitempty"`
	Value      json.RawMessage `json:"value,omitempty"`
	Values     []fpNumber      `json:"values,omitempty"`
}

// label is the entry's number or numbers as text, however they were written.
func (e fpEntry) label() string {
	var number fpNumber
	switch written := strings.Trim(string(e.Value), `" `); {
	case len(e.Values) > 0:
		return strings.Trim(fmt.Sprint(e.Values), "[]")
	case written == "" || written == "null":
		return ""
	case number.UnmarshalJSON(e.Value) == nil:
		return strconv.Itoa(int(number))
	default:
		return written
	}
}

// addTo gives p the clues of a key that is in use.
func (k fpKey) addTo(p *puzzles.Puzzle, data json.RawMessage) error {
	if k.rule.Shape() == puzzles.OnGrid {
		return cmp.Or(unmarshalFP(data, k.name, new(bool)), addFPClue(p, puzzles.Clue{Rule: k.rule}))
	}
	var entries []fpEntry
	if err := unmarshalFP(data, k.name, &entries); err != nil {
		return err
	}
	return k.addEntries(p, k.joinBulbs(entries))
}

// joinBulbs makes one entry of the arrows that share a bulb.
func (k fpKey) joinBulbs(entries []fpEntry) (joined []fpEntry) {
	if k.rule.Shape() != puzzles.OnArrow {
		return entries
	}
	for _, entry := range entries {
		if i := slices.IndexFunc(joined, func(e fpEntry) bool { return slices.Equal(e.Cells, entry.Cells) }); i >= 0 {
			joined[i].Lines = append(joined[i].Lines, entry.Lines...)
		} else {
			joined = append(joined, entry)
		}
	}
	return joined
}

func (k fpKey) addEntries(p *puzzles.Puzzle, entries []fpEntry) error {
	for _, entry := range entries {
		if k.saysNothing(entry, p.Size()) {
			continue
		}
		numbered, err := k.numbered(entry, p.Size())
		if err != nil {
			return err
		}
		clues, err := k.placed(numbered, entry, p.Size())
		if err != nil {
			return err
		}
		for _, c := range clues {
			if err := addFPClue(p, c); err != nil {
				return err
			}
		}
	}
	return nil
}

// saysNothing is true for what the editor leaves where a setter clicked and typed no number.
func (k fpKey) saysNothing(entry fpEntry, size int) bool {
	switch label := entry.label(); {
	case k.rule.Shape() == puzzles.OnGroup:
		_, _, isWords := entry.words()
		return isWords || isFogLight(label)
	case label == "":
		_, needsNumber := k.rule.At(size).WithLabel("", size)
		return needsNumber != nil
	default:
		return label == "0" && k.rule.Shape() == puzzles.OnSlant
	}
}

// numbered returns a clue with an entry's value, and no cells yet.
func (k fpKey) numbered(entry fpEntry, size int) (puzzles.Clue, error) {
	switch {
	case k.rule == houseRule || k.rule == cageRule: // to f-puzzles they differ only in having a sum
		// Text such as "?" is no sum, but with a figure in it, as in "<9", it is a rule.
		var sum fpNumber
		if err := sum.UnmarshalJSON(entry.Value); err != nil && strings.ContainsAny(entry.label(), "0123456789") {
			return puzzles.Clue{}, fmt.Errorf("%s needs a sum or none, and %w", english.WithArticle(k.name), err)
		}
		return groupOf(nil, int(sum)), nil
	case k.rule.NumberNoun() == "":
		return k.rule.At(size), nil
	case len(entry.Values) > 0 && int(slices.Max(entry.Values)) > size:
		return puzzles.Clue{}, fmt.Errorf("%s lists %d, but the digits end at %d", english.WithArticle(k.name), slices.Max(entry.Values), size)
	default:
		return k.rule.At(size).WithLabel(entry.label(), size)
	}
}

// placed returns c in each place that an entry names.
func (k fpKey) placed(c puzzles.Clue, entry fpEntry, size int) (clues []puzzles.Clue, err error) {
	switch shape := k.rule.Shape(); {
	case shape == puzzles.OnLine || shape == puzzles.OnArrow:
		return k.placedOnLines(c, entry)
	case isInMargin(k.rule):
		c.Cells, err = k.ray(entry, size)
	case shape == puzzles.OnCell && entry.Cells == nil:
		c.Cells, err = parseCellNames([]string{entry.Cell})
	case shape == puzzles.OnTwins:
		c.Head = len(entry.Cells)
		c.Cells, err = parseCellNames(slices.Concat(entry.Cells, entry.CloneCells))
	default:
		c.Cells, err = parseCellNames(entry.Cells)
	}
	if err != nil || len(c.Cells) == 0 && entry.Cells != nil && entry.label() == "" {
		return nil, err
	}
	return cluesAt(c, size), nil
}

func (k fpKey) placedOnLines(c puzzles.Clue, entry fpEntry) (clues []puzzles.Clue, err error) {
	isArrow := k.rule.Shape() == puzzles.OnArrow
	if entry.Lines == nil && !isArrow {
		return nil, fmt.Errorf(`in the f-puzzles data, %s has no "lines"`, english.WithArticle(k.name))
	}
	bulb, err := parseCellNames(entry.Cells)
	if err != nil {
		return nil, err
	}
	for _, names := range entry.Lines {
		if len(names) < 2 {
			continue // a click with no drag leaves a line of one cell, which says nothing
		}
		c.Cells, err = parseCellNames(names)
		if err != nil {
			return nil, err
		}
		if isArrow {
			if !slices.Contains(bulb, c.Cells[0]) {
				return nil, fmt.Errorf("the line of an arrow starts at %s, which is not in its bulb", c.Cells[0])
			}
			c.Cells = slices.Concat(bulb, c.Cells[1:])
			c.Head = len(bulb)
		}
		clues = append(clues, c)
	}
	return clues, nil
}

// ray returns the cells that an entry in the margin looks along.
func (k fpKey) ray(entry fpEntry, size int) ([]puzzles.Cell, error) {
	var row, col int
	_, err := fmt.Sscanf(strings.ToUpper(entry.Cell)+"\n", "R%dC%d\n", &row, &col)
	margin := puzzles.Cell{Row: row - 1, Col: col - 1}
	if err != nil || margin.Within(size) {
		return nil, fmt.Errorf("%s stands in the margin, not at %.20q", english.WithArticle(k.rule.Noun()), entry.Cell)
	}
	first := puzzles.Cell{Row: min(max(margin.Row, 0), size-1), Col: min(max(margin.Col, 0), size-1)}
	looksIn := first.Beside(margin)
	if k.rule.Shape() == puzzles.OnSlant {
		step, _ := parseDirection(entry.Direction)
		if step.Row == 0 || step.Col == 0 {
			return nil, fmt.Errorf("the %s at %.20s has the direction %.20q: it takes UL, UR, DL or DR", k.rule.Noun(), entry.Cell, entry.Direction)
		}
		first = puzzles.Cell{Row: margin.Row + step.Row, Col: margin.Col + step.Col}
		looksIn = first.Within(size)
	}
	if !looksIn {
		return nil, fmt.Errorf("the %s at %.20s does not look into the grid", k.rule.Noun(), entry.Cell)
	}
	return k.rule.At(size, margin, first).Cells, nil
}

func addFPClue(p *puzzles.Puzzle, c puzzles.Clue) error {
	switch {
	case len(c.Cells) == 0 && c.Rule.Shape() == puzzles.OnGroup && c.Value == 0:
		return nil
	case c.Rule.Shape() == puzzles.OnCell && !c.First().Within(p.Size()):
		return fmt.Errorf("the %s mark at %s is outside the grid", c.Rule, c.First())
	}
	if err := p.CheckClue(c); err != nil {
		return err
	}
	before := p.Marks.At(c.First())
	p.Add(c)
	if before != puzzles.Unmarked && p.Marks.At(c.First()) != before {
		return fmt.Errorf("%s is marked both even and odd", c.First())
	}
	return nil
}

// unmarshalFP reads the value of a key, or with no key the whole document.
func unmarshalFP[T bool | []fpEntry | []json.RawMessage | fpuzzle](data []byte, key string, into *T) error {
	err := json.Unmarshal(data, into)
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		err = fmt.Errorf("%s cannot hold a JSON %s", strings.Trim(key+"."+mismatch.Field, "."), mismatch.Value)
	}
	if err != nil {
		return fmt.Errorf("in the f-puzzles data, %w", err)
	}
	return nil
}
