package cli

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math/rand/v2"
	"strings"

	"github.com/spf13/cobra"

	"oddoku/cli/internal/batch"
	"oddoku/cli/internal/console"
	"oddoku/cli/internal/exit"
	"oddoku/cli/internal/flags"
	"oddoku/cli/internal/suggest"
	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
)

type generateCmd struct {
	*app
	batchFlags
	size      int
	rules     []string
	level     solver.Level
	symmetry  solver.Symmetry
	marks     solver.Marking
	technique string
	count     int
	seed      func() uint64
}

func generateCommand(a *app) *cobra.Command {
	c := &generateCmd{app: a, symmetry: solver.HalfTurn, marks: solver.SomeMarks, count: 1}
	cmd := &cobra.Command{
		Use:   "generate",
		Short: "Print new puzzles",
		Long: `Print new puzzles as .odk, from 4×4 to 16×16. Each has exactly one solution, and
would have several without any one of its added rules.

With --technique, its path of hints has that technique, and it gets the rules
that suit it unless --rules is given. --technique list prints their names.

` + rulesHelp(),
		Example: `  oddoku generate --level hard
  oddoku generate --size 6 --rules jigsaw,even-odd --seed 7
  oddoku generate --rules thermometer,kropki --level medium
  oddoku generate --technique x-wing
  oddoku generate --count 12 | oddoku convert --to pdf -o book.pdf`,
		Args: flags.AtMost(0, "takes only flags, such as --rules killer"),
		RunE: c.run,
	}
	c.addTo(cmd)
	addSizeAndRules(cmd, &c.size, &c.rules, "even-odd")
	flags.AddChoice(cmd, &c.level, "level", "easy, medium, hard or expert (default any)",
		solver.Easy, solver.Medium, solver.Hard, solver.Expert)
	flags.AddChoice(cmd, &c.symmetry, "symmetry", "of givens and marks: half-turn,\nquarter-turn, mirror or none",
		solver.HalfTurn, solver.QuarterTurn, solver.Mirror, solver.NoSymmetry)
	flags.AddChoice(cmd, &c.marks, "marks", "on some cells or all", solver.SomeMarks, solver.AllMarks)
	cmd.Flags().StringVar(&c.technique, "technique", "", "that the path of hints must have, such as x-wing")
	flags.CompleteWith(cmd, "technique", techniqueWords())
	flags.AddCount(cmd, &c.count, "count", "puzzles to make")
	c.seed = flags.AddSeed(cmd)
	return cmd
}

// errReported stops the batch at a failure that the user has been told of.
var errReported = errors.New("reported")

// run makes the puzzles in parallel, and stops at the first that fails.
func (c *generateCmd) run(cmd *cobra.Command, _ []string) error {
	if c.technique == "list" {
		_, err := fmt.Fprintln(cmd.OutOrStdout(), strings.Join(techniqueWords(), "\n"))
		return err
	}
	request, err := c.request(cmd.Flags().Changed)
	if err != nil {
		return err
	}

	bar := console.NewProgressBar(c.count)
	defer bar.Erase()
	bar.Advance(0)
	deliver := func(o batch.Output) error {
		bar.Erase()
		if err := c.print(o); err != nil {
			return err
		}
		if o.Status != exit.Done {
			return errReported
		}
		bar.Advance(o.Tasks)
		return nil
	}
	err = batch.InOrder(cmd.Context(), c.jobs, generateTasks(request, c.count, c.seed()), c.generate, deliver)
	if errors.Is(err, errReported) {
		return nil
	}
	return err
}

// request puts the flags together. With --technique, the rules and the symmetry are left
// to the technique unless their flags were given.
func (c *generateCmd) request(isGiven func(flag string) bool) (solver.Request, error) {
	request := solver.Request{Symmetry: c.symmetry}
	rules := c.rules
	if isGiven("technique") {
		drill, err := findDrill(c.technique)
		if err != nil {
			return request, err
		}
		if !isGiven("rules") {
			request = drill.Request()
			rules = nil
		}
		request.Technique = drill.Technique
		request.Symmetry = ""
		if isGiven("symmetry") {
			request.Symmetry = c.symmetry
		}
	}
	request.Size = c.size
	request.Level = c.level

	request, err := withRules(request, rules)
	if err != nil {
		return request, err
	}
	if request.Marks != solver.NoMarks {
		request.Marks = c.marks
	} else if isGiven("marks") {
		return request, errors.New("--marks needs even-odd among the --rules")
	}
	return request, nil
}

// generateTask is one puzzle to make.
type generateTask struct {
	request solver.Request
	isFirst bool
}

// generateTasks gives each puzzle a seed of its own, so it does not matter which job makes it.
func generateTasks(request solver.Request, count int, seed uint64) iter.Seq[generateTask] {
	return func(yield func(generateTask) bool) {
		seeds := rand.New(rand.NewPCG(seed, 0))
		for i := range count {
			request.Seed = seeds.Uint64()
			if !yield(generateTask{request: request, isFirst: i == 0}) {
				return
			}
		}
	}
}

func (c *generateCmd) generate(ctx context.Context, task generateTask, out *batch.Printer) {
	if out.Status != exit.Done {
		return // an earlier task of this chunk has failed, and the output must end there
	}
	text, err := c.generateText(ctx, task.request)
	switch {
	case exit.IsTimeout(err):
		out.Warn("timeout: no such puzzle was found in time; try a longer --timeout, or another level or size")
		out.Status.Raise(exit.GaveUp)
	case err != nil:
		out.Warn(err.Error())
		out.Status.Raise(exit.StatusOf(err))
	case task.isFirst:
		fmt.Fprint(out, text)
	default:
		fmt.Fprint(out, "===\n", text)
	}
}

func (c *generateCmd) generateText(ctx context.Context, request solver.Request) (string, error) {
	ctx, cancel := batch.WithTimeout(ctx, c.timeout)
	defer cancel()
	p, err := c.solver.Generate(ctx, request)
	if err != nil {
		return "", err
	}
	return format.Text(puzzles.NewGame(p), format.ODK)
}

func findDrill(technique string) (solver.Drill, error) {
	if drill, ok := solver.FindDrill(technique); ok {
		return drill, nil
	}
	err := fmt.Errorf("oddoku has no technique %.40q", technique)
	if word, ok := suggest.Nearest(hyphenated(technique), techniqueWords()); ok {
		return solver.Drill{}, suggest.DidYouMean(err, word)
	}
	return solver.Drill{}, fmt.Errorf("%w; --technique list prints them", err)
}

// techniqueWords lists what --technique takes.
func techniqueWords() (words []string) {
	for _, drill := range solver.Drills() {
		if drill.Refusal == nil {
			words = append(words, hyphenated(string(drill.Technique)))
		}
	}
	return words
}

// hyphenated makes "naked-pair" of "Naked pair".
func hyphenated(name string) string { return strings.ToLower(strings.Join(strings.Fields(name), "-")) }
