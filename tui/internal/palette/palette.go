// Package palette is the part of the screen that tells what can be done: the
// command palette, which is a searchable list of all commands, and the help page.
// Both are made from the commands that the parts declare, so a new command shows
// up in them by itself. Only the first screen of the help is written out, in basics.go.
package palette

import (
	"cmp"
	"errors"
	"slices"

	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/part"
)

// Palette is the part that shows the list of commands and the help.
type Palette struct {
	part.Quiet
	screen   part.Host
	commands func() []part.Command
}

// New returns the part. It asks for the screen's commands only when it shows
// them, since they cannot be gathered until every part exists.
func New(screen part.Screen, commands func() []part.Command) *Palette {
	return &Palette{screen: part.Host{Screen: screen}, commands: commands}
}

// Commands implements [part.Part].
func (p *Palette) Commands() []part.Command {
	return []part.Command{
		part.TheBoard.Key(part.AnyMode, ":", "search all commands, with a key or without", p.showList, "ctrl+p").
			Briefly("menu"),
	}
}

// Update implements [part.Part].
func (p *Palette) Update(msg part.Msg) {
	if _, ok := msg.(part.ShowHelp); ok {
		p.showHelp()
	}
}

// showList opens the list of commands, with those that fit the moment first.
func (p *Palette) showList() {
	var named []part.Command
	for _, c := range p.commands() {
		if c.Name != "" {
			named = append(named, c)
		}
	}
	slices.SortStableFunc(named, func(a, b part.Command) int { return cmp.Compare(p.fitOf(a), p.fitOf(b)) })
	var items []dialog.Item
	for _, c := range named {
		items = append(items, p.item(c))
	}
	p.screen.Show(dialog.NewMenu("Commands", items))
}

// fit says how well a command fits the moment. The list is sorted by it.
type fit int

const (
	timely fit = iota
	everyday
	ordinary
	ofAnotherMode
	specialist
)

func (p *Palette) fitOf(c part.Command) fit {
	b := p.screen.Board()
	// On a finished board there is nothing left to ask or to pencil.
	hasNoUseNow := b.Finished && c.Topic != part.Files
	switch {
	case c.Timely != nil && c.Timely():
		return timely
	case c.Rank == part.Specialist:
		return specialist
	case !c.AppliesIn(b.Mode):
		return ofAnotherMode
	case c.Rank == part.Everyday && !hasNoUseNow:
		return everyday
	default:
		return ordinary
	}
}

// item returns a command's row in the list.
func (p *Palette) item(c part.Command) dialog.Item {
	item := dialog.Item{
		Name:    c.Name,
		Key:     c.Help().Key,
		Aliases: c.Brief + " " + c.Aliases,
		About:   dialog.Sentence(c.Summary()),
		Verb:    "run",
		Run:     func() { p.run(c) },
	}
	mode := p.screen.Board().Mode
	if c.AppliesIn(mode) {
		return item
	}
	switch {
	case mode&part.Tools != 0:
		item.Refusal = errors.New("put the tool down first")
	case mode == part.Play:
		item.Verb = "switch to set-up and run"
	default:
		item.Verb = "switch to play and run"
	}
	return item
}

// run runs a command that was chosen from the list.
func (p *Palette) run(c part.Command) {
	switch {
	case c.MustWait():
		p.screen.Say(part.Warning, "That needs an answer which is still being worked out.",
			"Try again in a moment.")
	case c.AppliesIn(p.screen.Board().Mode):
		c.Run("")
	default:
		p.runInOtherMode(c)
	}
}

// runInOtherMode switches between set-up and play for a command, and switches
// back if the command declines, since what fails must change no mode.
//
// Commands return nothing, so one is taken to have declined if it leaves a notice
// and the board as it was.
func (p *Palette) runInOtherMode(c part.Command) {
	historyBefore := p.screen.Board().History
	p.screen.Send(part.SwitchMode{})
	p.screen.Send(part.Notice{}) // Any notice from here on is the command's own.
	c.Run("")

	leftNotice := p.screen.Notice().Text != ""
	changedBoard := !p.screen.Board().History.Same(historyBefore)
	if leftNotice && !changedBoard {
		p.screen.Send(part.SwitchMode{})
	}
}
