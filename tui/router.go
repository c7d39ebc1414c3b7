package tui

import (
	"fmt"
	"strings"

	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/keyboard"
	"oddoku/tui/internal/part"
)

// router decides who gets a piece of input: the top dialog if one is open, and
// else a part or a command.
type router struct{ *hub }

// handle routes some input. If that leaves nothing of its own to say under the
// grid, the editor's reminder stands there.
func (r router) handle(msg tea.Msg) {
	reminderBefore := r.editor.Reminder()
	r.route(msg)
	if r.notice.Text == "" || r.notice == reminderBefore {
		r.notice = r.editor.Reminder()
	}
}

func (r router) route(msg tea.Msg) {
	if _, isPaste := msg.(tea.PasteMsg); isPaste {
		// A link on show has no field to take a paste, so that goes to the board.
		r.dialogs.Close(dialog.Is[*dialog.Selectable])
	}
	if top := r.dialogs.Top(); top != nil {
		r.toDialog(top, msg)
		return
	}
	switch msg := msg.(type) {
	case tea.KeyPressMsg:
		r.press(msg)
	case tea.PasteMsg:
		r.paste(msg.Content)
	case tea.MouseMsg:
		mouse(r).handle(msg)
	}
}

func (r router) toDialog(top dialog.Dialog, msg tea.Msg) {
	name := keyboard.Name(msg)
	if name != "" {
		r.notice = part.Notice{}
	}
	done := true
	if name != "esc" {
		done = top.Update(msg)
	}
	if done {
		r.Send(part.Close{Dialog: top})
	}
}

func (r router) paste(text string) {
	if strings.TrimSpace(text) == "" {
		return
	}
	r.editor.FinishNumber()
	r.library.Paste(text)
}

// press offers a key to each part, and runs its command if none takes it.
func (r router) press(msg tea.KeyPressMsg) {
	r.notice = part.Notice{}
	name := keyboard.Name(msg)
	for _, p := range r.parts {
		taken := p.Intercept(name)
		if taken {
			return
		}
	}
	command, found := r.commandFor(name)
	if !found {
		r.explainUnbound(msg)
		return
	}
	command.Run(name)
}

// explainUnbound says why a key did nothing. In play it keeps quiet, unless the key would have edited a clue.
func (r router) explainUnbound(msg tea.KeyPressMsg) {
	name := keyboard.Name(msg)
	_, worksInPlay := part.Find(r.commands, part.Play, name)
	_, worksInSetUp := part.Find(r.commands, part.SetUp, name)
	mode := r.mode()
	switch {
	case mode&part.Tools != 0:
		r.host.Say(part.Warning, "That key does nothing in this tool.", "`esc` leaves it.")
	case mode == part.SetUp && worksInPlay:
		r.host.Say(part.Warning, "That key is for playing.", "`tab` switches to play.")
	case mode == part.SetUp:
		text := fmt.Sprintf("%q means nothing here, so the cursor stays.", msg.String())
		r.host.Say(part.Warning, text, "Type a digit, or `.` for a blank.")
	case worksInSetUp && name != "enter":
		r.editor.RefuseClueChange()
	}
}
