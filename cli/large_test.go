package cli

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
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
	}{status, solutions})
	return string(object) + "\n"
}

func TestLongJSONIsTheSameObject(t *testing.T) {
	empty := strings.Repeat(".", 81)
	lines, _, _ := runOn(empty, "solve", "--all", "--limit", "30000")
	for _, limit := range []string{"1m", "0"} {
		got, _, _ := runOn(empty+"\n11"+empty[2:], "solve", "--all", "--limit", "30000", "--format", "json", "--timeout", limit)
		if want := solveObject("solved", strings.Fields(lines)) + solveObject("none", []string{}); got != want || len(got) < 2*spoolMemory {
			t.Errorf("--timeout %s: got %d bytes, %.60q, want %d, %.60q", limit, len(got), got, len(want), want)
		}
	}
	got, _, status := runOn(empty, "solve", "--all", "--limit", "0", "--format", "json", "--timeout", "100ms")
	answer := struct{ Solutions []string }{}
	if err := json.Unmarshal([]byte(got), &answer); err != nil || status != 3 || got != solveObject("timeout", answer.Solutions) {
		t.Errorf("a timeout gave status %d and %.60q (%v)", status, got, err)
	}
}

func TestASpoolHoldsLittleAndReadsTwice(t *testing.T) {
	var s spool
	defer s.discard()
	line := strings.Repeat("123456789", 100)
	for range 5000 {
		if _, err := io.WriteString(&s, line); err != nil || len(s.recent) >= spoolMemory {
			t.Fatalf("it holds %d bytes (%v)", len(s.recent), err)
		}
	}
	for range 2 {
		r, err := s.reader()
		if err != nil {
			t.Fatal(err)
		}
		if got, err := io.ReadAll(r); string(got) != strings.Repeat(line, 5000) {
			t.Errorf("it gave back %d bytes (%v)", len(got), err)
		}
	}
}

func TestTooLongAPDFIsRefused(t *testing.T) {
	dir := t.TempDir()
	_, message, status := runOn(strings.Repeat("11"+strings.Repeat(".", 79)+"\n", 7000), "convert", "--solutions", "-o", filepath.Join(dir, "book.pdf"))
	left, _ := os.ReadDir(dir)
	if status != 2 || !strings.Contains(message, "the first 5000 ") || strings.Contains(message, "no solution") || len(left) > 0 {
		t.Errorf("status %d, %.200q and the files %v", status, message, left)
	}
}

func TestAPDFWarnsOfWhatItsFontLacks(t *testing.T) {
	const puzzle = "title: Vie\u0323\u0302t 数独\ngrid: 1234341221434321"
	if _, message, status := runOn(puzzle, "convert", "--to", "pdf"); status != 0 || !strings.Contains(message, `lacks "数独"`) {
		t.Errorf("status %d and %q", status, message)
	}
	if image, message, _ := runOn(puzzle, "convert", "--to", "svg"); message != "" || !strings.Contains(image, "Vi\u1ec7t 数独") {
		t.Errorf("the SVG lacks the title, or warns %q", message)
	}
}

func TestGradingStopsWhenItsTimeIsUsedUp(t *testing.T) {
	var g grader
	g.overrun.Store(int64(2 * gradeAllowance))
	if level := g.levelOf(t.Context(), input{}, nil); level != "" || g.skipped.Load() != 1 {
		t.Errorf("got the level %q, with %d skipped", level, g.skipped.Load())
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
