package sheet

import (
	"slices"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
)

const pdfFamily = "Go"

// pdfCanvas keeps its first error until Output.
type pdfCanvas struct {
	*fpdf.Fpdf
	fonts *fonts
}

func newPDF(paper point, f *fonts) pdfCanvas {
	document := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: paper.x, Ht: paper.y}})
	document.SetCreator("oddoku", false)
	document.SetCatalogSort(true)
	// fpdf pads the font's tables in place, so each document gets copies.
	document.AddUTF8FontFromBytes(pdfFamily, "", slices.Clone(goregular.TTF))
	document.AddUTF8FontFromBytes(pdfFamily, "B", slices.Clone(gobold.TTF))
	return pdfCanvas{document, f}
}

func (c pdfCanvas) newPage() { c.AddPage() }

func (c pdfCanvas) line(from, to point, p pen) {
	ends, dashes := "square", []float64(nil)
	if p.round {
		ends = "round"
	}
	if p.dash > 0 {
		ends, dashes = "butt", []float64{p.dash, p.dash}
	}
	c.SetLineCapStyle(ends)
	c.SetDashPattern(dashes, 0)
	c.SetLineWidth(p.width)
	c.SetDrawColor(p.ink.rgb())
	c.Line(from.x, from.y, to.x, to.y)
}

func (c pdfCanvas) rectangle(corner, size point, fill colour) {
	c.SetFillColor(fill.rgb())
	c.Rect(corner.x, corner.y, size.x, size.y, "F")
}

func (c pdfCanvas) circle(centre point, radius float64, fill colour) {
	c.SetFillColor(fill.rgb())
	c.Circle(centre.x, centre.y, radius, "F")
}

func (c pdfCanvas) text(baseline point, s string, f font, a anchor) {
	style := ""
	if f.bold {
		style = "B"
	}
	c.SetFont(pdfFamily, style, f.size)
	c.SetTextColor(f.ink.rgb())
	s = c.fonts.printable(s)
	switch a {
	case middle:
		baseline.x -= c.GetStringWidth(s) / 2
	case end:
		baseline.x -= c.GetStringWidth(s)
	}
	c.Text(baseline.x, baseline.y, s)
}
