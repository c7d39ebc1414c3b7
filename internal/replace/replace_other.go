//go:build !unix

package replace

import (
	"io/fs"
	"os"
)

// Windows needs no claim: it does not remove a file that is open.
func claim(*os.File)        {}
func isClaimed(string) bool { return false }

func inherit(_ *os.File, old fs.FileInfo) fs.FileMode { return old.Mode() }
