package dialog

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"charm.land/bubbles/v2/filepicker"
	tea "charm.land/bubbletea/v2"
)

// Folder is the state of a [Picker]'s walk through the disk, with its rows ready to draw.
//
// Bubbles' filepicker does the walking. It reads the disk even to draw itself, so
// it is kept in here, and only ever driven by a [Browse], in the background.
type Folder struct {
	picker  filepicker.Model
	names   []string // a folder's name ends in a slash
	current int      // an index into names
	chosen  string   // the path of the file that was just chosen, if any
}

// Browse is a step of the picker. It reads the disk.
type Browse func() Folder

// workingFolder is the picker's first step.
func workingFolder() Folder {
	const neverScrolls = 1 << 20 // The dialog does the scrolling.
	picker := filepicker.New()
	picker.CurrentDirectory, _ = filepath.Abs(".") // If this fails, the list is empty.
	picker.ShowPermissions = false
	picker.ShowSize = false
	picker.AutoHeight = false
	picker.SetHeight(neverScrolls)
	picker.KeyMap = filepicker.KeyMap{
		GoToTop: Bind("", "", "home"),
		Up:      Bind("", "", "up"),
		Down:    Bind("", "", "down"),
		Back:    Bind("", "", "left"),
		Open:    Bind("", "", "right", "enter"),
		Select:  Bind("", "", "enter"),
	}
	return Folder{picker: picker}.loaded(picker.Init())
}

// path is the folder whose files are listed.
func (f Folder) path() string { return f.picker.CurrentDirectory }

// press returns the state after a key is pressed some number of times.
func (f Folder) press(code rune, times int) Folder {
	msg := tea.KeyPressMsg{Code: code}
	for range times {
		var load tea.Cmd
		f.picker, load = f.picker.Update(msg)
		if load != nil {
			return f.loaded(load)
		}
		_, f.chosen = f.picker.DidSelectFile(msg)
	}
	f.current = f.highlighted()
	return f
}

// loaded returns the state after the filepicker has read the folder that it moved to.
func (f Folder) loaded(load tea.Cmd) Folder {
	f.picker, _ = f.picker.Update(load())
	if _, err := os.ReadDir(f.path()); err != nil {
		f.names = nil // The filepicker would go on listing the folder before.
		return f
	}
	f.names = namesIn(f.picker)
	f.current = f.highlighted()
	return f
}

// namesIn lists a filepicker's rows. It keeps them private, so this walks a copy
// of it from the top until the highlight stops moving.
func namesIn(picker filepicker.Model) []string {
	var names []string
	picker, _ = picker.Update(tea.KeyPressMsg{Code: tea.KeyHome})
	previous := ""
	for picker.HighlightedPath() != previous {
		path := picker.HighlightedPath()
		name := filepath.Base(path)
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			name += "/"
		}
		names = append(names, name)
		previous = path
		picker, _ = picker.Update(tea.KeyPressMsg{Code: tea.KeyDown})
	}
	return names
}

// highlighted returns the index of the row that the filepicker stands on.
func (f Folder) highlighted() int {
	name := filepath.Base(f.picker.HighlightedPath())
	isName := func(row string) bool { return strings.TrimSuffix(row, "/") == name }
	return max(0, slices.IndexFunc(f.names, isName))
}
