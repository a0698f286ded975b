package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/internal/generate"
)

func generateCommand() *cobra.Command {
	var options generate.Options
	cmd := &cobra.Command{
		Use:   "generate DIR",
		Short: "Write a made-up scenario",
		Long: `Write a realistic scenario with made-up members and securities into DIR, which
must be new or empty. Beside the locked-in trades, and in proportion to them, it
has bond trades, ETF orders, fails, buy-ins and deliver orders. The same flags
give the same bytes.`,
		Example: `  novate generate market --trades 100000 --days 5 --seed 7
  novate run market`,
		Args: takes("DIR"),
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := generate.Write(args[0], options)
			if _, ok := errors.AsType[*generate.OptionError](err); ok {
				return badInput{err}
			}
			if err != nil {
				return err
			}
			say(cmd.ErrOrStderr(), "Wrote %s among %s in %s, from %s to %s.\nClear them with: novate run %s",
				count(s.Trades, "trade"), count(s.Members, "member"), count(s.Securities, "security"), s.FirstDay, s.LastDay, args[0])
			return nil
		},
	}
	cmd.Flags().Int64Var(&options.Trades, "trades", 10_000, "`N` locked-in trades in all")
	cmd.Flags().IntVar(&options.Days, "days", 3, "`N` trading days")
	cmd.Flags().Uint64Var(&options.Seed, "seed", 1, "another `N` gives another market")
	return cmd
}
