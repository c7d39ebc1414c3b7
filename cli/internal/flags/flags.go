// Package flags has the kinds of flag that Cobra lacks. Each checks its value as it is
// parsed, and its error says what would be right. In every Add function, what the variable
// holds at the time is the flag's default.
package flags

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
)

// AddChoice adds a flag that takes one of a few words, in either case, with shell
// completion. The words are added to the usage, unless that names the last one already.
func AddChoice[T ~string](cmd *cobra.Command, value *T, name, usage string, allowed ...T) {
	var words []string
	for _, word := range allowed {
		words = append(words, string(word))
	}
	if last := words[len(words)-1]; !strings.Contains(usage, last) {
		usage += ": " + strings.Join(words, ", ")
	}
	cmd.Flags().Var(choice[T]{value: value, allowed: words}, name, usage)
	CompleteWith(cmd, name, words)
}

type choice[T ~string] struct {
	value   *T
	allowed []string
}

func (c choice[T]) String() string { return string(*c.value) }
func (c choice[T]) Type() string   { return "CHOICE" }

func (c choice[T]) Set(word string) error {
	word = strings.ToLower(word)
	if !slices.Contains(c.allowed, word) {
		return fmt.Errorf("choose one of %s", strings.Join(c.allowed, ", "))
	}
	*c.value = T(word)
	return nil
}

// CompleteWith has the shell offer some words for a flag, and no files.
func CompleteWith(cmd *cobra.Command, flag string, words []string) {
	complete := cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, complete))
}

// AddCount adds a flag that takes a whole number from 1 up.
func AddCount(cmd *cobra.Command, value *int, name, usage string) {
	cmd.Flags().Var(number{value: value, least: 1}, name, usage)
}

// AddLimit adds a flag that takes a whole number from 0 up, where 0 stands for no limit.
func AddLimit(cmd *cobra.Command, value *int, name, usage string) {
	cmd.Flags().Var(number{value: value, least: 0}, name, usage)
}

type number struct {
	value *int
	least int
}

func (n number) String() string { return strconv.Itoa(*n.value) }
func (n number) Type() string   { return "N" }

func (n number) Set(text string) error {
	value, err := strconv.Atoi(text)
	if err != nil || value < n.least {
		return fmt.Errorf("give a whole number, %d or more", n.least)
	}
	*n.value = value
	return nil
}

// AddTimeLimit adds a flag that takes a time, where 0 stands for no limit.
func AddTimeLimit(cmd *cobra.Command, value *time.Duration, name, usage string) {
	cmd.Flags().Var(timeLimit{value: value}, name, usage)
}

type timeLimit struct{ value *time.Duration }

func (t timeLimit) String() string { return fmt.Sprintf("%gs", t.value.Seconds()) }
func (t timeLimit) Type() string   { return "TIME" }

func (t timeLimit) Set(text string) error {
	d, err := time.ParseDuration(text)
	if err != nil || d < 0 {
		return errors.New("give a time such as 500ms, 10s or 2m, or 0 for no limit")
	}
	*t.value = d
	return nil
}

// AddSeed adds --seed. Once the flags are parsed, the function that it returns gives
// the seed, which is random if there was none, but the same at every call.
func AddSeed(cmd *cobra.Command) (seed func() uint64) {
	given := cmd.Flags().Int64("seed", 0, "a seed `S` repeats its puzzles (default random)")
	random := rand.Uint64()
	return func() uint64 {
		if cmd.Flags().Changed("seed") {
			return uint64(*given)
		}
		return random
	}
}

// AtMost refuses more than count arguments. Its error ends with the command's name and
// then takes, a phrase such as "takes one PUZZLE".
func AtMost(count int, takes string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) > count {
			return fmt.Errorf("%q is one argument too many: '%s' %s", args[count], cmd.CommandPath(), takes)
		}
		return nil
	}
}
