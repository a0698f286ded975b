package cli

import (
	"cmp"
	"io"
	"net/http"
	"strings"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
	"github.com/novate-clearing/novate/internal/store"
)

func reportCommand() *cobra.Command {
	var day calendar.Date
	cmd := calling(&cobra.Command{
		Use:   "report NAME",
		Short: "Print a report from a running server, as CSV",
		Long: "Print a report as it stands now, cut to your own rows. The reports are:\n\n  " +
			strings.Join(store.Reports(), "\n  "),
		Example: `  novate report settlement --date 2026-03-03
  novate report etf_orders > orders.csv`,
		Args: takes("NAME"), ValidArgs: store.Reports(),
	}, func(cmd *cobra.Command, c client.Client, args []string) error {
		if day == 0 {
			status, err := client.Get[api.Status](cmd.Context(), c, "/v1/status")
			if err != nil {
				return err
			}
			day = cmp.Or(status.Date, status.NextDay)
		}
		return c.Do(cmd.Context(), client.Request{
			Method: http.MethodGet, Path: client.Path("/v1/days", day.String(), "reports", args[0]),
			Header: http.Header{"Accept": {"text/csv"}},
		}, func(body io.Reader) error {
			_, err := io.Copy(cmd.OutOrStdout(), body)
			return err
		})
	})
	cmd.Flags().Var(dateFlag{&day}, "date", "the business day (default: the latest)")
	return cmd
}
