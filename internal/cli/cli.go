// Package cli is the novate command. Data goes to standard output, and notes
// and progress to standard error.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/internal/stack"
)

// The exit statuses.
const (
	exitOK       = 0
	exitFailed   = 1
	exitBadInput = 2
)

// Main runs the command line and returns the exit status. open supplies the
// servers, so that this package need not link them.
func Main(open stack.Opener) int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	// With a closed pipe a write should fail, and not end the process before it has stopped its servers.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	tuneCollector()
	return execute(ctx, open, os.Args[1:], os.Stdout, os.Stderr)
}

// tuneCollector trades memory for speed, unless the environment says otherwise:
// batches make much garbage, and little that lives.
func tuneCollector() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(250)
		debug.SetMemoryLimit(900 << 20)
	}
}

func execute(ctx context.Context, open stack.Opener, args []string, stdout, stderr io.Writer) int {
	root := rootCommand(open)
	if len(args) > 0 && strings.HasPrefix(args[0], cobra.ShellCompRequestCmd) {
		teachCompletion(root)
	}
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)

	// Whatever fails before a command starts is a wrong call.
	started := false
	ended := make(chan struct{})
	defer close(ended)
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		if cmd.GroupID == liveGroup {
			context.AfterFunc(ctx, func() { exitUnless(ended, stderr) })
		}
		err := cmd.ValidateRequiredFlags()
		started = err == nil
		return err
	}
	cmd, err := root.ExecuteContextC(ctx)
	switch _, unusable := errors.AsType[badInput](err); {
	case err == nil:
		return exitOK
	case errors.Is(err, syscall.EPIPE):
		return exitFailed
	case !started:
		say(stderr, "novate: %v\nRun '%s --help' for usage and examples.", err, cmd.CommandPath())
		return exitBadInput
	case unusable:
		say(stderr, "novate: %v", err)
		return exitBadInput
	case ctx.Err() != nil:
		say(stderr, "novate: interrupted")
		return exitFailed
	default:
		say(stderr, "novate: %v", err)
		return exitFailed
	}
}

// liveGroup has the commands that run until they are told to stop.
const liveGroup = "Running live:"

// exitUnless ends a server that has been told to stop and does not. That is as safe as a crash.
func exitUnless(ended <-chan struct{}, stderr io.Writer) {
	const grace = 20 * time.Second
	select {
	case <-ended:
	case <-time.After(grace):
		say(stderr, "novate: gave up waiting for work under way after %s; all that was acknowledged is safe", grace)
		os.Exit(exitFailed)
	}
}

func rootCommand(open stack.Opener) *cobra.Command {
	root := &cobra.Command{
		Use:   "novate",
		Short: "An open clearing house for US equities",
		Long: `Novate is an open clearing house that follows the published rules of NSCC.
It is not affiliated with DTCC, and does not reproduce NSCC's unpublished figures.

It starts its own PostgreSQL and Temporal, unless NOVATE_DATABASE_URL and
TEMPORAL_ADDRESS name outside ones.

The exit status is 0 on success, 2 for a wrong call or unusable input, else 1.`,
		Example: `  novate demo
  novate generate market --trades 10000 --days 3
  novate run market`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetVersionTemplate("novate {{.Version}}\n")
	group := func(title string, commands ...*cobra.Command) {
		root.AddGroup(&cobra.Group{ID: title, Title: title})
		for _, cmd := range commands {
			cmd.GroupID = title
			root.AddCommand(cmd)
		}
	}
	group("Scenarios:", runCommand(open), checkCommand(), generateCommand(), importCommand())
	group("Calculators, which start no server:", marginCommand(), backtestCommand())
	group(liveGroup, demoCommand(open), serveCommand(open), workerCommand(open))
	group("Clients of a running server:",
		submitCommand(), reportCommand(), statusCommand(), explainCommand(), tokenCommand(), settingsCommand(), clockCommand(), resumeCommand(), setAsideCommand(),
		decisionCommand(etf.Confirm, "Confirm a pended ETF order, so that it settles"),
		decisionCommand(etf.Reject, "Reject a pended ETF order for good"))
	group("Keeping the books safe:", auditCommand(), backupCommand(), restoreCommand())
	root.AddCommand(calendarCommand(), rulesCommand(), versionCommand())
	return root
}

// badInput marks an error that the caller can mend by changing the call or the files.
type badInput struct{ error }

func (e badInput) Unwrap() error { return e.error }

func badInputf(format string, args ...any) error { return badInput{fmt.Errorf(format, args...)} }

// takes checks that a command was given the named arguments. Those in brackets come last, and may be left out.
func takes(names ...string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < len(names) && !strings.HasPrefix(names[len(args)], "["):
			return fmt.Errorf("%s is missing: %s", names[len(args)], cmd.UseLine())
		case len(args) > len(names):
			return fmt.Errorf("did not expect %q: %s", args[len(names)], cmd.UseLine())
		}
		return nil
	}
}

// say writes a line for a person. If that fails, there is nobody to tell.
func say(w io.Writer, format string, args ...any) { _, _ = fmt.Fprintf(w, format+"\n", args...) }
