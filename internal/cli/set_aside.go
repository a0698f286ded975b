package cli

import (
	"net/http"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

func setAsideCommand() *cobra.Command {
	var body api.Reason
	cmd := calling(&cobra.Command{
		Use:   "set-aside SUBMISSION",
		Short: "Reject a submission that is stuck, so that the house goes on",
		Long: `Reject the waiting rows of a submission that keeps failing or hangs, as SET_ASIDE.
"novate status" gives its number. The sender is told the reason, and may send the
rows again. It needs an operator's token, and goes on the audit trail.`,
		Example: `  novate set-aside 412 --reason "the venue will send a corrected file"`,
		Args:    takes("SUBMISSION"),
	}, func(cmd *cobra.Command, c client.Client, args []string) error {
		if id, err := strconv.ParseInt(args[0], 10, 64); err != nil || id <= 0 {
			return badInputf("%q is not the number of a submission: novate status names the one that is stuck", args[0])
		}
		r, err := client.Send[api.Receipt](cmd.Context(), c, http.MethodPost, client.Path("/v1/submissions", args[0], "set-aside"), body)
		if err != nil {
			return err
		}
		say(cmd.OutOrStdout(), "Submission %d (%s) is set aside: %s accepted, %s rejected.", r.Submission, r.Kind, figure(r.Accepted), figure(r.Rejected))
		return nil
	})
	cmd.Flags().StringVar(&body.Reason, "reason", "", "`TEXT` for the audit trail and the sender")
	_ = cmd.MarkFlagRequired("reason") // the flag exists
	return cmd
}
