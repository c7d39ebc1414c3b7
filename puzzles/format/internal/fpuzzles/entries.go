package fpuzzles

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/internal/english"
	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/rules"
	"oddoku/puzzles/format/internal/setter"
	"oddoku/puzzles/internal/text"
)

// entry is one item in a key's list. Its rule's shape says which fields it uses.
type entry struct {
	Cell       string          `json:"cell,omitempty"`
	Direction  string          `json:"direction,omitempty"`
	Cells      []string        `json:"cells,omitempty"`
	CloneCells []string        `json:"cloneCells,omitempty"`
	Lines      [][]string      `json:"lines,omitempty"`
	Value      json.RawMessage `json:"value,omitempty"`
	Values     []setter.Number `json:"values,omitempty"`
}

// label is the entry's number or numbers as text, however they were written.
func (e entry) label() string {
	var number setter.Number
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

// metadata reads "name: text" on a cage with no cells, which is where SudokuPad keeps
// the title, the author and the rules.
func (e entry) metadata() (name, words string, ok bool) {
	var value string
	if len(e.Cells) > 0 || json.Unmarshal(e.Value, &value) != nil {
		return "", "", false
	}
	name, words, ok = strings.Cut(value, ":")
	return name, strings.TrimSpace(words), ok
}

// joinBulbs makes one entry of the arrows that share a bulb. It leaves the entries of other rules as they are.
func (k key) joinBulbs(entries []entry) (joined []entry) {
	if k.rule.Shape() != puzzles.OnArrow {
		return entries
	}
	for _, e := range entries {
		i := slices.IndexFunc(joined, func(earlier entry) bool { return slices.Equal(earlier.Cells, e.Cells) })
		if i >= 0 {
			joined[i].Lines = append(joined[i].Lines, e.Lines...)
		} else {
			joined = append(joined, e)
		}
	}
	return joined
}

// entryOf writes a clue of the key's rule.
func (k key) entryOf(c puzzles.Clue, size int) (e entry) {
	names := setter.CellNames(c.Cells...)
	switch shape := k.rule.Shape(); {
	case shape == puzzles.OnCell && !k.isDrawn(): // The site has one cell to an entry, and the scripts a list.
		e.Cell = names[0]
	case shape == puzzles.OnTwins:
		e.Cells = names[:c.Head]
		e.CloneCells = names[c.Head:]
	case shape == puzzles.OnLine:
		e.Lines = [][]string{names}
	case shape == puzzles.OnArrow:
		e.Cells = names[:c.Head]
		e.Lines = [][]string{append(setter.CellNames(arrowStart(c)), names[c.Head:]...)}
	case shape == puzzles.OnSide:
		e.Cell = setter.CellNames(c.Margin())[0]
	case shape == puzzles.OnSlant:
		e.Cell = setter.CellNames(c.Margin())[0]
		e.Direction = rules.DirectionOf(c).Short
		e.Cells = names
	default:
		e.Cells = names
	}
	switch label := c.Label(size); {
	case k.rule.ListsDigits():
		e.Values = numbersOf(c.Digits)
	case k.rule == rules.Whispers: // The script sorts whispers by their number, so even the usual one is written.
		e.Value = json.RawMessage(strconv.Quote(strconv.Itoa(c.Value)))
	case label != "":
		e.Value = json.RawMessage(strconv.Quote(label))
	}
	return e
}

// arrowStart returns the cell of the bulb from which the line is drawn, straight if it can be.
func arrowStart(c puzzles.Clue) puzzles.Cell {
	bulb, next := c.Cells[:c.Head], c.Cells[c.Head]
	if i := slices.IndexFunc(bulb, next.Beside); i >= 0 {
		return bulb[i]
	}
	return bulb[slices.IndexFunc(bulb, next.Touches)]
}

// cluesOf reads an entry, which may stand for several clues or for none.
func (k key) cluesOf(e entry, size int) ([]puzzles.Clue, error) {
	if k.saysNothing(e, size) {
		return nil, nil
	}
	c, err := k.numbered(e, size)
	if err != nil {
		return nil, err
	}
	return k.placed(c, e, size)
}

// saysNothing is true for a cage that is no clue, and for what the editor leaves
// where a setter clicked and typed no number.
func (k key) saysNothing(e entry, size int) bool {
	label := e.label()
	switch {
	case k.rule.Shape() == puzzles.OnGroup:
		_, _, isMetadata := e.metadata()
		return isMetadata || isFogLight(label)
	case label == "":
		_, err := k.rule.At(size).WithLabel("", size)
		return err != nil // The rule has no usual number to fall back on.
	default:
		return label == "0" && k.rule.Shape() == puzzles.OnSlant
	}
}

// isUnfinished is true for an entry that the setter only began: see [setter.Extras.NoteUnfinished].
func (k key) isUnfinished(e entry, size int) bool {
	switch k.rule.Shape() {
	case puzzles.OnLine, puzzles.OnArrow:
		return !slices.ContainsFunc(e.Lines, setter.IsLine)
	case puzzles.OnGroup: // A cage that says nothing holds a title or a light in the fog.
		return false
	default:
		return k.saysNothing(e, size)
	}
}

// numbered returns a clue with an entry's value, and no cells yet.
func (k key) numbered(e entry, size int) (puzzles.Clue, error) {
	switch {
	case k.rule == rules.House || k.rule == rules.Cage: // To f-puzzles they differ only in having a sum.
		// Text such as "?" is no sum, but with a figure in it, as in "<9", it is a rule.
		var sum setter.Number
		err := sum.UnmarshalJSON(e.Value)
		if err != nil && strings.ContainsAny(e.label(), text.Figures) {
			return puzzles.Clue{}, fmt.Errorf("%s needs a sum or none, and %w", english.WithArticle(k.name), err)
		}
		return build.CageOrHouse(nil, int(sum)), nil
	case k.rule.NumberNoun() == "":
		return k.rule.At(size), nil
	case len(e.Values) > 0 && int(slices.Max(e.Values)) > size:
		return puzzles.Clue{}, fmt.Errorf("%s lists %d, but the digits end at %d",
			english.WithArticle(k.name), slices.Max(e.Values), size)
	default:
		return k.rule.At(size).WithLabel(e.label(), size)
	}
}

// placed returns c in each place that an entry names.
func (k key) placed(c puzzles.Clue, e entry, size int) ([]puzzles.Clue, error) {
	var err error
	switch shape := k.rule.Shape(); {
	case shape == puzzles.OnLine && e.Lines == nil:
		return nil, fmt.Errorf(`in the f-puzzles data, %s has no "lines"`, english.WithArticle(k.name))
	case shape == puzzles.OnLine || shape == puzzles.OnArrow:
		return setter.OnLines(c, e.Cells, e.Lines)
	case rules.IsInMargin(k.rule):
		c.Cells, err = k.ray(e, size)
	case shape == puzzles.OnCell && e.Cells == nil:
		c.Cells, err = build.ParseCells([]string{e.Cell})
	case shape == puzzles.OnTwins:
		c.Head = len(e.Cells)
		c.Cells, err = build.ParseCells(slices.Concat(e.Cells, e.CloneCells))
	default:
		c.Cells, err = build.ParseCells(e.Cells)
	}
	if err != nil {
		return nil, err
	}
	if wasEmptied := len(c.Cells) == 0 && e.Cells != nil && e.label() == ""; wasEmptied {
		return nil, nil
	}
	return build.CluesAt(c, size), nil
}

// ray returns the cells that an entry in the margin looks along. The margin is row and column 0 and n+1.
func (k key) ray(e entry, size int) ([]puzzles.Cell, error) {
	noun := k.rule.Noun()
	var row, col int
	_, err := fmt.Sscanf(strings.ToUpper(e.Cell)+"\n", "R%dC%d\n", &row, &col)
	margin := puzzles.Cell{Row: row - 1, Col: col - 1}
	if err != nil || margin.Within(size) {
		return nil, fmt.Errorf("%s stands in the margin, not at %.20q", english.WithArticle(noun), e.Cell)
	}
	// A clue on a side starts at the nearest cell of the grid.
	first := puzzles.Cell{Row: min(max(margin.Row, 0), size-1), Col: min(max(margin.Col, 0), size-1)}
	looksIn := first.Beside(margin)
	if k.rule.Shape() == puzzles.OnSlant {
		step, _ := rules.ParseDirection(e.Direction)
		if step.Row == 0 || step.Col == 0 {
			return nil, fmt.Errorf("the %s at %.20s has the direction %.20q: it takes UL, UR, DL or DR",
				noun, e.Cell, e.Direction)
		}
		first = puzzles.Cell{Row: margin.Row + step.Row, Col: margin.Col + step.Col}
		looksIn = first.Within(size)
	}
	if !looksIn {
		return nil, fmt.Errorf("the %s at %.20s does not look into the grid", noun, e.Cell)
	}
	return k.rule.At(size, margin, first).Cells, nil
}
