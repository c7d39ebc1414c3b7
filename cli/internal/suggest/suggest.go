// Package suggest adds "did you mean" to the error about a misspelt command, flag or name.
package suggest

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// suggestion is an error with what was probably meant.
type suggestion struct {
	err   error
	meant string
}

func (s suggestion) Error() string { return fmt.Sprintf("%v; did you mean '%s'?", s.err, s.meant) }
func (s suggestion) Unwrap() error { return s.err }

// DidYouMean adds to an error what was probably meant.
func DidYouMean(err error, meant string) error { return suggestion{err: err, meant: meant} }

// Command adds to an error the command that a word is near, unless it has a suggestion already.
func Command(root *cobra.Command, typed string, err error) error {
	if _, hasOne := errors.AsType[suggestion](err); hasOne {
		return err
	}
	if similar := root.SuggestionsFor(typed); len(similar) > 0 {
		return DidYouMean(err, "oddoku "+similar[0])
	}
	return err
}

// Flag adds to an error in the flags the one that was meant, or else where to look.
func Flag(cmd *cobra.Command, err error) error {
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		typed := unknown.GetSpecifiedName()
		// A long flag with one dash, such as -size, is read as a group of short ones.
		if group := unknown.GetSpecifiedShortnames(); group != "" {
			typed, _, _ = strings.Cut(group, "=")
		}
		var names []string
		cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
		if name, ok := Nearest(typed, names); ok {
			return DidYouMean(err, "--"+name)
		}
	}
	return fmt.Errorf("%w; see '%s --help'", err, cmd.CommandPath())
}

// Nearest returns the word that is fewest edits from what was typed, if they are
// few for its length. Failing that, it returns the first word that starts with it.
func Nearest(typed string, words []string) (word string, ok bool) {
	const (
		lettersPerEdit = 3
		mostEdits      = 3
		shortestPrefix = 3
	)
	typed = strings.ToLower(typed)
	allowed := min(len(typed)/lettersPerEdit, mostEdits)
	nearest := ""
	for _, word := range words {
		if distance := editDistance(typed, word); distance <= allowed {
			nearest = word
			allowed = distance - 1 // a later word must be nearer still
		}
	}
	if nearest != "" {
		return nearest, true
	}
	for _, word := range words {
		if len(typed) >= shortestPrefix && strings.HasPrefix(word, typed) {
			return word, true
		}
	}
	return "", false
}

// editDistance counts the letters to add, drop, change or swap with a neighbour to make a
// into b. This is the optimal string alignment distance: Levenshtein's, by the usual
// dynamic programme, with a swap as one edit, so that "slove" is one from "solve".
func editDistance(a, b string) int {
	d := make([][]int, len(a)+1) // d[i][j] is the distance from a[:i] to b[:j]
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
				endsInSwap := i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]
				if endsInSwap {
					d[i][j] = min(d[i][j], 1+d[i-2][j-2])
				}
			}
		}
	}
	return d[len(a)][len(b)]
}
