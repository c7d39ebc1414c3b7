// Package prose words and styles what several parts of the screen say alike.
package prose

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Section is a few paragraphs that belong together. A nil paragraph is a blank row.
type Section = []canvas.Line

// Join puts one blank row between each two sections that are not empty.
func Join(sections ...Section) Section {
	var all Section
	for _, s := range sections {
		for len(s) > 0 && s[0] == nil {
			s = s[1:]
		}
		if len(all) > 0 && len(s) > 0 {
			all = append(all, nil)
		}
		all = append(all, s...)
	}
	return all
}

// Advice styles the program's own words, in which `keys` stand in backquotes.
func Advice(t *theme.Theme, text string) canvas.Line { return t.Keyed(t.Faint, text) }

// Grouped writes a number with commas between its thousands.
func Grouped(n int) string {
	if n < 1000 {
		return strconv.Itoa(n)
	}
	return fmt.Sprintf("%s,%03d", Grouped(n/1000), n%1000)
}

// Count is "1 cell" or "2 cells", kept together on one row.
func Count(n int, noun string) string {
	if n != 1 {
		noun = plural(noun)
	}
	return Grouped(n) + canvas.Glue + noun
}

// plural knows the forms that the names of clues need: "lists of candidates" and "sandwiches".
func plural(noun string) string {
	if head, rest, isPhrase := strings.Cut(noun, " of "); isPhrase {
		return head + "s of " + rest
	}
	if strings.HasSuffix(noun, "ch") {
		return noun + "es"
	}
	return noun + "s"
}

// Digits lists some digits, kept together on one row.
func Digits(digits puzzles.Digits) string {
	var names []string
	for d := range digits.All() {
		names = append(names, d.String())
	}
	return strings.Join(names, canvas.Glue)
}

// Clock is the timer's reading.
func Clock(d time.Duration) string {
	seconds := int(d.Seconds())
	if d < time.Hour {
		return fmt.Sprintf("%d:%02d", seconds/60, seconds%60)
	}
	return fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
}

// Duration is how long some work took.
func Duration(d time.Duration) string {
	if d < time.Second {
		return fmt.Sprintf("%.1f"+canvas.Glue+"ms", d.Seconds()*1000)
	}
	return fmt.Sprintf("%.1f"+canvas.Glue+"s", d.Seconds())
}

// Ago is how long ago something was, roughly.
func Ago(d time.Duration) string {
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

// NextPuzzle is the advice on a finished board.
const NextPuzzle = "Press `a` for the next puzzle."

// Entries names what the player has written that can be wrong: digits, guesses at a parity, or both.
func Entries(g puzzles.Game) string {
	switch {
	case g.EntryMarks.Filled() == 0:
		return "entries"
	case g.Entries.Filled() == 0:
		return "guesses"
	default:
		return "entries and guesses"
	}
}

// Title is a puzzle's title, or else its kind.
func Title(p puzzles.Puzzle) string { return cmp.Or(p.Title, p.Kind()) }

// Byline follows a title, and is empty if there is no author.
func Byline(p puzzles.Puzzle) string {
	if p.Author == "" {
		return ""
	}
	return " by " + p.Author
}

// ModelSize is the number of variables and of constraints.
func ModelSize(stats solver.Stats) string {
	return Grouped(stats.Variables) + canvas.Glue + "binaries · " + Count(stats.Constraints, "constraint")
}

// Plain puts an error about a deadline in the user's words, and leaves any other as it is.
func Plain(err error) error {
	if errors.Is(err, context.DeadlineExceeded) {
		return errors.New("no answer was found in time")
	}
	return err
}
