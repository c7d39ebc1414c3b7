package cli

import (
	"errors"
	"io"
	"os"
	"slices"

	"oddoku/internal/replace"
)

var errNothingWritten = errors.New("nothing was written")

// replaceFile leaves a file as it was if write fails or writes nothing. A device
// or a pipe is simply written to.
func replaceFile(path string, write func(io.Writer) error) error {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		file, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		return errors.Join(write(file), file.Close())
	}
	err := replace.File(path, 0o666, func(w io.Writer) error {
		draft := &notedWriter{Writer: w}
		if err := write(draft); err != nil || draft.used {
			return err
		}
		return errNothingWritten
	})
	if errors.Is(err, errNothingWritten) {
		return nil
	}
	return err
}

// notedWriter notes whether anything was written.
type notedWriter struct {
	io.Writer
	used bool
}

func (w *notedWriter) Write(p []byte) (int, error) {
	w.used = w.used || len(p) > 0
	return w.Writer.Write(p)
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
