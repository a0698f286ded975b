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
	var format string
	cmd := calling(&cobra.Command{
		Use:   "report REPORT",
		Short: "Print a report from a running server",
		Long: "Print a report as it stands now, cut to your own rows. The reports are:\n\n  " +
			strings.Join(store.Reports(), "\n  "),
		Example: `  novate report settlement --date 2026-03-03
  novate report etf_orders --format xlsx > orders.xlsx`,
		Args: takes("REPORT"),
	}, func(cmd *cobra.Command, c client.Client, args []string) error {
		kind, ok := api.FileTypes[format]
		if !ok {
			return badInputf("--format %q: choose csv or xlsx", format)
		}
		if format == "xlsx" && isTerminal(cmd.OutOrStdout()) {
			return badInputf("--format xlsx is not for a terminal: add > %s.xlsx", args[0])
		}
		day, err := dayOrLatest(cmd, c, day)
		if err != nil {
			return err
		}
		return c.Do(cmd.Context(), client.Request{
			Method: http.MethodGet, Path: client.Path("/v1/days", day.String(), "reports", args[0]),
			Header: http.Header{"Accept": {kind}},
		}, func(body io.Reader) error {
			_, err := io.Copy(cmd.OutOrStdout(), body)
			return err
		})
	})
	cmd.Flags().Var(dateFlag{&day}, "date", "the business day (default: the latest)")
	cmd.Flags().StringVar(&format, "format", "csv", "the `FORMAT`: csv, or xlsx, in which identifiers stay text")
	return cmd
}

func dayOrLatest(cmd *cobra.Command, c client.Client, day calendar.Date) (calendar.Date, error) {
	if day != 0 {
		return day, nil
	}
	status, err := client.Get[api.Status](cmd.Context(), c, "/v1/status")
	return cmp.Or(status.Date, status.NextDay), err
}
