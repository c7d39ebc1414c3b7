package files

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"oddoku/internal/replace"
)

// Existing says what [Write] does with a file that is already there.
type Existing uint8

const (
	// KeepOthers replaces only the board's own file, and only if that has not changed.
	KeepOthers Existing = iota
	// Overwrite replaces any plain file that is not read-only.
	Overwrite
)

// Write saves data in one step and returns the file's new origin. The board's own
// file, if it has one, is own. A file that must be kept is refused with [fs.ErrExist].
func Write(path string, data []byte, own Origin, existing Existing) (Origin, error) {
	path, err := filepath.Abs(expandHome(path))
	if err != nil {
		return Origin{}, err
	}
	if info, err := os.Stat(path); err == nil {
		const ownerMayWrite = 0o200
		switch {
		case !info.Mode().IsRegular():
			return Origin{}, errors.New("that is not a plain file")
		case info.Mode().Perm()&ownerMayWrite == 0:
			return Origin{}, errors.New("the file is read-only")
		case existing == KeepOthers && !own.stillDescribes(path):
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
	return Origin{Path: path, Fingerprint: fingerprint(data)}, nil
}

// stillDescribes reports whether a path is the origin's file, with every byte as it was.
func (o Origin) stillDescribes(path string) bool {
	return path == o.Path && fingerprint(contents(path)) == o.Fingerprint
}
