//go:build unix

package solve

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"oddoku/solver"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/part/parttest"
)

// A script stands in for CBC, and answers that every digit has a quarter of every cell.
// That is a point of the relaxation of the empty 4×4.
func TestAFractionalPointIsDrawnOnTheGridUntilEsc(t *testing.T) {
	var script strings.Builder
	script.WriteString("#!/bin/sh\ncat >\"$4\" <<END\nOptimal - objective value 0\n")
	for v := range 4 * 4 * 4 {
		fmt.Fprintf(&script, "%d x%[1]d 0.25 0\n", v)
	}
	script.WriteString("END\n")
	program := filepath.Join(t.TempDir(), "cbc")
	if err := os.WriteFile(program, []byte(script.String()), 0o700); err != nil {
		t.Fatal(err)
	}
	t.Setenv("ODDOKU_CBC", program)

	s, solve := parttest.New(t, strings.Repeat(".", 16), func(s part.Screen) *Solve {
		return New(s, solver.New(), solver.CBC)
	})
	inView(s, 'r')
	s.Tells("LP relaxation", "Fractional", "3: "+formatWeight(0.25))
	wantIn(t, s.Lit(grid.Open), "r1c1", "r4c4")
	parttest.Equal(t, "Esc hiding it", solve.Dismiss() && s.Lit(grid.Open) == "", true)
}
