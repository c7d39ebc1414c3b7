package tui

import (
	"context"
	"os"
	"slices"
	"strings"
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
	d := launchIn(t, t.TempDir(), drilled{solver.New(), g}, Config{Items: items(t, small), Warnings: []string{"an old warning"}})
	d.shows("An old warning").paste(mipWise).byName("x-wing").typeIn("<enter>").shows("Practice")
	d.typeIn("u").hasClues(mipWise).typeIn("u").hasClues(small).typeIn("<ctrl+r><ctrl+r>").hasClues(twoLeft)

	d = launchIn(t, t.TempDir(), d.solver, Config{Items: items(t, small), Warnings: []string{"an old warning"}})
	d.byName("practise").typeIn("<enter>").hides("old warning").wait(2).typeIn("3").shows("Finished", "No hint, check or solve.")
	equal(t, "the best times after a head start", len(d.store.Bests()), 0)
}

func TestALinkSelectedFromTheScreenOpens(t *testing.T) {
	for _, choose := range []string{"yj<enter>", "yjj<enter>"} {
		d := launch(t, mipWise).typeIn(choose)
		rows := strings.Split(d.frame(), "\n")
		first := slices.IndexFunc(rows, func(row string) bool { return strings.HasPrefix(row, "https://") })
		selected := strings.Join(rows[first:len(rows)-1], "\r\n")
		equal(t, "the link having several rows", len(strings.Fields(selected)) > 1, true)
		launch(t, small).paste(selected).hasClues(mipWise)
		launch(t, small).typeIn(choose).paste(selected).hides("Copied").hasClues(mipWise)
		launch(t, small).paste(rows[first]+"\n"+rows[first+1]).shows("Not opened", "cut short").hasClues(small)
	}
}

func TestTheRelaxationHidesTheWordsAboutProgress(t *testing.T) {
	if err := solver.CBC.Find(); err != nil && os.Getenv("ODDOKU_REQUIRE_TOOLS") == "" {
		t.Skip(err)
	}
	d := launch(t, mipWise).resize(120, 40).typeIn("P2Pp3p").shows("pencilled 3", "noted 2", "Left to place")
	d.byName("draw the LP").shows("LP relaxation", "r1c1").hides("pencilled").hides("noted").hides("Left to place")
	d.typeIn("<esc>").shows("pencilled 3", "noted 2")
}
