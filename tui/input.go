package tui

import (
	"cmp"
	"fmt"
	"image"
	"slices"
	"strings"
	"unicode"

	tea "charm.land/bubbletea/v2"

	"oddoku/puzzles"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/editor"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/keyboard"
	"oddoku/tui/internal/part"
)

// receive takes input. It joins a queue, so that keys typed in a burst do just
// what they would have done typed slowly.
func (s *screen) receive(msg tea.Msg) {
	if press, ok := msg.(tea.KeyPressMsg); ok {
		msg = keyboard.Plain(press)
	}
	// The terminal sends Esc and then a key just as it sends that key with Alt.
	if press, ok := msg.(tea.KeyPressMsg); ok && press.Mod&^tea.ModShift == tea.ModAlt && press.Text == "" && (len(s.dialogs) == 0 || !editsWords(press)) {
		s.receive(tea.KeyPressMsg{Code: tea.KeyEscape})
		press.Mod &^= tea.ModAlt
		if unicode.IsPrint(press.Code) {
			press.Text = string(cmp.Or(press.ShiftedCode, press.Code))
		}
		msg = press
	}
	name := keyboard.Name(msg)
	stuck := s.jobs.Job(jobs.Errand).Slow() || len(s.waiting) > 0 &&
		(s.jobs.Job(jobs.Hinting).Slow() || s.jobs.Job(jobs.Judging).Slow())
	switch {
	case stuck && (name == "ctrl+c" || name == "q" && len(s.dialogs) == 0), name == "ctrl+c" && s.library.HasWarned():
		s.editor.FinishNumber()
		s.do(tea.Quit)
	case name == "ctrl+c":
		s.quit()
	case name == "esc" && stuck:
		s.waiting = nil
		s.jobs.Cancel(jobs.Errand, jobs.Hinting)
		s.host.Say(part.Neutral, "Cancelled.", "")
	default:
		s.waiting = append(s.waiting, msg)
	}
}

// editsWords reports whether a key with Alt is one that a text field has a use for.
func editsWords(press tea.KeyPressMsg) bool {
	return slices.Contains([]rune{tea.KeyLeft, tea.KeyRight, tea.KeyBackspace, 'b', 'f'}, press.Code)
}

// catchUp handles as much of the queue as the screen is ready for.
func (s *screen) catchUp() {
	// An Esc behind keys that wait for a hint was typed before the search proved slow.
	if i := slices.IndexFunc(s.waiting, func(msg tea.Msg) bool { return keyboard.Name(msg) == "esc" }); i > 0 && s.jobs.Job(jobs.Hinting).Slow() {
		s.waiting = s.waiting[i:]
	}
	for len(s.waiting) > 0 && s.readyFor(keyboard.Name(s.waiting[0])) {
		msg := s.waiting[0]
		s.waiting = s.waiting[1:]
		reminder := s.editor.Reminder()
		s.handle(msg)
		if s.notice.Text == "" || s.notice == reminder {
			s.notice = s.editor.Reminder()
		}
	}
}

func (s *screen) readyFor(name string) bool {
	brief := func(kind jobs.Kind) bool { return s.jobs.Running(kind) && !s.jobs.Job(kind).Slow() }
	// An answer will switch from set-up to play, and so change what the next keys mean.
	mayLeaveSetUp := s.board.SetUp && name != "esc" && (brief(jobs.Hinting) || brief(jobs.Solving))
	if s.jobs.Running(jobs.Errand) || brief(jobs.Generating) || mayLeaveSetUp {
		return false
	}
	c, _ := part.Find(s.commands, s.mode(), name)
	return len(s.dialogs) > 0 || c.Waits == nil || !c.Waits()
}

