package tui

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"image/color"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode"

	tea "charm.land/bubbletea/v2"
	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/keyboard"
	"oddoku/tui/internal/part"
)

var sweep = flag.Bool("sweep", false, "send more random input")

// monkey makes random input.
type monkey struct {
	*rand.Rand
	keys   []tea.Msg
	pastes []string
}

func newMonkey(t *testing.T, seed uint64) monkey {
	m := monkey{
		Rand: rand.New(rand.NewPCG(seed, 0)),
		keys: keys(strings.Repeat("<esc><enter><tab><down><right> 1234HH", 4)),
		pastes: []string{
			mipWise, small, small + "\n" + mipWise, pattern(4), "", "数独 e\u0301 \x1b[31m\x00\xff",
			"title: " + strings.Repeat("数独", 17) + "\nnotes: " + strings.Repeat("long ", 400) + "\ngrid:\n" + small,
			fixture(t, "killer"), fixture(t, "jigsaw"), fixture(t, "houses"),
		},
	}
	for _, c := range launch(t).commands {
		for _, name := range c.Keys() {
			if len(name) > 1 {
				name = "<" + name + ">"
			}
			m.keys = append(m.keys, keys(name)...)
		}
	}
	return m
}

// next returns a key, or now and then a new size, a paste or something from the mouse.
func (m monkey) next(d *driver) tea.Msg {
	mouse := tea.Mouse{X: m.IntN(d.window.Width + 1), Y: m.IntN(d.window.Height + 1), Button: tea.MouseLeft}
	roll := m.IntN(100)
	switch {
	case roll < 3:
		return tea.WindowSizeMsg{Width: m.IntN(130), Height: m.IntN(45)}
	case roll < 4:
		return tea.PasteMsg{Content: m.pastes[m.IntN(len(m.pastes))]}
	case roll < 9:
		mouse.Mod = tea.KeyMod(roll%2) * tea.ModCtrl
		return tea.MouseClickMsg(mouse)
	case roll < 10:
		return tea.MouseReleaseMsg(mouse)
	case roll < 11:
		mouse.Button = tea.MouseRight
		return tea.MouseClickMsg(mouse)
	case roll < 13:
		return tea.MouseMotionMsg(mouse)
	case roll < 15:
		mouse.Button = tea.MouseWheelUp + tea.MouseButton(m.IntN(4))
		return tea.MouseWheelMsg(mouse)
	default:
		return m.keys[m.IntN(len(m.keys))]
	}
}

// leavesFolder reports whether a key would take the file picker out of the test's folder.
func leavesFolder(d *driver, msg tea.Msg) bool {
	for _, open := range d.dialogs {
		if _, ok := open.(*dialog.Picker); ok {
			return keyboard.Name(msg) == "left" || keyboard.Name(msg) == "backspace"
		}
	}
	return false
}

// hasty does not generate, which would take most of the test's time.
type hasty struct{ *solver.Solver }

func (hasty) Generate(context.Context, solver.Request) (puzzles.Puzzle, error) {
	return puzzles.Puzzle{}, errors.New("not today")
}

// breathe lets the jobs run, but cancels any that random clues have made long.
// No assertion depends on which finish.
func (d *driver) breathe() {
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	long := []jobs.Kind{
		jobs.Generating, jobs.CheckingImport, jobs.Analysing, jobs.CheckingEntries, jobs.Hinting, jobs.Solving,
	}
	for _, kind := range long {
		if j := d.jobs.Job(kind); j != nil {
			timer := time.AfterFunc(10*time.Millisecond, j.Interrupt)
			context.AfterFunc(ctx, func() { timer.Stop() })
		}
	}
	d.idle()
	for {
		cancelled := d.jobs.Cancel(long...)
		if !cancelled {
			return
		}
		d.send(jobs.PulseMsg{}) // Any message lets the keys go on that waited for the job.
	}
}

// withoutExternalEngines hides HiGHS and CBC from a test.
func withoutExternalEngines(t *testing.T) {
	t.Helper()
	t.Setenv("PATH", t.TempDir())
	t.Setenv("ODDOKU_HIGHS", "")
	t.Setenv("ODDOKU_CBC", "")
}

