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
	"oddoku/tui/internal/keyboard"
)

// receive takes input. It joins a queue, so that keys typed in a burst do just
// what they would have done typed slowly.
func (m *model) receive(msg tea.Msg) {
	if press, ok := msg.(tea.KeyPressMsg); ok {
		msg = keyboard.Plain(press)
	}
	// The terminal sends Esc and then a key just as it sends that key with Alt.
	if press, ok := msg.(tea.KeyPressMsg); ok && press.Mod&^tea.ModShift == tea.ModAlt && press.Text == "" && !m.editsWords(press) {
		m.receive(tea.KeyPressMsg{Code: tea.KeyEscape})
		if press.Mod &^= tea.ModAlt; unicode.IsPrint(press.Code) {
			press.Text = string(cmp.Or(press.ShiftedCode, press.Code))
		}
		msg = press
	}
	name := keyboard.Name(msg)
	stuck := m.jobs.current[errand].slow() || len(m.waiting) > 0 &&
		(m.jobs.current[hinting].slow() || m.jobs.current[judging].slow())
	switch {
	case name == "ctrl+c", name == "q" && stuck && len(m.dialogs) == 0:
		m.quit()
	case name == "esc" && stuck:
		m.waiting = nil
		m.cancel(errand, hinting)
		m.say(neutral, "Cancelled.", "")
	default:
		m.waiting = append(m.waiting, msg)
	}
}

// editsWords reports whether a key with Alt is one that a text field has a use for.
func (m *model) editsWords(press tea.KeyPressMsg) bool {
	return len(m.dialogs) > 0 && slices.Contains([]rune{tea.KeyLeft, tea.KeyRight, tea.KeyBackspace, 'b', 'f'}, press.Code)
}

// catchUp handles as much of the queue as the screen is ready for.
func (m *model) catchUp() {
	for len(m.waiting) > 0 && m.readyFor(keyboard.Name(m.waiting[0])) {
		msg := m.waiting[0]
		m.waiting = m.waiting[1:]
		m.handle(msg)
	}
}

func (m *model) readyFor(name string) bool {
	switch {
	case m.running(errand), m.running(generating) && !m.jobs.current[generating].slow():
		return false
	case len(m.dialogs) > 0:
		return true
	case name == "H", name == "w":
		return !m.running(hinting)
	case name == "v":
		return !m.running(judging) || !m.clues.stale || m.board.SetUp
	case name == "a":
		return !m.running(judging) || m.clues.explained
	default:
		return true
	}
}

func (m *model) handle(msg tea.Msg) {
	if len(m.dialogs) > 0 {
		if keyboard.Name(msg) != "" {
			m.notice = notice{}
		}
		if top := m.dialogs[len(m.dialogs)-1]; keyboard.Name(msg) == "esc" || top.Update(msg) {
			m.close(top)
		}
		return
	}
	switch msg := msg.(type) {
	case tea.KeyPressMsg:
		m.press(msg)
	case tea.PasteMsg:
		if strings.TrimSpace(msg.Content) != "" {
			m.load(msg.Content, func(problem string) { m.say(bad, problem, "Your board is as it was.") })
		}
	case tea.MouseClickMsg:
		m.click(msg.Mouse())
	case tea.MouseMotionMsg:
		if c, ok := m.page.cellAt(msg.Mouse()); ok && msg.Button == tea.MouseLeft && m.mode()&tools != 0 {
			m.drawTo(c)
		}
	case tea.MouseWheelMsg:
		m.wheel(msg.Mouse())
	}
}

func (m *model) show(d dialog.Dialog) { m.dialogs = append(m.dialogs, d) }

func (m *model) close(d dialog.Dialog) {
	m.dialogs = slices.DeleteFunc(m.dialogs, func(open dialog.Dialog) bool { return open == d })
}

func (m *model) quit() {
	m.finishNumber()
	m.do(tea.Quit)
}

func (m *model) press(msg tea.KeyPressMsg) {
	m.notice = notice{}
	name := keyboard.Name(msg)
	if m.confirming && m.answerSolve(name) || m.typed != 0 && m.continueNumber(name) {
		return
	}
	var elsewhere mode
	for _, c := range m.commands {
		if slices.Contains(c.Keys(), name) {
			if c.modes&m.mode() != 0 {
				c.run(m, name)
				return
			}
			elsewhere |= c.modes
		}
	}
	switch {
	case m.mode() == play && (elsewhere&setUp == 0 || name == "enter"):
	case m.mode() == setUp && elsewhere&play == 0:
		m.say(warning, fmt.Sprintf("%q means nothing here, so the cursor stays.", msg.String()), "Type a digit, or `.` for a blank.")
	case m.tool != 0:
		m.say(warning, "That key does nothing in this tool.", "`esc` leaves it.")
	case m.board.SetUp:
		m.say(warning, "That key is for playing.", "`tab` switches to play.")
	default:
		m.refuseClueChange()
	}
}

func (m *model) refuseClueChange() {
	m.say(warning, "Play cannot change a clue or a rule.", "`tab` switches to set-up.")
}

func (m *model) click(mouse tea.Mouse) {
	if mouse.Button != tea.MouseLeft {
		return
	}
	if image.Pt(mouse.X, mouse.Y).In(m.page.tabs) {
		m.switchMode()
		return
	}
	c, ok := m.page.cellAt(mouse)
	if !ok {
		return
	}
	m.notice, m.confirming = notice{}, false
	m.finishNumber()
	m.board.Cursor, m.arrived = c, arrival{}
	if m.mode()&(cages|houses) != 0 {
		m.toggleSelected()
	}
}

// wheel scrolls a text that is too long, or else a grid that is too large.
func (m *model) wheel(mouse tea.Mouse) {
	step := map[tea.MouseButton]puzzles.Cell{
		tea.MouseWheelUp: {Row: -1}, tea.MouseWheelDown: {Row: 1},
		tea.MouseWheelLeft: {Col: -1}, tea.MouseWheelRight: {Col: 1},
	}[mouse.Button]
	if _, onGrid := m.page.cellAt(mouse); !onGrid {
		m.storyTop += step.Row
		return
	}
	to := puzzles.Cell{Row: m.board.Cursor.Row + step.Row, Col: m.board.Cursor.Col + step.Col}
	if m.page.scrolls && to.Within(m.size()) {
		m.finishNumber()
		m.board.Cursor = to
	}
}

// escape backs out of whatever is most recent.
func (m *model) escape() {
	switch {
	case m.cancel(solving, hinting, generating):
		m.say(neutral, "Cancelled.", "")
	case len(m.selection) > 0:
		m.selection = nil
	case m.tool != 0:
		m.tool = 0
	case m.hint != nil:
		m.hint = nil
	case m.clues.asked || m.entries.asked || m.checked != unchecked || m.wrong != nil:
		m.withdrawQuestions()
	case m.pencil:
		m.pencil = false
	default:
		m.warnings = nil
	}
}
