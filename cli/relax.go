package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
)

// checkRelax refuses the flags that --relax cannot go with.
func (c *solveCommand) checkRelax() error {
	switch {
	case c.all:
		return errors.New("--relax finds one point, so it cannot go with --all")
	case c.options.Engine == solver.Builtin:
		return errors.New("the built-in engine has no LP solver: with --relax, add --engine highs or --engine cbc")
	}
	return nil
}

// relaxed prints the point that the engine finds in the LP relaxation.
func (c *solveCommand) relaxed(ctx context.Context, in input, out *printer) error {
	model, err := solver.NewModel(in.Game.Puzzle, c.options.Objective)
	if err != nil {
		return err
	}
	r, err := model.Relax(ctx, c.options.Engine)
	switch {
	case isTimeout(err) && c.style == jsonStyle:
		out.raise(gaveUp)
		printJSON(out, relaxedJSON("timeout", nil))
		return nil
	case err != nil:
		return err
	case r.Point == nil:
		out.raise(unsolved)
	}
	switch {
	case c.style == gridStyle:
		c.drawRelaxed(out, in, r.Point)
	case c.style == jsonStyle && r.Point == nil:
		printJSON(out, relaxedJSON("none", nil))
	case c.style == jsonStyle:
		printJSON(out, relaxedJSON("solved", r.Point))
	case r.Point == nil:
		fmt.Fprintln(out, "no solution")
	default:
		fmt.Fprintln(out, relaxedLine(r.Point))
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
	if whole.Size() <= 9 {
		return strings.Join(cells, "")
	}
	return strings.Join(cells, " ")
}

func (c *solveCommand) drawRelaxed(out *printer, in input, point *solver.Point) {
	printTitle(out, in)
	if point == nil {
		fmt.Fprintln(out, "no solution\nEven the relaxation is infeasible. 'oddoku check' finds the clues to blame.")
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
			fmt.Fprintln(out, "#", cell, weightsIn(point, cell))
		}
	}
	for _, v := range fractional {
		if v.Digit == 0 {
			fmt.Fprintf(out, "# %s  %.3g\n", v.Name, v.Weight)
		}
	}
}

func weightsIn(point *solver.Point, c puzzles.Cell) (text string) {
	for _, v := range point.In(c) {
		if v.Weight > 0 {
			text += fmt.Sprintf("  %s: %.3g", v.Digit, v.Weight)
		}
	}
	return strings.TrimPrefix(text, " ")
}

type relaxedAnswer struct {
	Status     string          `json:"status"`
	Integral   bool            `json:"integral"`
	Fractional []digitWeight   `json:"fractional"`
	Further    []furtherWeight `json:"further,omitempty"`
	Point      string          `json:"point,omitempty"`
	Solutions  []string        `json:"solutions"`
}

type digitWeight struct {
	Cell  string        `json:"cell"`
	Digit puzzles.Digit `json:"digit"`
	Value float64       `json:"value"`
}

type furtherWeight struct {
	Name  string  `json:"name"`
	Value float64 `json:"value"`
}

func relaxedJSON(status string, point *solver.Point) relaxedAnswer {
	answer := relaxedAnswer{Status: status, Fractional: []digitWeight{}, Solutions: []string{}}
	if point == nil {
		return answer
	}
	fractional := point.Fractional()
	for _, v := range fractional {
		if v.Digit == 0 {
			answer.Further = append(answer.Further, furtherWeight{v.Name, v.Weight})
		} else {
			answer.Fractional = append(answer.Fractional, digitWeight{v.Cell.String(), v.Digit, v.Weight})
		}
	}
	answer.Point = relaxedLine(point)
	answer.Integral = len(fractional) == 0
	if answer.Integral {
		answer.Solutions = []string{answer.Point}
	}
	return answer
}
