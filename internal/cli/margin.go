package cli

import (
	"cmp"
	"context"
	"io"
	"runtime"
	"sync"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/internal/portfolio"
)

type marginOptions struct {
	date         calendar.Date
	format       outputFormat
	explain, add string
}

func marginCommand() *cobra.Command {
	o := marginOptions{format: asTable}
	cmd := &cobra.Command{
		Use:   "margin DIR",
		Short: "Work out the Clearing Fund requirement for given positions",
		Long: `Work out what each member of DIR/positions.csv would have to deposit, at the
closes of one date: volatility, mark-to-market, fails, the margin liquidity
adjustment, the excess capital premium and the minimum.

positions.csv has the columns member, cusip (or symbol) and a signed quantity,
and may have amount, book and age. Prices are in prices.csv (date, cusip, close,
volume), or in a folder prices/ with a vendor's file for each symbol. VaR needs a
year of them. members.csv, securities.csv, baskets.csv and rules.toml are read if
they are there. Suspect data is named on standard error. A broker's export or an
ETF issuer's holdings serves as positions.csv too: each account is a member, and
cash, derivatives and foreign listings are left out and named.

--add takes trades (buyer, seller, cusip, quantity, price), a broker's blotter, or
rows like those of positions.csv, and shows the members that they touch, before
and after.

--explain compares with the same positions at the previous trading day's closes;
with --add, it compares with the positions before the trades.`,
		Example: `  novate margin examples/margin --date 2026-03-02
  novate margin examples/margin --explain ALDER
  novate margin examples/margin --add examples/margin/proposed.csv`,
		Args: takes("DIR"),
		RunE: func(cmd *cobra.Command, args []string) error { return o.run(cmd, args[0]) },
	}
	cmd.Flags().Var(dateFlag{&o.date}, "date", "use the closes of this day (default: the last day that has any)")
	cmd.Flags().Var(&o.format, "format", "table, csv or json")
	cmd.Flags().StringVar(&o.explain, "explain", "", "explain the requirement of one `MEMBER`, charge by charge")
	cmd.Flags().StringVar(&o.add, "add", "", "show the effect of the trades or positions in `FILE`")
	return cmd
}

func (o marginOptions) run(cmd *cobra.Command, dir string) error {
	if o.explain != "" && o.format == asCSV {
		return badInputf("an explanation is no table; leave out --format, or ask for json")
	}
	study, err := openStudy(cmd, dir, o.add)
	if err != nil {
		return err
	}
	first, last := study.Span()
	// Long after the last close every return is zero, and so is the risk.
	const mostStaleDays = 30
	if o.date = cmp.Or(o.date, last); o.date < first || o.date > last+mostStaleDays {
		return badInputf("--date %s: the closes run from %s to %s; choose a day among those", o.date, first, last)
	}
	day := study.On(o.date)
	if o.explain != "" {
		return o.explainMember(cmd, study, day)
	}
	rows, err := whatIfs(cmd.Context(), study, day)
	if err != nil {
		return err
	}
	warn(cmd.ErrOrStderr(), day.Warnings())
	return writeWhatIfs(cmd.OutOrStdout(), o.format, rows)
}

func (o marginOptions) explainMember(cmd *cobra.Command, study *portfolio.Study, day *portfolio.Day) error {
	id := member.ID(o.explain)
	if err := needMember(study, "explain", id); err != nil {
		return err
	}
	now, err := day.Proposed(id)
	if err != nil {
		return unusable(err)
	}
	if study.Proposal == nil {
		day = day.Previous()
	}
	before, err := day.Requirement(id)
	if err != nil {
		return unusable(err)
	}
	warn(cmd.ErrOrStderr(), now.Assessment.Warnings)
	explanation := margin.Explain(now, &before, study.Rules)
	if o.format == asJSON {
		return writeJSON(cmd.OutOrStdout(), explanation)
	}
	_, err = io.WriteString(cmd.OutOrStdout(), explanation.String())
	return err
}

// whatIfs has a row for every member, or with a proposal for those that it touches.
func whatIfs(ctx context.Context, study *portfolio.Study, day *portfolio.Day) ([]whatIf, error) {
	members := study.Members()
	if study.Proposal != nil {
		members = study.Proposal.Members()
	}
	rows, errs := make([]whatIf, len(members)), make([]error, len(members))
	var workers sync.WaitGroup
	n := runtime.GOMAXPROCS(0)
	for first := range n {
		workers.Go(func() {
			for i := first; i < len(members) && ctx.Err() == nil; i += n {
				rows[i], errs[i] = whatIfOf(day, members[i], study.Proposal != nil)
			}
		})
	}
	workers.Wait()
	if err := cmp.Or(errs...); err != nil {
		return nil, unusable(err)
	}
	return rows, ctx.Err()
}

func whatIfOf(day *portfolio.Day, id member.ID, compare bool) (whatIf, error) {
	r, err := day.Proposed(id)
	row := whatIf{Member: id, Date: r.Date, marginFigures: figuresOf(r), Warnings: r.Assessment.Warnings}
	if err != nil || !compare {
		return row, err
	}
	before, err := day.Requirement(id)
	row.Before, row.Change = new(figuresOf(before)), new(r.Total.Minus(before.Total))
	return row, err
}
