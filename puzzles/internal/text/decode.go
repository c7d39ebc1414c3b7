package text

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
)

const byteOrderMark = "\ufeff"

// fromUTF16 decodes r if it starts with a UTF-16 byte-order mark, or with an
// ASCII character beside a zero byte, and otherwise passes it through.
func fromUTF16(r io.Reader) io.Reader {
	head := make([]byte, 2)
	n, err := io.ReadFull(r, head)
	if errors.Is(err, io.ErrUnexpectedEOF) {
		err = io.EOF
	}
	if err != nil {
		return io.MultiReader(bytes.NewReader(head[:n]), failing{err: err})
	}
	whole := io.MultiReader(bytes.NewReader(head), r)
	switch {
	case string(head) == "\xff\xfe", head[0] != 0 && head[1] == 0:
		return utf16.UTF16(utf16.LittleEndian, utf16.IgnoreBOM).NewDecoder().Reader(whole)
	case string(head) == "\xfe\xff", head[0] == 0 && head[1] != 0:
		return utf16.UTF16(utf16.BigEndian, utf16.IgnoreBOM).NewDecoder().Reader(whole)
	default:
		return whole
	}
}

// failing is a reader that only returns an error.
type failing struct{ err error }

func (f failing) Read([]byte) (int, error) { return 0, f.err }

// decode reads UTF-8, or Windows-1252 where the bytes cannot be that. Any line
// may start with a byte-order mark, since files get joined end to end.
func decode(raw []byte) string {
	raw = bytes.TrimPrefix(raw, []byte(byteOrderMark))
	if utf8.Valid(raw) {
		return string(raw)
	}
	var out strings.Builder
	for _, b := range raw {
		out.WriteRune(charmap.Windows1252.DecodeByte(b))
	}
	return out.String()
}

// Fold replaces the look-alikes that word processors and input methods put in
// place of ASCII: full-width forms, unusual spaces, dashes, dots and quotes. It
// drops the colour codes of text saved from a terminal.
func Fold(s string) string {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf || s[i] == endOfFile || s[i] == escape {
			return strings.Map(fold, strings.ReplaceAll(withoutEscapes(s), "…", "..."))
		}
	}
	return s
}

func withoutEscapes(s string) string {
	var out strings.Builder
	for {
		i := strings.IndexByte(s, escape)
		if i < 0 {
			return out.String() + s
		}
		out.WriteString(s[:i])
		s = s[i+escapeLength(s[i:]):]
	}
}

// endOfFile is the Ctrl+Z with which DOS programs end a file.
const endOfFile = 0x1a

// fold returns the ASCII that a character stands for, or -1 to drop one that is invisible.
func fold(r rune) rune {
	switch {
	case r == endOfFile, unicode.Is(unicode.Cf, r):
		return -1
	case r < utf8.RuneSelf:
		return r
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	case unicode.IsSpace(r):
		return ' '
	case strings.ContainsRune("‐‑‒–—−", r):
		return '-'
	case strings.ContainsRune("·•∙⋅・", r):
		return '.'
	case strings.ContainsRune("“”", r):
		return '"'
	case strings.ContainsRune("‘’", r):
		return '\''
	case r == '×':
		return 'x'
	default:
		return r
	}
}
