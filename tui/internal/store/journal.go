package store

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"os"
	"slices"
	"strings"
	"time"
)

// shortFile is the size up to which a board is cheap enough to write whole.
const shortFile = 16 << 10

// journalEntry is a line of a journal: one save, told as a change to the save before.
type journalEntry struct {
	Base   string `json:"base"`  // the stamp in the board's file
	After  string `json:"after"` // the stamp of the save before
	Header header `json:"header"`
	// These are the newest edits of each list. The header's counts say how many older ones stay.
	Done   []json.RawMessage `json:"done,omitempty"`
	Undone []json.RawMessage `json:"undone,omitempty"`
}

// journalOf returns the path of the journal that goes with a board's file.
func journalOf(path string) string { return strings.TrimSuffix(path, extension) + ".journal" }

// lastSave is how a saved board stands. It is read from the first line of the board's
// file and the last of its journal, and so costs the same however long the history is.
type lastSave struct {
	header
	base        string // the stamp in the board's file
	fileSize    int64
	journalSize int64 // up to the end of its last whole entry; 0 if its base is another
}

// takesJournalEntry reports whether the next save should go to the journal. That is let
// grow about as long as the board's file. Writing the file anew then costs no more than
// the entries did together, so the cost of a save is constant when amortized.
func (l lastSave) takesJournalEntry() bool {
	return l.fileSize > shortFile && l.journalSize < l.fileSize
}

func readLastSave(path string) (lastSave, error) {
	file, err := os.Open(path)
	if err != nil {
		return lastSave{}, err
	}
	defer file.Close() //nolint:errcheck // only read

	firstLine, _ := bufio.NewReader(file).ReadBytes('\n') // a line that is cut short fails to decode
	h, err := decodeHeader(firstLine)
	if err != nil {
		return lastSave{}, err
	}
	last := lastSave{header: h, base: h.Stamp}

	line, end := lastLine(journalOf(path))
	var entry journalEntry
	err = decodeLine(line, &entry)
	if err == nil && entry.Base == last.base {
		last.header = entry.Header
		last.journalSize = end
	}
	last.fileSize, err = file.Seek(0, io.SeekEnd)
	return last, err
}

// lastLine returns the last whole line of a file, if any, and the offset of its end.
// It reads ever longer tails of the file, until one holds the line's start.
func lastLine(path string) (line []byte, end int64) {
	const firstTail, growth = 8 << 10, 4
	file, err := os.Open(path)
	if err != nil {
		return nil, 0
	}
	defer file.Close() //nolint:errcheck // only read
	size, _ := file.Seek(0, io.SeekEnd)
	for length := int64(firstTail); ; length *= growth {
		offset := max(0, size-length)
		tail := make([]byte, size-offset)
		if _, err := file.ReadAt(tail, offset); err != nil {
			return nil, 0
		}
		wholeLines := tail[:afterLastNewline(tail)]
		start := afterLastNewline(bytes.TrimSuffix(wholeLines, []byte("\n")))
		if start > 0 || offset == 0 {
			return wholeLines[start:], offset + int64(len(wholeLines))
		}
	}
}

// afterLastNewline returns the index that follows the last newline, or 0 if there is none.
func afterLastNewline(text []byte) int { return bytes.LastIndexByte(text, '\n') + 1 }

// appendToJournal saves what has changed in a board since its last save.
func appendToJournal(path string, last lastSave, b Board, stamp string, now time.Time) error {
	line, err := encodeJournalEntry(last, b, stamp, now)
	if err != nil {
		return err
	}
	file, err := os.OpenFile(journalOf(path), os.O_WRONLY|os.O_CREATE, fileMode)
	if err != nil {
		return err
	}
	defer file.Close() //nolint:errcheck // Sync has reported what there is to report

	// This drops what a crash may have left: half a line, or entries with an old base.
	if err := file.Truncate(last.journalSize); err != nil {
		return err
	}
	_, err = file.WriteAt(line, last.journalSize)
	if err == nil {
		err = file.Sync()
	}
	if err != nil {
		_ = file.Truncate(last.journalSize) // a full disk must leave no half line
		return err
	}
	touch(path, now)
	return nil
}

func encodeJournalEntry(last lastSave, b Board, stamp string, now time.Time) (line []byte, err error) {
	entry := journalEntry{Base: last.base, After: last.Stamp}
	entry.Header, err = headerOf(b, stamp, now)
	if err != nil {
		return nil, err
	}
	done, undone := b.History.EditsSince(b.Slot.history)
	entry.Done, err = encodeEdits(done)
	if err != nil {
		return nil, err
	}
	entry.Undone, err = encodeEdits(undone)
	if err != nil {
		return nil, err
	}
	line, err = json.Marshal(entry)
	return append(line, '\n'), err
}

// replay brings a board up to date with its journal.
func (s *savedBoard) replay(journal []byte) {
	base := s.Stamp
	for line := range bytes.Lines(journal) {
		var entry journalEntry
		err := decodeLine(line, &entry)
		switch {
		case err != nil || !bytes.HasSuffix(line, []byte("\n")):
			s.cutShort = true
		case entry.Base != base:
			// It is left over from before the board was last written whole.
		case !entry.hasSaneCounts():
			s.cutShort = true
		default:
			s.apply(entry)
		}
	}
}

func (e journalEntry) hasSaneCounts() bool {
	return e.Header.hasSaneCounts() && len(e.Done) <= e.Header.Done && len(e.Undone) <= e.Header.Undone
}

func (s *savedBoard) apply(entry journalEntry) {
	if entry.After != s.Stamp {
		// The entry before is lost, and with it the knowledge of which older edits stayed.
		s.done = nil
		s.undone = nil
		s.cutShort = true
	}
	s.header = entry.Header
	s.done = withNewest(s.done, entry.Done, entry.Header.Done)
	s.undone = withNewest(s.undone, entry.Undone, entry.Header.Undone)
}

// withNewest returns a list of count edits that ends with the newest, and before them
// keeps the start of the older. After two undos and a move, the older a b c d, the newest
// e and the count 3 give a b e. If the older are too few, nil stands for each that is lost.
func withNewest(older, newest []json.RawMessage, count int) []json.RawMessage {
	kept := count - len(newest)
	if lost := kept - len(older); lost > 0 {
		older = append(older, make([]json.RawMessage, lost)...)
	}
	return slices.Replace(older, kept, len(older), newest...)
}
