package files

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"oddoku/puzzles/collection"
	"oddoku/puzzles/format"
)

// Batch is what a file or a paste held.
type Batch struct {
	Items    []format.Item
	Problems []string // one for each puzzle that could not be read
	Origin   Origin   // empty unless it was a file with just one puzzle
}

// Open reads the file or else the built-in puzzle that text names, or else the
// text itself as puzzles. The name may be quoted, escaped or a URL, as terminals
// write a file that is dropped on them. Open fails if there is no puzzle at all.
func Open(ctx context.Context, text string) (Batch, error) {
	path := expandHome(strings.Trim(strings.TrimSpace(text), `'"`))
	source, resolveErr := collection.Resolve(path)
	path = cmp.Or(source.Path, path)
	name := filepath.Base(path)
	isOnDisk := source.Path != ""
	switch {
	case source.BuiltIn != "":
		return read(ctx, source, "")
	case errors.Is(resolveErr, collection.ErrFolder), isOnDisk && !isPlainFile(path):
		// A pipe is refused too, since reading one could block for ever.
		return Batch{}, errors.New(name + " is not a file")
	case isOnDisk:
		batch, err := read(ctx, source, name)
		if len(batch.Items) == 1 && len(batch.Problems) == 0 {
			batch.Origin = OriginOf(path)
		}
		return batch, err
	default:
		// A paste is read as puzzles however little it looks like them, with its spaces and quotes.
		batch, err := read(ctx, collection.Source{Text: text}, "")
		if err != nil && resolveErr != nil && looksLikePath(path) {
			err = errors.New(name + ": " + Cause(resolveErr).Error())
		}
		return batch, err
	}
}

func isPlainFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// looksLikePath reports whether text that is neither a file nor a puzzle was meant as a
// file, so that the error should say that there is none. A one-line puzzle has dots too,
// so an extension must have more in it than the characters of cells.
func looksLikePath(text string) bool {
	const shortestExtension, longestExtension = len(".odk"), 11
	extension := filepath.Ext(text)
	hasExtension := len(extension) >= shortestExtension && len(extension) <= longestExtension &&
		strings.Trim(extension, ".eo0123456789") != ""
	isWebLink := strings.Contains(text, "://") && !strings.HasPrefix(text, "file://")
	return hasExtension && !isWebLink && !strings.ContainsAny(text, "\r\n?")
}

// read gathers the puzzles of a source. The name, if any, starts each of its problems.
func read(ctx context.Context, source collection.Source, name string) (Batch, error) {
	var batch Batch
	for item, err := range source.Items(name) {
		switch {
		case ctx.Err() != nil:
			return Batch{}, ctx.Err()
		case err != nil:
			batch.Problems = append(batch.Problems, err.Error())
		default:
			batch.Items = append(batch.Items, item)
		}
	}
	switch {
	case len(batch.Items) > 0:
		return batch, nil
	case len(batch.Problems) > 0:
		return Batch{}, errors.New(batch.Problems[0])
	default:
		return Batch{}, errors.New("there is no puzzle in it")
	}
}

// expandHome replaces a leading ~ by the home folder, as a shell would have.
func expandHome(path string) string {
	if rest, ok := strings.CutPrefix(path, "~/"); ok {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, rest)
		}
	}
	return path
}

// Cause strips an error of its path, which is often that of a temporary file.
func Cause(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
