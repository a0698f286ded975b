package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/internal/stack"
	"github.com/novate-clearing/novate/internal/store"
)

func workerCommand(open stack.Opener) *cobra.Command {
	var data string
	cmd := &cobra.Command{
		Use:   "worker",
		Short: "Run a worker alone, for an outside Temporal and PostgreSQL",
		Long: `Run the workflows and activities of books that "novate serve" has started. Any
number of workers can share them. NOVATE_DATABASE_URL and TEMPORAL_ADDRESS must
name the servers that serve uses.`,
		Example: `  export NOVATE_DATABASE_URL=postgres://novate@localhost/novate TEMPORAL_ADDRESS=localhost:7233
  novate worker`,
		Args: takes(),
		RunE: func(cmd *cobra.Command, _ []string) (err error) {
			ctx := cmd.Context()
			h, err := openHouse(ctx, open, stack.Options{StateDir: data, OutsideOnly: true}, func(tx *store.Tx) (store.Installation, error) {
				installation, err := tx.Installation(ctx)
				if err == nil && installation.ID == "" {
					err = errors.New("the database has no books yet: run novate serve on it first")
				}
				return installation, err
			})
			if errors.Is(err, stack.ErrNeedsOutside) {
				return badInput{err}
			}
			if err != nil {
				return err
			}
			defer func() { err = errors.Join(err, h.stack.Close()) }()
			w, err := h.newWorker()
			if err != nil {
				return err
			}
			if !h.Installation.Replay() {
				h.startRelay()
			}
			say(cmd.ErrOrStderr(), "Working on task queue %s, with the state folder %s. Ctrl-C stops it.", h.Queue(), h.stack.StateDir)
			return work(ctx, w)
		},
	}
	cmd.Flags().StringVar(&data, "data", "", "keep the log in the folder `STATE` (default: a temporary one)")
	return cmd
}
