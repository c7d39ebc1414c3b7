package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"oddoku/cli/internal/batch"
	"oddoku/cli/internal/exit"
	"oddoku/cli/internal/input"
	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
)

// checkRelaxFlags refuses the flags that --relax cannot go with.
func (c *solveCmd) checkRelaxFlags() error {
	switch {
	case c.all:
		return errors.New("--relax finds one point, so it cannot go with --all")
	case c.options.Engine == solver.Builtin:
		return errors.New("the built-in engine has no LP solver: with --relax, add --engine highs or --engine cbc")
	default:
		return nil
	}
}

// answerRelaxed prints the point that the engine finds in the LP relaxation, where each
// variable may lie anywhere from 0 to 1. There is no point if even that is infeasible.
func (c *solveCmd) answerRelaxed(ctx context.Context, in input.Puzzle, out *batch.Printer) error {
	model, err := solver.NewModel(in.Game.Puzzle, c.options.Objective)
	if err != nil {
		return err
	}
	relaxation, err := model.Relax(ctx, c.options.Engine)
	if exit.IsTimeout(err) && c.style == jsonStyle {
		out.Status.Raise(exit.GaveUp)
		batch.PrintJSON(out, emptyRelaxedJSON(statusTimeout))
		return nil
	}
	if err != nil {
		return err
	}

	point := relaxation.Point
	if point == nil {
		out.Status.Raise(exit.Unsolved)
	}
	switch {
	case c.style == gridStyle:
		c.drawRelaxed(out, in, point)
	case c.style == jsonStyle:
		batch.PrintJSON(out, newRelaxedJSON(point))
	case point == nil:
		fmt.Fprintln(out, "no solution")
	default:
		fmt.Fprintln(out, relaxedLine(point))
	}
	return nil
}

// relaxedLine is a line of digits with a dot for each fractional cell.
func relaxedLine(point *solver.Point) string {
	whole, _ := point.Digits()
	var cells []string
	for _, digit := range whole.Values() {
		if digit == 0 {
			cells = append(cells, ".")
		} else {
			cells = append(cells, digit.String())
		}
	}
	if whole.Size() <= largestRunTogether {
		return strings.Join(cells, "")
	}
	return strings.Join(cells, " ")
}

// drawRelaxed draws the whole digits, and lists the fractional variables below them.
func (c *solveCmd) drawRelaxed(out *batch.Printer, in input.Puzzle, point *solver.Point) {
	printTitle(out, in)
	if point == nil {
		fmt.Fprintln(out, "no solution")
		fmt.Fprintln(out, "Even the relaxation is infeasible. 'oddoku check' finds the clues to blame.")
		return
	}
	whole, shared := point.Digits()
	fmt.Fprint(out, format.Draw(in.Game.Puzzle, whole, c.ascii))
	fractional := point.Fractional()
	if len(fractional) == 0 {
		fmt.Fprintln(out, "# The relaxation's point is integral, so it is a solution.")
		return
	}
	fmt.Fprintln(out, "# The relaxation's point is fractional. Digits share each empty cell, with these weights:")
	for cell, digits := range shared.All() {
		if digits != 0 {
			fmt.Fprintf(out, "# %s  %s\n", cell, weightsIn(point, cell))
		}
	}
	for _, v := range fractional {
		if isFurther(v) {
			fmt.Fprintf(out, "# %s  %.3g\n", v.Name, v.Weight)
		}
	}
}

// isFurther reports whether a variable belongs to a clue, and is not the x of a cell and a digit.
func isFurther(v solver.Value) bool { return v.Digit == 0 }

// weightsIn lists the digits that share a cell, as in "2: 0.5  7: 0.5".
func weightsIn(point *solver.Point, c puzzles.Cell) string {
	var weights []string
	for _, v := range point.In(c) {
		if v.Weight > 0 {
			weights = append(weights, fmt.Sprintf("%s: %.3g", v.Digit, v.Weight))
		}
	}
	return strings.Join(weights, "  ")
}

// relaxedJSON is the answer of 'solve --relax --format json'.
type relaxedJSON struct {
	Status     solveStatus         `json:"status"`
	Integral   bool                `json:"integral"`
	Fractional []digitWeightJSON   `json:"fractional"`
	Further    []furtherWeightJSON `json:"further,omitempty"`
	Point      string              `json:"point,omitempty"`
	Solutions  []string            `json:"solutions"` // the point, if it is integral
}

type digitWeightJSON struct {
	candidateJSON
	Value float64 `json:"value"`
}

type furtherWeightJSON struct {
	Name  string  `json:"name"`
	Value float64 `json:"value"`
}

func emptyRelaxedJSON(status solveStatus) relaxedJSON {
	return relaxedJSON{Status: status, Fractional: []digitWeightJSON{}, Solutions: []string{}}
}

func newRelaxedJSON(point *solver.Point) relaxedJSON {
	if point == nil {
		return emptyRelaxedJSON(statusNone)
	}
	j := emptyRelaxedJSON(statusSolved)
	fractional := point.Fractional()
	for _, v := range fractional {
		if isFurther(v) {
			j.Further = append(j.Further, furtherWeightJSON{Name: v.Name, Value: v.Weight})
		} else {
			candidate := candidateJSON{Cell: v.Cell.String(), Digit: v.Digit}
			j.Fractional = append(j.Fractional, digitWeightJSON{candidateJSON: candidate, Value: v.Weight})
		}
	}
	j.Point = relaxedLine(point)
	j.Integral = len(fractional) == 0
	if j.Integral {
		j.Solutions = []string{j.Point}
	}
	return j
}
