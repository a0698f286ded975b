package cli

import (
	"context"
	"io"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"github.com/novate-clearing/novate/internal/stack"
)

func TestWrongCalls(t *testing.T) {
	places := strings.NewReplacer("WEEK", week, "FILE", week+"/trades.csv", "EMPTY", t.TempDir())
	for _, c := range []struct{ call, says string }{
		{"rn", "Did you mean this?\n\trun"},
		{"version now", `did not expect "now"`},
		{"run", "DIR is missing"},
		{"run a b", `did not expect "b"`},
		{"run WEEK --fast", "unknown flag: --fast\nRun 'novate run --help'"},
		{"run absent", "absent: no such folder"},
		{"run FILE", "this is a file"},
		{"run EMPTY", "members.csv"},
		{"run WEEK --through 3/4/2026", "not a date in the form 2026-03-02"},
		{"run WEEK --through 2026-02-27", "give 2026-03-02 or later"},
		{"run WEEK --skip contracts,trades", `--skip "trades": there is no such report; choose from`},
		{"run WEEK --out FILE", "cannot hold the reports"},
		{"run WEEK --out EMPTY --data FILE", "is a file: name a folder"},
		{"check absent", "absent: no such folder"},
		{"calendar 2026-03-02", "TO is missing"},
		{"calendar 2026-02-30 2026-03-02", `"2026-02-30" is not a date`},
		{"calendar 2026-03-03 2026-03-02", "give the earlier date first"},
		{"calendar 2026-03-02 2026-03-03 --rules absent.toml", "absent.toml"},
		{"rules absent.toml", "absent.toml"},
		{"rules a b", `did not expect "b"`},
		{"generate EMPTY --trades 0", "trades 0: ask for 1 to"},
		{"generate EMPTY --days many", `"many" for "--days"`},
	} {
		t.Run(c.call, func(t *testing.T) {
			args := strings.Fields(c.call)
			for i := range args {
				args[i] = places.Replace(args[i])
			}
			stdout, stderr := novate(t, exitBadInput, args...)
			wantText(t, stdout, "")
			wantPhrases(t, stderr, "novate: ", c.says)
		})
	}
}

func TestServersThatDoNotStart(t *testing.T) {
	stdout, stderr := novate(t, exitFailed, "run", week, "--out", t.TempDir())
	wantText(t, stdout, "")
	wantText(t, stderr, "novate: "+errNoServers.Error()+"\n")
}

func TestInterruptWhileServersStart(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	open := func(ctx context.Context, _ stack.Options) (*stack.Stack, error) {
		interrupt()
		return nil, ctx.Err()
	}
	var stderr strings.Builder
	if status := execute(ctx, open, []string{"run", week, "--out", t.TempDir()}, io.Discard, &stderr); status != exitFailed {
		t.Errorf("status %d", status)
	}
	wantText(t, stderr.String(), "novate: interrupted\n")
}

type closedPipe struct{}

func (closedPipe) Write([]byte) (int, error) { return 0, syscall.EPIPE }

// As in: novate calendar FROM TO | head.
func TestClosedPipeFailsQuietly(t *testing.T) {
	var stderr strings.Builder
	if status := execute(t.Context(), noServers, []string{"calendar", "2026-01-01", "2026-12-31"}, closedPipe{}, &stderr); status != exitFailed {
		t.Errorf("status %d", status)
	}
	wantText(t, stderr.String(), "")
}

func TestEveryHelpHasExamplesThatParse(t *testing.T) {
	root := rootCommand(noServers)
	for _, cmd := range append(root.Commands(), root) {
		t.Run(cmd.Name(), func(t *testing.T) {
			help, _ := novate(t, exitOK, append(strings.Fields(cmd.CommandPath())[1:], "--help")...)
			wantPhrases(t, help, "Examples:\n"+cmd.Example)
			wantPhrases(t, cmd.Example, "  "+cmd.CommandPath())

			for _, example := range regexp.MustCompile(`(?m)^  novate ([^>|\n]*)`).FindAllStringSubmatch(cmd.Example, -1) {
				if err := parse(example[1]); err != nil {
					t.Errorf("novate %s: %v", example[1], err)
				}
			}
		})
	}
}

// parse checks a call's command, flags and arguments, and does not run it.
func parse(call string) error {
	words := regexp.MustCompile(`"[^"]*"|\S+`).FindAllString(call, -1)
	for i := range words {
		words[i] = strings.Trim(words[i], `"`)
	}
	cmd, rest, err := rootCommand(noServers).Find(words)
	if err != nil {
		return err
	}
	if err := cmd.ParseFlags(rest); err != nil {
		return err
	}
	return cmd.ValidateArgs(cmd.Flags().Args())
}

func TestNoCommandShowsTheHelp(t *testing.T) {
	stdout, _ := novate(t, exitOK)
	wantPhrases(t, stdout, "Scenarios:", "Running live:", "Clients of a running server:", "not affiliated with DTCC")
}
