//go:build !unix

package replace

import (
	"io/fs"
	"os"
)

// Windows needs no claim: it does not remove a file that is open.
func claim(*os.File)        {}
func isClaimed(string) bool { return false }

// inherit returns the mode that the draft should have. There is no owner or group to keep.
func inherit(_ *os.File, old fs.FileInfo) fs.FileMode { return old.Mode() }
