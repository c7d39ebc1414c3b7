package format

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
)

// fpEntry is one item in a key's list. Its rule's shape says which fields it uses.
type fpEntry struct {
	Cell  string          `json:"cell,omitempty"`
	Cells []string        `json:"cells,omitempty"`
	Lines [][]string      `json:"lines,omitempty"`
	Value json.RawMessage `json:"value,omitempty"`
}

// marshal returns what the key holds for some clues of its rule.
func (k fpKey) marshal(clues []puzzles.Clue, size int) ([]byte, error) {
	if k.rule.Shape() == puzzles.OnGrid {
		return json.Marshal(true)
	}
	entries := make([]fpEntry, len(clues))
	for i, c := range clues {
		var names []string
		for _, cell := range c.Cells {
			names = append(names, strings.ToUpper(cell.String()))
		}
		switch k.rule.Shape() {
		case puzzles.OnCell:
			entries[i].Cell = names[0]
		case puzzles.OnLine:
			entries[i].Lines = [][]string{names}
		default:
			entries[i].Cells = names
		}
		if label := c.Label(size); label != "" {
			entries[i].Value = json.RawMessage(strconv.Quote(label))
		}
	}
	return json.Marshal(entries)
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
	for _, entry := range entries {
		c, err := k.numbered(entry.Value, p.Size())
		if err != nil {
			return err
		}
		places, err := k.places(entry)
		if err != nil {
			return err
		}
		for _, names := range places {
			if c.Cells, err = parseCellNames(names); err != nil {
				return err
			}
			if err := addFPClue(p, c); err != nil {
				return err
			}
		}
	}
	return nil
}

// places returns the cells of each clue in an entry.
func (k fpKey) places(entry fpEntry) ([][]string, error) {
	switch k.rule.Shape() {
	case puzzles.OnCell:
		return [][]string{{entry.Cell}}, nil
	case puzzles.OnLine:
		if entry.Lines == nil {
			return nil, fmt.Errorf(`in the f-puzzles data, %s has no "lines"`, withArticle(k.name))
		}
		// A click with no drag leaves a line of one cell, which says nothing.
		return slices.DeleteFunc(entry.Lines, func(line []string) bool { return len(line) < 2 }), nil
	default:
		return [][]string{entry.Cells}, nil
	}
}

// numbered returns a clue with an entry's value, and no cells yet.
func (k fpKey) numbered(value json.RawMessage, size int) (puzzles.Clue, error) {
	c := k.rule.At(size)
	var number fpNumber
	notNumber := number.UnmarshalJSON(value)
	switch label := strings.Trim(string(value), `" `); {
	case k.rule == houseRule || k.rule == cageRule: // to f-puzzles they differ only in having a sum
		if notNumber != nil {
			return c, fmt.Errorf("%s needs a sum or none, and %w", withArticle(k.name), notNumber)
		}
		return groupOf(nil, int(number)), nil
	case k.rule.NumberNoun() == "":
		return c, nil
	case label == "" || label == "null":
		return c.WithLabel("", size)
	case notNumber != nil:
		return c.WithLabel(label, size)
	default:
		return c.WithLabel(strconv.Itoa(int(number)), size)
	}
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
	if p.Add(c); before != puzzles.Unmarked && p.Marks.At(c.First()) != before {
		return fmt.Errorf("%s is marked both even and odd", c.First())
	}
	return nil
}

// unmarshalFP reads the value of a key, or with no key the whole document.
func unmarshalFP[T bool | []fpEntry | fpuzzle](data []byte, key string, into *T) error {
	err := json.Unmarshal(data, into)
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		err = fmt.Errorf("%s cannot hold a JSON %s", strings.Trim(key+"."+mismatch.Field, "."), mismatch.Value)
	}
	if err != nil {
		return fmt.Errorf("in the f-puzzles data, %w", err)
	}
	return nil
}
