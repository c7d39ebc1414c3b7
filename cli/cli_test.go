package cli

import (
	"errors"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"oddoku": func() { os.Exit(Main("1.2.3")) }})
}

func TestCommands(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": wantStatus,
		},
	})
}

// wantStatus is "status N ARGS…": it runs oddoku and wants that exit status.
func wantStatus(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	if err := ts.Exec("oddoku", args[1:]...); err != nil {
		exit, ok := errors.AsType[*exec.ExitError](err)
		if !ok {
			ts.Fatalf("%v", err)
		}
		got = exit.ExitCode()
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("the exit status is %d, want %s", got, args[0])
	}
}

func TestHelpFitsEightyColumns(t *testing.T) {
	commands := []string{
		"", "play", "version", "new", "solve", "count", "check", "hint",
		"grade", "model", "generate", "transform", "convert", "list",
	}
	for _, command := range commands {
		help, err := exec.Command("oddoku", strings.Fields(command+" --help")...).Output()
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.SplitSeq(string(help), "\n") {
			if utf8.RuneCountInString(line) > 80 {
				t.Errorf("the help of %q has the line %q, want at most 80 columns", command, line)
			}
		}
	}
}
