package activities_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/internal/input"
)

func TestResendsAcrossBatchesAndDays(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	h.receive(trades("Mon 10:00:00,NYSE,T1,Mon,KILN,A,B,100,20", "Mon 10:00:00,NYSE,T1,Mon,KILN,A,B,100,20.00,Tue"))
	h.receive(trades(
		"Mon 10:01:00,NYSE,T2,Mon,KILN,A,B,1,20",
		"Mon 10:01:00,NYSE,T1,Mon,KILN,A,B,100,20.0",
		"Mon 10:01:00,NYSE,T3,Mon,KILN,A,B,0,20"))
	// Other terms come first, so the true resend must be compared with the books and not with them.
	h.receive(trades(
		"Tue 10:00:00,NYSE,T1,Mon,KILN,A,B,999,20",
		"Tue 10:00:00,NYSE,T1,Mon,KILN,A,B,100,20",
		"Tue 10:00:00,NYSE,T3,Mon,KILN,A,B,2,20",
		"Tue 10:00:00,NYSE,T1,Tue,KILN,A,B,4,20"))
	h.mustRun("Tue 16:30:00")

	h.wantReport("Mon", "contracts", "NYSE/T1,A,B,KILN,100", "NYSE/T2,A,B,KILN,1")
	h.wantReport("Mon", "rejects", "trades.csv,4,BAD_QUANTITY")
	h.wantReport("Tue", "contracts", "NYSE/T3,A,B,KILN,2,40.00,Mon,Tue", "NYSE/T1,A,B,KILN,4,80.00,Tue,Wed")
	h.wantReport("Tue", "rejects", "trades.csv,2,DUPLICATE_ID")
	h.wantReport("Tue", "positions", "A,KILN,103", "B,KILN,-103")
}

func TestAResendSucceedsThoughItsTermsNoLongerWould(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	h.receive(trades("Mon 10:00:00,NYSE,T1,Mon,KILN,A,B,100,20"))
	h.mustRun("Mon 11:45:00")
	h.receive(table(input.Securities, "symbol,eligibility")("KILN,none"))
	h.receive(trades("Mon 12:00:00,NYSE,T1,Mon,KILN,A,B,100,20", "Mon 12:00:00,NYSE,T2,Mon,KILN,A,B,100,20"))
	h.mustRun("Mon 15:10:00")
	h.wantReport("Mon", "contracts", "NYSE/T1")
	h.wantReport("Mon", "rejects", "trades.csv,3,NOT_ELIGIBLE")
}

func TestReversalsAcrossBatchesAndDays(t *testing.T) {
	t.Parallel()
	h := newHouse(t, "cns.assume_delivery = true")
	h.receive(trades(
		"Mon 10:00:00,NYSE,T1,Mon,KILN,A,B,100,20",
		"Mon 10:00:00,NYSE,T2,Mon,KILN,C,D,10,20",
		"Mon 10:00:00,NYSE,T3,Mon,KILN,C,D,1,20",
		"Mon 10:00:00,NYSE,R3,Mon,,,,,,,T3"))
	h.receive(trades("Tue 11:30:00,NYSE,R2,Mon,,,,,,,T2", "Tue 11:30:01,NYSE,R1,Mon,,,,,,,T1"))
	h.receive(trades(
		"Wed 09:00:00,NYSE,R1,Mon,,,,,,,T1",
		"Wed 09:00:00,NYSE,R4,Mon,,,,,,,T3",
		"Wed 09:00:00,NYSE,R5,Mon,,,,,,,R2",
		"Wed 09:00:00,ARCA,R6,Mon,,,,,,,T1",
		"Wed 09:00:00,NYSE,R7,Tue,,,,,,,T1",
		"Wed 09:00:00,NYSE,R3,Mon,,,,,,,T2"))
	h.mustRun("Wed 16:30:00")

	h.wantReport("Tue", "contracts", "NYSE/R2,D,C,KILN,10,200.00,Mon,Tue,cns", "NYSE/R1,B,A,KILN,100,2000.00,Mon,Wed,cns")
	h.wantReport("Tue", "settlement", "A,0.00,2000.00,0.00,0.00,2000.00", "B,0.00,-2000.00,0.00,0.00,-2000.00")
	h.wantReport("Wed", "contracts")
	h.wantReport("Wed", "rejects", "trades.csv,3,ALREADY_REVERSED",
		"trades.csv,4,UNKNOWN_ORIGINAL", "trades.csv,5,UNKNOWN_ORIGINAL", "trades.csv,6,UNKNOWN_ORIGINAL", "trades.csv,7,DUPLICATE_ID")
	h.wantReport("Wed", "settlement", "A,0.00,-2000.00,0.00,0.00,-2000.00", "B,0.00,2000.00,0.00,0.00,2000.00")
}

