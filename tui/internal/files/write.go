package files

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"oddoku/internal/replace"
)

// Write saves data in one step and returns the file's new origin. Unless
// overwrite is set, it refuses with [fs.ErrExist] a file that is already there
// and is not, byte for byte, what own describes.
func Write(path string, data []byte, own Origin, overwrite bool) (Origin, error) {
	path, err := filepath.Abs(expand(path))
	if err != nil {
		return Origin{}, err
	}
	if info, err := os.Stat(path); err == nil {
		switch {
		case !info.Mode().IsRegular():
			return Origin{}, errors.New("that is not a plain file")
		case info.Mode().Perm()&0o200 == 0:
			return Origin{}, errors.New("the file is read-only")
		case !overwrite && (path != own.Path || fingerprint(contents(path)) != own.Fingerprint):
			return Origin{}, fs.ErrExist
		}
	}
	err = replace.File(path, 0o644, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
	if err != nil {
		return Origin{}, Cause(err)
	}
	return Origin{path, fingerprint(data)}, nil
}
