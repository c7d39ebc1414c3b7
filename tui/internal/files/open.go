// Package files reads and writes the user's own files, and never replaces one
// unasked unless it is known to hold nothing but the board being saved.
package files

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"oddoku/puzzles/collection"
	"oddoku/puzzles/format"
)

// Origin is the file that a board came from or was last saved to.
type Origin struct {
	Path string
	// Fingerprint is of the file's content then. It is empty unless that was
	// this one puzzle as .odk.
	Fingerprint string
}

// OriginOf looks at the file from which one puzzle, and nothing else, was read.
func OriginOf(path string) Origin {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	data := contents(path)
	if !strings.EqualFold(filepath.Ext(path), ".odk") || !bytes.Contains(bytes.ToLower(data), []byte("grid:")) {
		return Origin{Path: path}
	}
	return Origin{path, fingerprint(data)}
}

// contents returns nil for anything but a plain file of a size that one puzzle can have.
func contents(path string) []byte {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() > 1<<20 {
		return nil
	}
	data, _ := os.ReadFile(path) // what cannot be read matches no fingerprint
	return data
}

func fingerprint(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

// Batch is what a file or a paste held.
type Batch struct {
	Items    []format.Item
	Problems []string // one for each puzzle that could not be read
	Origin   Origin
}

// Open reads the file or else the built-in puzzle that text names, or else the
// text itself as puzzles. The name may be quoted, escaped or a URL, as terminals
// write a file that is dropped on them.
func Open(ctx context.Context, text string) (Batch, error) {
	path := expand(strings.Trim(strings.TrimSpace(text), `'"`))
	source, err := collection.Resolve(path)
	path = cmp.Or(source.Path, path)
	name := filepath.Base(path)
	switch {
	case source.BuiltIn != "":
		return read(ctx, source, "")
	case errors.Is(err, collection.ErrFolder), source.Path != "" && !isPlainFile(path): // a pipe could block for ever
		return Batch{}, errors.New(name + " is not a file")
	case source.Path == "":
		// A paste is puzzles however little it looks like them, and keeps its spaces and quotes.
		batch, readErr := read(ctx, collection.Source{Text: text}, "")
		if readErr != nil && err != nil && looksLikePath(path) {
			return batch, errors.New(name + ": " + Cause(err).Error())
		}
		return batch, readErr
	}
	batch, err := read(ctx, source, name)
	if len(batch.Items) == 1 && len(batch.Problems) == 0 {
		batch.Origin = OriginOf(path)
	}
	return batch, err
}

func isPlainFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

func looksLikePath(text string) bool {
	ext := filepath.Ext(text)
	return len(ext) > 3 && len(ext) < 12 && strings.Trim(ext, ".eo0123456789") != "" &&
		!strings.ContainsAny(text, "\r\n?") && (!strings.Contains(text, "://") || strings.HasPrefix(text, "file://"))
}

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
	if len(batch.Items) == 0 {
		return Batch{}, errors.New(append(batch.Problems, "there is no puzzle in it")[0])
	}
	return batch, nil
}

// expand replaces a leading ~ by the home folder, as a shell would have.
func expand(path string) string {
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
