package tui

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/keyboard"
	"oddoku/tui/internal/part"
)

// typeAhead is the queue of input. It makes keys that are typed in a burst do just
// what they would have done if typed slowly.
//
// Take H pressed three times: find a hint, explain it, apply it. The first press
// only starts a job, and the second may arrive before its answer. So input waits
// here until the work that it depends on is done. Only the keys that give up on
// that work go past the queue.
type typeAhead struct {
	*hub
	waiting []tea.Msg
}

// receive takes a key, a paste or a message from the mouse.
func (q *typeAhead) receive(msg tea.Msg) {
	press, isKey := msg.(tea.KeyPressMsg)
	if !isKey {
		q.waiting = append(q.waiting, msg)
		return
	}
	press = keyboard.Plain(press)

	// A terminal sends Esc and then a key just as it sends that key with Alt. Only the
	// text field of a dialog has a use for Alt, so anywhere else it was the two keys.
	forField := len(q.dialogs) > 0 && keyboard.EditsWords(press)
	if keyboard.HasAlt(press) && !forField {
		q.receiveKey(tea.KeyPressMsg{Code: tea.KeyEscape})
		press = keyboard.WithoutAlt(press)
	}
	q.receiveKey(press)
}

// receiveKey acts at once on a key that must not wait, and queues any other.
func (q *typeAhead) receiveKey(press tea.KeyPressMsg) {
	name := keyboard.Name(press)
	stuck := q.stuck()
	switch {
	case name == "ctrl+c" && q.library.HasWarned():
		q.quitAtOnce() // The user has been told that edits will be lost, and insists.
	case name == "ctrl+c" && stuck:
		q.quitAtOnce()
	case name == "ctrl+c":
		q.quit()
	case name == "q" && stuck && len(q.dialogs) == 0: // In a dialog, it may be a letter of some text.
		q.quitAtOnce()
	case name == "esc" && stuck:
		q.waiting = nil
		q.jobs.Cancel(jobs.DiskWork, jobs.Hinting)
		q.host.Say(part.Neutral, "Cancelled.", "")
	default:
		q.waiting = append(q.waiting, press)
	}
}

// stuck reports whether a key would have to wait behind work that has proved slow.
func (q *typeAhead) stuck() bool {
	if q.isSlow(jobs.DiskWork) {
		return true
	}
	return len(q.waiting) > 0 && (q.isSlow(jobs.Hinting) || q.isSlow(jobs.Analysing))
}

// quitAtOnce ends the program without first waiting to hear that the board is
// saved. [Run] still tries to save it, and prints it if that fails.
func (q *typeAhead) quitAtOnce() {
	q.editor.FinishNumber()
	q.do(tea.Quit)
}

// catchUp handles as much of the queue as the screen is ready for.
func (q *typeAhead) catchUp() {
	// An Esc that was typed before the search for a hint proved slow is still in the
	// queue. It was meant to stop that search, so the keys in front of it are dropped.
	if q.isSlow(jobs.Hinting) {
		isEsc := func(msg tea.Msg) bool { return keyboard.Name(msg) == "esc" }
		if esc := slices.IndexFunc(q.waiting, isEsc); esc > 0 {
			q.waiting = q.waiting[esc:]
		}
	}
	for len(q.waiting) > 0 && q.readyFor(q.waiting[0]) {
		next := q.waiting[0]
		q.waiting = q.waiting[1:]
		router{q.hub}.handle(next)
	}
}

// readyFor reports whether some input can be handled now.
func (q *typeAhead) readyFor(msg tea.Msg) bool {
	name := keyboard.Name(msg)
	searching := q.mayEndSoon(jobs.Hinting) || q.mayEndSoon(jobs.Solving)
	switch {
	case q.jobs.Running(jobs.DiskWork), q.mayEndSoon(jobs.Generating):
		return false // The input may be meant for a board that is about to open.
	case searching && q.board.SetUp && name != "esc":
		return false // The answer will switch to play, and so change what the keys mean.
	case len(q.dialogs) > 0:
		return true
	default:
		command, _ := q.commandFor(name)
		return !command.MustWait()
	}
}

func (q *typeAhead) isSlow(kind jobs.Kind) bool { return q.jobs.Job(kind).Slow() }

// mayEndSoon reports whether a job is running that has not yet proved slow.
func (q *typeAhead) mayEndSoon(kind jobs.Kind) bool { return q.jobs.Running(kind) && !q.isSlow(kind) }
