package grid

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// drawLarge draws a digit three rows high, for the largest cells.
func drawLarge(f face, digit puzzles.Digit, style canvas.Style) {
	font := [10][3]string{
		{"┏━┓", "┃ ┃", "┗━┛"}, {"╺┓ ", " ┃ ", "╺┻╸"}, {"╺━┓", "┏━┛", "┗━╸"}, {"╺━┓", " ━┫", "╺━┛"}, {"╻ ╻", "┗━┫", "  ╹"},
		{"┏━╸", "┗━┓", "╺━┛"}, {"┏━╸", "┣━┓", "┗━┛"}, {"╺━┓", "  ┃", "  ╹"}, {"┏━┓", "┣━┫", "┗━┛"}, {"┏━┓", "┗━┫", "╺━┛"},
	}
	if style.Attr&canvas.Bold == 0 {
		font = [10][3]string{
			{"╭─╮", "│ │", "╰─╯"}, {"╶┐ ", " │ ", "╶┴╴"}, {"╶─╮", "╭─╯", "╰─╴"}, {"╶─╮", " ─┤", "╶─╯"}, {"╷ ╷", "╰─┤", "  ╵"},
			{"┌─╴", "╰─╮", "╶─╯"}, {"╭─╴", "├─╮", "╰─╯"}, {"╶─┐", "  │", "  ╵"}, {"╭─╮", "├─┤", "╰─╯"}, {"╭─╮", "╰─┤", "╶─╯"},
		}
	}
	style.Attr = 0 // slanted or emboldened strokes would not join up
	text := digit.String()
	for i, figure := range text {
		for y, strokes := range font[figure-'0'] {
			for x, stroke := range []rune(strokes) {
				f.write((f.Width()-3*len(text))/2+3*i+x, f.middle()-1+y, string(stroke), style)
			}
		}
	}
}
