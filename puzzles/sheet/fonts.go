package sheet

import (
	"errors"
	"strings"
	"unicode/utf8"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	imagefont "golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"oddoku/puzzles"
)

// fonts measures text in the family that a PDF embeds.
type fonts struct {
	family              string
	regularTTF, boldTTF []byte
	regular, bold       *sfnt.Font
	scratch             sfnt.Buffer
}

// loadFonts returns the usual family, and one for a document with letters that
// it lacks, such as those of Vietnamese.
func loadFonts() (usual, wider *fonts, err error) {
	usual, usualErr := parseFonts("Go", goregular.TTF, gobold.TTF)
	wider, widerErr := parseFonts("Liberation Sans", liberationsansregular.TTF, liberationsansbold.TTF)
	return usual, wider, errors.Join(usualErr, widerErr)
}

func parseFonts(family string, regularTTF, boldTTF []byte) (*fonts, error) {
	regular, regularErr := sfnt.Parse(regularTTF)
	bold, boldErr := sfnt.Parse(boldTTF)
	return &fonts{family: family, regularTTF: regularTTF, boldTTF: boldTTF, regular: regular, bold: bold}, errors.Join(regularErr, boldErr)
}

// Unprintable returns, once each, the characters of a puzzle's title, author and
// notes that a PDF has no glyph for.
func Unprintable(p puzzles.Puzzle) string {
	words := wordsOf(Entry{Puzzle: p})
	if utf8.RuneCountInString(words) == len(words) {
		return ""
	}
	usual, wider, err := loadFonts()
	if err != nil {
		return "" // printing reports it
	}
	return wider.lacking(usual.lacking(words))
}

func (fs *fonts) has(r rune) bool {
	glyph, err := fs.regular.GlyphIndex(&fs.scratch, r)
	return err == nil && glyph != 0
}

// lacking returns, once each, the characters of s that the fonts lack.
func (fs *fonts) lacking(s string) string {
	seen := map[rune]bool{}
	return strings.Map(func(r rune) rune {
		if seen[r] || fs.has(r) {
			return -1
		}
		seen[r] = true
		return r
	}, s)
}

// printable puts a sign in place of each character that the fonts lack.
func (fs *fonts) printable(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case fs.has(r):
			return r
		case fs.has(utf8.RuneError):
			return utf8.RuneError
		default:
			return '□'
		}
	}, s)
}

func (fs *fonts) advance(r rune, f font) float64 {
	const em = 1000
	face := fs.regular
	if f.bold {
		face = fs.bold
	}
	glyph, indexErr := face.GlyphIndex(&fs.scratch, r)
	advance, err := face.GlyphAdvance(&fs.scratch, glyph, fixed.I(em), imagefont.HintingNone)
	if indexErr != nil || err != nil || glyph == 0 {
		return f.size // An SVG viewer finds it elsewhere, most likely a full square.
	}
	return float64(advance.Round()) * f.size / em
}

func (fs *fonts) width(s string, f font) float64 {
	width := 0.0
	for _, r := range s {
		width += fs.advance(r, f)
	}
	return width
}

// fitting is the length in bytes of as much of s as fits in a width.
func (fs *fonts) fitting(s string, f font, width float64) int {
	for i, r := range s {
		width -= fs.advance(r, f)
		if width < 0 && i > 0 {
			return i
		}
	}
	return len(s)
}

// shorten ends s with an ellipsis if it is wider than width.
func (fs *fonts) shorten(s string, f font, width float64) string {
	if fs.fitting(s, f, width) == len(s) {
		return s
	}
	return s[:fs.fitting(s, f, width-fs.advance('…', f))] + "…"
}

// wrap breaks paragraphs into lines, between words where it can.
func (fs *fonts) wrap(paragraphs []string, f font, width float64) []string {
	var lines []string
	for _, rest := range paragraphs {
		for rest != "" {
			cut := fs.fitting(rest, f, width)
			if cut < len(rest) {
				if space := strings.LastIndexByte(rest[:cut+1], ' '); space > 0 {
					cut = space
				}
			}
			lines = append(lines, rest[:cut])
			rest = strings.TrimLeft(rest[cut:], " ")
		}
	}
	return lines
}
