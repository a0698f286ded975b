package cli

import (
	"net/http"
	"time"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

func clockCommand() *cobra.Command {
	return calling(&cobra.Command{
		Use:     "clock TIME",
		Short:   "Move a sandbox's clock forward",
		Long:    "Move a sandbox's clock forward to a New York time, and wait until every step\nthat was due before it has run. It needs an operator's token.",
		Example: `  novate clock "2026-03-02 23:29:00"`,
		Args:    takes("TIME"),
	}, func(cmd *cobra.Command, c client.Client, args []string) error {
		status, err := client.Send[api.Status](cmd.Context(), c, http.MethodPut, "/v1/clock", api.ClockSetting{To: args[0]})
		if err == nil {
			say(cmd.OutOrStdout(), "Novate is %s.", describeClock(status.Mode, status.Now))
		}
		return err
	})
}

func toSeconds(at calendar.Instant) string { return at.Time().Format(time.DateTime) }

func describeClock(mode string, now calendar.Instant) string {
	switch mode {
	case "replay":
		return "showing a replay, and takes no inputs"
	case "paused":
		return "a sandbox, paused at " + toSeconds(now) + " New York time"
	case "sandbox":
		return "a sandbox, at " + toSeconds(now) + " New York time"
	default:
		return "live, at " + toSeconds(now) + " New York time"
	}
}
