package cli

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/scenario"
)

func checkCommand() *cobra.Command {
	var strict bool
	cmd := &cobra.Command{
		Use:   "check DIR",
		Short: "Read and validate a scenario without running it",
		Long: `Read a scenario folder, and list the faults that would stop a run and the rows
that a run would reject. It starts no server, so it cannot see the faults that
depend on earlier rows, such as a duplicate id or an overdrawn holding.`,
		Example: `  novate check examples/week
  novate check examples/week --strict`,
		Args: takes("DIR"),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			sc, err := openScenario(cmd, args[0], func(int64) {})
			if refusal, ok := errors.AsType[*scenario.Error](err); ok && refusal.OnlyReference && !strict {
				for _, note := range refusal.Notes {
					say(cmd.ErrOrStderr(), "Note: %s", note)
				}
				say(cmd.OutOrStdout(), "The reference data has no fault, but it cannot run until it has events, such as trades.csv.")
				return nil
			}
			if err != nil {
				return err
			}
			defer func() { err = errors.Join(err, sc.Close()) }()
			rejects, err := check(cmd.OutOrStdout(), sc)
			if err == nil && strict && rejects > 0 {
				return fmt.Errorf("--strict: %s would be rejected", count(rejects, "row"))
			}
			return err
		},
	}
	cmd.Flags().BoolVar(&strict, "strict", false, "fail if any row would be rejected, or there are no events")
	return cmd
}

// openScenario reads a scenario, and shows what the reader has to say about it.
// Now and then it tells progress how many rows it has read.
func openScenario(cmd *cobra.Command, dir string, progress func(rows int64)) (*scenario.Scenario, error) {
	bar := newProgress(cmd.ErrOrStderr(), "Reading "+dir, unknownTotal)
	sc, err := scenario.Open(cmd.Context(), dir, func(rows int64) {
		bar.set(rows)
		progress(rows)
	})
	bar.finish()
	if _, ok := errors.AsType[*scenario.Error](err); ok {
		return nil, badInputf("cannot use the scenario in %s:\n%w", dir, err)
	}
	if err != nil {
		return nil, err
	}
	for _, note := range sc.Notes {
		say(cmd.ErrOrStderr(), "Note: %s", note)
	}
	return sc, nil
}

func check(w io.Writer, sc *scenario.Scenario) (rejects int64, err error) {
	files := newTable("FILE", "ROWS")
	for _, f := range sc.Files {
		files.add(f.Name, figure(f.Rows))
	}
	if err := files.write(w); err != nil {
		return 0, err
	}
	say(w, "\nInputs arrive from %s to %s.", sc.FirstDay, sc.LastDay)

	const mostShown = 50
	cal := sc.Rules.NewCalendar()
	var checker contract.Checker
	for row, err := range sc.Rows() {
		if err != nil {
			return rejects, err
		}
		if day := cal.BusinessDayFrom(row.ReceivedAt.Date()); day != checker.Today {
			checker = contract.NewChecker(day, sc.Rules, cal, sc.Members, sc.Securities)
		}
		checker.Now = max(checker.Now, row.ReceivedAt)
		if refusal, ok := errors.AsType[*reject.Error](input.Precheck(row, &checker)); ok {
			if rejects++; rejects <= mostShown {
				say(w, "%s line %d: %s: %v", row.File, row.Line, refusal.Code, refusal)
			}
		}
	}
	switch {
	case rejects == 0:
		say(w, "The scenario can run, and no row has a fault of its own.")
	case rejects > mostShown:
		say(w, "The scenario can run, but will reject %s; those above are the first %d.", count(rejects, "row"), mostShown)
	default:
		say(w, "The scenario can run, but will reject the %s above.", count(rejects, "row"))
	}
	return rejects, nil
}
