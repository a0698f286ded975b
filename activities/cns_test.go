package activities_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

var (
	deliverOrders = table(input.DeliverOrders, "received_at,order_id,date,deliverer,receiver,cusip,quantity")
	buyIns        = table(input.Instructions, "received_at,member,cusip,instruction,quantity,price")
)

// wantView checks the rows that one member sees of a report.
func (h *house) wantView(member, day, name string, want ...string) {
	h.t.Helper()
	var got []string
	h.check(h.books.View(h.t.Context(), func(tx *store.Tx) error {
		rows, err := tx.Report(h.t.Context(), name, h.date(day), access.Caller{Role: access.Member, Subject: member}, store.Page{})
		if err != nil {
			return err
		}
		for cells := rows.Next(); cells != nil; cells = rows.Next() {
			got = append(got, strings.Join(cells, ","))
		}
		return rows.Close()
	}))
	if got, want := strings.Join(got, "\n"), week.Replace(strings.Join(want, "\n")); got != want {
		h.t.Errorf("%s on %s, as %s sees it:\n%s\nwant:\n%s", name, day, member, got, want)
	}
}

func (h *house) wantCodes(day string, want ...string) {
	h.t.Helper()
	var got []string
	for _, row := range h.report(day, "rejects", 3) {
		got = append(got, strings.SplitN(row, ",", 2)[1])
	}
	if !slices.Equal(got, want) {
		h.t.Errorf("rejected on %s: %q, want %q", day, got, want)
	}
}

func TestDeliverOrders(t *testing.T) {
	h := newHouse(t)
	h.receive(holdings("Mon 09:00:00,A,KILN,10"), deliverOrders(
		"Mon 17:00:00,1,Tue,A,B,KILN,10",
		"Mon 17:00:00,1,Tue,A,B,KILN,10",
		"Mon 17:00:00,1,Tue,C,D,KILN,7", // another deliverer's id
		"Mon 17:00:00,2,Tue,C,A,KILN,6",
		"Mon 17:00:00,3,Tue,C,A,KILN,0",
		"Mon 17:00:00,3,Fri,C,A,KILN,1",
		"Mon 17:00:00,3,Tue,C,X,KILN,1"))
	h.mustRun("Tue 12:00:00")
	h.wantReport("Tue", "deliver_orders", "1,night,A", "1,open,C", "2,open,C")
	h.receive(deliverOrders(
		"Tue 15:10:00,1,Tue,B,C,KILN,10",
		"Tue 15:10:01,2,Tue,D,C,KILN,1",
		"Tue 16:00:00,1,Tue,A,B,KILN,10", // a resend is never late
		"Tue 16:00:00,1,Wed,A,B,KILN,10"))
	h.mustRun("Wed 12:00:00")
	h.wantCodes("Mon", "6,BAD_QUANTITY", "7,BAD_SETTLEMENT_DATE", "8,UNKNOWN_MEMBER")
	h.wantCodes("Tue", "3,BAD_SETTLEMENT_DATE", "5,DUPLICATE_ID")
	h.wantReport("Tue", "deliver_orders", "1,night,A", "1,day,C", "2,dropped,C", "1,day,B")
	h.wantReport("Tue", "night_cycle", "3,1,1")
	h.wantView("D", "Tue", "deliver_orders", "1,day,C,D,KILN,7")
}

func TestABuyInFromFilingToExecution(t *testing.T) {
	h := newHouse(t)
	h.stutter = true
	h.receive(
		trades("Mon 09:00:00,NYSE,T1,Fri,KILN,A,C,100,20", "Mon 09:00:00,NYSE,T2,Fri,KILN,B,D,50,20"),
		holdings("Tue 09:00:00,C,KILN,30"),
		buyIns(
			"Mon 12:00:00,A,KILN,buy_in",
			"Mon 17:00:00,A,KILN,buy_in,101",
			"Mon 17:00:00,A,KILN,buy_in,0",
			"Mon 17:00:00,A,KILN,buy_in",
			"Mon 18:00:00,A,KILN,buy_in,1",
			"Mon 18:00:00,B,KILN,buy_in,50",
			"Wed 15:10:00,A,KILN,buy_in_executed,,21",
			"Wed 15:10:01,A,KILN,buy_in_executed",
			"Wed 15:10:01,A,KILN,buy_in_executed,,0",
			"Wed 15:10:01,A,KILN,buy_in_executed,,21",
			"Wed 15:10:02,A,KILN,buy_in_executed,,21"),
		instructions("Mon 19:00:00,A,KILN,reorg,Tue,30"))
	h.mustRun("Thu 12:00:00")
	h.wantCodes("Mon", "2,NO_LONG_POSITION", "3,NO_LONG_POSITION", "4,BAD_QUANTITY", "6,BUY_IN_OPEN")
	h.wantCodes("Wed", "8,NOT_OPEN", "9,BAD_FIELD", "10,BAD_PRICE", "12,NOT_OPEN")
	h.wantReport("Mon", "buy_ins", "A,KILN,Mon,100,100,open", "B,KILN,Mon,50,50,open")
	h.wantView("A", "Tue", "buy_ins", "A,KILN,Mon,100,70,open,Wed")
	h.wantReport("Wed", "buy_ins", "A,KILN,Mon,100,0,executed", "B,KILN,Mon,50,50,expired")
	h.wantReport("Thu", "buy_ins")
	h.wantView("C", "Tue", "buy_in_notices", "C,KILN,A,100,Wed")
	h.wantReport("Wed", "buy_in_notices")
	h.wantReport("Wed", "contracts", "A/buy-in,C,A,KILN,70,1470.00,Wed,Thu,cns")

	mail := h.sql(`select subject from outbox where member = 'C' and subject not like 'Clearing Fund:%' order by id`)
	want := []string{"Buy-in notice: deliver 100 of KILN by 2026-03-04"}
	if !slices.Equal(mail, want) {
		t.Errorf("C was mailed %q, want %q", mail, want)
	}
}

func TestAMemberIsToldWhyItWaits(t *testing.T) {
	h := newHouse(t)
	h.receive(
		trades("Mon 10:00:00,NYSE,T1,Mon,KILN,A,C,10,20", "Mon 10:00:00,NYSE,T2,Mon,KILN,B,C,30,20"),
		instructions("Mon 17:00:00,B,KILN,priority,Tue,,high,day"),
		holdings("Mon 17:00:00,C,KILN,4", "Tue 09:00:00,C,KILN,5", "Tue 10:00:00,C,KILN,5", "Tue 11:00:00,C,KILN,26"))
	h.mustRun("Tue 09:30:00")
	h.check(h.do.HandleInputs(t.Context(), h.instant("Tue 09:30:00")))
	h.mustRun("Wed 12:00:00")
	h.wantView("A", "Tue", "allocations",
		"night,Mon 20:30:00,A,KILN,low,1,10,4,served by the optimiser until the supply ran out",
		"day,Tue 06:30:00,A,KILN,low,1,6,0,nothing was delivered",
		"day,Tue 09:00:00,A,KILN,low,1,6,0,the supply ran out in a higher group",
		"day,Tue 11:00:00,A,KILN,low,,6,6,served in full")
}
