package tui

import (
	"fmt"

	"charm.land/bubbles/v2/spinner"
	tea "charm.land/bubbletea/v2"

	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/grid"
)

// View implements [tea.Model].
func (m *model) View() tea.View {
	window := canvas.New(m.width, m.height, m.theme.Charset)
	m.draw(window)
	view := tea.NewView(window.String())
	view.AltScreen, view.MouseMode = true, tea.MouseModeCellMotion
	view.KeyboardEnhancements.ReportAlternateKeys = true // so that Ctrl+C is known in any alphabet
	return view
}

func (m *model) draw(window canvas.Canvas) {
	t, p := m.theme, m.page
	if p.grid.Empty() {
		window.PrintLines(t.Wrap(m.width, m.advice(fmt.Sprintf("Enlarge the window to %d×%d, or press `q`.", minWidth, minHeight))))
		return
	}
	m.drawHeader(window.Sub(p.header))
	grid.Draw(window.Sub(p.grid), t, p.layout, m.scene())
	if len(m.dialogs) > 0 {
		window.Restyle(t.Backdrop)
		m.dialogs[len(m.dialogs)-1].Draw(window, t)
		return
	}
	if p.hasPanel() {
		m.drawText(window.Sub(p.panel))
		if status := m.status(); t.Measure(status...) <= p.status.Dx() {
			window.Sub(p.status).Print(0, 0, status...)
		}
	} else {
		m.drawText(window.Sub(p.status))
	}
	window.Sub(p.help).Print(0, 0, dialog.HelpLine(t, p.help.Dx(), m.helpKeys()...)...)
}

// drawText draws the page's text, and says so if there is more of it than fits.
func (m *model) drawText(c canvas.Canvas) {
	rest := m.page.text[m.storyTop:]
	if last := c.Height() - 1; len(rest) > c.Height() && last > 0 {
		rest = append(rest[:last:last], m.advice("`pgdown` more"))
	}
	c.PrintLines(rest)
}

func (m *model) drawHeader(c canvas.Canvas) {
	t, right := m.theme, m.tabs()
	if m.mode() == play && !m.board.HideTimer && c.Width() >= 2*minWidth {
		right = append(t.Faint.Line(clock(m.board.Elapsed)+"  "), right...)
	}
	x := c.Width() - t.Measure(right...)
	c.Print(x, 0, right...)
	name := canvas.Line{t.Accent.Span("oddoku"), t.Faint.Span(" · "), t.Strong.Span(titleOf(m.puzzle()))}
	if author := t.Faint.Span(byline(m.puzzle())); t.Measure(append(name, author)...) < x-1 {
		name = append(name, author)
	} else if t.Measure(name...) >= x {
		name = name[2:]
	}
	c.Print(0, 0, t.Shorten(x-1, name...)...)
}

// tabs names the two modes. The one in force is in capitals, and says which tool is in hand.
func (m *model) tabs() canvas.Line {
	t := m.theme
	switch {
	case m.board.SetUp:
		name := map[mode]string{setUp: "SET UP", regions: "REGIONS", cages: "CAGES", houses: "HOUSES"}[m.mode()]
		return canvas.Line{t.Tab.Span(" " + name + " "), t.Faint.Span(" play")}
	case m.pencil:
		return canvas.Line{t.Faint.Span("set up "), t.Tab.Span(" PENCIL ")}
	default:
		return canvas.Line{t.Faint.Span("set up "), t.Tab.Span(" PLAY ")}
	}
}

// status is the line under the grid: work under way, or the answer to the last key.
func (m *model) status() canvas.Line {
	t := m.theme
	for _, lane := range [...]lane{errand, generating, solving, hinting} {
		if j := m.jobs.current[lane]; j.slow() {
			return append(canvas.Line{m.spinner(j), t.Text.Span(" " + j.label + "… ")}, m.advice("`esc` cancels.")...)
		}
	}
	return m.noticeLine()
}

func (m *model) noticeLine() canvas.Line {
	t, n := m.theme, m.notice
	if n.text == "" {
		return nil
	}
	if n.needsSolution && m.clues.Status == solver.None {
		n.advice = ""
	}
	style := [...]canvas.Style{neutral: t.Text, good: t.Good, warning: t.Warn, bad: t.Bad}[n.tone]
	style.Attr &^= canvas.Bold
	return append(style.Line(n.text+" "), m.advice(n.advice)...)
}

func (m *model) spinner(j *job) canvas.Span {
	frames, pulses := spinner.MiniDot.Frames, 0
	if m.theme.Charset == canvas.ASCII {
		frames = spinner.Line.Frames
	}
	if j != nil {
		pulses = j.pulses
	}
	return m.theme.Accent.Span(frames[pulses%len(frames)])
}
