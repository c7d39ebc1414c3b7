package canvas

import (
	"iter"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
	"golang.org/x/text/unicode/norm"
)

// Charset is the range of characters that the terminal can show.
type Charset uint8

// The charsets.
const (
	Unicode Charset = iota
	ASCII
)

// Pick returns whichever of two spellings suits the charset.
func (cs Charset) Pick(fancy, plain string) string {
	if cs == ASCII {
		return plain
	}
	return fancy
}

// glyphs yields each character to draw and its width in columns. It leaves out
// whatever is not text: control characters, direction overrides and the like.
func (cs Charset) glyphs(text string) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		for text != "" {
			r, size := utf8.DecodeRuneInString(text)
			glyph, width := text[:size], 1
			switch {
			case r >= ' ' && r <= '~' && (cs == ASCII || len(text) == 1 || text[1] < utf8.RuneSelf):
			case '₀' <= r && r <= '₉' && cs == Unicode && len(text) == size: // a pencil mark, of which a frame has hundreds
			case r == '\u00a0':
				glyph = " "
			case !unicode.IsGraphic(r) || unicode.In(r, unicode.Mn, unicode.Me):
				width = 0
			case r == utf8.RuneError:
				glyph = "?"
			case cs == ASCII:
				plain := spell(r)
				for i := range len(plain) - 1 {
					if !yield(plain[i:i+1], 1) {
						return
					}
				}
				glyph = plain[len(plain)-1:]
			default:
				width = min(ansi.StringWidthWc(glyph), 2)
				size += accents(text[size:])
				glyph = text[:size]
			}
			if width > 0 && !yield(glyph, width) {
				return
			}
			text = text[size:]
		}
	}
}

// accents returns the length of the combining marks that text starts with.
// Variation selectors end them, because terminals disagree on their width.
func accents(text string) int {
	for i, r := range text {
		if !unicode.Is(unicode.Mn, r) || unicode.Is(unicode.Variation_Selector, r) {
			return i
		}
	}
	return len(text)
}

// spell returns the nearest ASCII for a character.
func spell(r rune) string {
	for _, pair := range [...]struct {
		fancy rune
		plain string
	}{
		{'·', "-"}, {'–', "-"}, {'—', "-"}, {'−', "-"}, {'×', "x"}, {'…', "..."},
		{'Σ', "sum"}, {'∈', " in "}, {'≤', "<="}, {'≥', ">="}, {'≠', "!="}, {'µ', "u"},
		{'‘', "'"}, {'’', "'"}, {'“', `"`}, {'”', `"`}, {'‹', "<"}, {'›', ">"},
		{'←', "<-"}, {'→', "->"}, {'↑', "^"}, {'↓', "v"},
		{'✓', "+"}, {'✗', "x"}, {'★', "*"}, {'●', "*"}, {'○', "o"}, {'▸', ">"},
	} {
		if pair.fancy == r {
			return pair.plain
		}
	}
	if base := norm.NFKD.String(string(r)); base[0] >= ' ' && base[0] <= '~' {
		return base[:1]
	}
	return "?"
}
