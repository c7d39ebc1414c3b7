package store

import (
	"crypto/rand"
	"fmt"
	"os"
	"time"

	"github.com/rogpeppe/go-internal/robustio"
)

// damagedName returns a name for a damaged file that no earlier one has.
func damagedName(path string) string {
	name := path + ".damaged"
	for i := 2; ; i++ {
		if _, err := os.Lstat(name); err != nil {
			return name
		}
		name = fmt.Sprintf("%s.%d.damaged", path, i)
	}
}

// setAside moves a board that cannot be opened out of the way, and returns the error that says so.
func setAside(path string, cause error) error {
	name := damagedName(path)
	err := renameExisting(path, name)
	if err == nil {
		_ = renameExisting(journalOf(path), damagedName(journalOf(path))) // most boards have none
		path = name
	}
	return fmt.Errorf("a saved board is damaged (%w) and was set aside as %s", cause, path)
}

// renameExisting waits a little for a file that another program has open. It looks for
// the file first, since on Windows and macOS robustio would wait for a missing one too.
func renameExisting(from, to string) error {
	if _, err := os.Lstat(from); err != nil {
		return err
	}
	return robustio.Rename(from, to)
}

// salvage keeps a copy of the files of a save that was cut short, writes what is left of
// the board in their place, and returns what to tell the user.
//
// The slot gets a new stamp even if the disk allows none of that. The damaged file then
// has another, so it stays as it is and the next save goes to a new file.
func salvage(path string, b Board, savedAt time.Time, data, journal []byte) (warning string) {
	b.Slot.stamp = rand.Text()
	keptAs := damagedName(path)
	err := writeFile(keptAs, data)
	if err == nil && journal != nil {
		err = writeFile(damagedName(journalOf(path)), journal)
	}
	if err == nil {
		err = writeWhole(path, b, b.Slot.stamp, savedAt)
	}
	if err != nil {
		keptAs = path
	}
	return "a saved board was cut short, and opens with the history that is left; " +
		"the damaged file is kept as " + keptAs
}
