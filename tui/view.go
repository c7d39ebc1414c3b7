package tui

import (
	"cmp"
	"fmt"
	"image"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

// View implements [tea.Model].
func (s *screen) View() tea.View {
	window := canvas.New(s.width, s.height, s.theme.Charset)
	s.draw(window)
	view := tea.NewView(window.String())
	view.AltScreen, view.MouseMode = true, tea.MouseModeCellMotion
	if slices.ContainsFunc(s.dialogs, dialog.Is[*dialog.Selectable]) {
		view.MouseMode = tea.MouseModeNone
	}
	view.ReportFocus = true
	view.KeyboardEnhancements.ReportAlternateKeys = true // so that Ctrl+C is known in any alphabet
	return view
}

func (s *screen) draw(window canvas.Canvas) {
	t, p := s.theme, s.page
	if p.grid.Empty() {
		window.PrintLines(t.Wrap(s.width, prose.Advice(s.theme, fmt.Sprintf("Enlarge the window to %d×%d, or press `q`.", minWidth, minHeight))))
		return
	}
	s.drawHeader(window.Sub(p.header))
	if !slices.ContainsFunc(s.dialogs, dialog.Is[*dialog.Pause]) {
		grid.Draw(window.Sub(p.grid), t, p.layout, s.scene())
	}
	if len(s.dialogs) > 0 {
		window.Restyle(t.Backdrop)
		s.dialogs[len(s.dialogs)-1].Draw(window, t)
		return
	}
	if p.hasPanel() {
		s.drawText(window.Sub(p.panel))
		if status := s.status(); t.Measure(status...) <= p.status.Dx() {
			window.Sub(p.status).Print(0, 0, status...)
		}
	} else {
		s.drawText(window.Sub(p.status))
	}
	window.Sub(p.help).Print(0, 0, s.helpLine(p.help.Dx())...)
}

// scene gathers all that is drawn on the grid.
func (s *screen) scene() grid.Scene {
	scene := grid.NewScene(s.board.Game())
	scene.Solved, scene.Finished = s.board.History.Now().Solved, s.board.Finished
	scene.Light(grid.Cursor, s.board.Cursor)
	for _, p := range s.parts {
		p.Light(&scene)
	}
	return scene
}

// drawText draws the page's text, and says so if there is more of it than fits.
func (s *screen) drawText(c canvas.Canvas) {
	rest := s.page.text[s.storyTop:]
	if last := c.Height() - 1; len(rest) > c.Height() && last > 0 {
		rest = append(rest[:last:last], prose.Advice(s.theme, "`pgdown` more"))
	}
	c.PrintLines(rest)
}

func (s *screen) drawHeader(c canvas.Canvas) {
	t := s.theme
	right := s.tabs()
	if s.mode() == part.Play && !s.board.HideTimer && c.Width() >= 2*minWidth {
		right = append(t.Faint.Line(prose.Clock(s.board.Elapsed)+"  "), right...)
	}
	x := c.Width() - t.Measure(right...)
	c.Print(x, 0, right...)
	name := canvas.Line{t.Accent.Span("oddoku"), t.Faint.Span(" · "), t.Strong.Span(prose.Title(s.host.Puzzle()))}
	if author := t.Faint.Span(prose.Byline(s.host.Puzzle())); t.Measure(append(name, author)...) < x-1 {
		name = append(name, author)
	} else if t.Measure(name...) >= x {
		name = name[2:]
	}
	c.Print(0, 0, t.Shorten(x-1, name...)...)
}

// tabs names the two modes. The one in force is in capitals, and says which tool is in hand.
func (s *screen) tabs() canvas.Line {
	t := s.theme
	tab := func(name string) canvas.Span { return t.Tab.Span(" " + strings.ToUpper(name) + " ") }
	if s.board.SetUp {
		return canvas.Line{tab(cmp.Or(s.editor.ToolName(), "set up")), t.Faint.Span(" play")}
	}
	return canvas.Line{t.Faint.Span("set up "), tab(cmp.Or(s.editor.NibName(), "play"))}
}

// otherTabIn returns where the header names the mode that is not in force.
func (s *screen) otherTabIn(header image.Rectangle) image.Rectangle {
	tabs := s.tabs()
	setUpWidth, playWidth := s.theme.Measure(tabs[0]), s.theme.Measure(tabs[1])
	between := header.Max.X - playWidth
	if s.board.SetUp {
		return canvas.Rect(between, header.Min.Y, playWidth, 1)
	}
	return canvas.Rect(between-setUpWidth, header.Min.Y, setUpWidth, 1)
}

// status is the line under the grid: work under way, the answer to the last key, or a hint's legend.
func (s *screen) status() canvas.Line {
	t := s.theme
	for _, kind := range [...]jobs.Kind{jobs.Errand, jobs.Generating, jobs.Solving, jobs.Hinting} {
		if j := s.jobs.Job(kind); j.Slow() {
			return append(canvas.Line{j.Spinner(t), t.Text.Span(" " + j.Label + "… ")}, prose.Advice(s.theme, "`esc` cancels.")...)
		}
	}
	if notice := s.Notice().Line(t); notice != nil {
		return notice
	}
	return s.hint.Legend(t)
}