func (s *screen) handle(msg tea.Msg) {
	if _, pasted := msg.(tea.PasteMsg); pasted { // a link on show has no field to take it
		s.dialogs = slices.DeleteFunc(s.dialogs, dialog.Is[*dialog.Selectable])
	}
	if len(s.dialogs) > 0 {
		if keyboard.Name(msg) != "" {
			s.notice = part.Notice{}
		}
		if top := s.dialogs[len(s.dialogs)-1]; keyboard.Name(msg) == "esc" || top.Update(msg) {
			s.Send(part.Close{Dialog: top})
		}
		return
	}
	switch msg := msg.(type) {
	case tea.KeyPressMsg:
		s.press(msg)
	case tea.PasteMsg:
		if strings.TrimSpace(msg.Content) != "" {
			s.editor.FinishNumber()
			s.library.Paste(msg.Content)
		}
	case tea.MouseClickMsg:
		s.click(msg.Mouse())
	case tea.MouseMotionMsg:
		if at, ok := s.placeUnder(msg.Mouse()); ok && msg.Button == tea.MouseLeft {
			s.editor.Drag(at)
		}
	case tea.MouseReleaseMsg:
		s.editor.Release()
	case tea.MouseWheelMsg:
		s.wheel(msg.Mouse())
	}
}

func (s *screen) quit() {
	s.editor.FinishNumber()
	s.library.Leave()
}

func (s *screen) intercepted(key string) bool {
	return slices.ContainsFunc(s.parts, func(p part.Part) bool { return p.Intercept(key) })
}

// press offers a key to the parts, and then runs its command.
func (s *screen) press(msg tea.KeyPressMsg) {
	s.notice = part.Notice{}
	name := keyboard.Name(msg)
	if s.intercepted(name) {
		return
	}
	if c, ok := part.Find(s.commands, s.mode(), name); ok {
		c.Run(name)
		return
	}
	_, inPlay := part.Find(s.commands, part.Play, name)
	_, inSetUp := part.Find(s.commands, part.SetUp, name)
	switch mode := s.mode(); {
	case mode&part.Tools != 0:
		s.host.Say(part.Warning, "That key does nothing in this tool.", "`esc` leaves it.")
	case mode == part.SetUp && inPlay:
		s.host.Say(part.Warning, "That key is for playing.", "`tab` switches to play.")
	case mode == part.SetUp:
		s.host.Say(part.Warning, fmt.Sprintf("%q means nothing here, so the cursor stays.", msg.String()), "Type a digit, or `.` for a blank.")
	case inSetUp && name != "enter":
		s.editor.RefuseClueChange()
	}
}

func (s *screen) click(mouse tea.Mouse) {
	switch at, onBoard := s.placeUnder(mouse); {
	case mouse.Button == tea.MouseLeft && image.Pt(mouse.X, mouse.Y).In(s.page.otherTab):
		s.switchMode()
	case mouse.Button == tea.MouseLeft && onBoard:
		s.notice = part.Notice{}
		s.editor.Click(at)
	case mouse.Button == tea.MouseRight && onBoard:
		s.editor.RightClick(at)
	}
}

// placeUnder counts a line between cells as the cell after it, for what wants a cell.
func (s *screen) placeUnder(mouse tea.Mouse) (editor.Place, bool) {
	var cells []puzzles.Cell
	if image.Pt(mouse.X, mouse.Y).In(s.page.grid) {
		cells = s.page.placeAt(mouse)
	}
	if len(cells) == 0 {
		return editor.Place{}, false
	}
	at := editor.Place{Cell: cells[len(cells)-1], Adding: mouse.Mod&(tea.ModCtrl|tea.ModAlt|tea.ModShift) != 0}
	if len(cells) > 1 && cells[0].Within(s.host.Size()) && at.Cell.Within(s.host.Size()) {
		at.Around = cells
	}
	return at, true
}

// wheel scrolls a text that is too long, or else a grid that is too large.
func (s *screen) wheel(mouse tea.Mouse) {
	step := map[tea.MouseButton]puzzles.Cell{
		tea.MouseWheelUp: {Row: -1}, tea.MouseWheelDown: {Row: 1},
		tea.MouseWheelLeft: {Col: -1}, tea.MouseWheelRight: {Col: 1},
	}[mouse.Button]
	if _, onGrid := s.page.cellAt(mouse); !onGrid {
		s.storyTop += step.Row
		return
	}
	to := puzzles.Cell{Row: s.board.Cursor.Row + step.Row, Col: s.board.Cursor.Col + step.Col}
	if s.page.scrolls && to.Within(s.host.Size()) {
		s.editor.FinishNumber()
		s.host.MoveCursor(to)
	}
}