func TestRandomInputKeepsFramesSoundAndCanBeUndone(t *testing.T) {
	withoutExternalEngines(t)
	inputs := 400
	if *sweep {
		inputs = 1000
	}
	profiles := []colorprofile.Profile{colorprofile.TrueColor, colorprofile.ANSI, colorprofile.ASCII}
	for seed, profile := range profiles {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			m := newMonkey(t, uint64(seed))
			charset := canvas.Charset(seed % 2)
			t.Chdir(t.TempDir())
			d := launchIn(t, t.TempDir(), hasty{solver.New()}, Config{}).on(profile, color.White, charset)
			start := d.game()
			for range inputs {
				if msg := m.next(d); !leavesFolder(d, msg) {
					d.send(msg)
					d.staysInWindow(charset)
					d.breathe()
					d.staysInWindow(charset)
				}
			}

			d.dialogs = nil
			for d.notice.Text != "There is nothing to undo." {
				d.send(keys("u")...)
				d.until(func() bool { return !d.jobs.Running(jobs.DiskWork) })
			}
			equal(t, "the game being back at its start", d.game().Equal(start), true)
		})
	}
}

// Each command is run by its name from the list, and has random input before and after it.
func TestRandomInputAroundEveryCommand(t *testing.T) {
	withoutExternalEngines(t)
	m := newMonkey(t, 11)
	killer := items(t, fixture(t, "killer"))
	m.keys = keys("<enter><enter><down><right><shift+down><shift+right><shift+left> 1237pPeu]")
	t.Chdir(t.TempDir())
	for _, c := range launch(t).commands {
		name := c.Name
		if name == "" {
			continue
		}
		t.Run(name, func(t *testing.T) {
			d := launchIn(t, t.TempDir(), hasty{solver.New()}, Config{Items: killer})
			ran := false
			for i, other := range d.commands {
				if other.Name == name {
					d.commands[i].Run = func(key string) {
						ran = ran || key == ""
						other.Run(key)
					}
				}
			}
			play := func(msgs ...tea.Msg) {
				if !leavesFolder(d, msgs[0]) {
					d.send(msgs...)
					d.breathe()
					d.staysInWindow(canvas.Unicode)
				}
			}
			for range 6 {
				play(m.keys[m.IntN(len(m.keys))])
			}
			play(keys(":")...)
			play(tea.PasteMsg{Content: name})
			play(keys("<enter>")...)
			equal(t, "the command having run", ran, true)
			for range 15 {
				play(m.next(d))
			}
		})
	}
}

func TestRandomInputInEveryTool(t *testing.T) {
	m := newMonkey(t, 7)
	m.pastes = []string{""}
	m.keys = keys("   <enter><enter><enter><up><down><left><right>" +
		"<shift+up><shift+down><shift+left><shift+right>12379v<backspace><delete>u<ctrl+r>")
	tried := map[puzzles.ClueShape]bool{puzzles.OnGrid: true}
	for _, rule := range slices.Backward(puzzles.Declared()) {
		if tried[rule.Shape()] {
			continue
		}
		tried[rule.Shape()] = true
		d := launchEmpty(t, 9).pick(rule)
		made := false
		start := d.game()
		for i := 0; i < 200 || !made && i < 2000; i++ {
			if msg := m.next(d); d.mode()&part.Clues != 0 {
				d.send(msg)
				d.staysInWindow(canvas.Unicode)
				d.breathe()
				made = made || slices.Contains(d.puzzle().InUse(), rule)
			} else {
				d.send(keys("<tab>r<enter>")...)
			}
		}
		equal(t, "a "+rule.Noun()+" having been made", made, true)
		for d.notice.Text != "There is nothing to undo." {
			d.send(keys("u")...)
		}
		equal(t, "the game being back at its start", d.game().Equal(start), true)
	}
}

// staysInWindow fails the test if the frame breaks a guarantee of the canvas or of the layout.
func (d *driver) staysInWindow(charset canvas.Charset) {
	d.t.Helper()
	width, height := d.window.Width, d.window.Height
	frame := d.frame()
	require := func(holds bool, want string) {
		d.t.Helper()
		if !holds {
			d.t.Fatalf("at %d×%d, want %s:\n%s", width, height, want, frame)
		}
	}
	isForbidden := func(r rune) bool {
		return unicode.IsControl(r) || charset == canvas.ASCII && r > unicode.MaxASCII
	}

	require(!strings.Contains(frame, "hit a bug"), "no panic")
	rows := strings.Split(frame, "\n")
	require(len(rows) <= max(height, 1), "no more rows than the window has")
	for _, row := range rows {
		require(ansi.StringWidth(row) <= width, "no row wider than the window")
		require(!strings.ContainsFunc(row, isForbidden), "only characters that the terminal can show")
	}

	page := d.page()
	if page.TooSmall() {
		return
	}
	window := canvas.Rect(0, 0, width, height)
	cursor := page.Cells.Rect(d.board.Cursor).Add(page.Grid.Min)
	require(cursor.In(page.Grid), "the cursor in view")
	require(page.Grid.In(window), "the grid inside the window")
	require(page.Panel.In(window), "the panel inside the window")
	require(page.Help.In(window), "the help line inside the window")
	require(!page.Grid.Overlaps(page.Status), "the grid clear of the status line")
}
