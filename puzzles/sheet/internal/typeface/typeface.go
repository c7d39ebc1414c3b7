// Package typeface holds the fonts of a sheet. It says which characters they have, and
// measures, shortens and wraps text in them, so that every back end gets the same layout.
package typeface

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

	"oddoku/puzzles/sheet/internal/canvas"
)

// Family is a regular and a bold font. It is not safe for concurrent use.
type Family struct {
	Name                string
	RegularTTF, BoldTTF []byte // the font files, which must not be changed

	regular, bold *sfnt.Font
	scratch       sfnt.Buffer
}

// Load returns the usual family, and a fallback for a document with letters that the
// usual one lacks, such as those of Vietnamese.
func Load() (usual, fallback *Family, err error) {
	usual, usualErr := parse("Go", goregular.TTF, gobold.TTF)
	fallback, fallbackErr := parse("Liberation Sans", liberationsansregular.TTF, liberationsansbold.TTF)
	return usual, fallback, errors.Join(usualErr, fallbackErr)
}

func parse(name string, regularTTF, boldTTF []byte) (*Family, error) {
	regular, regularErr := sfnt.Parse(regularTTF)
	bold, boldErr := sfnt.Parse(boldTTF)
	family := &Family{Name: name, RegularTTF: regularTTF, BoldTTF: boldTTF, regular: regular, bold: bold}
	return family, errors.Join(regularErr, boldErr)
}

// missingGlyph is the index that a font gives for a character that it lacks.
const missingGlyph = 0

func (f *Family) has(r rune) bool {
	glyph, err := f.regular.GlyphIndex(&f.scratch, r)
	return err == nil && glyph != missingGlyph
}

// Lacking returns, once each, the characters of a text that the family lacks.
func (f *Family) Lacking(text string) string {
	var lacking strings.Builder
	seen := map[rune]bool{}
	for _, r := range text {
		if !seen[r] && !f.has(r) {
			seen[r] = true
			lacking.WriteRune(r)
		}
	}
	return lacking.String()
}

// Printable puts a sign in place of each character that the family lacks.
func (f *Family) Printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case f.has(r):
			return r
		case f.has(utf8.RuneError):
			return utf8.RuneError
		default:
			return '□'
		}
	}, text)
}

// advance is the width of one character.
func (f *Family) advance(r rune, font canvas.Font) float64 {
	const measuredSize = 1000 // At this size, rounding to a whole unit does not show.
	face := f.regular
	if font.Bold {
		face = f.bold
	}
	glyph, indexErr := face.GlyphIndex(&f.scratch, r)
	advance, err := face.GlyphAdvance(&f.scratch, glyph, fixed.I(measuredSize), imagefont.HintingNone)
	if indexErr != nil || err != nil || glyph == missingGlyph {
		return font.Size // An SVG viewer takes it from another font, where it is most likely square.
	}
	return float64(advance.Round()) * font.Size / measuredSize
}

// Width measures one line of text.
func (f *Family) Width(text string, font canvas.Font) float64 {
	width := 0.0
	for _, r := range text {
		width += f.advance(r, font)
	}
	return width
}

// fitting is the length in bytes of as much of a text as fits in a width. The first
// character always counts as fitting, so that wrapping makes progress.
func (f *Family) fitting(text string, font canvas.Font, width float64) int {
	for i, r := range text {
		width -= f.advance(r, font)
		if width < 0 && i > 0 {
			return i
		}
	}
	return len(text)
}

// Shorten cuts a text that is too wide, and ends it with an ellipsis.
func (f *Family) Shorten(text string, font canvas.Font, width float64) string {
	if f.fitting(text, font, width) == len(text) {
		return text
	}
	kept := f.fitting(text, font, width-f.advance('…', font))
	return text[:kept] + "…"
}

// Wrap breaks paragraphs into lines, between words where it can.
func (f *Family) Wrap(paragraphs []string, font canvas.Font, width float64) []string {
	var lines []string
	for _, rest := range paragraphs {
		for rest != "" {
			cut := f.fitting(rest, font, width)
			if cut < len(rest) {
				// The first character that does not fit may itself be the space to break at.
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
