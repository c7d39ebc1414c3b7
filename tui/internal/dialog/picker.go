package dialog

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"charm.land/bubbles/v2/filepicker"
	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Folder is the state of a file picker, with its rows ready to draw.
//
// The Bubbles picker reads the disk even to draw itself, so it lives in here and
// is only ever driven by a [Browse], in the background.
type Folder struct {
	picker  filepicker.Model
	names   []string
	current int
	chosen  string
}

// Browse is a step of the picker. It reads the disk.
type Browse func() Folder

// Picker chooses a file, or takes a typed path, link or puzzle.
type Picker struct {
	browse func(Browse)
	open   func(text string)

	field   field
	folder  Folder
	rows    rows
	problem string
}

// NewPicker returns a picker on the working folder. It hands each of its steps
// to browse, which must give the result to [Picker.Show] before any more input.
func NewPicker(browse func(Browse), open func(text string)) *Picker {
	return &Picker{browse: browse, open: open, field: newField("")}
}

// Start reads the first folder.
func (p *Picker) Start() {
	p.browse(func() Folder {
		picker := filepicker.New()
		picker.CurrentDirectory, _ = filepath.Abs(".") // without one, the list is empty
		picker.ShowPermissions, picker.ShowSize, picker.AutoHeight = false, false, false
		picker.SetHeight(1 << 20) // the dialog does the scrolling
		picker.KeyMap = filepicker.KeyMap{
			Up: Bind("", "", "up"), Down: Bind("", "", "down"), Back: Bind("", "", "left"),
			Open: Bind("", "", "right", "enter"), Select: Bind("", "", "enter"),
		}
		return Folder{picker: picker}.after(picker.Init())
	})
}

// Show takes the result of a step, and reports whether a file was chosen.
func (p *Picker) Show(folder Folder) (done bool) {
	p.folder, p.rows.current = folder, folder.current
	if folder.chosen != "" {
		p.folder.chosen = "" // the picker comes back if the file cannot be opened
		p.open(folder.chosen)
	}
	return folder.chosen != ""
}

// Refuse says, until the next key, why what was chosen could not be opened.
func (p *Picker) Refuse(problem string) { p.problem = problem }

// press sends the picker a key some number of times.
func (f Folder) press(code rune, times int) Folder {
	for range times {
		var load tea.Cmd
		msg := tea.KeyPressMsg{Code: code}
		f.picker, load = f.picker.Update(msg)
		if load != nil {
			return f.after(load)
		}
		_, f.chosen = f.picker.DidSelectFile(msg)
	}
	return f.locate()
}

// after reads the folder that the picker has moved to.
func (f Folder) after(load tea.Cmd) Folder {
	f.picker, _ = f.picker.Update(load())
	f.names = nil
	if _, err := os.ReadDir(f.picker.CurrentDirectory); err != nil {
		return f // the picker would go on showing the folder before
	}
	// A copy walks the picker's own list, so that each row is one name.
	walker, last := f.picker, ""
	walker.KeyMap.GoToTop = Bind("", "", "home")
	walker, _ = walker.Update(tea.KeyPressMsg{Code: tea.KeyHome})
	for path := walker.HighlightedPath(); path != last; path = walker.HighlightedPath() {
		name := filepath.Base(path)
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			name += "/"
		}
		f.names = append(f.names, name)
		last = path
		walker, _ = walker.Update(tea.KeyPressMsg{Code: tea.KeyDown})
	}
	return f.locate()
}

func (f Folder) locate() Folder {
	name := filepath.Base(f.picker.HighlightedPath())
	f.current = max(0, slices.IndexFunc(f.names, func(row string) bool { return strings.TrimSuffix(row, "/") == name }))
	return f
}

// Update implements [Dialog].
func (p *Picker) Update(msg tea.Msg) bool {
	if _, isKey := msg.(tea.KeyPressMsg); isKey {
		p.problem = ""
	}
	if paste, ok := msg.(tea.PasteMsg); ok && strings.ContainsAny(strings.TrimSpace(paste.Content), "\r\n\t") {
		p.open(paste.Content) // a grid, which one line would garble
		return true
	}
	folder := p.folder
	count := len(p.folder.names)
	send := func(code rune, times int) { p.browse(func() Folder { return folder.press(code, times) }) }
	clicked := p.rows.click(msg, count)
	p.rows.move(movement(msg, p.rows.drawn.Dy()), count)
	typing := p.field.text() != ""
	switch by := p.rows.current - folder.current; {
	case by > 0:
		send(tea.KeyDown, by)
	case by < 0:
		send(tea.KeyUp, -by)
	case typing && pressed(msg, "enter"):
		p.open(p.typed())
		return true
	case count > 0 && (clicked || !typing && pressed(msg, "enter", "right")):
		send(tea.KeyEnter, 1)
	case !typing && pressed(msg, "left", "backspace"):
		send(tea.KeyLeft, 1)
	default:
		p.field.update(msg)
	}
	return false
}

// typed returns the text, or the path of the file in view that it names.
func (p *Picker) typed() string {
	text := p.field.text()
	first, _, _ := strings.Cut(text, "/")
	if slices.Contains(p.folder.names, text) || slices.Contains(p.folder.names, first+"/") {
		return filepath.Join(p.folder.picker.CurrentDirectory, text)
	}
	return text
}

// Draw implements [Dialog].
func (p *Picker) Draw(window canvas.Canvas, t *theme.Theme) {
	keys := []key.Binding{Bind("enter", "open"), Bind(t.Pick("←", "left"), "up a folder"), Bind(t.Pick("↑↓", "up down"), "move")}
	c := frame(window, t, "Open", 60, 15, keys...)
	if p.problem != "" {
		c = footnote(c, t, problemLine(t, p.problem))
	}
	p.field.draw(c.Sub(canvas.Rect(0, 0, c.Width(), 1)), t, "pick a file, or type a path, a link or a built-in name")
	dir := []rune(p.folder.picker.CurrentDirectory)
	if over := len(dir) - c.Width(); over > 0 {
		dir = append([]rune("…"), dir[min(over+3, len(dir)):]...)
	}
	c.Print(0, 1, t.Faint.Span(string(dir)))
	list := c.Sub(canvas.Rect(0, 2, c.Width(), c.Height()-2))
	if len(p.folder.names) == 0 {
		list.Print(2, 0, t.Faint.Span("No files can be seen here."))
	}
	p.rows.draw(list, t, len(p.folder.names), func(i, _ int) canvas.Line {
		name := p.folder.names[i]
		if strings.HasSuffix(name, "/") {
			return t.Accent.Line(name)
		}
		return t.Text.Line(name)
	})
	scrollbar(window, list, t, p.rows.top, len(p.folder.names))
}
