package collection

import (
	"errors"
	"io/fs"
	"os"
	"testing"
)

func TestAFileComesBeforeANameAndANameBeforeText(t *testing.T) {
	const line = "1..............4"
	t.Chdir(t.TempDir())
	check := func(typed string, want Source, wantErr error, size int) {
		t.Helper()
		got, err := Resolve(typed)
		if got != want || !errors.Is(err, wantErr) {
			t.Fatalf("%s: got %+v and %v, want %+v and %v", typed, got, err, want, wantErr)
		}
		for item, err := range got.Items("") {
			if item.Game.Puzzle.Size() != size || (err == nil) != (wantErr == nil) {
				t.Errorf("%s: read a grid of size %d and %v, want size %d", typed, item.Game.Puzzle.Size(), err, size)
			}
		}
	}
	check(line, Source{Text: line}, nil, 4)
	check(Default, Source{BuiltIn: Default}, nil, 9)
	check("lost.odk", Source{}, fs.ErrNotExist, 0)
	check(".", Source{}, ErrFolder, 0)
	if err := os.WriteFile(Default, []byte(line), 0o600); err != nil {
		t.Fatal(err)
	}
	check(Default, Source{Path: Default}, nil, 4)
}
