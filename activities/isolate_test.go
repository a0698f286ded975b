package activities_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/internal/input"
)

// plant has PostgreSQL fail with an SQLSTATE on each new row of a table for which a condition holds.
func (h *house) plant(table, condition, state string) {
	h.t.Helper()
	h.sql(`create or replace function planted() returns trigger language plpgsql as $$begin raise 'planted' using errcode = tg_argv[0]; end$$`)
	h.sql(fmt.Sprintf(`create trigger planted_%[3]s before insert on %[1]s for each row when (%[2]s) execute function planted('%[3]s')`, table, condition, state))
}

func TestARowThatFailsIsRejectedAloneHoweverItIsBatched(t *testing.T) {
	t.Parallel()
	var rows, wantRejects, wantContracts []string
	for i := range 150 {
		id, code := fmt.Sprint("T", i), ""
		switch {
		case i == 0 || i == 149 || i > 20 && i < 130:
			id, code = fmt.Sprint("LONG", i), "TOO_LARGE"
		case i == 7:
			id, code = "ODD", "CANNOT_BOOK"
		case i == 8:
			id = "T1" // a resend, from across a row that fails
		}
		rows = append(rows, fmt.Sprintf("Tue 10:00:00,NYSE,%s,Mon,KILN,A,B,1,20", id))
		if code != "" {
			wantRejects = append(wantRejects, fmt.Sprintf("trades.csv,%d,%s", i+2, code))
		} else if i != 8 {
			wantContracts = append(wantContracts, "NYSE/"+id)
		}
	}
	for _, size := range []int{150, 16} {
		t.Run(fmt.Sprint(size, " rows a batch"), func(t *testing.T) {
			t.Parallel()
			h := newHouse(t, "cns.assume_delivery = true")
			h.plant("contracts", "new.source_id like 'LONG%'", "54000")
			h.plant("contracts", "new.source_id = 'ODD'", "22P02")
			for batch := range slices.Chunk(h.read(trades(rows...)), size) {
				h.journal(batch...)
			}
			h.mustRun("Tue 16:30:00")
			h.wantReport("Tue", "rejects", wantRejects...)
			h.wantReport("Tue", "contracts", wantContracts...)
			// The instant still has one pass, and it comes although the last row was rejected.
			h.wantReport("Tue", "movements", "day,A,KILN,37", "day,B,KILN,-37")
			if alerts := h.alerts("Tue"); len(alerts) == 0 || !strings.Contains(alerts[0].Message, "line 2 of trades.csv") {
				t.Errorf("got the alerts %+v", alerts)
			}
		})
	}
}

func TestARowThatOverflowsIsRejectedAlone(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	h.receive(trades("Mon 08:00:00,NYSE,T1,Mon,KILN,A,B,1,20", "Tue 08:00:00,NYSE,T2,Tue,LOOM,A,B,1,20"))
	h.mustRun("Tue 10:00:00")
	// No limit foresees totals that are nearly full: one that is added to in Go, and one in SQL.
	h.sql(`update cns_books set positions = '{9223372036854775800,-9223372036854775800}' where cusip = 'KILN'`)
	h.sql(`update contract_totals set gross_cents = 9223372036854770000 where settlement_date = '2026-03-04'`)
	h.receive(trades(
		"Tue 10:05:00,NYSE,T3,Mon,KILN,A,B,100,20", "Tue 10:05:00,NYSE,T4,Tue,LOOM,A,B,1,20",
		"Tue 10:05:00,NYSE,T5,Tue,LOOM,A,B,100,20", "Tue 10:05:00,NYSE,T6,Mon,KILN,B,A,100,20"))
	h.check(h.do.HandleInputs(t.Context(), h.instant("Tue 10:06:00")))
	h.wantReport("Tue", "rejects", "trades.csv,2,TOO_LARGE", "trades.csv,4,TOO_LARGE")
	h.wantReport("Tue", "contracts", "NYSE/T2", "NYSE/T4", "NYSE/T6")
}

func TestAReferenceRowThatFailsIsRejectedAlone(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	h.plant("members", "new.member = 'F'", "54000")
	h.receive(table(input.Members, "member")("E", "F", "G"), trades("Mon 10:00:00,NYSE,T1,Mon,KILN,E,G,1,20", "Mon 10:00:00,NYSE,T2,Mon,KILN,E,F,1,20"))
	h.mustRun("Mon 10:00:00")
	h.wantReport("Mon", "rejects", "members.csv,3,TOO_LARGE", "trades.csv,3,UNKNOWN_MEMBER")
}

func TestNoRowIsBlamedForAFailureThatComesWithoutIt(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	h.receive(trades("Mon 10:00:00,NYSE,T1,Mon,KILN,A,B,10,20"), holdings("Tue 09:00:00,B,KILN,10"))
	h.mustRun("Tue 07:05:00")
	h.plant("movements", "true", "22003")
	h.plant("rejects", "true", "22003")
	if err := h.runTo("Tue 10:00:00"); err == nil {
		t.Fatal("the books went on")
	}
	h.sql(`drop function planted cascade`)
	h.mustRun("Tue 10:00:00")
	h.wantReport("Tue", "rejects")
	h.wantReport("Tue", "movements", "day,A,KILN,10", "day,B,KILN,-10")
}

func TestAnOverflowInAStepNamesTheLargestPosition(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	h.receive(prices("Fri,KILN,50", "Fri,LOOM,9000"), trades("Mon 09:00:00,NYSE,T1,Mon,KILN,B,A,1,50", "Mon 09:00:00,NYSE,T2,Mon,LOOM,C,D,1,9000"))
	h.mustRun("Mon 20:30:00")
	h.sql(`update nets set quantities = array[quantities[1] * 2e15, quantities[2] * 2e15] where cusip = 'KILN'`)
	err := h.runTo("Tue 16:30:00")
	h.wantPhrase(fmt.Sprint(err), "(the largest open position is B's 2,000,000,000,000,000 KILN, at a price of up to 50.00)")
}
