package cli

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/internal/client"
)

func explainCommand() *cobra.Command {
	var day calendar.Date
	cmd := calling(&cobra.Command{
		Use:   "explain MEMBER",
		Short: "Explain a member's margin requirement on a running server",
		Long: `Explain a member's Clearing Fund requirement: each charge with its formula's
parts, the positions that drive it, what changed since the day before, and which
parameters are assumed.`,
		Example: "  novate explain ALDER --date 2026-03-03",
		Args:    takes("MEMBER"),
	}, func(cmd *cobra.Command, c client.Client, args []string) error {
		day, err := dayOrLatest(cmd, c, day)
		if err != nil {
			return err
		}
		explanation, err := client.Get[margin.Explanation](cmd.Context(), c, client.Path("/v1/days", day.String(), "margin", args[0]))
		if err != nil {
			return err
		}
		_, err = io.WriteString(cmd.OutOrStdout(), explanation.String())
		return err
	})
	cmd.Flags().Var(dateFlag{&day}, "date", "the business day (default: the latest)")
	return cmd
}
