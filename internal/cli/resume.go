package cli

import (
	"net/http"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

func resumeCommand() *cobra.Command {
	return calling(&cobra.Command{
		Use:   "resume",
		Short: "Go on with a day that has stopped",
		Long: `Try the day's failed step again, once its cause has been mended, and show the
outcome. It also restarts a day whose workflow was ended by hand, or whose books
were restored behind Temporal. The exit status is 1 if a step that is due fails
again, or is not done within a minute. No work is done twice, so it is always
safe. It needs an operator's token.`,
		Example: `  novate submit prices.csv --mend --reason "the close had seven zeros too many"
  novate resume`,
		Args: takes(),
	}, func(cmd *cobra.Command, c client.Client, _ []string) error {
		var status api.Status
		err := c.Do(cmd.Context(), client.Request{Method: http.MethodPost, Path: "/v1/resume"}, client.Into(&status))
		if err != nil {
			return err
		}
		return showStatus(cmd.OutOrStdout(), status)
	})
}
