package files

import (
	"errors"
	"io/fs"
	"os"
	"strings"
	"testing"
)

const small = "grid: 123434..2...4...\n"

func TestOpenTellsAMissingFileFromAGarbledPuzzle(t *testing.T) {
	t.Chdir(t.TempDir())
	for text, wantsFile := range map[string]bool{"missing.odk": true, "12..3.12345": false} {
		_, err := Open(t.Context(), text)
		if err == nil || strings.HasPrefix(err.Error(), text+": ") != wantsFile {
			t.Errorf("%q gives the error %v, want one that names it as a file: %t", text, err, wantsFile)
		}
	}
}

func TestABoardsOwnFileIsReplacedOnlyWhileItIsUnchanged(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("own.odk", []byte(small), 0o600); err != nil {
		t.Fatal(err)
	}
	batch, err := Open(t.Context(), "'own.odk'")
	if err != nil {
		t.Fatal(err)
	}
	if _, err := Write("own.odk", []byte("title: New\n"+small), batch.Origin, KeepOthers); err != nil {
		t.Errorf("saving to the unchanged file gives %v, want no error", err)
	}
	if _, err := Write("own.odk", []byte(small), batch.Origin, KeepOthers); !errors.Is(err, fs.ErrExist) {
		t.Errorf("saving to the changed file gives %v, want %v", err, fs.ErrExist)
	}
}
