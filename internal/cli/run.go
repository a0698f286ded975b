package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/settlement"
	"github.com/novate-clearing/novate/internal/stack"
	"github.com/novate-clearing/novate/internal/store"
)

type runOptions struct {
	out     string
	through calendar.Date
	data    string
	skip    []string
	strict  bool
}

func runCommand(open stack.Opener) *cobra.Command {
	var o runOptions
	cmd := &cobra.Command{
		Use:   "run DIR",
		Short: "Clear a scenario folder, and write each day's reports",
		Long: `Replay a scenario folder through the business-day workflows on a simulated
clock, and write OUT/<date>/<report>.csv.

The replay starts on the business day of the first input. It ends on the last
day on which an input arrives or a contract is due, unless --through says otherwise.`,
		Example: `  novate run examples/week
  novate run examples/week --out reports --through 2026-03-04

  # Keep the books: after a crash, the same command goes on where it stopped
  novate run big-day --data state --skip contracts,trade_summary`,
		Args: takes("DIR"),
		RunE: func(cmd *cobra.Command, args []string) error { return run(cmd, open, args[0], o) },
	}
	flags := cmd.Flags()
	flags.StringVar(&o.out, "out", "out", "write the reports under the folder `OUT`")
	flags.Var(dateFlag{&o.through}, "through", "the last day to clear")
	flags.StringVar(&o.data, "data", "", "keep the books in the folder `STATE` (default: a temporary one)")
	flags.StringSliceVar(&o.skip, "skip", nil, "leave out each `REPORT` of a comma-separated list; trade_summary includes trade_summary_net")
	flags.BoolVar(&o.strict, "strict", false, "fail if any row is rejected")
	return cmd
}

func run(cmd *cobra.Command, open stack.Opener, dir string, o runOptions) (err error) {
	reports, err := reportsWithout(o.skip)
	if err != nil {
		return err
	}
	servers := newHeadStart(cmd.Context(), open, o.data)
	defer func() { err = errors.Join(err, servers.abandon()) }()
	sc, err := openScenario(cmd, dir, servers.follow)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, sc.Close()) }()
	if o.through != 0 && o.through < sc.FirstDay {
		return badInputf("--through %s is before the scenario's first day: give %s or later", o.through, sc.FirstDay)
	}
	if err := os.MkdirAll(o.out, 0o777); err != nil {
		return badInputf("--out %s cannot hold the reports: %w", o.out, err)
	}

	r := replay{runOptions: o, scenario: sc, reports: reports}
	days, err := r.run(cmd.Context(), servers.open, cmd.ErrOrStderr())
	if err != nil {
		return err
	}
	rejects, err := summarize(cmd.OutOrStdout(), days, o)
	if err == nil && o.strict && rejects > 0 {
		return fmt.Errorf("--strict: rejected %s", count(rejects, "row"))
	}
	return err
}

func reportsWithout(skip []string) ([]string, error) {
	all := store.Reports()
	for i, name := range skip {
		if skip[i] = strings.TrimSpace(name); !slices.Contains(all, skip[i]) {
			return nil, badInputf("--skip %q: there is no such report; choose from %s", name, strings.Join(all, ", "))
		}
	}
	// The nets go beside the summary, and take nearly as long to write.
	return slices.DeleteFunc(all, func(name string) bool {
		return slices.Contains(skip, name) || name == "trade_summary_net" && slices.Contains(skip, "trade_summary")
	}), nil
}

// summarize writes a line per day, and returns the number of rejected rows.
func summarize(w io.Writer, days []settlement.Totals, o runOptions) (rejects int64, err error) {
	t := newTable("DATE", "TRADES", "REJECTS", "GROSS VALUE", "GROSS DUE", "NETTED", "NET TO PAY", "FAILS")
	for _, d := range days {
		netted := "-"
		if percent, ok := d.Netted(); ok {
			netted = fmt.Sprintf("%.1f%%", percent)
		}
		t.add(d.Date.String(), figure(d.Trades), figure(d.Rejects), dollars(d.GrossValue),
			dollars(d.GrossDue), netted, dollars(d.NetToPay), figure(d.Fails))
		rejects += d.Rejects
	}
	if err := t.write(w); err != nil {
		return rejects, err
	}
	say(w, "\nGROSS DUE is the CNS trades that settle that day, and NETTED the part of it that\n"+
		"netting removed. FAILS counts the shorts still open at money settlement.\n")
	if rejects > 0 && !slices.Contains(o.skip, "rejects") {
		say(w, "Rejected %s; each day's rejects.csv says why.", count(rejects, "row"))
	}
	say(w, "The reports are in %s", filepath.Join(o.out, "<date>")+string(filepath.Separator))
	return rejects, nil
}
