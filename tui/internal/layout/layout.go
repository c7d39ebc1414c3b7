package layout

import (
	"image"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid"
)

// A page is a body, which is the grid and any panel, between three bars: the
// header above it, and the status line and the help line below.
const (
	barRows       = 3
	usualBarWidth = 78
	tallPanel     = 20 // the height that a panel gets if it can, even beside a lower grid
)

// room is the size that the body may have.
func (w *Window) room() image.Point { return image.Pt(w.Width-1, w.Height-barRows) }

// barWidth is the width of the bars around a body. They leave a column free on either side.
func (w *Window) barWidth(bodyWidth int) int { return min(max(usualBarWidth, bodyWidth), w.Width-2) }

// pageWithPanel lays out a page with the text beside the grid.
func (w *Window) pageWithPanel(content Content, whole grid.Layout, panelWidth int) Page {
	height := w.room().Y
	p := w.pageWithGrid(content, whole, height)
	body := image.Point{
		X: p.Cells.Width() + panelGap + panelWidth,
		Y: max(p.Cells.Height(), min(height, tallPanel)),
	}
	barWidth := w.barWidth(max(whole.Width(), body.X))
	w.place(&p, body, barWidth, shareOut(height-body.Y), 1)

	p.Panel = canvas.Rect(p.Grid.Max.X+panelGap, p.Grid.Min.Y, panelWidth, body.Y)
	if body.Y >= tallPanel {
		p.Panel.Min.Y++ // It starts level with the grid's top border, below the column numbers.
	}
	p.Text = content.Text.Beside(p.Panel.Dx(), p.Panel.Dy(), barWidth)
	return p
}

// pageWithStrip lays out a page with the text under the grid.
func (w *Window) pageWithStrip(content Content, whole grid.Layout) Page {
	barWidth := w.barWidth(whole.Width())
	text := content.Text.Under(barWidth)

	// The strip may take what the grid leaves, or else half of the room, and the grid then scrolls.
	// Its first row is the status line, which takes none of the room.
	height := w.room().Y
	mostRows := max(height/2, height-whole.Height()+1)
	stripRows := max(1, min(len(text), mostRows))
	height -= stripRows - 1

	p := w.pageWithGrid(content, whole, height)
	p.Text = text
	body := image.Pt(p.Cells.Width(), p.Cells.Height())

	// The grid should hold still while the strip grows and shrinks. So the page is
	// centred as if the strip were long, and the strip takes the rows that are over.
	const longStrip = 8
	spare := height - body.Y
	space := shareOut(spare)
	space.top = min(space.top, max(0, w.room().Y-body.Y-longStrip)/2)
	stripRows += spare - 2*space.top - space.aboveBody - space.belowBody

	w.place(&p, body, barWidth, space, stripRows)
	return p
}

// pageWithGrid starts a page with as much of the grid as fits in some rows. A grid
// that scrolls stays where it was on the page before, if the cursor allows.
func (w *Window) pageWithGrid(content Content, whole grid.Layout, height int) Page {
	return Page{
		Cells:   whole.Within(w.Width, height, w.Page.Cells.First(), content.Cursor),
		Scrolls: !whole.Fits(w.Width, height),
	}
}

// spacing counts the blank rows of a page.
type spacing struct {
	top                  int // above the header
	aboveBody, belowBody int
}

// shareOut gives the first spare row to the gap above the body, and the second to
// the gap below it. The rest centre the page.
func shareOut(spare int) spacing {
	above := min(spare, 1)
	below := min(max(spare-1, 0), 1)
	return spacing{top: (spare - above - below) / 2, aboveBody: above, belowBody: below}
}

// place stacks the bars and the body, each in the middle of the window's width.
func (w *Window) place(p *Page, body image.Point, barWidth int, space spacing, statusRows int) {
	barLeft := (w.Width - barWidth) / 2
	bodyLeft := (w.Width - body.X) / 2
	p.Header = canvas.Rect(barLeft, space.top, barWidth, 1)
	p.Grid = canvas.Rect(bodyLeft, p.Header.Max.Y+space.aboveBody, p.Cells.Width(), p.Cells.Height())
	p.Status = canvas.Rect(barLeft, p.Grid.Min.Y+body.Y+space.belowBody, barWidth, statusRows)
	p.Help = canvas.Rect(barLeft, p.Status.Max.Y, barWidth, 1)
}
