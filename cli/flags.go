package cli

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"oddoku/solver"
)

// atMost refuses further arguments, saying what the command takes.
func atMost(count int, takes string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) > count {
			return fmt.Errorf("%q is one argument too many: '%s' %s", args[count], cmd.CommandPath(), takes)
		}
		return nil
	}
}

// style is a value of --format.
type style string

const (
	lineStyle style = "line"
	gridStyle style = "grid"
	textStyle style = "text"
	jsonStyle style = "json"
)

// choice is a flag that takes one of a few words.
type choice[T ~string] struct {
	value   *T
	allowed []string
}

// addChoice adds such a flag, with shell completion. *value is its default.
func addChoice[T ~string](cmd *cobra.Command, value *T, name, usage string, allowed ...T) {
	c := choice[T]{value: value}
	for _, word := range allowed {
		c.allowed = append(c.allowed, string(word))
	}
	if !strings.Contains(usage, c.allowed[len(c.allowed)-1]) {
		usage += ": " + strings.Join(c.allowed, ", ")
	}
	cmd.Flags().Var(c, name, usage)
	completeWith(cmd, name, c.allowed)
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

func completeWith(cmd *cobra.Command, flag string, words []string) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)))
}

// number is a flag that takes a whole number, from some least one.
type number struct {
	value *int
	least int
}

func addNumber(cmd *cobra.Command, value *int, name string, initial, least int, usage string) {
	*value = initial
	cmd.Flags().Var(number{value, least}, name, usage)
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

// batchFlags are the flags of every command that solves many puzzles.
type batchFlags struct {
	jobs    int
	timeout timeout
	style   style
}

func (f *batchFlags) addTo(cmd *cobra.Command) {
	addNumber(cmd, &f.jobs, "jobs", runtime.GOMAXPROCS(0), 1, "puzzles to work on at once")
	f.timeout.addTo(cmd)
}

// addWithFormat also adds --format, which is plain unless it is json.
func (f *batchFlags) addWithFormat(cmd *cobra.Command, plain style) {
	f.addTo(cmd)
	f.style = plain
	addChoice(cmd, &f.style, "format", "output", plain, jsonStyle)
}

func addEngine(cmd *cobra.Command, engine *solver.Engine) {
	*engine = solver.Builtin
	addChoice(cmd, engine, "engine", "the solver", solver.Builtin, solver.HiGHS, solver.CBC)
}

func addObjective(cmd *cobra.Command, objective *solver.Objective) {
	*objective = solver.Zero
	addChoice(cmd, objective, "objective", "zero for none, ones for min Σx,\nor first for max x_1_1_1", solver.Zero, solver.Ones, solver.First)
}

func addLimit(cmd *cobra.Command, limit *int) {
	addNumber(cmd, limit, "limit", 1000, 0, "most solutions, 0 for no limit")
}

// addSeed adds --seed and returns its value, which is random unless it is given.
func addSeed(cmd *cobra.Command) func() uint64 {
	seed := cmd.Flags().Int64("seed", 0, "a seed `S` repeats its puzzles (default random)")
	random := rand.Uint64()
	return func() uint64 {
		if cmd.Flags().Changed("seed") {
			return uint64(*seed)
		}
		return random
	}
}
