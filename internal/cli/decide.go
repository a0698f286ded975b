package cli

import (
	"fmt"
	"net/http"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

func decisionCommand(decision etf.Decision, short string) *cobra.Command {
	var body api.Reason
	cmd := calling(&cobra.Command{
		Use:   string(decision) + " AGENT ORDER",
		Short: short,
		Long: short + `.
What counts is when the server receives the decision: by 23:30 New York time, or
by 11:30 for an order that settles today. Repeating it changes nothing.`,
		Example: fmt.Sprintf(`  novate %s AGNT ORDER-1 --reason "checked with the fund"`, decision),
		Args:    takes("AGENT", "ORDER"),
	}, func(cmd *cobra.Command, c client.Client, args []string) error {
		d, err := client.Send[api.Decided](cmd.Context(), c, http.MethodPost, client.Path("/v1/etf/orders", args[0], args[1], string(decision)), body)
		if err != nil {
			return err
		}
		out, order := cmd.OutOrStdout(), args[0]+"/"+args[1]
		switch {
		case d.Waiting:
			say(out, "The decision on %s was received at %s, and that time counts. It waits for an earlier step.", order, toSeconds(d.ReceivedAt))
		case d.Status == etf.Accepted:
			say(out, "%s is accepted, for $%s, and settles on %s.", order, dollars(d.Value), d.SettlementDate)
		case decision == etf.Reject:
			say(out, "%s is rejected (%s).", order, d.Code)
		default:
			return fmt.Errorf("%s is rejected (%s): its original changed while it was pended", order, d.Code)
		}
		return nil
	})
	cmd.Flags().StringVar(&body.Reason, "reason", "", "`TEXT` for the audit trail")
	return cmd
}
