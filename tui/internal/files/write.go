package files

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/google/renameio/v2/maybe"
)

// Write saves data in one step and returns the file's new origin. Unless
// replace is set, it refuses with [fs.ErrExist] a file that is already there
// and is not, byte for byte, what own describes.
func Write(path string, data []byte, own Origin, replace bool) (Origin, error) {
	path, err := filepath.Abs(expand(path))
	if err != nil {
		return Origin{}, err
	}
	target := path
	if info, err := os.Stat(path); err == nil {
		switch {
		case !info.Mode().IsRegular():
			return Origin{}, errors.New("that is not a plain file")
		case info.Mode().Perm()&0o200 == 0:
			return Origin{}, errors.New("the file is read-only")
		case !replace && (path != own.Path || fingerprint(contents(path)) != own.Fingerprint):
			return Origin{}, fs.ErrExist
		}
		// Renaming over a link would cut it loose from its file.
		if target, err = filepath.EvalSymlinks(path); err != nil {
			return Origin{}, Cause(err)
		}
	}
	if err := maybe.WriteFile(target, data, 0o644); err != nil {
		return Origin{}, Cause(err)
	}
	return Origin{path, fingerprint(data)}, nil
}
