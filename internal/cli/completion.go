package cli

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// teachCompletion tells the shell what each flag and argument takes, by the name that the help gives it.
func teachCompletion(cmd *cobra.Command) {
	var kinds []string
	for _, kind := range input.Sendable() {
		kinds = append(kinds, string(kind))
	}
	folders := cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs)
	words := func(words ...string) cobra.CompletionFunc {
		return cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)
	}
	known := map[string]cobra.CompletionFunc{
		"FILE": cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault),
		"DIR":  folders, "STATE": folders, "OUT": folders,
		"REPORT": words(store.Reports()...), "KIND": words(kinds...), "FORMAT": words("csv", "xlsx"),
	}
	choose := func(name string) cobra.CompletionFunc {
		if complete, ok := known[name]; ok {
			return complete
		}
		return words()
	}
	var teach func(*cobra.Command)
	teach = func(cmd *cobra.Command) {
		cmd.Flags().VisitAll(func(flag *pflag.Flag) {
			name, usage := pflag.UnquoteUsage(flag)
			flag.Usage = usage                                          // the shell would show the back quotes that mark the name
			_ = cmd.RegisterFlagCompletionFunc(flag.Name, choose(name)) // it fails only for a flag that is not there
		})
		if !cmd.HasSubCommands() {
			_, argument, _ := strings.Cut(cmd.Use, " ")
			cmd.ValidArgsFunction = choose(strings.Trim(argument, "[.]"))
		}
		for _, sub := range cmd.Commands() {
			teach(sub)
		}
	}
	teach(cmd)
}
