package text

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

func readAll(r io.Reader) (texts []string) {
	lines := NewLines(r)
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		if line.Overlong {
			line.Text = "overlong"
		}
		texts = append(texts, line.Text)
	}
	return texts
}

func TestEncodingsAndLineEnds(t *testing.T) {
	want := []string{"a", "", "é€"}
	for name, input := range map[string]string{
		"LF":           "a\n\né€\n",
		"CRLF":         "a\r\n\r\né€\r\n",
		"CR":           "a\r\ré€",
		"marked UTF-8": "\ufeffa\n\né€",
		"Windows-1252": "a\n\n\xe9\x80",
		"UTF-16LE":     "\xff\xfea\x00\n\x00\n\x00\xe9\x00\xac\x20",
		"UTF-16BE":     "\xfe\xff\x00a\x00\n\x00\n\x00\xe9\x20\xac",
		"bare UTF-16":  "a\x00\n\x00\n\x00\xe9\x00\xac\x20",
	} {
		for _, r := range []io.Reader{strings.NewReader(input), iotest.OneByteReader(strings.NewReader(input))} {
			if got := readAll(r); !slices.Equal(got, want) {
				t.Errorf("%s: got %q, want %q", name, got, want)
			}
		}
	}
}

func TestOverlongLineIsSkipped(t *testing.T) {
	longest := strings.Repeat("x", MaxLine)
	got := readAll(strings.NewReader(longest + "\n" + longest + longest + "xx\r\nnext\n" + longest + "x"))
	if !slices.Equal(got, []string{longest, "overlong", "next", "overlong"}) {
		t.Errorf("got %.20q, want every other line to be overlong", got)
	}
}

func TestRestStartsAtTheCurrentLine(t *testing.T) {
	for limit, want := range map[int]error{8: nil, 7: ErrTooLong} {
		lines := NewLines(iotest.OneByteReader(strings.NewReader("one\r\ntwo\r\nend")))
		lines.Next()
		lines.Next()
		if rest, err := lines.Rest(limit); !errors.Is(err, want) || err == nil && rest != "two\nend" {
			t.Errorf("within %d: got %q, %v; want the last two lines or %v", limit, rest, err, want)
		}
	}
}

func TestCleanLeavesOnlyTextToShow(t *testing.T) {
	for dirty, want := range map[string]string{
		" plain ":                    "plain",
		"one\r\ntwo\tthree\u2028end": "one two three end",
		"\x1b[31mred\x1b[0m":         "red",
		"a\x1b]52;c;AAAA\ab":         "ab",
		"a\x1b]0;title\x1b\\b":       "ab",
		"a\u009b\x00\x7fb\x1b":       "ab",
		"a\u202eb\u2066c":            "abc",
		"a\xffb":                     "a\ufffdb",
		"数独 👩\u200d💻":                "数独 👩\u200d💻",
	} {
		if got := Clean(dirty); got != want {
			t.Errorf("Clean(%q) = %q, want %q", dirty, got, want)
		}
	}
}

func TestFoldReplacesLookAlikes(t *testing.T) {
	if got, want := Fold("１\u00a0２\u3000·—…｜\u200bｅ"), "1 2 .-...|e"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
