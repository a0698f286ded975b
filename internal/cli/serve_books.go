package cli

import (
	"context"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/scenario"
	"github.com/novate-clearing/novate/internal/statedir"
	"github.com/novate-clearing/novate/internal/store"
)

// liveBooks starts the books that serve runs, or checks the ones that are there.
type liveBooks struct {
	serveOptions
	settings settings.Rules
	stderr   io.Writer
	// history, if set, is a scenario that new books have received before their clock starts.
	history *scenario.Scenario
}

func newLiveBooks(o serveOptions, stderr io.Writer) (*liveBooks, error) {
	switch {
	case o.data == "":
		return nil, badInputf("--data is blank: name the folder that keeps the books")
	case o.paused && o.clock == 0:
		return nil, badInputf("--paused needs --clock, to say when the clock stands")
	}
	if usual := filepath.Join(o.data, statedir.RulesFile); o.rules == "" {
		if _, err := os.Stat(usual); err == nil {
			o.rules = usual
		}
	}
	rules, err := readRules(o.rules)
	return &liveBooks{serveOptions: o, settings: rules, stderr: stderr}, err
}

func (b *liveBooks) install(ctx context.Context, tx *store.Tx) (store.Installation, error) {
	if _, err := tx.LockBooks(ctx); err != nil {
		return store.Installation{}, err
	}
	installation, err := tx.Installation(ctx)
	if err != nil {
		return installation, err
	}
	if installation.ID != "" {
		return installation, b.check(ctx, tx)
	}
	if err := tx.SetClock(ctx, b.clock, b.paused); err != nil {
		return installation, err
	}
	clock, err := tx.Clock(ctx)
	if err != nil {
		return installation, err
	}
	if b.history != nil {
		return tx.Install(ctx, store.Installation{FirstDay: b.history.FirstDay}, b.settings)
	}
	if b.settings.CNS.Seed == settings.Default().CNS.Seed && !b.paused {
		b.settings.CNS.Seed = rand.Text()
	}
	return tx.Install(ctx, store.Installation{FirstDay: b.settings.NewCalendar().BusinessDayFrom(clock.Now.Date())}, b.settings)
}

// check says which flags cannot apply to books that have started.
func (b *liveBooks) check(ctx context.Context, tx *store.Tx) error {
	clock, err := tx.Clock(ctx)
	switch {
	case err != nil:
		return err
	case b.clock != 0 && clock.SetTo == 0:
		return badInputf("--clock: the books in %s are not a sandbox; leave it out, or choose a new folder", b.data)
	case b.paused && !clock.Paused:
		return badInputf("--paused: the sandbox in %s has a running clock; leave it out, or choose a new folder", b.data)
	case b.clock != 0 && b.clock < clock.Now:
		say(b.stderr, "Note: this sandbox's clock is past --clock, and goes on from where it is.")
	}
	if b.rules != "" {
		say(b.stderr, "Note: %s is read only for new books. \"novate settings\" shows and changes those in force.", b.rules)
	}
	return nil
}

// ensureOperatorToken makes a token whenever the state folder has none: whoever
// can write there has the books anyway.
func (h *house) ensureOperatorToken(ctx context.Context) (operator access.Caller, err error) {
	path := filepath.Join(h.stack.StateDir, statedir.TokenFile)
	text, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return operator, err
	}
	if operator, valid, err := h.Store.Authenticate(ctx, strings.TrimSpace(string(text))); valid || err != nil {
		return operator, err
	}
	operator = access.Caller{Role: access.Operator, Subject: "first"}
	err = h.Store.Update(ctx, func(tx *store.Tx) (err error) {
		var secret string
		if secret, operator.Token, err = tx.CreateToken(ctx, operator, access.House); err != nil {
			return err
		}
		return os.WriteFile(path, []byte(secret+"\n"), 0o600)
	})
	return operator, err
}
