package replace_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"

	"oddoku/tui/replace"
)

func TestAFailedWriteLeavesTheOldFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "puzzle.odk")
	errFull := errors.New("the disk is full")
	for _, attempt := range []struct {
		text string
		err  error
	}{{text: "old"}, {text: "new", err: errFull}} {
		err := replace.File(path, 0o644, func(w io.Writer) error {
			_, err := io.WriteString(w, attempt.text)
			return errors.Join(err, attempt.err)
		})
		if !errors.Is(err, attempt.err) {
			t.Fatalf("writing %q gives the error %v, want %v", attempt.text, err, attempt.err)
		}
		if got, err := os.ReadFile(path); err != nil || string(got) != "old" {
			t.Fatalf("after writing %q the file holds %q, %v, want \"old\"", attempt.text, got, err)
		}
	}
}
