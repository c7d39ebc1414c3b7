package fpuzzles

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/setter"
)

// document is the part of the JSON that is the same in every puzzle. The rules' keys are read one by one.
type document struct {
	Size    setter.Number `json:"size"`
	Title   string        `json:"title,omitempty"`
	Author  string        `json:"author,omitempty"`
	Ruleset string        `json:"ruleset,omitempty"`
	Grid    [][]cell      `json:"grid"`
	Rising  bool          `json:"diagonal+,omitempty"`
	Falling bool          `json:"diagonal-,omitempty"`

	Negative wordList `json:"negative,omitempty"`
}

// cell is one cell of the grid, with its clues and the player's progress.
type cell struct {
	Value   setter.Number   `json:"value,omitempty"`
	Given   bool            `json:"given,omitempty"`
	Region  json.RawMessage `json:"region,omitempty"` // from 0; if absent, the cell's box; if null, none
	Allowed []setter.Number `json:"givenPencilMarks,omitempty"`
	Parity  string          `json:"parity,omitempty"` // as early versions of the site wrote it
	Centre  []setter.Number `json:"centerPencilMarks,omitempty"`
	Corner  []setter.Number `json:"cornerPencilMarks,omitempty"`

	Highlight  highlight `json:"highlight,omitempty"`
	Highlights highlight `json:"highlightArray,omitempty"` // read, and never written
}

// wordList is a list of strings, or false for none.
type wordList []string

func (w *wordList) UnmarshalJSON(data []byte) error {
	if string(data) == "false" {
		return nil
	}
	return json.Unmarshal(data, (*[]string)(w))
}

// highlight is a player's colour, which a link writes as "#FFA0A0".
type highlight puzzles.Colour

// palette lists the colours of f-puzzles under the nearest of ours. The first is the one written.
var palette = [puzzles.MaxColour + 1][]string{
	{"", "#FFFFFF"}, // none
	{"#FFA0A0"},     // red
	{"#FFE060", "#FFDF61", "#FFFFB0", "#FEFFAF"}, // yellow
	{"#B0FFB0", "#60D060", "#61D060"},            // green
	{"#8080F0", "#8180F0", "#D0D0FF"},            // blue
	{"#FF80FF", "#FF08FF", "#FFD0FF"},            // pink
	{"#A8A8A8", "#000000"},                       // slate
}

func (h highlight) MarshalJSON() ([]byte, error) { return json.Marshal(palette[h][0]) }

// UnmarshalJSON takes the first colour of a list. A highlight carries no rule, so one
// that is not known is no error: the cell stays marked, in the last colour.
func (h *highlight) UnmarshalJSON(data []byte) error {
	first, _, _ := strings.Cut(string(data), ",")
	first = strings.ToUpper(strings.Trim(first, "[]\" \t\r\n"))
	if first == "NULL" || first == "FALSE" || first == "0" {
		return nil
	}
	*h = highlight(puzzles.MaxColour)
	for colour, spellings := range palette {
		if slices.Contains(spellings, first) {
			*h = highlight(colour)
		}
	}
	return nil
}

// unmarshal reads the value of the key with some name, or with no name the whole
// document. Its errors speak of the JSON, and not of Go's types.
func unmarshal[T any](data []byte, name string, into *T) error {
	err := json.Unmarshal(data, into)
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		where := strings.Trim(name+"."+mismatch.Field, ".")
		err = fmt.Errorf("%s cannot hold a JSON %s", where, mismatch.Value)
	}
	if err != nil {
		return fmt.Errorf("in the f-puzzles data, %w", err)
	}
	return nil
}

func digitSet(numbers []setter.Number) puzzles.Digits {
	var set puzzles.Digits
	for _, number := range numbers {
		set |= puzzles.DigitsOf(puzzles.Digit(number))
	}
	return set
}

func numbersOf(digits []puzzles.Digit) (numbers []setter.Number) {
	for _, digit := range digits {
		numbers = append(numbers, setter.Number(digit))
	}
	return numbers
}
