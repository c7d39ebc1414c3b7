package cli

import (
	"fmt"
	"os"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"oddoku/cli/internal/flags"
	"oddoku/puzzles/collection"
)

func listCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "list",
		Short:   "List the built-in puzzles",
		Long:    "List the built-in puzzles: name, level and kind.",
		Example: "  oddoku list\n  oddoku list | grep killer",
		Args:    flags.AtMost(0, "takes no arguments"),
		RunE: func(*cobra.Command, []string) error {
			const gap = 2
			table := tabwriter.NewWriter(os.Stdout, 0, 0, gap, ' ', 0)
			for _, entry := range collection.All() {
				credit := ""
				if author := entry.Puzzle.Author; author != "" {
					credit = ", by " + author
				}
				fmt.Fprintf(table, "%s\t%s\t%s%s\n", entry.Name, entry.Level, entry.Puzzle.Kind(), credit)
			}
			return table.Flush()
		},
	}
}
