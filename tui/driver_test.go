package tui

import (
	"context"
	"errors"
	"fmt"
	"image"
	"image/color"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/layout"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/part/parttest"
	"oddoku/tui/internal/store"
	"oddoku/tui/internal/theme"
)

// driver plays the part of Bubble Tea: it runs commands and feeds their messages
// back. No time passes in it, so there are no ticks but those that a test sends.
type driver struct {
	*screen
	solver      partsSolver
	t           testing.TB
	dir         string // of the store
	messages    chan tea.Msg
	outstanding int // the commands that have not yet answered
	clipboard   string
	quitted     bool
}

// launch starts the screen at 80×24 on some puzzles, or on none.
func launch(t testing.TB, texts ...string) *driver {
	t.Helper()
	return launchIn(t, t.TempDir(), solver.New(), Config{Items: items(t, texts...)})
}

// launchIn starts the screen at 80×24, with its autosaves in dir.
func launchIn(t testing.TB, dir string, s partsSolver, cfg Config) *driver {
	t.Helper()
	term := theme.Terminal{Profile: colorprofile.TrueColor, Background: color.Black}
	d := &driver{
		screen:   newScreen(t.Context(), cfg, s, store.New(dir), term, parttest.Never),
		solver:   s,
		t:        t,
		dir:      dir,
		messages: make(chan tea.Msg),
	}
	d.run(d.Init())
	d.resize(80, 24)
	t.Cleanup(func() {
		d.jobs.Stop()
		d.idle()
	})
	return d
}

// relaunch quits and starts again with no puzzle named.
func (d *driver) relaunch() *driver {
	d.t.Helper()
	if err := d.end(); err != nil {
		d.t.Fatal(err)
	}
	return launchIn(d.t, d.dir, d.solver, Config{})
}

func (d *driver) game() puzzles.Game     { return d.host.Game() }
func (d *driver) puzzle() puzzles.Puzzle { return d.host.Puzzle() }
func (d *driver) size() int              { return d.host.Size() }

func (d *driver) page() layout.Page { return d.window.Page }

func (d *driver) otherTab() image.Rectangle { return header{d.hub}.otherTab() }

func (d *driver) run(cmd tea.Cmd) {
	if cmd != nil {
		d.outstanding++
		go func() { d.messages <- cmd() }()
	}
}

// send delivers messages in one burst, without waiting for the work that they start.
func (d *driver) send(msgs ...tea.Msg) {
	for _, msg := range msgs {
		_, cmd := d.Update(msg)
		d.run(cmd)
	}
}

// until delivers the messages of commands until a condition holds or none are left.
func (d *driver) until(done func() bool) {
	for d.outstanding > 0 && !done() {
		msg := <-d.messages
		d.outstanding--
		batch, isBatch := msg.(tea.BatchMsg)
		switch {
		case isBatch:
			for _, cmd := range batch {
				d.run(cmd)
			}
		case strings.HasSuffix(fmt.Sprintf("%T", msg), "setClipboardMsg"): // Bubble Tea does not export the type.
			d.clipboard = fmt.Sprint(msg)
		case msg == tea.Quit():
			d.quitted = true
		case msg != nil:
			d.send(msg)
		}
	}
}

// idle delivers messages until no command is left running.
func (d *driver) idle() { d.until(func() bool { return false }) }

// keys turns text into key presses. A special key is named in angle brackets: <enter> or <ctrl+r>.
func keys(text string) []tea.Msg {
	var msgs []tea.Msg
	for text != "" {
		if text[0] == '<' {
			name, rest, _ := strings.Cut(text[1:], ">")
			msgs = append(msgs, namedKey(name))
			text = rest
		} else {
			msgs = append(msgs, tea.KeyPressMsg{Code: rune(text[0]), Text: text[:1]})
			text = text[1:]
		}
	}
	return msgs
}

func namedKey(name string) tea.KeyPressMsg {
	modifiers := map[string]tea.KeyMod{"ctrl": tea.ModCtrl, "shift": tea.ModShift}
	codes := map[string]rune{
		"enter": tea.KeyEnter, "esc": tea.KeyEscape, "tab": tea.KeyTab, "space": tea.KeySpace,
		"backspace": tea.KeyBackspace, "delete": tea.KeyDelete, "insert": tea.KeyInsert, "f1": tea.KeyF1,
		"up": tea.KeyUp, "down": tea.KeyDown, "left": tea.KeyLeft, "right": tea.KeyRight,
		"pgup": tea.KeyPgUp, "pgdown": tea.KeyPgDown, "home": tea.KeyHome, "end": tea.KeyEnd,
	}
	var press tea.KeyPressMsg
	if modifier, base, found := strings.Cut(name, "+"); found {
		press.Mod = modifiers[modifier]
		name = base
	}
	press.Code = codes[name]
	if len(name) == 1 {
		press.Code = rune(name[0])
	}
	return press
}

