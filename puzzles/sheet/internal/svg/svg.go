// Package svg is the back end that writes a canvas as one SVG image, with its pages one
// below another.
package svg

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"io"

	"oddoku/puzzles/sheet/internal/canvas"
)

const bufferSize = 64 << 10

// header takes the image's width, its height and a font family.
const header = `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%.2[1]fpt" height="%.2[2]fpt" ` +
	`viewBox="0 0 %.2[1]f %.2[2]f" font-family="%[3]s, Helvetica, Arial, sans-serif">
<rect width="%.2[1]f" height="%.2[2]f" fill="white"/>
`

// Document is a [canvas.Document] that writes as it is drawn on. It keeps its first error
// for Close.
type Document struct {
	out        *bufio.Writer
	pageHeight float64
	pagesBegun int
}

// New starts an image. Its height comes first in the file, so the number of pages must
// be known beforehand.
func New(w io.Writer, paper canvas.Point, pages int, fontFamily string) *Document {
	d := &Document{out: bufio.NewWriterSize(w, bufferSize), pageHeight: paper.Y}
	fmt.Fprintf(d.out, header, paper.X, paper.Y*float64(pages), fontFamily)
	return d
}

// Close ends the last page and the image.
func (d *Document) Close() error {
	fmt.Fprint(d.out, "</g>\n</svg>\n")
	return d.out.Flush()
}

// NewPage implements [canvas.Document]. A page is a group that is moved down to its place.
func (d *Document) NewPage() {
	if d.pagesBegun > 0 {
		fmt.Fprint(d.out, "</g>\n")
	}
	fmt.Fprintf(d.out, `<g transform="translate(0 %.2f)">`+"\n", d.pageHeight*float64(d.pagesBegun))
	d.pagesBegun++
}

// Line implements [canvas.Canvas].
func (d *Document) Line(from, to canvas.Point, pen canvas.Pen) {
	var style string
	switch {
	case pen.Dash > 0:
		style = fmt.Sprintf(`stroke-dasharray="%.2f"`, pen.Dash)
	case pen.Round:
		style = `stroke-linecap="round"`
	default:
		style = `stroke-linecap="square"`
	}
	fmt.Fprintf(d.out, `<line x1="%.2f" y1="%.2f" x2="%.2f" y2="%.2f" stroke="%s" stroke-width="%.2f" %s/>`+"\n",
		from.X, from.Y, to.X, to.Y, hex(pen.Ink), pen.Width, style)
}

// Rectangle implements [canvas.Canvas].
func (d *Document) Rectangle(corner, size canvas.Point, fill canvas.Colour) {
	fmt.Fprintf(d.out, `<rect x="%.2f" y="%.2f" width="%.2f" height="%.2f" fill="%s"/>`+"\n",
		corner.X, corner.Y, size.X, size.Y, hex(fill))
}

// Circle implements [canvas.Canvas].
func (d *Document) Circle(centre canvas.Point, radius float64, fill canvas.Colour) {
	fmt.Fprintf(d.out, `<circle cx="%.2f" cy="%.2f" r="%.2f" fill="%s"/>`+"\n",
		centre.X, centre.Y, radius, hex(fill))
}

// Text implements [canvas.Canvas].
func (d *Document) Text(at canvas.Point, text string, font canvas.Font, anchor canvas.Anchor) {
	weight := "normal"
	if font.Bold {
		weight = "bold"
	}
	fmt.Fprintf(d.out, `<text x="%.2f" y="%.2f" font-size="%.2f" font-weight="%s" text-anchor="%s" fill="%s">`,
		at.X, at.Y, font.Size, weight, anchor, hex(font.Ink))
	_ = xml.EscapeText(d.out, []byte(text)) // Close reports an error in writing.
	fmt.Fprint(d.out, "</text>\n")
}

func hex(c canvas.Colour) string { return fmt.Sprintf("#%06x", int(c)) }
