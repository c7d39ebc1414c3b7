package sheet

import (
	"fmt"

	"oddoku/puzzles"
)

// colour is 0xRRGGBB.
type colour int

const (
	black        colour = 0x000000
	softInk      colour = 0x505050
	faintInk     colour = 0x8c8c8c
	diagonalGrey colour = 0xb9b9b9
	markGrey     colour = 0xc8c8c8
	houseTint    colour = 0xeaeaea
	white        colour = 0xffffff
)

// hues are light enough to write on, and dark enough to show in a grey print.
var hues = [...]struct {
	name string
	ink  colour
}{
	puzzles.Grey:   {"Grey", 0xb4b4b4},
	puzzles.Red:    {"Red", 0xf58a8a},
	puzzles.Orange: {"Orange", 0xfbb070},
	puzzles.Yellow: {"Yellow", 0xebcb3c},
	puzzles.Green:  {"Green", 0x6fd672},
	puzzles.Teal:   {"Teal", 0x4fcac0},
	puzzles.Blue:   {"Blue", 0x78b8f8},
	puzzles.Purple: {"Purple", 0xc794f2},
	puzzles.Pink:   {"Pink", 0xfaa5d2},
}

func (c colour) rgb() (red, green, blue int) { return int(c >> 16), int(c >> 8 & 0xff), int(c & 0xff) }

func (c colour) hex() string { return fmt.Sprintf("#%06x", int(c)) }

// mixed returns c with a share of another colour in it.
func (c colour) mixed(other colour, share float64) (mix colour) {
	for shift := 0; shift < 24; shift += 8 {
		mix |= colour((1-share)*float64(c>>shift&0xff)+share*float64(other>>shift&0xff)) << shift
	}
	return mix
}
