// Package replace writes a file in one step, so that a failure leaves the old file whole.
//
// It is the public name of the code with which oddoku saves its own files.
package replace

import (
	"io"
	"io/fs"

	"oddoku/internal/replace"
)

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
	return replace.File(path, mode, write)
}
