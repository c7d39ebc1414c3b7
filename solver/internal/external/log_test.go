//go:build unix

package external

import (
	"strings"
	"testing"
)

func TestOnlyTheEndOfTheOutputIsKeptAsText(t *testing.T) {
	fake(t, CBC(), `yes 'some progress' | head -n 20000; printf '\033[2Jthe\a\tend\377\r\n' >&2; exit 1`)
	_, work, err := CBC().Solve(t.Context(), model())
	if err == nil || len(work.Log) > logSize+len("…\n") ||
		!strings.HasPrefix(work.Log, "…\nsome progress\n") || !strings.HasSuffix(work.Log, "progress\nthe end?") {
		t.Errorf("got %v, and %d bytes from %.30q to %q; want an error, and a short, clean end",
			err, len(work.Log), work.Log, work.Log[max(0, len(work.Log)-30):])
	}
}

func TestFiguresAreReadFromTheLog(t *testing.T) {
	for _, c := range []struct {
		program           Program
		log               string
		nodes, iterations int
	}{
		{CBC(), "Enumerated nodes:    5\nTotal iterations:    1388", 5, 1388},
		{CBC(), "Optimal - objective value 0\nOptimal objective 0 - 842 iterations time 0.082", 0, 842},
		{HiGHS(), "    Nodes   |  B&B Tree\n  Nodes   3\n  LP iterations   912\n     40 (strong br.)", 3, 912},
		{HiGHS(), "Simplex   iterations: 47", 0, 47},
	} {
		fake(t, c.program, "echo '"+c.log+"'")
		want := Work{Nodes: c.nodes, Iterations: c.iterations, Log: strings.TrimSpace(c.log)}
		if _, got, _ := c.program.Solve(t.Context(), model()); got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}
