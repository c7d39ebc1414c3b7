package palette

import (
	"fmt"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// showHelp gives each key a row. The commands of a topic that have none share rows.
func (p *Palette) showHelp() {
	listed := p.listed()
	p.screen.Show(&dialog.Pager{Title: "Keys", Width: 92, Text: func(t *theme.Theme, width int) []canvas.Line {
		row := func(key, does string) canvas.Line {
			return canvas.Line{t.Key.Span(fmt.Sprintf("%-13s\t", key)), t.Text.Span(does)}
		}
		var text prose.Section
		var keyless []string
		for i, c := range listed {
			if i == 0 || c.Topic != listed[i-1].Topic {
				text, keyless = prose.Join(text, prose.Section{t.Strong.Line(c.Topic.String())}), nil
			}
			switch help, last := c.Help(), len(keyless)-1; {
			case help.Key != "":
				text = append(text, row(help.Key, help.Desc))
			case last >= 0 && t.Measure(row("", keyless[last]+" · "+help.Desc)...) < width:
				keyless[last] += " · " + help.Desc
			default:
				keyless = append(keyless, help.Desc)
			}
			if i+1 == len(listed) || c.Topic != listed[i+1].Topic {
				for _, names := range keyless {
					text = append(text, row(": and a word", names))
				}
			}
		}
		return text
	}})
}
