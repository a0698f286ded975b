package cli

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

func readText(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// manualSection returns the text of docs/files.md from a heading to the next.
func manualSection(t *testing.T, heading string) string {
	t.Helper()
	_, section, found := strings.Cut(readText(t, "../../docs/files.md"), "# "+heading+"\n")
	if !found {
		t.Errorf("docs/files.md has no section %s", heading)
	}
	section, _, _ = strings.Cut(section, "\n#")
	return section
}

// wantListed checks that text has a match of pattern for each wanted line, and no other. A match's groups make its line.
func wantListed(t *testing.T, text, pattern string, want []string) {
	t.Helper()
	var got []string
	for _, match := range regexp.MustCompile("(?m)"+pattern).FindAllStringSubmatch(strings.ReplaceAll(text, "`", "'"), -1) {
		got = append(got, strings.Join(strings.Fields(strings.Join(match[1:], " ")), " "))
	}
	for _, line := range want {
		if !slices.Contains(got, line) {
			t.Errorf("docs/files.md lacks: %s", line)
		}
	}
	for _, line := range got {
		if !slices.Contains(want, line) {
			t.Errorf("docs/files.md has, and the code has not: %s", line)
		}
	}
}

func TestManualListsEveryColumn(t *testing.T) {
	for _, kind := range slices.Concat(input.Sendable(), []input.Kind{input.Positions}) {
		t.Run(string(kind), func(t *testing.T) {
			var want []string
			for _, c := range kind.Schema() {
				line := c.Name
				if c.Required {
					line += " yes"
				}
				if c.Aliases != nil {
					line += " '" + strings.Join(c.Aliases, "', '") + "'"
				}
				want = append(want, line)
			}
			wantListed(t, manualSection(t, kind.File()), `^\| '(\w+)' \|(.*?)\|.+?\|(.*?)\|$`, want)
		})
	}
	wantPhrases(t, manualSection(t, "Events"), input.ReceivedAt.Aliases...)
}

func TestManualListsEveryCommand(t *testing.T) {
	var want []string
	var walk func(*cobra.Command)
	walk = func(cmd *cobra.Command) {
		if !cmd.HasSubCommands() {
			want = append(want, cmd.CommandPath())
		}
		for _, sub := range cmd.Commands() {
			walk(sub)
		}
	}
	walk(rootCommand(noServers))
	wantListed(t, manualSection(t, "Commands"), `^\| '(novate(?: [a-z][a-z-]*)+)`, want)
}

func TestManualListsEveryRejectionCode(t *testing.T) {
	source := readText(t, "../../domain/reject/reject.go") + readText(t, "../../domain/reject/unbooked.go")
	var want []string
	for _, match := range regexp.MustCompile(`Code = "(\w+)"`).FindAllStringSubmatch(source, -1) {
		want = append(want, match[1])
	}
	wantListed(t, manualSection(t, "Rejection codes"), `^\| '(\w+)' \|.+\|.+\|$`, want)
}

func TestManualStatesTheLimits(t *testing.T) {
	wantPhrases(t, manualSection(t, "Limits"),
		fmt.Sprintf("folder | %d GiB", tabular.MaxFileSize>>30),
		fmt.Sprintf("`--add` | %d MiB", input.MaxUploadSize>>20),
		fmt.Sprintf("`rules.toml` | %d MiB", input.MaxRulesSize>>20),
		fmt.Sprintf("unpacked | %d GiB", tabular.MaxWorkbookSize>>30),
		fmt.Sprintf("%d times its packed size", tabular.MaxExpansion),
		fmt.Sprintf("%d MiB, on %d lines", tabular.MaxLineLength>>20, tabular.MaxRowLines),
		"Columns | "+figure(tabular.MaxColumns), "header | "+figure(tabular.MaxHeaderLine), "file | "+figure(tabular.MaxTables))
}
