// Package text turns bytes of unknown origin into lines of UTF-8, and makes
// such text safe to show. It knows nothing of Sudoku.
package text

import (
	"bytes"
	"errors"
	"io"
	"iter"
	"slices"
	"strings"
)

// MaxLine is the length in bytes of the longest line that is read whole.
const MaxLine = 1 << 20

// ErrTooLong is returned by [Lines.Rest] when the input outlasts its limit.
var ErrTooLong = errors.New("too long")

// Line is one line of input, without its line end.
type Line struct {
	Text     string
	Number   int  // from 1
	Overlong bool // Text is only its first MaxLine bytes
}

// Lines splits a stream at LF, CRLF or CR. It never waits for more input than
// the line that it is asked for, so it serves a pipe line by line.
type Lines struct {
	source  io.Reader
	started bool
	err     error // why source has no more to give

	buffer  []byte
	start   int  // of the current line in buffer
	next    int  // of the input not yet handed out
	afterCR bool // an LF that comes next belongs to the last line end

	current Line
	again   bool
}

// NewLines reads UTF-8, UTF-16 or Windows-1252 from r.
func NewLines(r io.Reader) *Lines { return &Lines{source: r} }

// Next returns the next line, or false at the end of the input.
func (l *Lines) Next() (Line, bool) {
	if l.again {
		l.again = false
		return l.current, true
	}
	if !l.started {
		l.source = fromUTF16(l.source)
		l.started = true
	}
	for skipping := l.current.Overlong; skipping; {
		_, skipping, _ = l.cut()
	}
	raw, overlong, ok := l.cut()
	l.current = Line{decode(raw), l.current.Number + 1, overlong}
	return l.current, ok
}

// Back makes Next return the same line once more.
func (l *Lines) Back() { l.again = true }

// Peek is Next and then Back.
func (l *Lines) Peek() (Line, bool) {
	line, ok := l.Next()
	l.again = ok
	return line, ok
}

// All yields what Next returns, up to the end of the input.
func (l *Lines) All() iter.Seq[Line] {
	return func(yield func(Line) bool) {
		for {
			line, ok := l.Next()
			if !ok || !yield(line) {
				return
			}
		}
	}
}

// Current returns what Next returned last.
func (l *Lines) Current() Line { return l.current }

// Alike takes up to most further lines that have arrived already, are as long as
// the current one, end as it does, and pass a test, which must let only ASCII
// without line ends through. It returns a copy of them, with their ends.
func (l *Lines) Alike(most int, passes func([]byte) bool) (lines []byte, count int) {
	rest, end := l.buffer[l.next:], "\n"
	if l.again || l.current.Overlong || l.afterCR && !bytes.HasPrefix(rest, []byte(end)) {
		return nil, 0
	}
	if l.afterCR {
		rest, end = rest[1:], "\r\n"
	}
	width := len(l.current.Text)
	taken := 0
	for stride := width + len(end); count < most && taken+stride <= len(rest); count, taken = count+1, taken+stride {
		if line := rest[taken : taken+stride]; line[width] != end[0] || line[stride-1] != '\n' || !passes(line[:width]) {
			break
		}
	}
	l.next += taken
	l.current.Number += count
	return bytes.Clone(rest[:taken]), count
}

// Err returns the error that ended the input early, if any.
func (l *Lines) Err() error {
	if errors.Is(l.err, io.EOF) {
		return nil
	}
	return l.err
}

// Rest ends the reading of lines. It returns the current line and all that
// follows, with LF for every line end, unless that is more than limit bytes.
func (l *Lines) Rest(limit int) (string, error) {
	for more := true; more && len(l.buffer)-l.start <= limit; {
		more = l.fill()
	}
	rest := l.buffer[l.start:]
	err := l.Err()
	*l = Lines{started: true, err: io.EOF}
	if len(rest) > limit {
		return "", ErrTooLong
	}
	return strings.ReplaceAll(strings.ReplaceAll(decode(rest), "\r\n", "\n"), "\r", "\n"), err
}

// cut takes the bytes up to the next line end, or MaxLine of them.
func (l *Lines) cut() (raw []byte, overlong, ok bool) {
	l.start = l.next
	if l.afterCR && (l.start < len(l.buffer) || l.fill()) && l.buffer[l.start] == '\n' {
		l.start++
	}
	l.afterCR = false
	for searched := 0; ; {
		raw = l.buffer[l.start:min(len(l.buffer), l.start+MaxLine+1)]
		if i := indexLineEnd(raw[searched:]); i >= 0 {
			end := searched + i
			l.next, l.afterCR = l.start+end+1, raw[end] == '\r'
			return raw[:end], false, true
		}
		searched = len(raw)
		if searched > MaxLine {
			l.next = l.start + MaxLine
			return raw[:MaxLine], true, true
		}
		if !l.fill() {
			l.next = len(l.buffer)
			return l.buffer[l.start:], false, searched > 0 && l.Err() == nil
		}
	}
}

func indexLineEnd(b []byte) int {
	// Searching a window at a time keeps a file with no LF from being
	// searched to its end for every line.
	const window = 256
	for from := 0; from < len(b); from += window {
		part := b[from:min(len(b), from+window)]
		lf := bytes.IndexByte(part, '\n')
		if lf >= 0 {
			part = part[:lf]
		}
		if cr := bytes.IndexByte(part, '\r'); cr >= 0 {
			return from + cr
		}
		if lf >= 0 {
			return from + lf
		}
	}
	return -1
}

// fill drops what lies before the current line and reads some more.
func (l *Lines) fill() bool {
	if l.err != nil {
		return false
	}
	if l.start > 0 {
		l.buffer = l.buffer[:copy(l.buffer, l.buffer[l.start:])]
		l.start = 0
	}
	if len(l.buffer) == cap(l.buffer) {
		l.buffer = slices.Grow(l.buffer, max(len(l.buffer), 64<<10))
	}
	var n int
	n, l.err = io.ReadAtLeast(l.source, l.buffer[len(l.buffer):cap(l.buffer)], 1)
	l.buffer = l.buffer[:len(l.buffer)+n]
	return n > 0
}
