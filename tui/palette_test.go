package tui

import (
	"testing"

	"oddoku/tui/internal/part"
)

func TestListOfCommands(t *testing.T) {
	d := launch(t, mipWise).hides("commands").typeIn(":recent").shows("Commands", "recent boards R")
	d.typeIn("<esc><ctrl+p>title<enter>").shows("Title")
	equal(t, "the mode after a command of set-up", d.mode(), part.SetUp)
	d.typeIn("<esc>:pencil the cand").shows("switch to play and run").typeIn("<enter>")
	equal(t, "the candidates being pencilled in play", d.mode() == part.Play && d.game().Pencil.Filled() > 0, true)

	d.typeIn(":finish painting<enter>").shows("Commands", "a tool that is not in hand")
	d.typeIn("<esc>:put a digit<enter>").shows("use them on the board")
	d.typeIn("<esc>:s").shows("solve, but it asks first")
	d.typeIn("<esc><tab>g:pencil the cand<enter>").shows("Put the tool down first")
}

func TestKeylessCommand(t *testing.T) {
	d, runs := launch(t, mipWise).resize(120, 120), 0
	d.commands = append(d.commands, part.TheWindow.Keyless(part.AnyMode, "ring the bell", func() { runs++ }))
	d.typeIn("?").shows("search all commands", "ring the bell").typeIn("<esc>:bell<enter>")
	equal(t, "the number of runs", runs, 1)
}
