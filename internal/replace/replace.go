// Package replace writes a file in one step, for the commands, the screen and its autosave.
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
	draftPrefix = ".oddoku-"
	// draftGrace leaves a new draft the time to be claimed.
	draftGrace = time.Minute
	maxLinks   = 255
)

var draftName = regexp.MustCompile(`^\.oddoku-[A-Z2-7]{26}$`)

// File has write fill a draft beside path, and renames the draft to path. So the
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
	draft := dir + draftPrefix + rand.Text()[:26]
	defer os.Remove(draft) //nolint:errcheck // gone already, unless something failed

	err = fill(draft, target, mode, write)
	if err == nil {
		err = robustio.Rename(draft, target)
	}
	// The draft's name would mean nothing to the user.
	if cause, ok := errors.AsType[*fs.PathError](err); ok && cause.Path == draft {
		return &fs.PathError{Op: "cannot write", Path: path, Err: cause.Err}
	}
	if cause, ok := errors.AsType[*os.LinkError](err); ok {
		return &fs.PathError{Op: "cannot write", Path: path, Err: cause.Err}
	}
	return err
}

func fill(draft, target string, mode fs.FileMode, write func(io.Writer) error) error {
	old, err := os.Stat(target)
	exists := err == nil
	if exists {
		mode = 0o600 // until it has its group
	}
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	defer file.Close() //nolint:errcheck // closed below, unless something failed
	claim(file)
	if err := write(file); err != nil {
		return err
	}
	if exists {
		_ = file.Chmod(inherit(file, old)) // some file systems have no modes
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
			return path, nil //nolint:nilerr // it is no link
		}
		if dir, _ := filepath.Split(path); !filepath.IsAbs(next) {
			next = dir + next
		}
		path = next
	}
	return "", fmt.Errorf("%s is in a loop of symbolic links", filepath.Base(path))
}

// removeStaleDrafts ignores its failures: the next write tries again.
func removeStaleDrafts(dir string) {
	folder, err := os.Open(dir + ".")
	if err != nil {
		return
	}
	defer folder.Close() //nolint:errcheck // only read
	names, _ := folder.Readdirnames(0)
	for _, name := range names {
		if !strings.HasPrefix(name, draftPrefix) || !draftName.MatchString(name) {
			continue
		}
		info, err := os.Lstat(dir + name)
		if err == nil && info.Mode().IsRegular() && time.Since(info.ModTime()) > draftGrace && !isClaimed(dir+name) {
			_ = os.Remove(dir + name)
		}
	}
}