// typeIn sends keys in one burst and waits for all that they start.
func (d *driver) typeIn(text string) *driver {
	d.send(keys(text)...)
	d.idle()
	return d
}

func (d *driver) paste(text string) *driver {
	d.send(tea.PasteMsg{Content: text})
	d.idle()
	return d
}

func (d *driver) resize(width, height int) *driver {
	d.send(tea.WindowSizeMsg{Width: width, Height: height})
	d.idle()
	return d
}

// pointAt returns the mouse over the middle of a cell.
func (d *driver) pointAt(row, col int) tea.Mouse {
	r := d.page().Cells.Rect(puzzles.Cell{Row: row - 1, Col: col - 1}).Add(d.page().Grid.Min)
	return tea.Mouse{X: (r.Min.X + r.Max.X) / 2, Y: (r.Min.Y + r.Max.Y) / 2, Button: tea.MouseLeft}
}

// frame returns what is on the screen, without its styles.
func (d *driver) frame() string { return ansi.Strip(d.View().Content) }

// prose returns the screen's words with the grid left out, so that a sentence
// can be found even if it wraps.
func (d *driver) prose() string {
	rows := strings.Split(d.frame(), "\n")
	for y := d.page().Grid.Min.Y; y < d.page().Grid.Max.Y && len(d.dialogs) == 0; y++ {
		rows[y] = ansi.TruncateLeft(rows[y], d.page().Grid.Max.X, "")
	}
	return strings.Join(strings.Fields(strings.ReplaceAll(strings.Join(rows, " "), "│", " ")), " ")
}

// shows fails the test unless the screen has each phrase.
func (d *driver) shows(phrases ...string) *driver {
	d.t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(d.prose(), phrase) {
			d.t.Fatalf("the screen lacks %q:\n%s", phrase, d.frame())
		}
	}
	return d
}

// hides fails the test if the screen has a phrase.
func (d *driver) hides(phrase string) *driver {
	d.t.Helper()
	if strings.Contains(d.prose(), phrase) {
		d.t.Fatalf("the screen should not show %q:\n%s", phrase, d.frame())
	}
	return d
}

// digits returns the givens and entries in reading order, with dots for empty cells.
func (d *driver) digits() string {
	var text strings.Builder
	for c := range d.puzzle().Cells() {
		if digit := moves.DigitAt(d.game(), c); digit == 0 {
			text.WriteString(".")
		} else {
			text.WriteString(digit.String())
		}
	}
	return text.String()
}

func (d *driver) hasClues(text string) *driver {
	d.t.Helper()
	if !part.SameClues(d.puzzle(), items(d.t, text)[0].Game.Puzzle) {
		d.t.Fatalf("the clues are not\n%s\nbut:\n%s", text, d.frame())
	}
	return d
}

func equal[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("%s is %v, want %v", what, got, want)
	}
}

// byName runs the first command that a search of the list finds.
func (d *driver) byName(search string) *driver { return d.typeIn(":" + search + "<enter>") }

// wait lets some seconds pass on the timer.
func (d *driver) wait(seconds int) *driver {
	for range seconds {
		d.send(secondMsg{})
	}
	return d
}

// on moves the screen to another kind of terminal.
func (d *driver) on(profile colorprofile.Profile, background color.Color, charset canvas.Charset) *driver {
	d.theme = theme.New(theme.Terminal{Profile: profile, Background: background, Charset: charset})
	return d.resize(d.window.Width, d.window.Height)
}

// unjudging gives no verdict, which on a nearly empty grid would take most of a test's time.
type unjudging struct{ *solver.Solver }

func (unjudging) Count(context.Context, puzzles.Puzzle, int, solver.Options) (solver.Result, error) {
	return solver.Result{}, errors.New("not today")
}

func launchEmpty(t *testing.T, size int) *driver {
	t.Helper()
	empty := "grid:\n" + strings.Repeat(strings.Repeat(". ", size)+"\n", size)
	return launchIn(t, t.TempDir(), unjudging{solver.New()}, Config{Items: items(t, empty)})
}
