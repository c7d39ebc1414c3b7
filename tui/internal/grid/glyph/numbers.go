package glyph

import (
	"strings"

	"oddoku/tui/internal/canvas"
)

// Superscript raises the figures in a text, so that they are taken for neither a digit nor a pencil mark.
// In ASCII the text stays as it is.
func Superscript(cs canvas.Charset, text string) string {
	if cs == canvas.ASCII {
		return text
	}
	raise := func(r rune) rune {
		if r < '0' || r > '9' {
			return r
		}
		return [...]rune{'⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'}[r-'0']
	}
	return strings.Map(raise, text)
}

// Subscript lowers the figures of a number. In ASCII the number stays as it is.
func Subscript(cs canvas.Charset, number string) string {
	if cs == canvas.ASCII {
		return number
	}
	var lowered []rune
	for _, figure := range number {
		lowered = append(lowered, '₀'+figure-'0')
	}
	return string(lowered)
}

// LargeSize is the width and the height of a large figure, in characters.
const LargeSize = 3

// LargeBold returns one row of a large figure, '0' to '9', in heavy strokes. It has no spelling in ASCII.
func LargeBold(figure rune, row int) string {
	font := [LargeSize][10]string{
		{"┏━┓", "╺┓ ", "╺━┓", "╺━┓", "╻ ╻", "┏━╸", "┏━╸", "╺━┓", "┏━┓", "┏━┓"},
		{"┃ ┃", " ┃ ", "┏━┛", " ━┫", "┗━┫", "┗━┓", "┣━┓", "  ┃", "┣━┫", "┗━┫"},
		{"┗━┛", "╺┻╸", "┗━╸", "╺━┛", "  ╹", "╺━┛", "┗━┛", "  ╹", "┗━┛", "╺━┛"},
	}
	return font[row][figure-'0']
}

// Large is [LargeBold] in light strokes.
func Large(figure rune, row int) string {
	font := [LargeSize][10]string{
		{"╭─╮", "╶┐ ", "╶─╮", "╶─╮", "╷ ╷", "┌─╴", "╭─╴", "╶─┐", "╭─╮", "╭─╮"},
		{"│ │", " │ ", "╭─╯", " ─┤", "╰─┤", "╰─╮", "├─╮", "  │", "├─┤", "╰─┤"},
		{"╰─╯", "╶┴╴", "╰─╴", "╶─╯", "  ╵", "╶─╯", "╰─╯", "  ╵", "╰─╯", "╶─╯"},
	}
	return font[row][figure-'0']
}
