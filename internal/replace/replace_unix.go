//go:build unix

package replace

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
)

// claim marks a draft as in use until it is closed, or its process dies.
func claim(draft *os.File) { _ = syscall.Flock(int(draft.Fd()), syscall.LOCK_EX|syscall.LOCK_NB) }

func isClaimed(path string) bool {
	draft, err := os.Open(path)
	if err != nil {
		return true
	}
	defer draft.Close() //nolint:errcheck // only read
	return errors.Is(syscall.Flock(int(draft.Fd()), syscall.LOCK_SH|syscall.LOCK_NB), syscall.EWOULDBLOCK)
}

// inherit gives a draft the owner and group of the old file, as far as the user
// may, and returns its mode. Another group gets no more than everyone had.
func inherit(draft *os.File, old fs.FileInfo) fs.FileMode {
	mode := old.Mode()
	ids, ok := old.Sys().(*syscall.Stat_t)
	if ok && draft.Chown(int(ids.Uid), int(ids.Gid)) != nil && draft.Chown(-1, int(ids.Gid)) != nil {
		return mode.Perm()&^0o070 | mode&0o007<<3
	}
	return mode
}
