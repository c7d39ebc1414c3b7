package tui

import (
	"strings"
	"testing"
)

func TestAnExportFollowsTheObjective(t *testing.T) {
	t.Chdir(t.TempDir())
	launch(t, mipWise).typeIn("moo").shows("max x_1_1_1").typeIn("x<enter>").shows("Saved")
	equal(t, "the file maximizing", strings.HasPrefix(readFile(t, "puzzle.lp"), "Maximize\n objective: x_1_1_1\n"), true)
}
