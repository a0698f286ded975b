package cli

import "github.com/spf13/cobra"

func rulesCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "rules [FILE]",
		Short: "Print every setting, with its value and standing",
		Long: `Print every setting as a valid rules.toml. Each has its standing: stated in an
SEC filing, taken from the rulebook, or assumed because NSCC does not publish it.

With FILE, check that rules.toml and print the settings that it results in.`,
		Example: `  novate rules > rules.toml
  novate rules rules.toml`,
		Args: takes("[FILE]"),
		RunE: func(cmd *cobra.Command, args []string) error {
			var file string
			if len(args) == 1 {
				file = args[0]
			}
			rules, err := readRules(file)
			if err != nil {
				return err
			}
			_, err = cmd.OutOrStdout().Write(rules.TOML())
			return err
		},
	}
}
