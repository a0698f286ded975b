package cli

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/portfolio"
)

type backtestOptions struct {
	from, to      calendar.Date
	format        outputFormat
	member, chart string
}

func backtestCommand() *cobra.Command {
	o := backtestOptions{format: asTable}
	cmd := &cobra.Command{
		Use:   "backtest DIR",
		Short: "Test the volatility charge against past prices",
		Long: `Hold each position of DIR/positions.csv at a constant value (its amount, or else
its value at the last close) through the price history. Each trading day with a
full window of closes before it, and the closes of a close-out after it, is an
observation. It is an exception when the loss passes the volatility charge.

Kupiec's test says whether the exceptions are consistent with the 99% target, too
few (conservative) or too many (insufficient). The files are those of "novate margin".`,
		Example: `  novate backtest examples/margin
  novate backtest examples/margin --from 2025-01-01 --chart backtest.svg`,
		Args: takes("DIR"),
		RunE: func(cmd *cobra.Command, args []string) error { return o.run(cmd, args[0]) },
	}
	cmd.Flags().Var(dateFlag{&o.from}, "from", "observe no day before this")
	cmd.Flags().Var(dateFlag{&o.to}, "to", "observe no day after this")
	cmd.Flags().Var(&o.format, "format", "table, csv or json")
	cmd.Flags().StringVar(&o.member, "member", "", "test one `MEMBER` only")
	cmd.Flags().StringVar(&o.chart, "chart", "", "draw charge against loss in `FILE.svg`")
	return cmd
}

func (o backtestOptions) run(cmd *cobra.Command, dir string) error {
	if o.to != 0 && o.from > o.to {
		return badInputf("--from %s is after --to %s; swap them", o.from, o.to)
	}
	if o.chart != "" && !strings.EqualFold(filepath.Ext(o.chart), ".svg") {
		return badInputf("--chart %s: the chart is SVG; give a name that ends in .svg", o.chart)
	}
	study, err := openStudy(cmd, dir, "")
	if err != nil {
		return err
	}
	results, err := o.test(cmd.ErrOrStderr(), study)
	if err != nil {
		return err
	}
	if o.chart != "" {
		if err := o.draw(cmd.ErrOrStderr(), results, study.Rules.Margin); err != nil {
			return err
		}
	}
	switch o.format {
	case asJSON:
		return writeJSON(cmd.OutOrStdout(), results)
	case asCSV:
		return backtestCSV(cmd.OutOrStdout(), results)
	default:
		return backtestTable(cmd.OutOrStdout(), results, study.Rules.Margin)
	}
}

// test leaves out the members that have no observation, and says so.
func (o backtestOptions) test(stderr io.Writer, study *portfolio.Study) ([]margin.Backtest, error) {
	members := study.Members()
	if o.member != "" {
		members = []member.ID{member.ID(o.member)}
		if err := needMember(study, "member", members[0]); err != nil {
			return nil, err
		}
	}
	all, warnings, err := study.Backtest(members, o.from, o.to)
	if err != nil {
		return nil, unusable(err)
	}
	results := slices.DeleteFunc(slices.Clone(all), func(b margin.Backtest) bool { return b.Observations == 0 })
	if len(results) == 0 {
		first, last := study.Span()
		rules := study.Rules.Margin.VaR
		return nil, badInputf("there is no day to observe: each needs %d closes before it and %d from it on, and the closes run from %s to %s; "+
			"add prices, or widen --from and --to", rules.Returns+1, rules.Days, first, last)
	}
	warn(stderr, warnings)
	for _, b := range all {
		if b.Observations == 0 {
			say(stderr, "Warning: %s is left out: its securities have too few closes to observe a day", b.Member)
		}
	}
	return results, nil
}

func (o backtestOptions) draw(stderr io.Writer, results []margin.Backtest, rules settings.Margin) error {
	const mostPanels = 12
	if len(results) > mostPanels {
		say(stderr, "Note: the chart shows the %d members with the least coverage; --member draws any other", mostPanels)
		results = slices.SortedStableFunc(slices.Values(results), func(a, b margin.Backtest) int { return cmp.Compare(a.Coverage, b.Coverage) })[:mostPanels]
	}
	if err := os.WriteFile(o.chart, portfolio.BacktestChart(results, rules.VaR.Days).SVG(), 0o666); err != nil {
		return badInputf("--chart: %w", err)
	}
	return nil
}

func backtestCSV(w io.Writer, results []margin.Backtest) error {
	columns := []string{"member", "observations", "exceptions", "coverage", "kupiec", "p_value", "verdict", "worst_date", "worst_loss", "worst_charge"}
	rows := make([][]string, len(results))
	for i, b := range results {
		worst := make([]string, 3)
		if len(b.Worst) > 0 {
			worst = []string{b.Worst[0].Date.String(), b.Worst[0].Loss.String(), b.Worst[0].Charge.String()}
		}
		rows[i] = append([]string{
			string(b.Member), strconv.Itoa(b.Observations), strconv.Itoa(b.Exceptions), fmt.Sprintf("%.6f", b.Coverage),
			fmt.Sprintf("%.4f", b.Kupiec.Statistic), fmt.Sprintf("%.6f", b.Kupiec.PValue), string(b.Kupiec.Verdict),
		}, worst...)
	}
	return writeCSV(w, columns, rows)
}

func backtestTable(w io.Writer, results []margin.Backtest, rules settings.Margin) error {
	summary := newTable("MEMBER", "FROM", "TO", "OBSERVATIONS", "EXCEPTIONS", "EXPECTED", "COVERAGE", "KUPIEC P", "VERDICT")
	worst := newTable("WORST DAYS", "DATE", "LOSS", "CHARGE", "USED")
	for _, b := range results {
		summary.add(string(b.Member), b.Days[0].Date.String(), b.Days[len(b.Days)-1].Date.String(), figure(b.Observations), figure(b.Exceptions),
			fmt.Sprintf("%.1f", b.Kupiec.Expected), fmt.Sprintf("%.2f%%", 100*b.Coverage), fmt.Sprintf("%.4f", b.Kupiec.PValue), string(b.Kupiec.Verdict))
		name := string(b.Member)
		for _, o := range b.Worst {
			worst.add(name, o.Date.String(), dollars(o.Loss), dollars(o.Charge), fmt.Sprintf("%.0f%%", 100*o.Used()))
			name = ""
		}
	}
	if err := summary.write(w); err != nil {
		return err
	}
	say(w, "\nAn exception is a %d-day loss above the volatility charge. The verdict is Kupiec's test of a %s%% target,\n"+
		"at the 5%% level. Losses overlap, so exceptions come in runs and the p-values are only a guide.\n", rules.VaR.Days, rules.Backtesting.Target.Shift(2))
	return worst.write(w)
}
