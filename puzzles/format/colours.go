package format

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
)

// colourLines gives each colour in use with its cells: "red r1c1 r2c5".
func colourLines(colours puzzles.Grid[puzzles.Colour]) (lines []string) {
	var cells [puzzles.MaxColour + 1][]string
	for c, colour := range colours.All() {
		if colour != 0 {
			cells[colour] = append(cells[colour], c.String())
		}
	}
	for colour, names := range cells {
		if names != nil {
			lines = append(lines, puzzles.Colour(colour).String()+" "+strings.Join(names, " "))
		}
	}
	return lines
}

func (f field) applyColour(colours puzzles.Grid[puzzles.Colour]) error {
	var names []string
	for colour := range puzzles.MaxColour {
		names = append(names, (colour + 1).String())
	}
	words := f.words()
	if len(words) < 2 || !slices.Contains(names, strings.ToLower(words[0])) {
		return fmt.Errorf("%.20q is not a colour and its cells: the colours are %s", f.value, inWords(names))
	}
	colour := puzzles.Colour(1 + slices.Index(names, strings.ToLower(words[0])))
	for _, name := range words[1:] {
		switch c, err := puzzles.ParseCell(name); {
		case err != nil:
			return err
		case !c.Within(colours.Size()):
			return fmt.Errorf("%s is outside the grid", c)
		case colours.At(c) != 0 && colours.At(c) != colour:
			return fmt.Errorf("%s is both %s and %s", c, colours.At(c), colour)
		default:
			colours.Set(c, colour)
		}
	}
	return nil
}

// fpColour is a player's highlight, which a link writes as "#FFA0A0".
type fpColour puzzles.Colour

// fpPalette lists the colours of f-puzzles under the nearest of ours. The first is the one written.
func fpPalette() [puzzles.MaxColour + 1][]string {
	return [...][]string{
		{"", "#FFFFFF"}, {"#FFA0A0"}, {"#FFE060", "#FFDF61", "#FFFFB0", "#FEFFAF"}, {"#B0FFB0", "#60D060", "#61D060"},
		{"#8080F0", "#8180F0", "#D0D0FF"}, {"#FF80FF", "#FF08FF", "#FFD0FF"}, {"#A8A8A8", "#000000"},
	}
}

func (c fpColour) MarshalJSON() ([]byte, error) { return json.Marshal(fpPalette()[c][0]) }

// UnmarshalJSON takes the first of a list. A highlight carries no rule, so one
// that is not known is no error: the cell stays marked, in the last colour.
func (c *fpColour) UnmarshalJSON(data []byte) error {
	first, _, _ := strings.Cut(string(data), ",")
	first = strings.ToUpper(strings.Trim(first, "[]\" \t\r\n"))
	if slices.Contains([]string{"NULL", "FALSE", "0"}, first) {
		return nil
	}
	*c = fpColour(puzzles.MaxColour)
	for colour, spellings := range fpPalette() {
		if slices.Contains(spellings, first) {
			*c = fpColour(colour)
		}
	}
	return nil
}
