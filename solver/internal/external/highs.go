package external

import (
	"errors"
	"fmt"
)

// HiGHS is the solver from highs.dev.
func HiGHS() Program {
	return Program{
		title:   "HiGHS",
		command: "highs",
		envVar:  "ODDOKU_HIGHS",
		install: "install highs with your package manager or from https://highs.dev",
		args:    []string{"--solution_file", solutionFile, modelFile},
		read:    readHiGHS,

		nodesLabel:      `Nodes`,
		iterationsLabel: `LP iterations|Simplex +iterations:`,
	}
}

// readHiGHS reads the status from line 2, since HiGHS exits with 0 whatever it found:
//
//	Model status
//	Optimal
//	…
//	# Columns 729
//	x0 1
func readHiGHS(lines []string) ([]string, error) {
	if len(lines) < 2 {
		return nil, errors.New("its solution file has no status")
	}
	switch status := lines[1]; status {
	case "Infeasible":
		return nil, errInfeasible
	case "Optimal":
	default:
		return nil, fmt.Errorf("its status is %.80q", status)
	}
	for i, line := range lines {
		var columns int
		_, err := fmt.Sscanf(line, "# Columns %d", &columns)
		rest := lines[i+1:]
		if err == nil && 0 <= columns && columns <= len(rest) {
			return rest[:columns], nil
		}
	}
	return nil, errors.New("its solution file is cut short")
}
