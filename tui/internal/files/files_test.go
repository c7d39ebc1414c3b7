//go:build unix

package files

import (
	"os"
	"testing"
)

func TestWriteKeepsLinksAndPermissions(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("real.odk", nil, 0o600); err != nil {
		t.Fatal(err)
	}
	if err := os.Symlink("real.odk", "link.odk"); err != nil {
		t.Fatal(err)
	}
	if _, err := Write("link.odk", []byte("new"), Origin{}, Overwrite); err != nil {
		t.Fatal(err)
	}
	if info, err := os.Stat("real.odk"); err != nil || info.Size() != 3 || info.Mode().Perm() != 0o600 {
		t.Fatalf("the linked file is %v (%v), want 3 bytes with mode 0600", info, err)
	}
}

func TestWriteLeavesReadOnlyFilesAndFolders(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("kept.odk", nil, 0o400); err != nil {
		t.Fatal(err)
	}
	for _, path := range []string{"kept.odk", "."} {
		if _, err := Write(path, []byte("new"), Origin{}, Overwrite); err == nil {
			t.Errorf("%s was replaced, want an error", path)
		}
	}
}
