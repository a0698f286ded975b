package tests

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"iter"
	"maps"
	"math/rand/v2"
	"testing"

	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/interceptor"
	sdklog "go.temporal.io/sdk/log"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/audit"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/postgres"
	"github.com/novate-clearing/novate/internal/report"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/walk"
	"github.com/novate-clearing/novate/starter"
	"github.com/novate-clearing/novate/worker"
)

var (
	firstSeed = flag.Uint64("seed", 1, "the seed of the simulation's first house, and of the faults")
	simulated = flag.Int("days", 8, "how many business days to simulate in all")
)

const daysPerHouse = 50

// TestSimulation clears random days with activities that misfire. An auditor follows
// each day, and at the end the journal is cleared again undisturbed.
func TestSimulation(t *testing.T) {
	t.Parallel()
	for seed, left := *firstSeed, *simulated; left > 0; seed, left = seed+1, left-daysPerHouse {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			t.Parallel()
			days := min(left, daysPerHouse)
			t.Cleanup(func() {
				if t.Failed() {
					t.Logf("to repeat: go test ./tests -run TestSimulation -seed %d -days %d", seed, days)
				}
			})
			simulate(t, seed, days)
		})
	}
}

func simulate(t *testing.T, seed uint64, days int) {
	market := newMarket(seed)
	rules := settings.Default()
	rules.CNS.AssumeDelivery = seed%4 == 0
	gremlin := &gremlin{seed: seed, done: map[string]map[mischief]int{}}
	// Temporal more than doubles the cost of a day, so most houses are walked.
	open := gremlin.walkedHouse
	if seed%5 == 1 {
		open = gremlin.temporalHouse
	}
	house, clearThrough := open(t, installer(t, market.day, rules))
	books := newAuditor(t, market.calendar, rules.CNS.AssumeDelivery)

	var rows []input.Row
	var dates []calendar.Date
	asEnded := reports{}
	for range days {
		day, sent := market.next(books.longs())
		for _, s := range sent {
			rows = append(rows, s.row())
		}
		ctx, cancel := context.WithTimeout(t.Context(), patience)
		err := clearThrough(ctx, feedOf(rows), day)
		if cancel(); err != nil {
			t.Fatalf("%s: %v", day, err)
		}
		today := storedReports(t, house, day)
		if books.follow(day, sent, today); t.Failed() {
			return
		}
		maps.Copy(asEnded, today)
		dates = append(dates, day)
	}

	// Neither later inputs nor later settings have altered a day that had ended.
	storedReports(t, house, dates...).wantSame(t, asEnded)
	wantAuditToAgree(t, house, dates)
	t.Logf("%d days from %s: %d rows, of which %d rejected; %d contracts; %s", days, dates[0], len(rows), books.rejected, books.booked, gremlin)
	if days >= 8 {
		books.wantEveryKind()
	}
	if days == daysPerHouse {
		gremlin.wantThorough(t)
	}
}

func installer(t *testing.T, firstDay calendar.Date, rules settings.Rules) func(*store.Store) store.Installation {
	return func(books *store.Store) (installation store.Installation) {
		must(t, books.Update(t.Context(), func(tx *store.Tx) (err error) {
			installation, err = tx.Install(t.Context(), store.Installation{Scenario: "simulation", FirstDay: firstDay}, rules)
			return err
		}))
		return installation
	}
}

func wantAuditToAgree(t *testing.T, house *store.Store, dates []calendar.Date) {
	t.Helper()
	for finding, err := range audit.Days(t.Context(), house, emptyBooks(t), dates) {
		if must(t, err); len(finding.Differences) > 0 {
			t.Fatalf("undisturbed, %s comes out differently: %+v", finding.Day, finding.Differences)
		}
	}
}

func feedOf(rows []input.Row) iter.Seq2[input.Row, error] {
	return func(yield func(input.Row, error) bool) {
		for _, row := range rows {
			if !yield(row, nil) {
				return
			}
		}
	}
}

// clearer takes up all the rows so far where it left off, as after a crash, and clears them through a day.
type clearer func(ctx context.Context, rows iter.Seq2[input.Row, error], through calendar.Date) error

func (g *gremlin) temporalHouse(t *testing.T, install func(*store.Store) store.Installation) (*store.Store, clearer) {
	ctx, s := t.Context(), startServers(t)
	books, err := store.Open(ctx, s.DatabaseURL)
	must(t, err)
	t.Cleanup(books.Close)
	c, err := client.DialContext(ctx, client.Options{
		HostPort: s.TemporalAddress, Logger: sdklog.NewStructuredLogger(s.Log), Interceptors: []interceptor.ClientInterceptor{g},
	})
	must(t, err)
	t.Cleanup(c.Close)
	g.house = starter.NewHouse(books, c, install(books))
	w := worker.New(c, g.house.Queue(), g.house.Activities, false)
	must(t, w.Start())
	t.Cleanup(w.Stop)
	return books, func(ctx context.Context, rows iter.Seq2[input.Row, error], through calendar.Date) error {
		for _, err := range (starter.Replay{House: g.house, Calendar: calendar.New(nil, nil), Inputs: rows, Through: through}).Days(ctx) {
			if err != nil {
				return err
			}
		}
		return nil
	}
}

func (g *gremlin) walkedHouse(t *testing.T, install func(*store.Store) store.Installation) (*store.Store, clearer) {
	books := emptyBooks(t)
	intake, dice := starter.NewHouse(books, nil, install(books)), rand.New(rand.NewPCG(g.seed, 1))
	walker := &walk.Walker{Do: activities.New(books, nil)}
	walker.Around = func(ctx context.Context, attempt walk.Attempt) (result json.RawMessage, err error) {
		what := drawMischief(dice)
		if what == failAtLast {
			// The worker dies, and what it had in memory goes with it.
			if _, err := attempt(ctx); err != nil {
				return nil, err
			}
			walker.Do = activities.New(books, nil)
		}
		text, err := g.disturb("any", what, func() (any, error) { return attempt(ctx) })
		result, _ = text.(json.RawMessage)
		return result, err
	}
	return books, func(ctx context.Context, rows iter.Seq2[input.Row, error], through calendar.Date) error {
		if err := intake.Preload(ctx, rows, through.End()); err != nil {
			return err
		}
		return walker.To(ctx, through.End())
	}
}

func emptyBooks(t *testing.T) *store.Store {
	t.Helper()
	cluster, err := postgres.Start(t.Context(), postgres.Options{Dir: t.TempDir(), Temporary: true})
	must(t, err)
	t.Cleanup(func() { must(t, cluster.Stop()) })
	books, err := store.Open(t.Context(), cluster.URL("postgres"))
	must(t, err)
	t.Cleanup(books.Close)
	return books
}

// storedReports reads what a replay would write for some days.
func storedReports(t *testing.T, books *store.Store, days ...calendar.Date) reports {
	t.Helper()
	out := t.TempDir()
	for _, day := range days {
		must(t, report.WriteDay(t.Context(), books, out, day, store.Reports()))
	}
	return readReports(t, out)
}
