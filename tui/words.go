package tui

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"time"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// advice styles the program's own words, in which `keys` stand in backquotes.
func (m *model) advice(text string) (line canvas.Line) {
	for i, part := range strings.Split(text, "`") {
		line = append(line, [...]canvas.Style{m.theme.Faint, m.theme.Key}[i%2].Span(part))
	}
	return line
}

// grouped writes a number with commas between its thousands.
func grouped(n int) string {
	if n < 1000 {
		return strconv.Itoa(n)
	}
	return fmt.Sprintf("%s,%03d", grouped(n/1000), n%1000)
}

// count is "1 cell" or "2 cells", kept together on one row.
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return grouped(n) + canvas.Glue + noun
}

func listDigits(digits puzzles.Digits) string {
	var names []string
	for d := range digits.All() {
		names = append(names, d.String())
	}
	return strings.Join(names, canvas.Glue)
}

func clock(d time.Duration) string {
	seconds := int(d.Seconds())
	if d < time.Hour {
		return fmt.Sprintf("%d:%02d", seconds/60, seconds%60)
	}
	return fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
}

func duration(d time.Duration) string {
	if d < time.Second {
		return fmt.Sprintf("%.1f"+canvas.Glue+"ms", d.Seconds()*1000)
	}
	return fmt.Sprintf("%.1f"+canvas.Glue+"s", d.Seconds())
}

func ago(d time.Duration) string {
	switch {
	case d < time.Minute:
		return "just now"
	case d < time.Hour:
		return fmt.Sprintf("%d min ago", int(d.Minutes()))
	case d < 48*time.Hour:
		return fmt.Sprintf("%d h ago", int(d.Hours()))
	default:
		return fmt.Sprintf("%d days ago", int(d.Hours())/24)
	}
}

func titleOf(p puzzles.Puzzle) string { return cmp.Or(p.Title, p.Kind()) }

func byline(p puzzles.Puzzle) string {
	if p.Author == "" {
		return ""
	}
	return " by " + p.Author
}
