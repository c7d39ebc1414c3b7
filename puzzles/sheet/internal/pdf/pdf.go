// Package pdf is the back end that writes a canvas as a PDF document, with its fonts embedded.
package pdf

import (
	"io"
	"slices"
	"strings"

	"codeberg.org/go-pdf/fpdf"

	"oddoku/puzzles/sheet/internal/canvas"
	"oddoku/puzzles/sheet/internal/typeface"
)

// These are fpdf's names for styles.
const (
	regular = ""
	bold    = "B"
	filled  = "F"
)

// Document is a [canvas.Document] that is kept in memory. It keeps its first error for Output.
type Document struct {
	file       *fpdf.Fpdf
	family     *typeface.Family
	familyName string // as the file knows it

	// These are what the page was last set to. Setting them for each line and digit would
	// double its size.
	pen  canvas.Pen
	font canvas.Font
}

// New starts a document with no pages.
func New(paper canvas.Point, family *typeface.Family) *Document {
	file := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: paper.X, Ht: paper.Y}})
	file.SetCreator("oddoku", false)
	file.SetCatalogSort(true)
	name := strings.ReplaceAll(family.Name, " ", "")
	// fpdf pads a font's tables in place, so each document gets copies.
	file.AddUTF8FontFromBytes(name, regular, slices.Clone(family.RegularTTF))
	file.AddUTF8FontFromBytes(name, bold, slices.Clone(family.BoldTTF))
	return &Document{file: file, family: family, familyName: name}
}

// Output ends the document and writes it.
func (d *Document) Output(w io.Writer) error { return d.file.Output(w) }

// NewPage implements [canvas.Document].
func (d *Document) NewPage() {
	d.file.AddPage()
	d.pen = canvas.Pen{}
	d.font = canvas.Font{}
}

// Line implements [canvas.Canvas].
func (d *Document) Line(from, to canvas.Point, pen canvas.Pen) {
	if pen != d.pen {
		d.setPen(pen)
	}
	d.file.Line(from.X, from.Y, to.X, to.Y)
}

// Rectangle implements [canvas.Canvas].
func (d *Document) Rectangle(corner, size canvas.Point, fill canvas.Colour) {
	d.file.SetFillColor(fill.RGB())
	d.file.Rect(corner.X, corner.Y, size.X, size.Y, filled)
}

// Circle implements [canvas.Canvas].
func (d *Document) Circle(centre canvas.Point, radius float64, fill canvas.Colour) {
	d.file.SetFillColor(fill.RGB())
	d.file.Circle(centre.X, centre.Y, radius, filled)
}

// Text implements [canvas.Canvas]. A character that the family lacks is printed as a sign.
func (d *Document) Text(at canvas.Point, text string, font canvas.Font, anchor canvas.Anchor) {
	if font != d.font {
		d.setFont(font)
	}
	d.file.SetTextColor(font.Ink.RGB())
	text = d.family.Printable(text)
	switch anchor {
	case canvas.Middle:
		at.X -= d.file.GetStringWidth(text) / 2
	case canvas.End:
		at.X -= d.file.GetStringWidth(text)
	}
	d.file.Text(at.X, at.Y, text)
}

func (d *Document) setPen(pen canvas.Pen) {
	d.pen = pen
	ends := "square"
	var dashes []float64
	switch {
	case pen.Dash > 0:
		ends = "butt"
		dashes = []float64{pen.Dash, pen.Dash}
	case pen.Round:
		ends = "round"
	}
	d.file.SetLineCapStyle(ends)
	d.file.SetDashPattern(dashes, 0)
	d.file.SetLineWidth(pen.Width)
	d.file.SetDrawColor(pen.Ink.RGB())
}

func (d *Document) setFont(font canvas.Font) {
	d.font = font
	style := regular
	if font.Bold {
		style = bold
	}
	d.file.SetFont(d.familyName, style, font.Size)
}
