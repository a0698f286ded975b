package tests

import (
	"context"
	"flag"
	"fmt"
	"maps"
	"testing"

	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/interceptor"
	sdklog "go.temporal.io/sdk/log"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/audit"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/postgres"
	"github.com/novate-clearing/novate/internal/report"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/starter"
	"github.com/novate-clearing/novate/worker"
)

var (
	firstSeed = flag.Uint64("seed", 1, "the seed of the simulation's first house, and of the faults")
	simulated = flag.Int("days", 8, "how many business days to simulate in all")
)

const daysPerHouse = 50

// TestSimulation clears random days on real workflows whose activities misfire.
// An auditor follows each day, and at the end the journal is cleared again undisturbed.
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
	house, gremlin := disturbedHouse(t, seed, market.day, rules)
	books := newAuditor(t, market.calendar, rules.CNS.AssumeDelivery)

	var rows []input.Row
	var dates []calendar.Date
	asEnded := reports{}
	for range days {
		day, sent := market.next(books.longs())
		for _, s := range sent {
			rows = append(rows, s.row())
		}
		clearThrough(t, starter.Replay{House: house, Calendar: market.calendar, Through: day}, rows)
		today := storedReports(t, house.Store, day)
		if books.follow(day, sent, today); t.Failed() {
			return
		}
		maps.Copy(asEnded, today)
		dates = append(dates, day)
	}

	// Neither later inputs nor later settings have altered a day that had ended.
	storedReports(t, house.Store, dates...).wantSame(t, asEnded)
	for finding, err := range audit.Days(t.Context(), house.Store, emptyBooks(t), dates) {
		if must(t, err); len(finding.Differences) > 0 {
			t.Fatalf("undisturbed, %s comes out differently: %+v", finding.Day, finding.Differences)
		}
	}
	t.Logf("%d days from %s: %d rows, of which %d rejected; %d contracts; %s", days, dates[0], len(rows), books.rejected, books.booked, gremlin)
	if days >= 8 {
		books.wantEveryKind()
	}
	if days == daysPerHouse {
		gremlin.wantThorough(t)
	}
}

// clearThrough takes up a replay where it stood, as after a crash.
func clearThrough(t *testing.T, replay starter.Replay, rows []input.Row) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	replay.Inputs = func(yield func(input.Row, error) bool) {
		for _, row := range rows {
			if !yield(row, nil) {
				return
			}
		}
	}
	for _, err := range replay.Days(ctx) {
		if err != nil {
			t.Fatalf("%s: %v", replay.Through, err)
		}
	}
}

func disturbedHouse(t *testing.T, seed uint64, first calendar.Date, rules settings.Rules) (*starter.House, *gremlin) {
	t.Helper()
	ctx, s, g := t.Context(), startServers(t), &gremlin{seed: seed, done: map[string]map[mischief]int{}}
	books, err := store.Open(ctx, s.DatabaseURL)
	must(t, err)
	t.Cleanup(books.Close)
	var installation store.Installation
	must(t, books.Update(ctx, func(tx *store.Tx) (err error) {
		installation, err = tx.Install(ctx, store.Installation{Scenario: "simulation", FirstDay: first}, rules)
		return err
	}))
	c, err := client.DialContext(ctx, client.Options{
		HostPort: s.TemporalAddress, Logger: sdklog.NewStructuredLogger(s.Log), Interceptors: []interceptor.ClientInterceptor{g},
	})
	must(t, err)
	t.Cleanup(c.Close)
	g.house = starter.NewHouse(books, c, installation)
	w := worker.New(c, g.house.Queue(), g.house.Activities, false)
	must(t, w.Start())
	t.Cleanup(w.Stop)
	return g.house, g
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
