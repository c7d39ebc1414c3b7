package external

import (
	"bytes"
	"regexp"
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
	cut  bool
}

func (t *tail) Write(p []byte) (int, error) {
	t.kept = append(t.kept, p...)
	if extra := len(t.kept) - logSize; extra > 0 {
		t.kept, t.cut = t.kept[:copy(t.kept, t.kept[extra:])], true
	}
	return len(p), nil
}

// text returns whole lines, after a line "…" if some were dropped.
func (t *tail) text() string {
	kept, mark := t.kept, ""
	if t.cut {
		kept = kept[bytes.IndexByte(bytes.TrimRight(kept, "\n"), '\n')+1:]
		mark = "…\n"
	}
	return mark + strings.TrimSpace(strings.Map(func(r rune) rune {
		switch {
		case r == '\t':
			return ' '
		case r == '\n' || unicode.IsPrint(r):
			return r
		default:
			return -1
		}
	}, ansi.Strip(strings.ToValidUTF8(string(kept), "?"))))
}

// lastFigure returns the number that follows the last match of a pattern at the start of a line.
func lastFigure(log, label string) int {
	matches := regexp.MustCompile(`(?m)^ *(?:`+label+`) +(\d{1,9})\b`).FindAllStringSubmatch(log, -1)
	if matches == nil {
		return 0
	}
	figure, _ := strconv.Atoi(matches[len(matches)-1][1]) // nine digits always fit
	return figure
}
