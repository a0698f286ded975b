package cli

import (
	"errors"
	"os"
	"time"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/internal/backup"
	"github.com/novate-clearing/novate/internal/stack"
	"github.com/novate-clearing/novate/internal/statedir"
)

func backupCommand() *cobra.Command {
	var data string
	cmd := &cobra.Command{
		Use:   "backup FILE",
		Short: "Write a state folder to one file, while its server runs or not",
		Long: `Write the books, Temporal's workflows and timers, the operator's token and the
mail folder to a new FILE, all as of one moment. A running server goes on
meanwhile. The file holds secrets, so only its owner may read it.`,
		Example: "  novate backup monday.tar.gz\n  novate backup sandbox.tar.gz --data sandbox",
		Args:    takes("FILE"),
		RunE: func(cmd *cobra.Command, args []string) error {
			for _, name := range []string{stack.EnvDatabaseURL, stack.EnvTemporalAddress} {
				if os.Getenv(name) != "" {
					return badInputf("%s names an outside server, which a backup would leave out: use that server's own tools, or unset it", name)
				}
			}
			size, err := backup.Write(cmd.Context(), data, args[0], version())
			if err != nil {
				return blameCaller(err)
			}
			say(cmd.OutOrStdout(), "Backed %s up to %s (%.1f MB).", data, args[0], float64(size)/1e6)
			return nil
		},
	}
	cmd.Flags().StringVar(&data, "data", defaultState, "back up the folder `STATE`")
	return cmd
}

func restoreCommand() *cobra.Command {
	var data string
	cmd := &cobra.Command{
		Use:   "restore FILE",
		Short: "Make a state folder from a backup",
		Long: `Unpack a backup into a new or empty folder, and check that it starts. Served
again, it goes on as after an outage: timers ring, and missed steps run in order.
Whatever was received after the backup must be sent again.`,
		Example: "  novate restore monday.tar.gz --data restored\n  novate serve --data restored",
		Args:    takes("FILE"),
		RunE: func(cmd *cobra.Command, args []string) error {
			m, err := backup.Restore(cmd.Context(), args[0], data)
			if err != nil {
				return blameCaller(err)
			}
			say(cmd.OutOrStdout(), "Restored the backup of %s UTC into %s. To go on: novate serve --data %[2]s", m.Began.Format(time.DateTime), data)
			return nil
		},
	}
	cmd.Flags().StringVar(&data, "data", defaultState, "restore into the folder `STATE`")
	return cmd
}

// blameCaller marks an error that is down to the file or the folder that was named.
func blameCaller(err error) error {
	if _, refused := errors.AsType[backup.Refusal](err); refused || errors.Is(err, statedir.ErrNoCluster) {
		return badInput{err}
	}
	return err
}
