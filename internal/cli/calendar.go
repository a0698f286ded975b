package cli

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/tabular"
)

func calendarCommand() *cobra.Command {
	var rulesFile string
	cmd := &cobra.Command{
		Use:   "calendar FROM TO",
		Short: "Print which days trade and which settle",
		Long: `Print a CSV row for each day from FROM to TO: whether the NYSE is open, whether
it is a settlement day, and when a trade made on it settles regular way.`,
		Example: `  # Columbus Day trades but does not settle
  novate calendar 2026-10-09 2026-10-13`,
		Args: takes("FROM", "TO"),
		RunE: func(cmd *cobra.Command, args []string) error {
			var dates [2]calendar.Date
			for i, arg := range args {
				if err := (dateFlag{&dates[i]}).Set(arg); err != nil {
					return badInputf("%q is %w", arg, err)
				}
			}
			if dates[0] > dates[1] {
				return badInputf("%s is after %s: give the earlier date first", dates[0], dates[1])
			}
			rules, err := readRules(rulesFile)
			if err != nil {
				return err
			}
			return writeCalendar(cmd.OutOrStdout(), rules.NewCalendar(), dates[0], dates[1])
		},
	}
	cmd.Flags().StringVar(&rulesFile, "rules", "", "add the closures of this rules.toml `FILE`")
	return cmd
}

func writeCalendar(w io.Writer, cal *calendar.Calendar, from, to calendar.Date) error {
	mark := map[bool]string{true: "yes", false: "no"}
	table := tabular.NewWriter(w, tabular.Schema{{Name: "date"}, {Name: "trading"}, {Name: "settlement"}, {Name: "regular_settlement"}})
	for day := from; day <= to; day++ {
		var regular calendar.Date
		if cal.IsTradingDay(day) {
			regular = cal.RegularWay(day)
		}
		if err := table.Write([]string{day.String(), mark[cal.IsTradingDay(day)], mark[cal.IsSettlementDay(day)], regular.String()}); err != nil {
			return err
		}
	}
	return table.Flush()
}
