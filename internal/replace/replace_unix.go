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

// isClaimed reports whether a writer has claimed a draft. One that cannot be opened counts
// as claimed, so that it is left alone.
func isClaimed(path string) bool {
	draft, err := os.Open(path)
	if err != nil {
		return true
	}
	defer draft.Close() //nolint:errcheck // The draft is only read.
	err = syscall.Flock(int(draft.Fd()), syscall.LOCK_SH|syscall.LOCK_NB)
	return errors.Is(err, syscall.EWOULDBLOCK)
}

// inherit gives a draft the owner and group of the old file, as far as the user may, and
// returns the mode that the draft should have.
func inherit(draft *os.File, old fs.FileInfo) fs.FileMode {
	ids, ok := old.Sys().(*syscall.Stat_t)
	if !ok {
		return old.Mode()
	}
	err := draft.Chown(int(ids.Uid), int(ids.Gid))
	if err != nil {
		const sameOwner = -1
		err = draft.Chown(sameOwner, int(ids.Gid))
	}
	if err == nil {
		return old.Mode()
	}
	// The draft is in another group, which gets no more rights than everyone had.
	const groupBits, othersBits = 0o070, 0o007
	mode := old.Mode().Perm()
	return (mode &^ groupBits) | (mode&othersBits)<<3
}
