// Package palette is the part of the screen that tells what can be done: the
// searchable list of all commands, and the page of keys. Both are made from the bindings.
package palette

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/part"
)

// Palette is the part.
type Palette struct {
	part.Quiet
	screen   part.Link
	commands func() []part.Command
}

// New returns the part. It asks for the screen's commands, its own among them, only when it shows them.
func New(screen part.Screen, commands func() []part.Command) *Palette {
	return &Palette{screen: part.Link{Screen: screen}, commands: commands}
}

// Commands implements [part.Part].
func (p *Palette) Commands() []part.Command {
	return []part.Command{part.TheBoard.Key(part.AnyMode, ":", "search all commands, with a key or without", p.showList, "ctrl+p")}
}

// Update implements [part.Part].
func (p *Palette) Update(msg part.Msg) {
	if _, ok := msg.(part.ShowHelp); ok {
		p.showHelp()
	}
}

func (p *Palette) listed() []part.Command {
	return slices.DeleteFunc(slices.Clone(p.commands()), func(c part.Command) bool { return c.Help().Desc == "" })
}

// showList puts first what only the list can run, and last what it cannot.
func (p *Palette) showList() {
	var keyless, keyed, refused []dialog.Item
	var above string
	for _, c := range p.listed() {
		help := c.Help().Desc
		if rest, ok := strings.CutPrefix(help, "the same"); ok { // a search parts it from the row above
			help = above + rest
		}
		above = help
		switch item := p.item(c, help); {
		case item.Refusal != nil:
			refused = append(refused, item)
		case item.Key == "":
			keyless = append(keyless, item)
		default:
			keyed = append(keyed, item)
		}
	}
	p.screen.Show(dialog.NewMenu("Commands", slices.Concat(keyless, keyed, refused)))
}

func (p *Palette) item(c part.Command, help string) dialog.Item {
	name, _, _ := strings.Cut(help, " (also ")
	item := dialog.Item{
		Name: name, Key: c.Help().Key, Aliases: c.Brief + " " + c.Aliases + " " + c.Topic.String(), About: dialog.Sentence(help),
		Verb: "run", Run: func() { p.run(c) },
	}
	switch mode := p.screen.Board().Mode; {
	case c.Modes&(mode|part.NoTool) == 0:
		item.Refusal = errors.New("this belongs to a tool that is not in hand: in set-up, r picks one")
	case !c.ByName:
		item.Refusal = fmt.Errorf("it matters which key is pressed, so use them on the board: %s", item.Key)
	case c.Modes&mode != 0:
	case mode&part.Tools != 0:
		item.Refusal = errors.New("put the tool down first: Esc on the board does that")
	case mode == part.Play:
		item.Verb = "switch to set-up and run"
	default:
		item.Verb = "switch to play and run"
	}
	return item
}

func (p *Palette) run(c part.Command) {
	if c.Modes&p.screen.Board().Mode == 0 {
		p.screen.Send(part.SwitchMode{})
	}
	if c.Waits != nil && c.Waits() {
		p.screen.Say(part.Warning, "That needs an answer which is still being worked out.", "Try again in a moment.")
		return
	}
	c.Run("")
}
