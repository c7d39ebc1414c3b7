package tui

import (
	"context"
	"os"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/jobs"
)

func TestSolveSaysWhatIsToBlame(t *testing.T) {
	launch(t, mipWise).typeIn("2S").shows("Your entries rule out every solution")
	launch(t, mipWise).typeIn("eS").
		shows("One solution", "Your guesses rule out every solution").hides("No solution")
	launch(t, "2"+mipWise[1:]).typeIn("S").shows("the clues are to blame")
	launch(t, emptyLine(4)).typeIn("S").shows("one of several solutions")
}

func TestAMissingEngineIsReportedAndNotReplaced(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	t.Setenv("ODDOKU_HIGHS", "")
	d := launch(t, mipWise).typeIn("<ctrl+e>").shows("Engine: HiGHS is not on PATH", "highs.dev").
		typeIn("S").shows("ODDOKU_HIGHS")
	equal(t, "entries", d.game().Entries.Filled(), 0)
}

// scripted is the real solver with its Solve replaced.
type scripted struct {
	*solver.Solver
	solve func(context.Context, solver.Options) solver.Result
}

func (s scripted) Solve(ctx context.Context, _ puzzles.Puzzle, opts solver.Options) (solver.Result, error) {
	return s.solve(ctx, opts), nil
}

func TestALongSolveStreamsAndCanBeCancelled(t *testing.T) {
	for name, interruption := range map[string]string{"esc": "<esc>", "an edit": "5"} {
		t.Run(name, func(t *testing.T) {
			solution := items(t, mipSolved)[0].Game.Puzzle.Givens
			late := scripted{solver.New(), func(ctx context.Context, opts solver.Options) solver.Result {
				fixed := items(t, mipWise)[0].Game.Puzzle.Givens
				opts.Progress(solver.Stats{Variables: 729, Constraints: 366, Decisions: 1234, Fixed: fixed})
				<-ctx.Done()
				return solver.Result{Solution: solution, Count: 1}
			}}
			d := launchIn(t, t.TempDir(), late, Config{})
			d.send(keys("S")...)
			d.until(func() bool { return d.solve.Progress().Variables > 0 })
			d.send(jobs.PulseMsg{}, jobs.PulseMsg{}, jobs.PulseMsg{})
			d.shows("Solving on the built-in engine", "esc cancels", "18 of 81 cells fixed", "1,234 decisions")

			d.typeIn(interruption).hides("Solving")
			equal(t, "digits from the late result", d.board.History.Now().Solved.Filled(), 0)
		})
	}
}

// stalling looks for a hint until it is stopped.
type stalling struct{ *solver.Solver }

func (stalling) Hint(ctx context.Context, _ puzzles.Game) (solver.Hint, error) {
	<-ctx.Done()
	return solver.Hint{}, ctx.Err()
}

func TestEscAtTheEndOfABurstStopsTheSearchForAHint(t *testing.T) {
	d := launchIn(t, t.TempDir(), stalling{solver.New()}, Config{})
	d.send(keys("HH]H<esc>")...)
	d.send(jobs.PulseMsg{}, jobs.PulseMsg{}, jobs.PulseMsg{})
	equal(t, "the search running", d.jobs.Running(jobs.Hinting), false)
	d.shows("Cancelled")
}

func TestAPanicBecomesAMessage(t *testing.T) {
	broken := scripted{solver.New(), func(context.Context, solver.Options) solver.Result { panic("out of range") }}
	launchIn(t, t.TempDir(), broken, Config{}).typeIn("S").shows("hit a bug: out of range").
		typeIn("3").shows("your 3")
}

func TestHintsEscalateAndSolveThePuzzle(t *testing.T) {
	d := launch(t, mipWise).typeIn("H").shows("where to look").typeIn("H").shows("Hint · why")
	equal(t, "entries before the third press", d.game().Entries.Filled(), 0)
	equal(t, "entries after it", d.typeIn("H").game().Entries.Filled(), 1)
	equal(t, "entries after undo", d.typeIn("u").game().Entries.Filled(), 0)
	d.typeIn("H<esc>").typeIn(strings.Repeat("HHH", 81-18+10)) // a few steps only rule candidates out
	equal(t, "the grid", d.digits(), mipSolved)
}

func TestAHintForOneCellLeadsToItsDigit(t *testing.T) {
	d := launch(t, mipWise).typeIn("www").shows("Step 2 of")
	for d.hint.Showing() {
		d.typeIn("w")
	}
	d.shows("r1c1 is 3")
	launch(t, mipWise).typeIn("w<enter>").shows("r1c1 is 3")
	d.typeIn("w").shows("r1c1 is right as it is")
}

