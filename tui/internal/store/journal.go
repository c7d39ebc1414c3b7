package store

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
	"time"

	"oddoku/tui/internal/history"
)

// shortFile is the size up to which a board is cheap enough to write whole.
const shortFile = 16 << 10

// entry is a line of a journal: one save, told as a change to the save before.
type entry struct {
	Base   string `json:"base"`  // the stamp in the board's file
	After  string `json:"after"` // the stamp of the save before
	Header header `json:"header"`
	// The newest edits of each list. The header's counts say how many older ones stay.
	Done   []json.RawMessage `json:"done,omitempty"`
	Undone []json.RawMessage `json:"undone,omitempty"`
}

func journalOf(path string) string { return strings.TrimSuffix(path, extension) + ".journal" }

// tip is how a saved board stands, as far as its first line and its journal's last tell.
type tip struct {
	header         // of the last save
	base    string // the stamp in the board's file
	journal int64  // the length of the whole entries that belong to that file
	size    int64  // of that file
}

// hasRoom keeps a journal no longer than its board's file. Writing the file
// anew then costs no more than the entries did, however long the history is.
func (t tip) hasRoom() bool { return t.size > shortFile && t.journal < t.size }

func readTip(path string) (tip, error) {
	file, err := os.Open(path)
	if err != nil {
		return tip{}, err
	}
	defer file.Close()                               //nolint:errcheck // only read
	line, _ := bufio.NewReader(file).ReadBytes('\n') // a short line fails to decode
	h, err := decodeHeader(line)
	if err != nil {
		return tip{}, err
	}
	t := tip{header: h, base: h.Stamp}
	var last entry
	if line, end := lastLine(journalOf(path)); decodeLine(line, &last) == nil && last.Base == t.base {
		t.header, t.journal = last.Header, end
	}
	t.size, err = file.Seek(0, io.SeekEnd)
	return t, err
}

func readHeader(path string) (header, error) {
	t, err := readTip(path)
	return t.header, err
}

// lastLine returns the last whole line of a file, if any, and where it ends.
func lastLine(path string) (line []byte, end int64) {
	file, err := os.Open(path)
	if err != nil {
		return nil, 0
	}
	defer file.Close() //nolint:errcheck // only read
	size, _ := file.Seek(0, io.SeekEnd)
	for reach := int64(8 << 10); ; reach *= 4 {
		from := max(0, size-reach)
		tail := make([]byte, size-from)
		if _, err := file.ReadAt(tail, from); err != nil {
			return nil, 0
		}
		tail = tail[:bytes.LastIndexByte(tail, '\n')+1]
		if start := bytes.LastIndexByte(bytes.TrimSuffix(tail, []byte("\n")), '\n') + 1; start > 0 || from == 0 {
			return tail[start:], from + int64(len(tail))
		}
	}
}

// appendEntry saves what has changed in a board since its slot was last saved.
func appendEntry(path string, t tip, b Board, stamp string, now time.Time) error {
	h, err := headerOf(b, stamp, now)
	if err != nil {
		return err
	}
	done, undone := b.History.EditsSince(b.Slot.history)
	doneLines, doneErr := encodeEdits(done)
	undoneLines, undoneErr := encodeEdits(undone)
	line, err := json.Marshal(entry{t.base, t.Stamp, h, doneLines, undoneLines})
	if err := errors.Join(doneErr, undoneErr, err); err != nil {
		return err
	}
	file, err := os.OpenFile(journalOf(path), os.O_WRONLY|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	defer file.Close() //nolint:errcheck // Sync has reported what there is to report
	if err := file.Truncate(t.journal); err != nil {
		return err
	}
	_, err = file.WriteAt(append(line, '\n'), t.journal)
	if err == nil {
		err = file.Sync()
	}
	if err != nil {
		_ = file.Truncate(t.journal) // a full disk must leave no half line
		return err
	}
	touch(path, now)
	return nil
}

func readJournal(path string) ([]byte, error) {
	data, err := os.ReadFile(journalOf(path))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	return data, err
}

// replay brings a board up to date with its journal. Entries with another base
// are left over from before the board was last written whole.
func (s *saved) replay(journal []byte) {
	base := s.Stamp
	for line := range bytes.Lines(journal) {
		var e entry
		if decodeLine(line, &e) != nil || !bytes.HasSuffix(line, []byte("\n")) || e.Base == base && !s.follow(e) {
			s.cut = true
		}
	}
}

func (s *saved) follow(e entry) bool {
	if e.Header.checkCounts() != nil || len(e.Done) > e.Header.Done || len(e.Undone) > e.Header.Undone {
		return false
	}
	if e.After != s.Stamp { // the entry before is lost, and with it which edits stayed
		s.done, s.undone, s.cut = nil, nil, true
	}
	s.header, s.done, s.undone = e.Header, endWith(s.done, e.Done, e.Header.Done), endWith(s.undone, e.Undone, e.Header.Undone)
	return true
}

// endWith returns count lines, the newest at the end, and nil for those that are lost.
func endWith(lines, newest []json.RawMessage, count int) []json.RawMessage {
	kept := count - len(newest)
	lines = append(lines, make([]json.RawMessage, max(0, kept-len(lines)))...)
	return slices.Replace(lines, kept, len(lines), newest...)
}

func encodeEdits(edits []*history.Edit) (lines []json.RawMessage, err error) {
	lines = make([]json.RawMessage, len(edits))
	for i, e := range edits {
		lines[i], err = encodeEdit(e)
		if err != nil {
			return nil, err
		}
	}
	return lines, nil
}
