package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"oddoku/cli/internal/flags"
)

func versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "version",
		Short: "Print the version",
		Args:  flags.AtMost(0, "takes none"),
		RunE: func(cmd *cobra.Command, _ []string) error {
			_, err := fmt.Fprintln(cmd.OutOrStdout(), "oddoku version", cmd.Root().Version)
			return err
		},
	}
}
