// Package replace writes a file atomically, for the commands, the screen and its autosave.
//
// The new contents go to a draft in the same folder, which is synced and then renamed over
// the file. So a reader sees the old contents or the new, and never a part of them.
package replace

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"github.com/rogpeppe/go-internal/robustio"
)

const (
	// A draft's name is the prefix, and so many random characters of base 32.
	draftPrefix       = ".oddoku-"
	draftRandomLength = 26
	// draftGrace is the age below which a draft is never removed, since its writer may not
	// have claimed it yet.
	draftGrace = time.Minute
	// maxLinks is the longest chain of symbolic links that is not taken for a loop.
	maxLinks = 255
)

// draftName matches the names of drafts, and no name that a person would choose.
var draftName = regexp.MustCompile(`^\.oddoku-[A-Z2-7]{26}$`)

// File calls write to fill a draft beside path, and renames the draft to path. So the
// file may be one that is being read, and it stays as it was if anything fails.
//
// A file that is there keeps its mode, owner and group, and a new one gets mode
// less the umask. A symbolic link goes on leading to the file. Drafts that a
// killed process left in the folder are removed.
//
// Windows refuses to rename over a file while a virus scanner, an indexer or
// another reader has it open. There the rename is tried again for two seconds.
func File(path string, mode fs.FileMode, write func(io.Writer) error) error {
	target, err := followLinks(path)
	if err != nil {
		return err
	}
	dir, _ := filepath.Split(target)
	removeStaleDrafts(dir)
	draft := dir + draftPrefix + rand.Text()[:draftRandomLength]
	defer os.Remove(draft) //nolint:errcheck // The draft is gone already, unless something failed.

	err = fill(draft, target, mode, write)
	if err == nil {
		err = robustio.Rename(draft, target)
	}
	return withoutDraftName(err, draft, path)
}

// withoutDraftName makes an error about the draft name the path instead, since the
// draft's name would mean nothing to the user.
func withoutDraftName(err error, draft, path string) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok && cause.Path == draft {
		return &fs.PathError{Op: "cannot write", Path: path, Err: cause.Err}
	}
	if cause, ok := errors.AsType[*os.LinkError](err); ok {
		return &fs.PathError{Op: "cannot write", Path: path, Err: cause.Err}
	}
	return err
}

// fill creates the draft and writes it to the disk. If the target exists, the draft takes
// its mode, owner and group.
func fill(draft, target string, mode fs.FileMode, write func(io.Writer) error) error {
	old, err := os.Stat(target)
	exists := err == nil
	if exists {
		mode = 0o600 // The draft stays private until it has the group that the mode is for.
	}
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	defer file.Close() //nolint:errcheck // The file is closed below, unless something failed.
	claim(file)
	if err := write(file); err != nil {
		return err
	}
	if exists {
		mode = inherit(file, old)
		_ = file.Chmod(mode) // Some file systems have no modes.
	}
	if err := file.Sync(); err != nil {
		return err
	}
	return file.Close()
}

// followLinks is [filepath.EvalSymlinks] for a file that need not exist yet. It
// cleans no path, since ".." after a linked folder is for the system to resolve.
func followLinks(path string) (string, error) {
	for range maxLinks {
		next, err := os.Readlink(path)
		if err != nil {
			return path, nil //nolint:nilerr // A path that is no link is the end of the chain.
		}
		if dir, _ := filepath.Split(path); !filepath.IsAbs(next) {
			next = dir + next
		}
		path = next
	}
	return "", fmt.Errorf("%s is in a loop of symbolic links", filepath.Base(path))
}

// removeStaleDrafts removes the drafts in a folder whose writers have died. It ignores
// its failures, since the next write tries again. dir is empty, or ends in a separator.
func removeStaleDrafts(dir string) {
	folder, err := os.Open(dir + ".")
	if err != nil {
		return
	}
	defer folder.Close() //nolint:errcheck // The folder is only read.
	names, _ := folder.Readdirnames(0)
	for _, name := range names {
		isDraft := strings.HasPrefix(name, draftPrefix) && draftName.MatchString(name)
		if isDraft && isAbandoned(dir+name) {
			_ = os.Remove(dir + name)
		}
	}
}

func isAbandoned(draft string) bool {
	info, err := os.Lstat(draft)
	if err != nil || !info.Mode().IsRegular() {
		return false
	}
	return time.Since(info.ModTime()) > draftGrace && !isClaimed(draft)
}
