package tui_test

import (
	"context"
	"log"

	"oddoku/puzzles/format"
	"oddoku/tui"
)

// This opens the screen on a 4×4 puzzle. It needs a terminal, so the tests
// compile it but do not run it.
func ExampleRun() {
	game, err := format.Parse("1..4.4.22.4.4..1")
	if err != nil {
		log.Fatal(err)
	}
	config := tui.Config{Items: []format.Item{{Game: game}}}
	if err := tui.Run(context.Background(), config); err != nil {
		log.Fatal(err)
	}
}
