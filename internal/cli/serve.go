package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/console"
	"github.com/novate-clearing/novate/internal/notify"
	"github.com/novate-clearing/novate/internal/stack"
	"github.com/novate-clearing/novate/internal/statedir"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/starter"
)

const (
	defaultState  = "state"
	defaultListen = "127.0.0.1:7480"
)

type serveOptions struct {
	data     string
	listen   string
	fix      string
	rules    string
	clock    calendar.Instant
	paused   bool
	noWorker bool
	tls      tlsFiles
}

func serveCommand(open stack.Opener) *cobra.Command {
	var o serveOptions
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Run live: the Schedule, a worker, the API, the console and Temporal's UI",
		Long: `Run the clearing house. A Temporal Schedule starts each business day; whatever
was missed while the server was off runs first, in order.

--clock makes new books a sandbox, whose clock runs at real speed from that time
and goes on while the server is off. The books of a replay are only shown.

Mail goes to NOVATE_SMTP_URL, or else into STATE/mail.`,
		Example: `  novate serve

  # A sandbox, shortly before pended orders expire
  novate serve --data sandbox --clock "2026-03-02 23:25:00"

  # A counterpart for tests, which moves only with "novate clock"
  novate serve --data paused --clock "2026-03-02 09:30:00" --paused`,
		Args: takes(),
		RunE: func(cmd *cobra.Command, _ []string) error { return serve(cmd.Context(), open, o, cmd.ErrOrStderr()) },
	}
	flags := cmd.Flags()
	flags.StringVar(&o.data, "data", defaultState, "keep the books in the folder `STATE`")
	flags.StringVar(&o.listen, "listen", defaultListen, "serve the API and the console on `ADDR`")
	flags.StringVar(&o.fix, "fix-listen", "", "take trades over FIX 4.4 on `ADDR`, such as 127.0.0.1:9880")
	flags.StringVar(&o.rules, "rules", "", "start new books with the settings of this `FILE` (default STATE/rules.toml, if there is one)")
	flags.Var(instantFlag{&o.clock}, "clock", "run a sandbox from this New York time")
	flags.BoolVar(&o.paused, "paused", false, "keep a new sandbox's clock still")
	flags.BoolVar(&o.noWorker, "no-worker", false, "leave the workflows to separate \"novate worker\" processes")
	o.tls.addFlags(cmd)
	return cmd
}

func serve(ctx context.Context, open stack.Opener, o serveOptions, stderr io.Writer) error {
	books, err := newLiveBooks(o, stderr)
	if err != nil {
		return err
	}
	return serveBooks(ctx, open, books, func(*house) error { return nil })
}

// serveBooks runs the house until ctx ends. prepare has it before anyone else does.
func serveBooks(ctx context.Context, open stack.Opener, books *liveBooks, prepare func(*house) error) (err error) {
	o := books.serveOptions
	listener, address, err := listen(o.listen, o.tls)
	if err != nil {
		return err
	}
	defer listener.Close()

	h, err := openHouse(ctx, open, stack.Options{StateDir: o.data, Live: true, UIPath: console.TemporalPath},
		func(tx *store.Tx) (store.Installation, error) { return books.install(ctx, tx) })
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, h.stack.Close()) }()
	h.Closing = ctx.Done()
	operator, err := h.ensureOperatorToken(ctx)
	if err != nil {
		return err
	}
	if !h.Installation.Replay() {
		if err := h.goLive(ctx, books); err != nil {
			return err
		}
	}
	if err := prepare(h); err != nil {
		return err
	}
	if err := h.startFIX(o.fix); err != nil {
		return err
	}
	if err := h.greet(ctx, books.stderr, address, operator); err != nil {
		return err
	}
	pages := console.Console{
		Books: h.Store, API: api.New(h.House, version(), h.stack.Log), Log: h.stack.Log, Temporal: h.stack.UI, Namespace: h.stack.Namespace,
	}
	return serveHTTP(ctx, listener, h.stack.Tracing.HTTP(pages.Handler()), h.stack.Log)
}

// goLive starts everything that moves the books.
func (h *house) goLive(ctx context.Context, o *liveBooks) error {
	mail := notify.FromEnvironment(h.stack.StateDir)
	if o.history != nil {
		// Its members are made up.
		mail.SMTPURL = ""
		if err := h.Preload(ctx, o.history.Rows(), o.clock); err != nil {
			return err
		}
	}
	outbox, err := notify.New(mail, h.Store, h.stack.Log)
	if err != nil {
		return badInput{err}
	}
	clock, err := store.Get(ctx, h.Store, (*store.Tx).Clock)
	if err != nil {
		return err
	}
	if o.clock > clock.Now {
		err = h.SetClock(ctx, o.clock)
	}
	if errors.Is(err, starter.ErrClock) {
		return badInput{err}
	}
	if err := errors.Join(err, h.Schedule(ctx)); err != nil {
		return err
	}
	if !o.noWorker {
		if err := h.startWorker(); err != nil {
			return err
		}
	}
	h.startRelay()
	h.background(outbox.Run)
	return nil
}

func (h *house) greet(ctx context.Context, w io.Writer, address string, operator access.Caller) error {
	clock, err := store.Get(ctx, h.Store, (*store.Tx).Clock)
	if err != nil {
		return err
	}
	// Where standard error is a collected log, a link that signs an operator in has no place there.
	signIn := "/"
	if os.Getenv("NOVATE_LOG") == "" {
		if signIn, err = console.SignInPath(ctx, h.Store, operator); err != nil {
			return err
		}
		signIn += "  (signs an operator in, once)"
	}
	say(w, `Novate is %s.

  Console         %[2]s%[7]s
  API             %[2]s%[8]s
  Temporal's UI   %[2]s%[3]s/
  Temporal        %[4]s, namespace %[5]s
  Operator token  %[6]s

  export NOVATE_URL=%[2]s NOVATE_TOKEN=$(cat %[6]q)
  novate status

Ctrl-C stops it.`, describeClock(api.Mode(clock), clock.Now), address, console.TemporalPath,
		h.stack.TemporalAddress, h.stack.Namespace, filepath.Join(h.stack.StateDir, statedir.TokenFile), signIn, h.fixGreeting())
	return nil
}

// serveHTTP answers until ctx ends, and then gives the requests under way a moment to finish.
func serveHTTP(ctx context.Context, listener net.Listener, handler http.Handler, log *slog.Logger) error {
	server := &http.Server{
		Handler: handler, ErrorLog: slog.NewLogLogger(log.Handler(), slog.LevelWarn),
		ReadHeaderTimeout: 10 * time.Second, IdleTimeout: 2 * time.Minute, MaxHeaderBytes: 64 << 10,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return fmt.Errorf("serve the API: %w", err)
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), 3*time.Second)
	defer cancel()
	if server.Shutdown(grace) != nil {
		return server.Close()
	}
	return nil
}
