package tui

import (
	"image"
	"slices"

	tea "charm.land/bubbletea/v2"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
)

const (
	minWidth, minHeight = 24, 8

	chromeRows  = 3 // the header, the status line and the help line
	panelGap    = 2
	slimPanel   = 14 // the last resort, beside the smallest grid
	narrowPanel = 20
	roomyPanel  = 30 // what cells larger than the usual must leave
	widePanel   = 42
	tallPanel   = 20
	chromeWidth = 78

	narrowHelpLine = 36 // below which it has room for only one key beside `?`
)

// page says where each part of a frame goes:
//
//	header                 tabs
//	grid             panel
//	status
//	help
//
// Without a panel, the status grows upwards to take what the panel would say.
type page struct {
	header, otherTab, grid, panel, status, help image.Rectangle

	layout  grid.Layout
	scrolls bool
	text    []canvas.Line // the rows of the panel, or without one of the status
}

func (p page) hasPanel() bool { return !p.panel.Empty() }

func (p page) cellAt(mouse tea.Mouse) (puzzles.Cell, bool) {
	at := image.Pt(mouse.X, mouse.Y)
	if !at.In(p.grid) {
		return puzzles.Cell{}, false
	}
	return p.layout.CellAt(at.Sub(p.grid.Min))
}

// placeAt returns the cells that the mouse is on or between, or a place in the margin.
func (p page) placeAt(mouse tea.Mouse) []puzzles.Cell {
	return p.layout.PlaceAt(image.Pt(mouse.X, mouse.Y).Sub(p.grid.Min))
}

// chooseScale picks the largest cells that leave room for the panel. A smaller
// window drops the thin lines, then the panel, and then scrolls.
func (s *screen) chooseScale(width, height int) grid.Layout {
	all := grid.Layouts(s.scene())
	marks := s.editor.NeedsRoom() || s.verdict.NeedsRoom() || s.hint.NeedsRoom()
	fits := func(l grid.Layout, panel, status int) bool {
		switch {
		case panel > 0 && l.Scale().Height > 1:
			panel = roomyPanel + panelGap
		case panel > 0: // margins are paid for by the panel, so that marks keep their room
			panel = max(panel-l.MarginWidth(), slimPanel+panelGap)
		}
		return (marks || !l.Scale().ForMarks) && l.Fits(width-panel, height-status)
	}
	i := slices.IndexFunc(all, func(l grid.Layout) bool { return fits(l, narrowPanel+panelGap, 0) })
	if i < 0 && !fits(all[len(all)-1], slimPanel+panelGap, 0) {
		i = slices.IndexFunc(all, func(l grid.Layout) bool { return fits(l, 0, 3) })
	}
	if i < 0 {
		i = len(all) - 1
	}
	// Marks run together in the smallest cells, so a panel with no story gives way to them.
	if marks && i == len(all)-1 && len(s.story(1)) == 0 {
		if wider := slices.IndexFunc(all, func(l grid.Layout) bool { return l.Scale().Compact && fits(l, 0, 0) }); wider >= 0 {
			i = wider
		}
	}
	s.zoom = max(i-len(all)+1, min(s.zoom, i))
	return all[i-s.zoom]
}

func (s *screen) arrange() page {
	if s.width < minWidth || s.height < minHeight {
		return page{}
	}
	width, height := s.width-1, s.height-chromeRows
	whole := s.chooseScale(width, height)
	span := min(s.width-2, max(chromeWidth, whole.Width()))

	var p page
	panelWidth := min(width-whole.Width()-panelGap, widePanel)
	statusRows := 1
	if panelWidth < slimPanel {
		p.text = s.theme.Wrap(span, s.strip()...)
		panelWidth, statusRows = -panelGap, max(1, min(len(p.text), max(height/2, height-whole.Height()+1)))
	}
	height -= statusRows - 1
	p.layout = whole.Within(s.width, height, s.page.layout.First(), s.board.Cursor)
	p.scrolls = !whole.Fits(s.width, height)

	bodyWidth := p.layout.Width() + panelGap + panelWidth
	bodyHeight := p.layout.Height()
	if panelWidth > 0 {
		bodyHeight = max(bodyHeight, min(height, tallPanel))
		span = max(span, min(bodyWidth, s.width-2))
	}
	spare := height - bodyHeight
	above, below := min(spare, 1), min(max(spare-1, 0), 1)
	top, left, x := (spare-above-below)/2, (s.width-span)/2, (s.width-bodyWidth)/2
	if panelWidth < 0 {
		// The grid holds still while the status grows and shrinks below it.
		top = min(top, max(0, s.height-chromeRows-bodyHeight-8)/2)
		statusRows += spare - above - below - 2*top
	}

	p.header = canvas.Rect(left, top, span, 1)
	p.otherTab = s.otherTabIn(p.header)
	p.grid = canvas.Rect(x, top+1+above, p.layout.Width(), p.layout.Height())
	p.status = canvas.Rect(left, p.grid.Min.Y+bodyHeight+below, span, statusRows)
	p.help = canvas.Rect(left, p.status.Max.Y, span, 1)
	textRows := statusRows
	if panelWidth > 0 {
		p.panel = canvas.Rect(p.grid.Max.X+panelGap, p.grid.Min.Y, panelWidth, bodyHeight)
		if bodyHeight >= tallPanel { // start level with the top border
			p.panel.Min.Y++
		}
		p.text, textRows = s.panel(p), p.panel.Dy()
	}
	s.storyTop = max(0, min(s.storyTop, len(p.text)-textRows))
	return p
}

func (s *screen) scrollStory(key string) {
	rows := max(1, max(s.page.panel.Dy(), s.page.status.Dy())-2)
	if key == "pgup" {
		rows = -rows
	}
	s.storyTop += rows
}

// zoomOut speaks up in set-up, since many people write a dash for a blank.
func (s *screen) zoomOut() {
	s.zoom--
	if s.mode()&(part.SetUp|part.Regions) != 0 {
		s.host.Say(part.Neutral, "That key makes the cells smaller.", "`+` makes them larger; `.` steps over a cell.")
	}
}
