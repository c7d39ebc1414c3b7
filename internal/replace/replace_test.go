//go:build unix

package replace

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"
)

func check(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

func writeNew(w io.Writer) error {
	_, err := io.WriteString(w, "new")
	return err
}

func holds(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); string(got) != want {
		t.Errorf("%s holds %q (%v), want %q", path, got, err, want)
	}
}

func TestModeGroupAndLinksAreKept(t *testing.T) {
	t.Chdir(t.TempDir())
	group := os.Getgid()
	if groups, _ := os.Getgroups(); os.Getuid() == 0 {
		group = 4242
	} else if len(groups) > 0 {
		group = slices.Max(groups)
	}
	check(t, os.WriteFile("file", nil, 0o600), os.Chown("file", -1, group), os.Chmod("file", 0o662))
	check(t, os.Mkdir("sub", 0o700), os.Symlink("../file", "sub/link"))
	check(t, os.Symlink("unmade", "dangling"), os.Symlink("loop", "loop"))
	check(t, File("sub/link", 0o644, writeNew), File("dangling", 0o644, writeNew))
	holds(t, "file", "new")
	holds(t, "unmade", "new")
	info, err := os.Stat("file")
	check(t, err)
	if ids, _ := info.Sys().(*syscall.Stat_t); info.Mode() != 0o662 || int(ids.Gid) != group {
		t.Errorf("mode %v and group %d, want 0662 and %d", info.Mode(), ids.Gid, group)
	}
	if File("loop", 0o644, writeNew) == nil {
		t.Error("a loop of links was replaced")
	}
}

func TestOnlyAbandonedDraftsAreRemoved(t *testing.T) {
	t.Chdir(t.TempDir())
	stale := draftPrefix + strings.Repeat("A", 26)
	own := draftPrefix + "notes"
	old := time.Now().Add(-time.Hour)
	check(t, os.WriteFile(stale, nil, 0o600), os.WriteFile(own, nil, 0o600))
	check(t, File("slow", 0o644, func(w io.Writer) error {
		drafts, _ := filepath.Glob(draftPrefix + "*")
		if len(drafts) != 3 {
			t.Errorf("beside the file are %q, want the two that were there and a draft", drafts)
		}
		for _, draft := range drafts {
			check(t, os.Chtimes(draft, old, old))
		}
		return errors.Join(File("other", 0o644, writeNew), writeNew(w))
	}))
	if err := File("slow", 0o644, func(io.Writer) error { return io.ErrShortWrite }); !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("a failed write gave %v, want %v", err, io.ErrShortWrite)
	}
	holds(t, "slow", "new")
	if left, _ := filepath.Glob("*"); !slices.Equal(left, []string{own, "other", "slow"}) {
		t.Errorf("the folder has %q, want the two files and %s", left, own)
	}
}
