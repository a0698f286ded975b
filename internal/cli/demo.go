package cli

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/examples"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/scenario"
	"github.com/novate-clearing/novate/internal/stack"
	"github.com/novate-clearing/novate/starter"
)

func demoCommand(open stack.Opener) *cobra.Command {
	var o serveOptions
	cmd := &cobra.Command{
		Use:   "demo",
		Short: "Clear the example week, and go on live in its last evening",
		Long: `Clear the example week, then go on as a sandbox on its last evening, with an ETF
order pended and waiting. Open the link that it prints, confirm the order, and see
the signal in the workflow's history. It uses no outside server, and the books are
thrown away at the end.`,
		Example: "  novate demo",
		Args:    takes(),
		RunE:    func(cmd *cobra.Command, _ []string) error { return demo(cmd, open, o) },
	}
	cmd.Flags().StringVar(&o.listen, "listen", defaultListen, "serve the console and the API on `ADDR`")
	return cmd
}

func demo(cmd *cobra.Command, open stack.Opener, o serveOptions) (err error) {
	ctx, stderr := cmd.Context(), cmd.ErrOrStderr()
	// Its Schedule and workflows would stay on an outside Temporal, in the way of real books.
	if err := errors.Join(os.Unsetenv(stack.EnvTemporalAddress), os.Unsetenv(stack.EnvDatabaseURL)); err != nil {
		return err
	}
	week, err := openWeek(ctx)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, week.Close()) }()

	say(stderr, "Clearing the example week...")
	o.clock = week.LastDay.At(calendar.Clock(21, 30))
	books := &liveBooks{serveOptions: o, settings: week.Rules, stderr: stderr, history: week}
	return serveBooks(ctx, open, books, func(h *house) error {
		if err := h.CatchUp(ctx); err != nil {
			return err
		}
		return pendDemoOrder(ctx, h)
	})
}

func openWeek(ctx context.Context) (week *scenario.Scenario, err error) {
	dir, err := os.MkdirTemp("", "novate-week-")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	if err := os.CopyFS(dir, examples.Files); err != nil {
		return nil, err
	}
	return scenario.Open(ctx, filepath.Join(dir, "week"), nil)
}

func pendDemoOrder(ctx context.Context, h *house) (err error) {
	name := input.ETFOrders.File()
	text, err := fs.ReadFile(examples.Files, "demo/"+name)
	if err != nil {
		return err
	}
	upload, err := input.NewUpload(input.ETFOrders, name, text)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, upload.Close()) }()
	_, _, err = h.Receive(ctx, starter.Delivery{Sender: access.House, Kind: input.ETFOrders, Rows: upload.Rows()})
	return err
}
