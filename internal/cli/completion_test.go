package cli

import (
	"io"
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

func TestTheShellIsToldWhatFollows(t *testing.T) {
	const files, words, folders = ":0\n", ":4\n", ":16\n"
	for line, want := range map[string][]string{
		"re":                {"report\t", "restore\t", "resume\t"},
		"report ":           {"settlement\n", words},
		"report --format ":  {"xlsx\n"},
		"run ":              {folders},
		"run week --skip ":  {"trade_summary\n"},
		"serve --data ":     {folders},
		"serve --clock ":    {words},
		"submit ":           {files},
		"submit a --kind ":  {"etf_orders\n"},
		"import basket --o": {"--out\t"},
		"status ":           {words},
	} {
		var out strings.Builder
		execute(t.Context(), noServers, append([]string{cobra.ShellCompRequestCmd}, strings.Split(line, " ")...), &out, io.Discard)
		wantPhrases(t, out.String(), want...)
		if strings.Contains(out.String(), "`") {
			t.Errorf("%q offers back quotes:\n%s", line, &out)
		}
	}
}
