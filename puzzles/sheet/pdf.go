package sheet

import (
	"slices"
	"strings"

	"codeberg.org/go-pdf/fpdf"
)

// pdfCanvas keeps its first error until Output.
type pdfCanvas struct {
	*fpdf.Fpdf
	fonts  *fonts
	family string
	// What the page has been told already. Saying it for each line and digit would double its size.
	pen  pen
	font font
}

func newPDF(paper point, f *fonts) *pdfCanvas {
	family := strings.ReplaceAll(f.family, " ", "")
	document := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: paper.x, Ht: paper.y}})
	document.SetCreator("oddoku", false)
	document.SetCatalogSort(true)
	// fpdf pads the font's tables in place, so each document gets copies.
	document.AddUTF8FontFromBytes(family, "", slices.Clone(f.regularTTF))
	document.AddUTF8FontFromBytes(family, "B", slices.Clone(f.boldTTF))
	return &pdfCanvas{Fpdf: document, fonts: f, family: family}
}

func (c *pdfCanvas) newPage() {
	c.AddPage()
	c.pen, c.font = pen{}, font{}
}

func (c *pdfCanvas) line(from, to point, p pen) {
	if p != c.pen {
		c.takePen(p)
	}
	c.Line(from.x, from.y, to.x, to.y)
}

func (c *pdfCanvas) takePen(p pen) {
	c.pen = p
	ends := "square"
	dashes := []float64(nil)
	if p.round {
		ends = "round"
	}
	if p.dash > 0 {
		ends = "butt"
		dashes = []float64{p.dash, p.dash}
	}
	c.SetLineCapStyle(ends)
	c.SetDashPattern(dashes, 0)
	c.SetLineWidth(p.width)
	c.SetDrawColor(p.ink.rgb())
}

func (c *pdfCanvas) rectangle(corner, size point, fill colour) {
	c.SetFillColor(fill.rgb())
	c.Rect(corner.x, corner.y, size.x, size.y, "F")
}

func (c *pdfCanvas) circle(centre point, radius float64, fill colour) {
	c.SetFillColor(fill.rgb())
	c.Circle(centre.x, centre.y, radius, "F")
}

func (c *pdfCanvas) text(baseline point, s string, f font, a anchor) {
	style := ""
	if f.bold {
		style = "B"
	}
	if f != c.font {
		c.font = f
		c.SetFont(c.family, style, f.size)
	}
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
