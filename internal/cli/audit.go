package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/audit"
	"github.com/novate-clearing/novate/internal/postgres"
	"github.com/novate-clearing/novate/internal/stack"
	"github.com/novate-clearing/novate/internal/statedir"
	"github.com/novate-clearing/novate/internal/store"
)

func auditCommand() *cobra.Command {
	var data string
	var day calendar.Date
	cmd := &cobra.Command{
		Use:   "audit",
		Short: "Recompute stored days from their inputs, and report any difference",
		Long: `Clear the journal of inputs again in a temporary database, and compare every
report of each day that has ended with the stored one. The exit status is 1 if
any differs. The books are only read, and their server may be running.

A day builds on those before it, so all of them are cleared again. With
NOVATE_DATABASE_URL set, the books are those of that database.`,
		Example: "  novate audit\n  novate audit --data sandbox --date 2026-03-03",
		Args:    takes(),
		RunE: func(cmd *cobra.Command, _ []string) error {
			if url := os.Getenv(stack.EnvDatabaseURL); url != "" {
				return auditBooks(cmd, url, day)
			}
			return blameCaller(statedir.Visit(cmd.Context(), data, func(cluster *postgres.Endpoint) error {
				return auditBooks(cmd, cluster.URL(statedir.BooksDatabase), day)
			}))
		},
	}
	cmd.Flags().StringVar(&data, "data", defaultState, "audit the books in the folder `STATE`")
	cmd.Flags().Var(dateFlag{&day}, "date", "the business day to compare (default: all that have ended)")
	return cmd
}

func auditBooks(cmd *cobra.Command, url string, day calendar.Date) error {
	ctx := cmd.Context()
	stored, err := store.OpenToRead(ctx, url)
	if err != nil {
		return err
	}
	defer stored.Close()
	days, err := store.Get(ctx, stored, (*store.Tx).EndedDays)
	switch {
	case err != nil:
		return err
	case len(days) == 0:
		return badInputf("no business day has ended in these books: audit them after the first has")
	case day != 0 && !slices.Contains(days, day):
		return badInputf("--date %s is not a business day that has ended: choose one from %s to %s", day, days[0], days[len(days)-1])
	case day != 0:
		days = []calendar.Date{day}
	}
	differing := 0
	err = withScratch(ctx, func(scratch *store.Store) error {
		for finding, err := range audit.Days(ctx, stored, scratch, days) {
			if err != nil {
				return err
			}
			showFinding(cmd.OutOrStdout(), finding)
			differing += min(len(finding.Differences), 1)
		}
		return nil
	})
	if err == nil && differing > 0 {
		return fmt.Errorf("the books differ from their inputs on %s", count(differing, "day"))
	}
	return err
}

// withScratch lends empty books, in a cluster that is thrown away.
func withScratch(ctx context.Context, use func(*store.Store) error) (err error) {
	dir, err := os.MkdirTemp("", "novate-audit-")
	if err != nil {
		return fmt.Errorf("create a temporary folder (TMPDIR says where): %w", err)
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	cluster, err := postgres.Start(ctx, postgres.Options{Dir: dir, Temporary: true})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, cluster.Stop()) }()
	scratch, err := store.Open(ctx, cluster.URL("postgres"))
	if err != nil {
		return err
	}
	defer scratch.Close()
	return use(scratch)
}

func showFinding(w io.Writer, f audit.Finding) {
	if len(f.Differences) == 0 {
		say(w, "%s  agrees, in %s", f.Day, count(f.Rows, "row"))
		return
	}
	side := func(label string, rows []string) {
		const mostShown = 20
		for _, row := range rows[:min(len(rows), mostShown)] {
			say(w, "  %-10s  %s", label, row)
		}
		if len(rows) > mostShown {
			say(w, "  %-10s  and %s more", label, figure(len(rows)-mostShown))
		}
	}
	for _, d := range f.Differences {
		say(w, "%s  DIFFERS in %s", f.Day, d.Report)
		if d.Columns != "" {
			say(w, "  %-10s  %s", "", d.Columns)
		}
		side("stored", d.Stored)
		side("recomputed", d.Recomputed)
		if d.Cut {
			say(w, "  The rest of this report was not compared.")
		}
	}
}
