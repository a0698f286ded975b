package cli

import (
	"encoding/json"
	"net/http"
	"strings"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

func settingsCommand() *cobra.Command {
	var reason string
	cmd := calling(&cobra.Command{
		Use:   "settings [KEY=VALUE...]",
		Short: "Show or change a running server's settings",
		Long: `Show the settings in force. An operator can change some: the change takes effect
at once (times, on the next business day), is kept with who, when and why, and is
announced to the members. "novate rules" describes every key.`,
		Example: `  novate settings
  novate settings etf.threshold=0.5 --reason "volatile market"`,
	}, func(cmd *cobra.Command, c client.Client, args []string) error {
		if len(args) > 0 {
			return changeSettings(cmd, c, args, reason)
		}
		settings, err := client.All[api.Setting](cmd.Context(), c, "/v1/settings")
		if err != nil {
			return err
		}
		t := newTable("KEY", "VALUE", "DEFAULT", "STANDING")
		for _, s := range settings {
			t.add(s.Key, s.Value, s.Default, string(s.Standing))
		}
		return t.write(cmd.OutOrStdout())
	})
	cmd.Flags().StringVar(&reason, "reason", "", "`TEXT` for the audit trail, which a change needs")
	return cmd
}

func changeSettings(cmd *cobra.Command, c client.Client, args []string, reason string) error {
	if reason == "" {
		return badInputf("a change of settings is kept with its reason: give --reason")
	}
	change := api.SettingsChange{Settings: map[string]json.RawMessage{}, Reason: reason}
	for _, arg := range args {
		key, value, ok := strings.Cut(arg, "=")
		if !ok {
			return badInputf("%q has no value: write KEY=VALUE, as in etf.threshold=0.5", arg)
		}
		change.Settings[key] = client.SettingValue(value)
	}
	receipt, err := client.Send[api.Receipt](cmd.Context(), c, http.MethodPatch, "/v1/settings", change)
	if err != nil {
		return err
	}
	outcome := "The change counts from %s (submission %d)."
	if receipt.Waiting > 0 {
		outcome = "The change was received at %s (submission %d). It waits for an earlier step, and is checked once more in its turn."
	}
	say(cmd.OutOrStdout(), outcome, toSeconds(receipt.ReceivedAt), receipt.Submission)
	return nil
}