// A batch's ids are looked up only as far as need be. A batch of one row leaves no room for that.
func TestHowTradesAreBatchedChangesNothing(t *testing.T) {
	t.Parallel()
	dice := rand.New(rand.NewPCG(1, 2))
	var rows []input.Row
	singly, batched := newHouse(t), newHouse(t)
	for i := range 300 {
		// Ids drift upwards, so that new ones keep coming among the repeats.
		id := func() int { return i/2 + dice.IntN(12) }
		text := fmt.Sprintf("Mon 10:00:00,NYSE,T%d,Mon,KILN,A,B,%d,20", id(), []int{0, 1, 1, 1, 1, 2}[dice.IntN(6)])
		if dice.IntN(5) == 0 {
			text = fmt.Sprintf("Mon 10:00:00,NYSE,T%d,Mon,,,,,,,T%d", id(), id())
		}
		row := singly.read(trades(text))[0]
		row.Line = i
		rows = append(rows, row)
		singly.journal(row)
	}
	for len(rows) > 0 {
		size := min(1+dice.IntN(12), len(rows))
		batched.journal(rows[:size]...)
		rows = rows[size:]
	}
	singly.mustRun("Mon 10:00:00")
	batched.mustRun("Mon 10:00:00")
	for _, name := range []string{"contracts", "rejects"} {
		want := singly.report("Mon", name, 0)
		if got := batched.report("Mon", name, 0); len(want) < 50 || !slices.Equal(got, want) {
			t.Errorf("%s in batches:\n%s\nsingly:\n%s", name, strings.Join(got, "\n"), strings.Join(want, "\n"))
		}
	}
}

// The statement is the one that docs/performance.md gives.
func TestAnArchivedTradeDateCannotBeBookedAgain(t *testing.T) {
	t.Parallel()
	h := newHouse(t, "cns.assume_delivery = true", "trades.max_age_days = 1")
	h.receive(trades("Mon 10:00:00,NYSE,T1,Mon,KILN,A,B,100,20", "Tue 10:00:00,NYSE,T1,Tue,KILN,A,B,1,20"))
	h.mustRun("Wed 00:00:00")
	h.sql(`drop table contracts_2026_03_02`)
	h.receive(trades("Wed 10:00:00,NYSE,T1,Mon,KILN,A,B,100,20", "Wed 10:00:00,NYSE,R1,Mon,,,,,,,T1", "Wed 10:00:00,NYSE,T1,Tue,KILN,A,B,1,20"))
	h.mustRun("Wed 16:30:00")

	h.wantReport("Wed", "contracts")
	h.wantReport("Wed", "rejects", "trades.csv,2,BAD_TRADE_DATE", "trades.csv,3,UNKNOWN_ORIGINAL")
	h.wantReport("Tue", "settlement", "A,0.00,2000.00,0.00,0.00,2000.00", "B,0.00,-2000.00,0.00,0.00,-2000.00")
	h.wantReport("Wed", "settlement", "A,0.00,20.00,0.00,0.00,20.00", "B,0.00,-20.00,0.00,0.00,-20.00")
}