func TestHintTakesBackAMistakeFirst(t *testing.T) {
	d := launch(t, mipWise).typeIn("2jjHH").shows("Mistake").typeIn("H").shows("mistake in r1c1")
	equal(t, "entries", d.game().Entries.Filled(), 0)
}

func TestEntriesAreJudgedOnlyWhenAsked(t *testing.T) {
	d := launch(t, mipWise).typeIn("2").shows("One solution").hides("No solution")
	d.typeIn("v").shows("1 entry is wrong").hides("No solution")
	d.typeIn("3").hides("your entries").typeIn("v").shows("Every entry so far is right")
	launch(t, "123434..2...4...").
		typeIn("jll3v").shows("Your entries rule out every solution", "An entry is wrong").hides("No solution")
}

func TestATypoIsFoundAndRepaired(t *testing.T) {
	d := launch(t, emptyLine(9)).typeIn(strings.Replace(mipWise, "46.9", "46.6", 1))
	d.shows("No solution", "cannot all hold", "r1c9 6")
	for range d.verdict.Report().Repairs {
		if repair, _ := d.verdict.Offered(); !strings.HasPrefix(repair.String(), "r1c9 = 9") {
			d.typeIn("]")
		}
	}
	d.typeIn("a").hasClues(mipWise).shows("One solution")
}

func TestOfferedCluesLeadToOneSolution(t *testing.T) {
	d := launch(t, "123434..2...4...").typeIn("<tab>").shows("3 solutions", "Clue on offer")
	d.typeIn("jjll").shows("r3c3 can be").typeIn("<tab>").hides("can be").typeIn("v").shows("r3c3 can be")
	launch(t, emptyLine(4)).shows("288 solutions").typeIn(strings.Repeat("a", 16)).shows("One solution")
}

func TestTheModelViewDescribesAndExportsTheModel(t *testing.T) {
	t.Chdir(t.TempDir())
	d := launch(t, mipWise).typeIn("S").typeIn("m")
	d.shows("729 binaries · 366 constraints", "81 Rows", "Last solve: built-in",
		"28 constraints on r1c1", "x_1_1_1")
	d.typeIn("l").shows("29 constraints on r1c2").typeIn("x<enter>").shows("The model", "Saved").
		typeIn("X<enter>")
	for _, name := range []string{"puzzle.lp", "puzzle.mps"} {
		equal(t, name+" naming the last variable", strings.Contains(readFile(t, name), "x_9_9_9"), true)
	}
}

func TestTheGeneratorMakesWhatIsAskedOrKeepsTheBoard(t *testing.T) {
	d := launch(t).typeIn("Njhhh<enter>").shows("One solution · easy", "PLAY")
	equal(t, "the size", d.size(), 6)
	d.typeIn("Nhhkh<enter>").shows("N changes the request") // an expert 4×4
	equal(t, "the size after a failure", d.size(), 6)
}

func TestAnExportFollowsTheObjective(t *testing.T) {
	t.Chdir(t.TempDir())
	launch(t, mipWise).typeIn("moo").shows("max x_1_1_1").typeIn("x<enter>").shows("Saved")
	exported := readFile(t, "puzzle.lp")
	equal(t, "the file maximizing", strings.HasPrefix(exported, "Maximize\n objective: x_1_1_1\n"), true)
}

func TestTheRelaxationHidesTheWordsAboutProgress(t *testing.T) {
	if err := solver.CBC.Find(); err != nil && os.Getenv("ODDOKU_REQUIRE_TOOLS") == "" {
		t.Skip(err)
	}
	d := launch(t, mipWise).resize(120, 40).typeIn("P2Pp3p").shows("pencilled 3", "noted 2", "Left to place")
	d.byName("draw the LP").shows("LP relaxation", "r1c1").
		hides("pencilled").hides("noted").hides("Left to place")
	d.typeIn("<esc>").shows("pencilled 3", "noted 2")
}

func TestCtrlCAndQGoPastKeysThatWaitForASlowHint(t *testing.T) {
	for _, quit := range []string{"<ctrl+c>", "q"} {
		d := launchIn(t, t.TempDir(), stalling{solver.New()}, Config{})
		d.send(keys("HH")...)
		d.send(jobs.PulseMsg{}, jobs.PulseMsg{}, jobs.PulseMsg{})
		d.send(keys(quit)...)
		d.until(func() bool { return d.quitted })
		d.hasQuit(true)
	}
}

func TestEscDropsTheKeysThatWaitForASlowHint(t *testing.T) {
	d := launchIn(t, t.TempDir(), stalling{solver.New()}, Config{})
	d.send(keys("HH3")...)
	d.send(jobs.PulseMsg{}, jobs.PulseMsg{}, jobs.PulseMsg{})
	d.typeIn("<esc>").shows("Cancelled")
	equal(t, "the entries", d.game().Entries.Filled(), 0)
}
