// Package outfile writes the file that -o names, so that a command which fails never
// leaves it half written or empty. That file may even be one of the command's inputs.
package outfile

import (
	"errors"
	"io"
	"os"

	"oddoku/internal/replace"
)

// errNothingWritten makes [replace.File] drop its draft. It is not passed on.
var errNothingWritten = errors.New("nothing was written")

// Write replaces a file in one step with what write writes. It leaves the file as it was
// if write fails or writes nothing. A device or a pipe is simply written to.
func Write(path string, write func(io.Writer) error) error {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return writeInPlace(path, write)
	}
	err := replace.File(path, 0o666, func(w io.Writer) error {
		draft := &watchedWriter{Writer: w}
		if err := write(draft); err != nil {
			return err
		}
		if !draft.used {
			return errNothingWritten
		}
		return nil
	})
	if errors.Is(err, errNothingWritten) {
		return nil
	}
	return err
}

func writeInPlace(path string, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	err = write(file)
	return errors.Join(err, file.Close())
}

// watchedWriter notes whether anything was written.
type watchedWriter struct {
	io.Writer
	used bool
}

func (w *watchedWriter) Write(p []byte) (int, error) {
	if len(p) > 0 {
		w.used = true
	}
	return w.Writer.Write(p)
}

// IsInput reports whether a file is the one on standard input, or is named by an
// argument, under whatever name.
func IsInput(path string, args []string) bool {
	target, err := os.Stat(path)
	if err != nil {
		return false
	}
	if info, err := os.Stdin.Stat(); err == nil && os.SameFile(target, info) {
		return true
	}
	for _, arg := range args {
		if info, err := os.Stat(arg); err == nil && os.SameFile(target, info) {
			return true
		}
	}
	return false
}
