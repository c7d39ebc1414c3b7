package external

import (
	"errors"
	"fmt"
	"strings"
)

// CBC is the COIN-OR branch-and-cut solver.
func CBC() Program {
	return Program{
		title:   "CBC",
		command: "cbc",
		envVar:  "ODDOKU_CBC",
		install: "install it with `apt install coinor-cbc` or `brew install cbc`",
		args:    []string{modelFile, "-solve", "-solu", solutionFile},
		read:    readCBC,

		nodesLabel:      `Enumerated nodes:`,
		iterationsLabel: `Total iterations:|\w+ objective \S+ -`,
	}
}

// readCBC reads a status, then an index, name, value and cost for some of the
// variables. The rest are 0. Stars mark a value that is a little out of bounds.
//
//	Optimal - objective value 0.00000000
//	      2 x2     1     0
func readCBC(lines []string) ([]string, error) {
	if len(lines) == 0 {
		return nil, errors.New("its solution file is empty")
	}
	switch status, _, _ := strings.Cut(lines[0], " - "); status {
	case "Infeasible", "Integer infeasible":
		return nil, errInfeasible
	case "Optimal", "Optimal (within gap tolerance)":
	default:
		return nil, fmt.Errorf("its status is %.80q", status)
	}
	var values []string
	for _, line := range lines[1:] {
		unstarred := strings.TrimLeft(line, "* ")
		_, afterIndex, _ := strings.Cut(unstarred, " ")
		values = append(values, strings.TrimSpace(afterIndex))
	}
	return values, nil
}
