package sheet

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"io"
)

// svgCanvas writes as it is drawn on, and keeps its first error until close.
type svgCanvas struct {
	paper point
	pages int
	body  *bufio.Writer
}

func newSVG(w io.Writer, paper point, pages int, family string) *svgCanvas {
	c := &svgCanvas{paper: paper, body: bufio.NewWriterSize(w, 64<<10)}
	fmt.Fprintf(c.body, `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%.2[1]fpt" height="%.2[2]fpt" viewBox="0 0 %.2[1]f %.2[2]f" font-family="%[3]s, Helvetica, Arial, sans-serif">
<rect width="%.2[1]f" height="%.2[2]f" fill="white"/>
`, paper.x, paper.y*float64(pages), family)
	return c
}

func (c *svgCanvas) close() error {
	fmt.Fprint(c.body, "</g>\n</svg>\n")
	return c.body.Flush()
}

func (c *svgCanvas) newPage() {
	if c.pages > 0 {
		fmt.Fprint(c.body, "</g>\n")
	}
	fmt.Fprintf(c.body, `<g transform="translate(0 %.2f)">`+"\n", c.paper.y*float64(c.pages))
	c.pages++
}

func (c *svgCanvas) line(from, to point, p pen) {
	style := `stroke-linecap="square"`
	if p.round {
		style = `stroke-linecap="round"`
	}
	if p.dash > 0 {
		style = fmt.Sprintf(`stroke-dasharray="%.2f"`, p.dash)
	}
	fmt.Fprintf(c.body, `<line x1="%.2f" y1="%.2f" x2="%.2f" y2="%.2f" stroke="%s" stroke-width="%.2f" %s/>`+"\n",
		from.x, from.y, to.x, to.y, p.ink.hex(), p.width, style)
}

func (c *svgCanvas) rectangle(corner, size point, fill colour) {
	fmt.Fprintf(c.body, `<rect x="%.2f" y="%.2f" width="%.2f" height="%.2f" fill="%s"/>`+"\n",
		corner.x, corner.y, size.x, size.y, fill.hex())
}

func (c *svgCanvas) circle(centre point, radius float64, fill colour) {
	fmt.Fprintf(c.body, `<circle cx="%.2f" cy="%.2f" r="%.2f" fill="%s"/>`+"\n", centre.x, centre.y, radius, fill.hex())
}

func (c *svgCanvas) text(baseline point, s string, f font, a anchor) {
	weight := "normal"
	if f.bold {
		weight = "bold"
	}
	fmt.Fprintf(c.body, `<text x="%.2f" y="%.2f" font-size="%.2f" font-weight="%s" text-anchor="%s" fill="%s">`,
		baseline.x, baseline.y, f.size, weight, a, f.ink.hex())
	_ = xml.EscapeText(c.body, []byte(s)) // close reports it
	fmt.Fprint(c.body, "</text>\n")
}
