package dialog

import (
	"strings"

	"charm.land/lipgloss/v2"
	"charm.land/lipgloss/v2/table"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Table sets rows of cells in columns. The first column is for figures, and so
// is aligned to the right. Long cells wrap to fit a width; with a width of 0,
// the table is as wide as they need.
func Table(t *theme.Theme, width int, rows ...[]canvas.Span) []canvas.Line {
	columnStyle := func(_, column int) lipgloss.Style {
		if column == 0 {
			return lipgloss.NewStyle().Align(lipgloss.Right)
		}
		return lipgloss.NewStyle().PaddingRight(1)
	}
	columns := table.New().Width(width).StyleFunc(columnStyle).Border(lipgloss.HiddenBorder()).
		BorderTop(false).BorderBottom(false).BorderLeft(false).BorderRight(false)
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = t.Render(cell)
		}
		columns.Row(cells...)
	}
	return canvas.Parse(columns.Render())
}

// SideBySide sets two blocks of rows beside each other, gap columns apart.
func SideBySide(t *theme.Theme, left []canvas.Line, gap int, right []canvas.Line) []canvas.Line {
	block := func(lines []canvas.Line) string { return strings.Join(renderLines(t, lines), "\n") }
	joined := lipgloss.JoinHorizontal(lipgloss.Top, block(left), strings.Repeat(" ", gap), block(right))
	return canvas.Parse(joined)
}

// renderLines returns rows in the form that Lip Gloss and Bubbles take.
func renderLines(t *theme.Theme, lines []canvas.Line) []string {
	rendered := make([]string, len(lines))
	for i, line := range lines {
		rendered[i] = t.Render(line...)
	}
	return rendered
}
