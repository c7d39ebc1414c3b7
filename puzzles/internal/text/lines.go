// Package text turns bytes of unknown origin into lines of UTF-8, and makes
// such text safe to show. It knows nothing of Sudoku.
//
// [Lines] splits and decodes the input. [Fold] prepares a line for parsing, and [Clean]
// prepares words for a terminal or a file.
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
//
// Its buffer holds the current line and whatever has arrived after it:
//
//	[ lines handed out | the current line, its end | not handed out yet | free ]
//	                   ^ start                     ^ next               ^ len(buffer)
type Lines struct {
	source  io.Reader
	started bool  // whether the encoding has been detected
	err     error // why source has no more to give

	buffer      []byte
	start, next int
	afterCR     bool // whether the current line ended in CR, so that an LF after it is no line

	current Line
	again   bool // whether Next is to return the current line once more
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
	if l.current.Overlong {
		l.skipRestOfLine()
	}
	raw, overlong, ok := l.cut()
	l.current = Line{Text: decode(raw), Number: l.current.Number + 1, Overlong: overlong}
	return l.current, ok
}

func (l *Lines) skipRestOfLine() {
	for {
		_, goesOn, _ := l.cut()
		if !goesOn {
			return
		}
	}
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

// Alike takes up to most further lines, and returns a copy of them with their ends. It takes
// only lines that have arrived already, are as long as the current one, end as it does, and
// pass a test. It does not decode them, so the test must pass only ASCII without line ends.
func (l *Lines) Alike(most int, passes func([]byte) bool) (lines []byte, count int) {
	if l.again || l.current.Overlong {
		return nil, 0
	}
	rest := l.buffer[l.next:]
	end := "\n"
	if l.afterCR {
		if len(rest) == 0 || rest[0] != '\n' {
			return nil, 0
		}
		// The current line's LF is still to be skipped, and so will the last one's be.
		rest = rest[1:]
		end = "\r\n"
	}
	width := len(l.current.Text)
	stride := width + len(end)
	taken := 0
	for count < most && taken+stride <= len(rest) {
		line := rest[taken : taken+stride]
		endsAlike := line[width] == end[0] && line[stride-1] == '\n'
		if !endsAlike || !passes(line[:width]) {
			break
		}
		count++
		taken += stride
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
	for l.err == nil && len(l.buffer)-l.start <= limit {
		l.fill()
	}
	rest := l.buffer[l.start:]
	err := l.Err()
	*l = Lines{started: true, err: io.EOF}
	if len(rest) > limit {
		return "", ErrTooLong
	}
	withoutCRLF := strings.ReplaceAll(decode(rest), "\r\n", "\n")
	return strings.ReplaceAll(withoutCRLF, "\r", "\n"), err
}

// cut takes the bytes up to the next line end, or MaxLine of them. A last line needs no
// end, unless an error cut it off.
func (l *Lines) cut() (raw []byte, overlong, ok bool) {
	l.start = l.next
	if l.afterCR {
		l.skipLF()
	}
	searched := 0
	for {
		raw = l.buffer[l.start:min(len(l.buffer), l.start+MaxLine+1)]
		if i := indexLineEnd(raw[searched:]); i >= 0 {
			end := searched + i
			l.next = l.start + end + 1
			l.afterCR = raw[end] == '\r'
			return raw[:end], false, true
		}
		searched = len(raw)
		if searched > MaxLine {
			l.next = l.start + MaxLine
			return raw[:MaxLine], true, true
		}
		if l.err != nil {
			l.next = len(l.buffer)
			return raw, false, searched > 0 && l.Err() == nil
		}
		l.fill()
	}
}

// skipLF passes over the LF of a CRLF. That waits until the next line is asked for,
// since looking for it sooner could block on a pipe.
func (l *Lines) skipLF() {
	l.afterCR = false
	if l.start == len(l.buffer) && l.err == nil {
		l.fill()
	}
	if l.start < len(l.buffer) && l.buffer[l.start] == '\n' {
		l.start++
	}
}

// indexLineEnd returns the index of the first CR or LF, or -1.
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

// fill drops what lies before the current line, and then reads at least one more byte or sets l.err.
func (l *Lines) fill() {
	const firstSize = 64 << 10
	if l.start > 0 {
		kept := copy(l.buffer, l.buffer[l.start:])
		l.buffer = l.buffer[:kept]
		l.start = 0
	}
	if len(l.buffer) == cap(l.buffer) {
		l.buffer = slices.Grow(l.buffer, max(len(l.buffer), firstSize))
	}
	n, err := io.ReadAtLeast(l.source, l.buffer[len(l.buffer):cap(l.buffer)], 1)
	l.buffer = l.buffer[:len(l.buffer)+n]
	l.err = err
}
