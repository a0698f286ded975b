package cns_test

import (
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

// chain has 300 shares, which complete five transactions only if HUB gets them.
func chain() *cns.Book {
	b := book(long("HUB", 300, 0), long("REST", 900, 1), short("SEL1", 1000, 300), short("SEL2", 300, 0), long("TINY", 100, 0))
	b.Orders = []*cns.DeliverOrder{order("BANK", "SEL2", 300), order("HUB", "BANK", 300), order("REST", "BANK", 900)}
	return b
}

func TestOneReceiptUnlocksAChain(t *testing.T) {
	b := chain()
	out := run(t, pass(cns.Night), b, "SEL1-300 SEL2-300 HUB+300 TINY+100 REST+200")
	if want := (cns.Tally{Transactions: 8, Completed: 5}); out.Tally != want || len(out.Delivered) != 2 || len(b.Orders) != 1 {
		t.Errorf("got %+v and %d orders left, want %+v and 1", out, len(b.Orders), want)
	}
}

func TestNoChainIsWorthAHigherGroup(t *testing.T) {
	b := chain()
	b.Instruct(priority("REST", "", member.High))
	run(t, pass(cns.Night), b, "SEL1-300 REST+300")
}

func TestTheHeuristicComesNearExhaustiveSearch(t *testing.T) {
	var total cns.Scores
	securities, reached := 0, 0
	for seed := uint64(0); securities < 1000; seed++ {
		m := newMarket(seed, 30, 0.4)
		s := m.pass.Score(m.book(kiln, 6+m.IntN(11), 4+m.IntN(27)))
		if s.Claims < 2 || s.Claims > 8 {
			continue
		}
		if s.Heuristic > s.Exhaustive {
			t.Fatalf("seed %d: exhaustive search missed an order: %+v", seed, s)
		}
		if securities++; s.Heuristic == s.Exhaustive {
			reached++
		}
		total.SmallestFirst += s.SmallestFirst
		total.Heuristic += s.Heuristic
		total.Exhaustive += s.Exhaustive
	}
	t.Logf("exhaustive %d, heuristic %d (the best in %d securities), smallest first %d", total.Exhaustive, total.Heuristic, reached, total.SmallestFirst)
	if 100*total.Heuristic < 99*total.Exhaustive {
		t.Error("the heuristic is below 99% of the best total")
	}
	if 100*total.SmallestFirst >= 99*total.Exhaustive {
		t.Error("these securities are too easy to show anything")
	}
}

func TestTheNightFindsWhatTheHeuristicMissesInUpToTwelveClaims(t *testing.T) {
	missed := 0
	for seed, securities := uint64(0), 0; securities < 300; seed++ {
		m := newMarket(seed, 40, 0.4)
		b := m.book(kiln, 16+m.IntN(12), 4+m.IntN(27))
		s := m.pass.Score(b)
		if s.Claims < 9 || s.Claims > 12 {
			continue
		}
		if securities++; s.Heuristic < s.Exhaustive {
			missed++
		}
		if out, err := m.pass.Run(b); err != nil || out.Completed != s.Exhaustive || s.Exhaustive < s.Heuristic {
			t.Fatalf("seed %d: the night completed %d, %v; the searches %+v", seed, out.Completed, err, s)
		}
	}
	if missed == 0 {
		t.Error("these securities are too easy to show anything")
	}
}

// The simulation's books are small. These are mostly large enough for the heuristic.
func TestTheNightNeverCompletesFewerThanAgeOrSize(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := newMarket(rapid.Uint64().Draw(t, "seed"), 60, rapid.Float64Range(0.1, 0.9).Draw(t, "covered"))
		b := m.book(kiln, 4+m.IntN(40), m.IntN(40))
		a := auditor{
			position: map[member.ID]money.Quantity{}, holding: map[member.ID]money.Quantity{}, received: map[claimKey]money.Quantity{},
			orders: append([]*cns.DeliverOrder{}, b.Orders...),
		}
		for i, account := range b.Accounts {
			a.position[account.Member], a.holding[account.Member] = account.Position, account.Holding
			b.Accounts[i].ClosedAge = 0 // the auditor has seen no close
		}
		out, err := m.pass.Run(b)
		if tally := a.judge(t, m.pass, b); err != nil || out.Tally != tally {
			t.Fatalf("the pass counts %+v, %v; the auditor %+v", out.Tally, err, tally)
		}
	})
}

func TestASearchThatRunsOutOfWorkIsRepeatable(t *testing.T) {
	var outcomes [2]cns.Outcome
	for i := range outcomes {
		m := newMarket(1, 150, 0.4)
		out, err := m.pass.Run(m.book(kiln, 150, 1000))
		if outcomes[i] = out; err != nil {
			t.Fatal(err)
		}
	}
	if !reflect.DeepEqual(outcomes[0], outcomes[1]) {
		t.Errorf("one night gave %+v and the same night %+v", outcomes[0].Tally, outcomes[1].Tally)
	}
}

// BenchmarkNight times the passes of a whole night, on one goroutine and with no database.
func BenchmarkNight(b *testing.B) {
	// Chosen so that age order completes about half.
	const covered = 0.48
	var tally cns.Tally
	var smallestFirst int
	for b.Loop() {
		b.StopTimer()
		m := newMarket(1, 150, covered)
		books := m.night(10_000, 200_000)
		tally, smallestFirst = cns.Tally{}, 0
		for _, book := range books {
			smallestFirst += m.pass.SmallestFirst(book)
		}
		b.StartTimer()
		for _, book := range books {
			out, err := m.pass.Run(book)
			if err != nil {
				b.Fatal(err)
			}
			tally.Add(out.Tally)
		}
	}
	b.ReportMetric(float64(tally.Transactions), "transactions")
	for unit, completed := range map[string]int{"%by-age": tally.CompletedByAge, "%smallest-first": smallestFirst, "%optimised": tally.Completed} {
		b.ReportMetric(100*float64(completed)/float64(tally.Transactions), unit)
	}
}
