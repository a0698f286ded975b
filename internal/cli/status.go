package cli

import (
	"io"
	"time"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

func statusCommand() *cobra.Command {
	var day calendar.Date
	cmd := calling(&cobra.Command{
		Use:   "status",
		Short: "Show a running server's day, and what needs a person",
		Long:  "Show the house's clock, the day's timetable, and your pended orders. Operators\nalso see the day's totals and alerts.",
		Example: `  novate status
  novate status --date 2026-03-02`,
		Args: takes(),
	}, func(cmd *cobra.Command, c client.Client, _ []string) error {
		status, err := client.Get[api.Status](cmd.Context(), c, "/v1/status?date="+day.String())
		if err != nil {
			return err
		}
		return showStatus(cmd.OutOrStdout(), status)
	})
	cmd.Flags().Var(dateFlag{&day}, "date", "an earlier business day to show")
	return cmd
}

func showStatus(w io.Writer, s api.Status) error {
	say(w, "Novate is %s.", describeClock(s.Mode, s.Now))
	if s.NextDay != 0 {
		say(w, "The next business day is %s.", s.NextDay)
		if s.Now > s.NextDay.Start().Add(time.Minute) {
			say(w, "LATE   It has begun, and has not opened.")
		}
	}
	if len(s.Steps) > 0 {
		say(w, "\nBusiness day %s, workflow %s", s.Date, s.Workflow)
	}
	for _, step := range s.Timeline() {
		mark := map[string]string{"done": "done", "running": "running", "late": "LATE", "failed": "FAILED"}[step.State]
		say(w, "  %-7s  %s", mark, step.Title)
		if step.Failure != "" {
			next := "It is being tried again."
			if step.Halted {
				next = "Mend the cause, and run: novate resume"
			}
			say(w, "           %s\n           %s", step.Failure, next)
		}
	}
	if h := s.House; h != nil {
		say(w, "\n%s worth $%s, %s rejected, %s waiting, %s unsent.", count(h.Totals.Trades, "trade"), dollars(h.Totals.GrossValue),
			count(h.Totals.Rejects, "row"), count(h.WaitingInputs, "input"), count(h.UnsentMail, "email"))
		for _, alert := range h.Alerts {
			say(w, "ALERT  %s", alert)
		}
	}
	if len(s.Pended) == 0 {
		return nil
	}
	say(w, "")
	t := newTable("PENDED ORDER", "ETF", "VALUE", "PRICE", "CLOSE", "DECIDE BY")
	for _, o := range s.Pended {
		closing := "none"
		if o.Close != 0 {
			closing = o.Close.String()
		}
		t.add(string(o.Agent)+" "+string(o.OrderID), string(o.ETF), dollars(o.Value), o.Price.String(), closing, o.Deadline.HourMinute())
	}
	return t.write(w)
}
