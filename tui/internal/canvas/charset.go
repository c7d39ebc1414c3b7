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
// All measuring and printing goes through it, so the two always agree.
func (cs Charset) glyphs(text string) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		for text != "" {
			r, size := utf8.DecodeRuneInString(text)
			glyph := text[:size]
			width := 1
			switch {
			case isPrintableASCII(r) && (cs == ASCII || !mayStartWithAccent(text[size:])):
				// Most characters take this fast path.
			case isSubscriptDigit(r) && cs == Unicode && len(text) == size:
				// So does a pencil mark, of which a frame has hundreds.
			case r == noBreakSpace:
				glyph = " "
			case !unicode.IsGraphic(r) || unicode.In(r, unicode.Mn, unicode.Me):
				width = 0 // It is not text, or an accent with no letter to stand on.
			case r == utf8.RuneError:
				glyph = "?"
			case cs == ASCII:
				// The spelling may have several characters. The last is yielded below.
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

const noBreakSpace = '\u00a0'

func isPrintableASCII(r rune) bool { return ' ' <= r && r <= '~' }

func isSubscriptDigit(r rune) bool { return '₀' <= r && r <= '₉' }

// mayStartWithAccent is a quick test that rules out most text, since no accent is ASCII.
func mayStartWithAccent(text string) bool { return text != "" && text[0] >= utf8.RuneSelf }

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
	// Decomposed, é is an e and then its accent.
	decomposed := norm.NFKD.String(string(r))
	if isPrintableASCII(rune(decomposed[0])) {
		return decomposed[:1]
	}
	return "?"
}
