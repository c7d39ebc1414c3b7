package cli

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"oddoku/cli/internal/spool"
)

func runOn(stdin string, args ...string) (stdout, stderr string, status int) {
	var out, messages bytes.Buffer
	cmd := exec.Command("oddoku", args...)
	cmd.Stdin = strings.NewReader(stdin)
	cmd.Stdout = &out
	cmd.Stderr = &messages
	_ = cmd.Run() // the status tells
	return out.String(), messages.String(), cmd.ProcessState.ExitCode()
}

func solveObject(status string, solutions []string) string {
	object, _ := json.Marshal(struct {
		Status    string   `json:"status"`
		Solutions []string `json:"solutions"`
	}{Status: status, Solutions: solutions})
	return string(object) + "\n"
}

func TestLongJSONIsTheSameObject(t *testing.T) {
	empty := strings.Repeat(".", 81)
	unsolvable := "11" + empty[2:]
	lines, _, _ := runOn(empty, "solve", "--all", "--limit", "30000")
	want := solveObject("solved", strings.Fields(lines)) + solveObject("none", []string{})
	if len(want) < 2*spool.MaxMemory {
		t.Fatalf("the answer has %d bytes, want enough to send the spool to the disk", len(want))
	}
	for _, timeout := range []string{"1m", "0"} {
		got, _, _ := runOn(empty+"\n"+unsolvable,
			"solve", "--all", "--limit", "30000", "--format", "json", "--timeout", timeout)
		if got != want {
			t.Errorf("--timeout %s: got %d bytes, %.60q, want %d, %.60q", timeout, len(got), got, len(want), want)
		}
	}
}

func TestATimeoutKeepsTheSolutionsSoFarInJSON(t *testing.T) {
	empty := strings.Repeat(".", 81)
	got, _, status := runOn(empty, "solve", "--all", "--limit", "0", "--format", "json", "--timeout", "100ms")
	var answer struct{ Solutions []string }
	err := json.Unmarshal([]byte(got), &answer)
	if err != nil || status != 3 || got != solveObject("timeout", answer.Solutions) {
		t.Errorf("got status %d and %.60q (%v), want 3 and an object that says timeout", status, got, err)
	}
}

func TestTooLongAPDFIsRefusedBeforeAnyWork(t *testing.T) {
	dir := t.TempDir()
	unsolvable := "11" + strings.Repeat(".", 79) + "\n"
	path := filepath.Join(dir, "book.pdf")
	_, message, status := runOn(strings.Repeat(unsolvable, 7000), "convert", "--solutions", "-o", path)
	if status != 2 || !strings.Contains(message, "the first 5000 ") || strings.Contains(message, "no solution") {
		t.Errorf("got status %d and %.200q, want 2 and only that 5000 fit", status, message)
	}
	if left, _ := os.ReadDir(dir); len(left) > 0 {
		t.Errorf("it left the files %v, want none", left)
	}
}

func TestAPDFWarnsOfWhatItsFontLacks(t *testing.T) {
	const puzzle = "title: Vie\u0323\u0302t 数独\ngrid: 1234341221434321"
	const warning, title = `lacks "数独"`, "Vi\u1ec7t 数独"
	_, message, status := runOn(puzzle, "convert", "--to", "pdf")
	if status != 0 || !strings.Contains(message, warning) {
		t.Errorf("the PDF gave status %d and %q, want 0 and %q", status, message, warning)
	}
	image, message, _ := runOn(puzzle, "convert", "--to", "svg")
	if message != "" || !strings.Contains(image, title) {
		t.Errorf("the SVG warns %q or lacks the title, want no warning and %q", message, title)
	}
}

func TestAnIgnoredSignalStaysIgnored(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("it has no such signals")
	}
	// Once a byte is out, the batch is running; and it cannot end before the rest is read.
	const script = `trap '' HUP INT
		sh -c 'echo $$ >pid; exec oddoku solve --all --limit 20000 "$0"' "$0" |
		{ dd bs=1 count=1 2>/dev/null; kill -HUP $(cat pid); kill -INT $(cat pid); cat; }`
	cmd := exec.Command("sh", "-c", script, strings.Repeat(".", 81))
	cmd.Dir = t.TempDir()
	if out, err := cmd.Output(); len(bytes.Fields(out)) != 20000 {
		t.Errorf("%d solutions came out (%v), want 20000", len(bytes.Fields(out)), err)
	}
}
