package cli

import (
	"net/http"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

func tokenCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "token",
		Short: "Make, list and revoke access tokens",
		Example: `  novate token create --member AGNT
  novate token list
  novate token revoke 2`,
		Args: takes(),
		RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(createTokenCommand(), listTokensCommand(), revokeTokenCommand())
	return cmd
}

func createTokenCommand() *cobra.Command {
	subjects := map[access.Role]*string{}
	cmd := calling(&cobra.Command{
		Use:   "create",
		Short: "Make a token, and print it",
		Long:  "Make a token and print it, alone. The server keeps only its hash, so it cannot\nbe shown again. It needs an operator's token.",
		Example: `  novate token create --member AGNT
  novate token create --source XNYS`,
		Args: takes(),
	}, func(cmd *cobra.Command, c client.Client, _ []string) error {
		var holders []api.Holder
		for role, subject := range subjects {
			if *subject != "" {
				holders = append(holders, api.Holder{Role: role, Subject: *subject})
			}
		}
		if len(holders) != 1 {
			return badInputf("give one of --member, --source and --operator")
		}
		token, err := client.Send[api.Token](cmd.Context(), c, http.MethodPost, "/v1/tokens", holders[0])
		if err != nil {
			return err
		}
		_, err = cmd.OutOrStdout().Write([]byte(token.Secret + "\n"))
		return err
	})
	subjects[access.Member] = cmd.Flags().String("member", "", "for the member with this `ID`")
	subjects[access.Source] = cmd.Flags().String("source", "", "for the trade source with this `NAME`")
	subjects[access.Operator] = cmd.Flags().String("operator", "", "for an operator, whom the audit trail calls `NAME`")
	return cmd
}

func listTokensCommand() *cobra.Command {
	return calling(&cobra.Command{
		Use: "list", Short: "List the tokens", Long: "List the tokens, without their secrets.",
		Example: "  novate token list", Args: takes(),
	}, func(cmd *cobra.Command, c client.Client, _ []string) error {
		tokens, err := client.All[api.Token](cmd.Context(), c, "/v1/tokens")
		if err != nil {
			return err
		}
		t := newTable("HOLDER", "ID", "CREATED", "REVOKED")
		for _, k := range tokens {
			revoked := "-"
			if k.RevokedAt != 0 {
				revoked = toSeconds(k.RevokedAt)
			}
			t.add(string(k.Role)+" "+k.Subject, strconv.FormatInt(k.ID, 10), toSeconds(k.CreatedAt), revoked)
		}
		return t.write(cmd.OutOrStdout())
	})
}

func revokeTokenCommand() *cobra.Command {
	return calling(&cobra.Command{
		Use: "revoke ID", Short: "Revoke a token for good", Long: `Revoke the token that has this ID in "novate token list".`,
		Example: "  novate token revoke 2", Args: takes("ID"),
	}, func(cmd *cobra.Command, c client.Client, args []string) error {
		var token api.Token
		err := c.Do(cmd.Context(), client.Request{Method: http.MethodDelete, Path: client.Path("/v1/tokens", args[0])}, client.Into(&token))
		if err == nil {
			say(cmd.OutOrStdout(), "Token %d, of %s %s, is revoked.", token.ID, token.Role, token.Subject)
		}
		return err
	})
}
