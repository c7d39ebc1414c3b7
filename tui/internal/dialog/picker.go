package dialog

import (
	"path/filepath"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Picker chooses a file, or takes a typed path, link or puzzle.
type Picker struct {
	browse func(Browse)
	open   func(text string)

	field   field
	folder  Folder
	rows    rowCursor
	problem string
}

// NewPicker returns a picker on the working folder. It hands each of its steps
// to browse, which must give the result to [Picker.Show] before any more input.
func NewPicker(browse func(Browse), open func(text string)) *Picker {
	return &Picker{browse: browse, open: open, field: newField("")}
}

// Start reads the first folder.
func (p *Picker) Start() { p.browse(workingFolder) }

// Show takes the result of a step, and reports whether a file was chosen.
func (p *Picker) Show(folder Folder) (done bool) {
	p.folder = folder
	p.rows.current = folder.current
	if folder.chosen == "" {
		return false
	}
	p.folder.chosen = "" // The picker is shown again if the file cannot be opened.
	p.open(folder.chosen)
	return true
}

// Refuse says, until the next key, why what was chosen could not be opened.
func (p *Picker) Refuse(problem string) { p.problem = problem }

// Update implements [Dialog].
func (p *Picker) Update(msg tea.Msg) bool {
	switch msg := msg.(type) {
	case tea.KeyPressMsg:
		p.problem = ""
	case tea.PasteMsg:
		isGrid := strings.ContainsAny(strings.TrimSpace(msg.Content), "\r\n\t")
		if isGrid { // The field would garble it into one line.
			p.open(msg.Content)
			return true
		}
	}

	count := len(p.folder.names)
	clicked := p.rows.click(msg, count)
	p.rows.move(movement(msg, p.rows.pageSize()), count)
	moved := p.rows.current - p.folder.current

	// While there is text in the field, Enter and the sideways keys belong to it.
	typing := p.field.text() != ""
	opensRow := clicked || !typing && pressed(msg, "enter", "right")
	switch {
	case moved > 0:
		p.step(tea.KeyDown, moved)
	case moved < 0:
		p.step(tea.KeyUp, -moved)
	case typing && pressed(msg, "enter"):
		p.open(p.typed())
		return true
	case opensRow && count > 0:
		p.step(tea.KeyEnter, 1)
	case !typing && pressed(msg, "left", "backspace"):
		p.step(tea.KeyLeft, 1)
	default:
		p.field.update(msg)
	}
	return false
}

// step has a key pressed in the folder, in the background.
func (p *Picker) step(code rune, times int) {
	folder := p.folder
	p.browse(func() Folder { return folder.press(code, times) })
}

// typed returns the text of the field, as a whole path if it starts with a name in the list.
func (p *Picker) typed() string {
	text := p.field.text()
	first, _, _ := strings.Cut(text, "/")
	if slices.Contains(p.folder.names, text) || slices.Contains(p.folder.names, first+"/") {
		return filepath.Join(p.folder.path(), text)
	}
	return text
}

// Draw implements [Dialog]. From the top it draws the field, the folder's path and its files.
func (p *Picker) Draw(window canvas.Canvas, t *theme.Theme) {
	const width, height = 60, 15
	back := Bind(t.Pick("←", "left"), "up a folder")
	content := frame(window, t, "Open", width, height, Bind("enter", "open"), back, arrowsBinding(t))
	if p.problem != "" {
		content = footnote(content, t, problemLine(t, p.problem))
	}
	p.field.draw(content.Rows(0, 1), t, "pick a file, or type a path, a link or a built-in name")
	content.Print(0, 1, t.Faint.Span(endOfPath(p.folder.path(), content.Width())))

	names := p.folder.names
	list := content.Rows(2, content.Height()-2)
	if len(names) == 0 {
		list.Print(arrowWidth, 0, t.Faint.Span("No files can be seen here."))
	}
	p.rows.draw(list, t, len(names), func(i, _ int) canvas.Line {
		if strings.HasSuffix(names[i], "/") {
			return t.Accent.Line(names[i])
		}
		return t.Text.Line(names[i])
	})
	scrollbar(window, list, t, p.rows.top, len(names))
}

// endOfPath shortens a path from the left, since its end says the most.
func endOfPath(path string, width int) string {
	const widestEllipsis = len("...")
	runes := []rune(path)
	excess := len(runes) - width
	if excess <= 0 {
		return path
	}
	return "…" + string(runes[min(excess+widestEllipsis, len(runes)):])
}
