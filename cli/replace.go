package cli

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
)

// replaceFile writes beside path and renames, so that the file may be one that
// is being read, and stays as it was if write fails or writes nothing.
func replaceFile(path string, write func(io.Writer) error) error {
	mode := os.FileMode(0o666)
	if info, err := os.Stat(path); err == nil {
		if !info.Mode().IsRegular() {
			return writeFile(path, os.O_WRONLY, mode, write)
		}
		mode = info.Mode().Perm()
		if path, err = filepath.EvalSymlinks(path); err != nil {
			return err
		}
	}
	draft := filepath.Join(filepath.Dir(path), ".oddoku-"+rand.Text())
	defer os.Remove(draft) //nolint:errcheck // gone already, unless something failed
	if err := writeFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode, write); err != nil {
		if cause, ok := errors.AsType[*os.PathError](err); ok && cause.Path == draft {
			return fmt.Errorf("cannot write %s: %w", path, cause.Err)
		}
		return err
	}
	if info, err := os.Stat(draft); err != nil || info.Size() == 0 {
		return err
	}
	return os.Rename(draft, path)
}

func writeFile(path string, flags int, mode os.FileMode, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, flags, mode)
	if err != nil {
		return err
	}
	return errors.Join(write(file), file.Close())
}

// isAmong reports whether path is the file on standard input or in an argument.
func isAmong(path string, args []string) bool {
	target, err := os.Stat(path)
	if err != nil {
		return false
	}
	same := func(info os.FileInfo, err error) bool { return err == nil && os.SameFile(target, info) }
	return same(os.Stdin.Stat()) || slices.ContainsFunc(args, func(arg string) bool { return same(os.Stat(arg)) })
}
