// Package files reads and writes the user's own files. The autosave is package store.
//
// [Open] makes puzzles of whatever was typed, pasted or dropped on the terminal.
// [Write] saves in one step, and never replaces a file unasked unless it is known to
// hold nothing but the board being saved. That knowledge is an [Origin], which has a
// fingerprint of the file. So Save asks first if another program has changed the file
// since, or if it holds other puzzles or another format.
//
// All of it touches the disk, so the screen calls it only at the start or in a job.
package files

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"os"
	"path/filepath"
	"strings"
)

// largestFingerprinted is more than a file with one puzzle needs.
const largestFingerprinted = 1 << 20

// Origin is the file that a board came from or was last saved to.
type Origin struct {
	Path string
	// Fingerprint is a hash of what the file held at that time. It is empty unless
	// that was this one puzzle as .odk, so that saving to it would lose nothing.
	Fingerprint string
}

// OriginOf looks at a file from which one puzzle, and nothing else, was read.
func OriginOf(path string) Origin {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	data := contents(path)
	isODK := strings.EqualFold(filepath.Ext(path), ".odk") && bytes.Contains(bytes.ToLower(data), []byte("grid:"))
	if !isODK {
		return Origin{Path: path}
	}
	return Origin{Path: path, Fingerprint: fingerprint(data)}
}

// contents returns nil for anything but a plain file that is small enough to fingerprint.
func contents(path string) []byte {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() || info.Size() > largestFingerprinted {
		return nil
	}
	data, _ := os.ReadFile(path) // what cannot be read matches no fingerprint
	return data
}

func fingerprint(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}
