package part_test

import (
	"fmt"
	"testing"

	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/part/parttest"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// counter is a whole part. It counts the moves on a board, and has a key that makes one.
type counter struct {
	part.Quiet
	screen part.Host
	moves  int
}

func newCounter(screen part.Screen) *counter { return &counter{screen: part.Host{Screen: screen}} }

func (c *counter) Commands() []part.Command {
	return []part.Command{part.InPlay.Key(part.Play, "!", "enter a 2", c.enterTwo).Named("enter a 2")}
}

func (c *counter) enterTwo() {
	cell := c.screen.Cursor()
	c.screen.Edit("the 2", func(state *history.State) { state.Entries.Set(cell, 2) })
}

func (c *counter) Update(msg part.Msg) {
	if changed, ok := msg.(part.Changed); ok && changed.Cause == part.Moved {
		c.moves++
	}
}

func (c *counter) Light(scene *grid.Scene) { scene.Light(grid.Target, c.screen.Cursor()) }

func (c *counter) Story(t *theme.Theme, _ int) prose.Section {
	return prose.Section{t.Text.Line(fmt.Sprint("Moves so far: ", c.moves))}
}

func TestAPartHearsOfItsOwnMoveButNotOfOneThatChangesNothing(t *testing.T) {
	screen, _ := parttest.New(t, "...4.4.22.4.4..1", newCounter)
	screen.Tells("Moves so far: 0")
	screen.Press("!").Tells("Moves so far: 1")
	screen.Press("!").Tells("Moves so far: 1")
	parttest.Equal(t, "the lit cell", screen.Lit(grid.Target), "r1c1")
}
