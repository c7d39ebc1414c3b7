//go:build unix

package external

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"oddoku/solver/internal/bilp"
)

// fake makes a shell script the program's executable, and returns the folder
// in which it will get its temporary one.
func fake(t *testing.T, p Program, script string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "engine")
	temp := t.TempDir()
	if err := os.WriteFile(path, []byte("#!/bin/sh\n"+script), 0o700); err != nil {
		t.Fatal(err)
	}
	t.Setenv(p.envVar, path)
	t.Setenv("TMPDIR", temp)
	return temp
}

func model() *bilp.Model {
	return &bilp.Model{Vars: 2, Constraints: []bilp.Constraint{bilp.ExactlyOne([]bilp.Var{0, 1})}}
}

func wantEmpty(t *testing.T, dir string) {
	t.Helper()
	if left, err := os.ReadDir(dir); err != nil || len(left) > 0 {
		t.Errorf("left behind: %v, %v", left, err)
	}
}

func TestAnAnswerIsReadOrRefusedAndLeavesNoFile(t *testing.T) {
	write := func(text string) string { return "printf '" + text + "' > " + solutionFile }
	highs := func(rest string) string { return write(`Model status\n` + rest) }
	cbc := func(status, rest string) string { return write(status + ` - objective value 0\n` + rest) }
	const withinGap = "Optimal (within gap tolerance)"
	for name, c := range map[string]struct {
		program Program
		script  string
		want    bilp.Point
		err     string
	}{
		"HiGHS, rounded":    {HiGHS(), highs(`Optimal\n# Columns 2\nx0 -1e-09\nx1 0.9999999\n`), bilp.Point{1}, ""},
		"HiGHS, infeasible": {HiGHS(), highs(`Infeasible\n`), nil, ""},
		"HiGHS, no status":  {HiGHS(), highs(`Not Set\n`), nil, `status is "Not Set"`},
		"HiGHS, cut short":  {HiGHS(), highs(`Optimal\n# Columns 2\nx0 1\n`), nil, "cut short"},
		"HiGHS, not binary": {HiGHS(), highs(`Optimal\n# Columns 1\nx0 7\n`), nil, "not a value of a binary"},
		"CBC":               {CBC(), cbc("Optimal", `      0 x0    1    0\n`), bilp.Point{0}, ""},
		"CBC, within a gap": {CBC(), cbc(withinGap, `** 1 x1 1.0000001 0\n`), bilp.Point{1}, ""},
		"CBC, infeasible":   {CBC(), cbc("Integer infeasible", ""), nil, ""},
		"CBC, stray name":   {CBC(), cbc("Optimal", ` 0 x9 1 0\n`), nil, "x9"},
		"crash":             {CBC(), "echo out of memory; exit 4", nil, "out of memory"},
		"no file":           {CBC(), "true", nil, "no solution file"},
	} {
		t.Run(name, func(t *testing.T) {
			temp := fake(t, c.program, c.script)
			got, _, err := c.program.Solve(t.Context(), model())
			isWantedError := (err == nil) == (c.err == "") && strings.Contains(fmt.Sprint(err), c.err)
			if !slices.Equal(got, c.want) || !isWantedError {
				t.Errorf("got %v, %v; want %v, %q", got, err, c.want, c.err)
			}
			wantEmpty(t, temp)
		})
	}
}

func TestMissingProgramSaysHowToInstallIt(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	for _, p := range []Program{HiGHS(), CBC()} {
		for _, named := range []string{"", "/no/such/file"} {
			t.Setenv(p.envVar, named)
			_, _, err := p.Solve(t.Context(), model())
			if text := fmt.Sprint(err); !strings.Contains(text, "install") || !strings.Contains(text, p.envVar) {
				t.Errorf("%s=%q: got %v, want advice to install it or set %[1]s", p.envVar, named, err)
			}
		}
	}
}

// The script's own child holds a pipe open, which closes only when it is dead.
func TestCancelEndsTheChildrenAndLeavesNoFile(t *testing.T) {
	pipe := filepath.Join(t.TempDir(), "alive")
	if err := syscall.Mkfifo(pipe, 0o600); err != nil {
		t.Fatal(err)
	}
	temp := fake(t, CBC(), "(sleep 20; echo survived) > "+pipe+" & wait")
	ctx, cancel := context.WithCancel(t.Context())
	solved := make(chan error)
	go func() {
		_, _, err := CBC().Solve(ctx, model())
		solved <- err
	}()
	alive, err := os.Open(pipe)
	cancel()
	if err != nil {
		t.Fatal(err)
	}
	if n, _ := alive.Read(make([]byte, 1)); n > 0 {
		t.Error("the engine's child outlived the cancel")
	}
	if err := errors.Join(<-solved, alive.Close()); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want context.Canceled", err)
	}
	wantEmpty(t, temp)
}

func TestFilesThatHiGHSReallyWroteAreRead(t *testing.T) {
	root := os.Getenv("ODDOKU_CORPUS")
	if root == "" {
		t.Skip("ODDOKU_CORPUS is not set")
	}
	read := func(name string) ([]string, error) {
		text, err := os.ReadFile(filepath.Join(root, "highs", name))
		if err != nil {
			t.Fatal(err)
		}
		return readHiGHS(strings.Split(string(text), "\n"))
	}
	if values, err := read("optimal.sol"); err != nil || len(values) != 729 || values[2] != "x_1_1_3 1" {
		t.Errorf("optimal: %d values, %v; want 729, with x_1_1_3 at 1", len(values), err)
	}
	if _, err := read("infeasible.sol"); !errors.Is(err, errInfeasible) {
		t.Errorf("infeasible: got %v, want errInfeasible", err)
	}
	if _, err := read("time-limit.sol"); err == nil || errors.Is(err, errInfeasible) {
		t.Errorf("time limit: got %v, want an error other than errInfeasible", err)
	}
}
