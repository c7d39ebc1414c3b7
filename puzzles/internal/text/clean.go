package text

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const escape = 0x1b

// Clean returns s as one trimmed line of valid UTF-8 that a terminal will only
// show. Line ends and tabs become spaces. Other control characters, escape
// sequences and the characters that override the writing direction are dropped.
func Clean(s string) string {
	if isPrintableASCII(s) {
		return strings.TrimSpace(s)
	}
	var out strings.Builder
	for s != "" {
		r, width := utf8.DecodeRuneInString(s)
		switch {
		case r == escape:
			width = escapeLength(s)
		case strings.HasPrefix(s, "\r\n"): // The LF alone becomes the space.
		case r == '\u2028', r == '\u2029', unicode.IsControl(r) && unicode.IsSpace(r):
			out.WriteByte(' ')
		case !unicode.IsControl(r) && !unicode.Is(unicode.Bidi_Control, r):
			out.WriteRune(r)
		}
		s = s[width:]
	}
	return strings.TrimSpace(out.String())
}

// CleanLines cleans each line of s and keeps the line ends between them.
func CleanLines(s string) string {
	lines := strings.Split(strings.ReplaceAll(s, "\r\n", "\n"), "\n")
	for i, line := range lines {
		lines[i] = Clean(line)
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}

func isPrintableASCII(s string) bool {
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' {
			return false
		}
	}
	return true
}

// escapeLength measures the ECMA-48 sequence at the start of s. After the escape and any
// "[" come parameter bytes, and then one final byte: "\x1b[1;32m".
func escapeLength(s string) int {
	if len(s) < 2 {
		return 1
	}
	end := 1
	lastParameter := byte('/')
	switch s[1] {
	case '[':
		end, lastParameter = 2, '?'
	case ']', 'P', 'X', '^', '_': // a string, up to a bell or the next escape
		if stop := strings.IndexAny(s[2:], "\a\x1b"); stop >= 0 {
			return 2 + stop
		}
		return len(s)
	}
	for end < len(s) && ' ' <= s[end] && s[end] <= lastParameter {
		end++
	}
	if end < len(s) && '0' <= s[end] && s[end] <= '~' {
		end++
	}
	return end
}
