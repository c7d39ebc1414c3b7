package tui

import (
	"context"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver"
)

// drilled gives the same board for every technique.
type drilled struct {
	*solver.Solver
	game puzzles.Game
}

func (d drilled) Practice(context.Context, solver.Request) (puzzles.Game, error) { return d.game, nil }

func TestAPracticeBoardIsLikeAnyOther(t *testing.T) {
	g := items(t, twoLeft)[0].Game
	g.Enter(puzzles.Cell{Col: 1}, 5)
	warned := Config{Items: items(t, small), Warnings: []string{"an old warning"}}
	d := launchIn(t, t.TempDir(), drilled{Solver: solver.New(), game: g}, warned)
	d.shows("An old warning").paste(mipWise).byName("x-wing").typeIn("<enter>").shows("Practice")
	d.typeIn("u").hasClues(mipWise).typeIn("u").hasClues(small).typeIn("<ctrl+r><ctrl+r>").hasClues(twoLeft)

	d = launchIn(t, t.TempDir(), d.solver, warned)
	d.byName("practise").typeIn("<enter>").hides("old warning").wait(2).
		typeIn("3").shows("Finished", "No hint, check or solve.")
	equal(t, "the best times after a head start", len(d.store.Bests()), 0)
}

func TestPracticeIsInTheList(t *testing.T) {
	launch(t).typeIn(":practise<enter>").shows("Practise", "Hidden single")
}

func TestTheOutlineCountsAsAHint(t *testing.T) {
	launch(t, twoLeft).typeIn(":outline<enter>").shows("Path of hints").typeIn("<esc>").
		typeIn("?<esc>3l5").shows("With 1 hint.")
}
