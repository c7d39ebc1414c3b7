package external

import (
	"bytes"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/charmbracelet/x/ansi"
)

// logSize is how many bytes are kept from the end of an engine's output.
const logSize = 16 << 10

// Work is what an engine said of a run. A figure that it did not give is 0.
type Work struct {
	Nodes, Iterations int
	Log               string // printable characters and newlines
}

// tail is a writer that keeps the last [logSize] bytes.
type tail struct {
	kept []byte
	cut  bool // whether any bytes were dropped
}

func (t *tail) Write(p []byte) (int, error) {
	t.kept = append(t.kept, p...)
	if extra := len(t.kept) - logSize; extra > 0 {
		t.kept = slices.Delete(t.kept, 0, extra)
		t.cut = true
	}
	return len(p), nil
}

// text returns the whole lines that were kept, after a line "…" if some were dropped.
func (t *tail) text() string {
	if !t.cut {
		return plainText(t.kept)
	}
	// The first line has lost its start. It is left out, unless it is the only one.
	firstBreak := bytes.IndexByte(bytes.TrimRight(t.kept, "\n"), '\n')
	return "…\n" + plainText(t.kept[firstBreak+1:])
}

// plainText makes a program's output safe to show on a terminal: valid UTF-8, with
// no escape sequences, and no control characters but newlines.
func plainText(output []byte) string {
	printable := func(r rune) rune {
		const drop = -1
		switch {
		case r == '\t':
			return ' '
		case r == '\n' || unicode.IsPrint(r):
			return r
		default:
			return drop
		}
	}
	text := strings.ToValidUTF8(string(output), "?")
	text = ansi.Strip(text)
	return strings.TrimSpace(strings.Map(printable, text))
}

// lastFigure returns the number that follows the last match of a pattern at the start of a line.
func lastFigure(log, label string) int {
	matches := regexp.MustCompile(`(?m)^ *(?:`+label+`) +(\d{1,9})\b`).FindAllStringSubmatch(log, -1)
	if matches == nil {
		return 0
	}
	figure, _ := strconv.Atoi(matches[len(matches)-1][1]) // Nine digits always fit.
	return figure
}
