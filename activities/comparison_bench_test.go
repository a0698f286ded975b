package activities_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// BenchmarkBondDay takes a day's submissions from the journal to stored contracts, with the
// 20:00 run and the comparison report. SR-NSCC-2015-005 gives 45,000 trades as a day's average.
func BenchmarkBondDay(b *testing.B) {
	for _, trades := range []int{45_000, 450_000} {
		b.Run(strconv.Itoa(trades), func(b *testing.B) {
			for b.Loop() {
				b.StopTimer()
				h := newHouse(b)
				want := h.journalBondDay(trades)
				h.compareTimed(b)
				compared := b.Elapsed()
				b.StartTimer()
				rows := len(h.report("Mon", "comparison", 1))
				b.StopTimer()
				b.ReportMetric((b.Elapsed() - compared).Seconds(), "s/report")
				// Now and then a stray side finds another trade's.
				if got := len(h.report("Mon", "contracts", 1)); rows != 2*trades || got < want || got > want+trades/1000 {
					b.Fatalf("got %d submissions and %d contracts, want %d and %d", rows, got, 2*trades, want)
				}
				b.StartTimer()
			}
		})
	}
}

// compareTimed runs the day through its comparison. The timer stops for the other steps, such as margin's.
func (h *house) compareTimed(b *testing.B) {
	for _, step := range h.walker.Steps {
		b.StartTimer()
		h.check(h.do.HandleInputs(b.Context(), step.At))
		if step.Name == timetable.BondComparison {
			h.check(h.walker.Take(h.t.Context(), step))
			b.StopTimer()
			return
		}
		b.StopTimer()
		h.check(h.walker.Take(h.t.Context(), step))
	}
}

// journalBondDay writes both sides of trades among 150 members in 10,000 bonds, up to an hour apart.
// 90% agree on receipt, 5% at 20:00 and 5% never. It returns how many compare.
func (h *house) journalBondDay(trades int) (compare int) {
	const members, issues = 150, 10_000
	var ids, symbols []string
	for i := range members {
		ids = append(ids, fmt.Sprint("M", i))
	}
	for i := range issues {
		symbols = append(symbols, fmt.Sprint("B", i, ",corporate_bond"))
	}
	h.receive(table(input.Members, "member")(ids...), table(input.Securities, "symbol,type")(symbols...))
	h.mustRun("Mon 06:30:00")

	random := rand.New(rand.NewPCG(1, 1))
	// A few members and bonds have most of the trades.
	skewed := func(n int) int { return random.IntN(1 + random.IntN(1+random.IntN(n))) }
	opening, today := h.instant("Mon 08:00:00"), h.date("Mon").String()
	var rows []input.Row
	for i := range trades {
		buyer, bond := skewed(members), fmt.Sprint("B", skewed(issues))
		seller := (buyer + 1 + skewed(members-1)) % members
		at, par := opening.Add(time.Duration(random.Int64N(int64(9*time.Hour)))), money.Quantity(5000*(1+skewed(40)))
		amount := money.Amount(par)*95 + money.Amount(random.Int64N(10*int64(par)))
		submit := func(at calendar.Instant, by int, side string, contra int) {
			rows = append(rows, input.Row{Kind: input.BondTrades, ReceivedAt: at, Row: tabular.Row{
				Cells: []string{ids[by], strconv.Itoa(i), "", side, ids[contra], bond, par.String(), amount.String(), today},
			}})
		}
		submit(at, seller, "sell", buyer)
		switch compare++; i % 40 {
		case 0, 1:
			amount += 5 * money.Dollar
		case 2:
			amount, compare = amount+100*money.Dollar, compare-1
		case 3:
			par, compare = par+1000, compare-1
		}
		submit(at.Add(time.Duration(random.Int64N(int64(time.Hour)))), buyer, "buy", seller)
	}
	slices.SortFunc(rows, func(x, y input.Row) int { return cmp.Compare(x.ReceivedAt, y.ReceivedAt) })
	for batch := range slices.Chunk(rows, input.MaxBatchRows) {
		h.journal(batch...)
	}
	return compare
}
