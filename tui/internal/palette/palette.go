// Package palette is the part of the screen that tells what can be done: the
// searchable list of all commands, and the page of keys. Both are made from the bindings.
package palette

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/part"
)

// Palette is the part.
type Palette struct {
	part.Quiet
	screen   part.Host
	commands func() []part.Command
}

// New returns the part. It asks for the screen's commands, its own among them, only when it shows them.
func New(screen part.Screen, commands func() []part.Command) *Palette {
	return &Palette{screen: part.Host{Screen: screen}, commands: commands}
}

// Commands implements [part.Part].
func (p *Palette) Commands() []part.Command {
	return []part.Command{part.TheBoard.Key(part.AnyMode, ":", "search all commands, with a key or without", p.showList, "ctrl+p").Briefly("menu")}
}

// Update implements [part.Part].
func (p *Palette) Update(msg part.Msg) {
	if _, ok := msg.(part.ShowHelp); ok {
		p.showHelp()
	}
}

// showList puts first what fits the moment.
func (p *Palette) showList() {
	named := slices.DeleteFunc(slices.Clone(p.commands()), func(c part.Command) bool { return c.Name == "" })
	slices.SortStableFunc(named, func(a, b part.Command) int { return cmp.Compare(p.fit(a), p.fit(b)) })
	var items []dialog.Item
	for _, c := range named {
		items = append(items, p.item(c))
	}
	p.screen.Show(dialog.NewMenu("Commands", items))
}

// fit is a command's place in the list.
type fit int

const (
	timely fit = iota
	everyday
	ordinary
	ofAnotherMode
	specialist
)

func (p *Palette) fit(c part.Command) fit {
	b := p.screen.Board()
	hasNoUseNow := b.Finished && c.Topic != part.Files // there is nothing left to ask or to pencil
	switch {
	case c.Timely != nil && c.Timely():
		return timely
	case c.Rank == part.Specialist:
		return specialist
	case c.Modes&b.Mode == 0:
		return ofAnotherMode
	case c.Rank == part.Everyday && !hasNoUseNow:
		return everyday
	default:
		return ordinary
	}
}

func (p *Palette) item(c part.Command) dialog.Item {
	help, _, _ := strings.Cut(cmp.Or(c.Help().Desc, c.Name), " (also ")
	item := dialog.Item{
		Name: c.Name, Key: c.Help().Key, Aliases: c.Brief + " " + c.Aliases, About: dialog.Sentence(help),
		Verb: "run", Run: func() { p.run(c) },
	}
	switch mode := p.screen.Board().Mode; {
	case c.Modes&mode != 0:
	case mode&part.Tools != 0:
		item.Refusal = errors.New("put the tool down first")
	case mode == part.Play:
		item.Verb = "switch to set-up and run"
	default:
		item.Verb = "switch to play and run"
	}
	return item
}

// run switches to the command's mode. If the command then has nothing to do but
// to say why not, it switches back.
func (p *Palette) run(c part.Command) {
	if c.Waits != nil && c.Waits() {
		p.screen.Say(part.Warning, "That needs an answer which is still being worked out.", "Try again in a moment.")
		return
	}
	before := p.screen.Board()
	if c.Modes&before.Mode != 0 {
		c.Run("")
		return
	}
	p.screen.Send(part.SwitchMode{})
	p.screen.Send(part.Notice{})
	c.Run("")
	if p.screen.Notice().Text != "" && p.screen.Board().History.Same(before.History) {
		p.screen.Send(part.SwitchMode{})
	}
}
