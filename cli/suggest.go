package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"oddoku/puzzles/collection"
)

// guess is an error with what was probably meant.
type guess struct {
	error
	meant string
}

func (g guess) Error() string { return fmt.Sprintf("%v; did you mean '%s'?", g.error, g.meant) }
func (g guess) Unwrap() error { return g.error }

// guessCommand adds to an error the command that a word is near, unless it has a guess already.
func guessCommand(root *cobra.Command, typed string, err error) error {
	if errors.As(err, new(guess)) {
		return err
	}
	if similar := root.SuggestionsFor(typed); len(similar) > 0 {
		return guess{err, "oddoku " + similar[0]}
	}
	return err
}

// guessPuzzle adds to an error the built-in puzzle that a word is near.
func guessPuzzle(typed string, err error) error {
	var names []string
	for _, entry := range collection.All() {
		names = append(names, entry.Name)
	}
	if name, ok := nearest(typed, names); ok {
		return guess{err, name}
	}
	return err
}

// guessFlag adds to an error in the flags the one that was meant, or else where to look.
func guessFlag(cmd *cobra.Command, err error) error {
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		typed := unknown.GetSpecifiedName()
		if group := unknown.GetSpecifiedShortnames(); group != "" { // as in -size
			typed, _, _ = strings.Cut(group, "=")
		}
		var names []string
		cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
		if name, ok := nearest(typed, names); ok {
			return guess{err, "--" + name}
		}
	}
	return fmt.Errorf("%w; see '%s --help'", err, cmd.CommandPath())
}

// nearest returns the word that is fewest edits from what was typed, if they are
// few for its length, or else the first that starts with it.
func nearest(typed string, words []string) (best string, ok bool) {
	const shortestStart = 3
	typed = strings.ToLower(typed)
	least := min(len(typed)/3, 3) + 1
	for _, word := range words {
		if d := edits(typed, word); d < least {
			best, least = word, d
		}
	}
	for _, word := range words {
		if best == "" && len(typed) >= shortestStart && strings.HasPrefix(word, typed) {
			best = word
		}
	}
	return best, best != ""
}

// edits counts the letters to add, drop, change or swap to make a into b.
func edits(a, b string) int {
	d := make([][]int, len(a)+1) // d[i][j] is for a[:i] and b[:j]
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			switch {
			case i == 0 || j == 0:
				d[i][j] = i + j
			case a[i-1] == b[j-1]:
				d[i][j] = d[i-1][j-1]
			default:
				d[i][j] = 1 + min(d[i-1][j], d[i][j-1], d[i-1][j-1])
				if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
					d[i][j] = min(d[i][j], 1+d[i-2][j-2])
				}
			}
		}
	}
	return d[len(a)][len(b)]
}
