package board

import (
	"oddoku/puzzles"
	"oddoku/puzzles/sheet/internal/canvas"
)

const (
	faintInk     canvas.Colour = 0x8c8c8c
	diagonalGrey canvas.Colour = 0xb9b9b9
	markGrey     canvas.Colour = 0xc8c8c8
	houseShade   canvas.Colour = 0xeaeaea
)

// hues are light enough to write on, and dark enough to show in a grey print. The table
// is never changed.
var hues = [...]struct {
	name string
	ink  canvas.Colour
}{
	puzzles.Grey:   {name: "Grey", ink: 0xb4b4b4},
	puzzles.Red:    {name: "Red", ink: 0xf58a8a},
	puzzles.Orange: {name: "Orange", ink: 0xfbb070},
	puzzles.Yellow: {name: "Yellow", ink: 0xebcb3c},
	puzzles.Green:  {name: "Green", ink: 0x6fd672},
	puzzles.Teal:   {name: "Teal", ink: 0x4fcac0},
	puzzles.Blue:   {name: "Blue", ink: 0x78b8f8},
	puzzles.Purple: {name: "Purple", ink: 0xc794f2},
	puzzles.Pink:   {name: "Pink", ink: 0xfaa5d2},
}

func darker(c canvas.Colour, share float64) canvas.Colour { return c.Mixed(canvas.Black, share) }

func lighter(c canvas.Colour, share float64) canvas.Colour { return c.Mixed(canvas.White, share) }
