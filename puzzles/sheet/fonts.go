package sheet

import (
	"errors"
	"strings"
	"unicode/utf8"

	imagefont "golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// fonts measures text in the Go fonts, which a PDF embeds.
type fonts struct {
	regular, bold *sfnt.Font
	scratch       sfnt.Buffer
}

func loadFonts() (*fonts, error) {
	regular, regularErr := sfnt.Parse(goregular.TTF)
	bold, boldErr := sfnt.Parse(gobold.TTF)
	return &fonts{regular: regular, bold: bold}, errors.Join(regularErr, boldErr)
}

// printable puts U+FFFD in place of each character that the fonts lack.
func (fs *fonts) printable(s string) string {
	return strings.Map(func(r rune) rune {
		if glyph, err := fs.regular.GlyphIndex(&fs.scratch, r); err != nil || glyph == 0 {
			return utf8.RuneError
		}
		return r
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
		if width -= fs.advance(r, f); width < 0 && i > 0 {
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
			lines, rest = append(lines, rest[:cut]), strings.TrimLeft(rest[cut:], " ")
		}
	}
	return lines
}
