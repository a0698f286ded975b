package api

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"net/http"
	"strings"
	"sync"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/store"
)

func trade(id string) string { return "XNYS," + id + ",2026-03-02,ABC,PART,AGNT,100,50.25\n" }

func TestEveryFormOfBodyGivesTheSameContract(t *testing.T) {
	t.Parallel()
	u := newOperator(t)

	book := excelize.NewFile()
	must(t, book.SetSheetRow("Sheet1", "A1", new(strings.Split(strings.TrimSpace(tradeHeader), ","))))
	must(t, book.SetSheetRow("Sheet1", "A2", &[]any{"XNYS", "XLSX", "2026-03-02", "ABC", "PART", "AGNT", 100, 50.25}))
	workbook, err := book.WriteToBuffer()
	must(t, err)

	var zipped bytes.Buffer
	zipper := gzip.NewWriter(&zipped)
	_, err = zipper.Write([]byte(tradeHeader + trade("GZIP")))
	must(t, err)
	must(t, zipper.Close())

	forms := []struct{ id, contentType, body string }{
		{"CSV", "text/csv", tradeHeader + trade("CSV")},
		{"CURL", "application/x-www-form-urlencoded", tradeHeader + trade("CURL")},
		{"GZIP", "application/gzip", zipped.String()},
		{"XLSX", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", workbook.String()},
		{"JSON", "application/json", `[{"source": "XNYS", "trade_id": "JSON", "trade_date": "2026-03-02", "symbol": "ABC",
			"buyer": "PART", "seller": "AGNT", "quantity": 100, "price": 50.25, "special": null}]`},
	}
	for i, form := range forms {
		if r := u.submit("trades", form.body, "Content-Type: "+form.contentType); r.Accepted != 1 {
			t.Fatalf("%s: %+v", form.id, r)
		}
		if got := u.report("contracts")[i]; got["ref"] != "XNYS/"+form.id || got["amount"] != "5025.00" {
			t.Errorf("%s gives %v", form.id, got)
		}
	}
}

func TestTheServerStampsRows(t *testing.T) {
	t.Parallel()
	r := newOperator(t).submit("trades", "received_at,"+tradeHeader+"2026-03-02 01:45:00,"+trade("T1"))
	if r.ReceivedAt != now || len(r.Notes) != 1 || !strings.Contains(r.Notes[0], "received_at") {
		t.Errorf("want the house's time, and a note on the column; got %+v", r)
	}
}

func TestABadEventIsRejectedAlone(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	r := u.submit("trades?file=morning.csv", tradeHeader+trade("T1")+strings.Replace(trade("T2"), "PART", "NOBODY", 1)+trade("T3"))
	if r.Accepted != 2 || r.Rejected != 1 || len(u.report("contracts")) != 2 {
		t.Fatalf("got %+v", r)
	}
	if got := r.Rejections[0]; got.File != "morning.csv" || got.Line != 3 || got.Code != reject.UnknownMember {
		t.Errorf("the rejection is %+v", got)
	}
}

func TestABadReferenceFileIsRefusedWhole(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	before := u.received()
	p := u.call("POST /v1/inputs/prices", "date,cusip,close\n2026-02-26,ABC,49\n2026-02-25,ABC,cheap\n2026-02-24,NOPE,1").
		wantProblem(http.StatusUnprocessableEntity, "prices.csv:3:close", "prices.csv:4:cusip")
	if len(p.Errors) != 2 || u.received() != before {
		t.Errorf("want two faults and no row taken; got %+v, and %d rows", p.Errors, u.received()-before)
	}
}

func TestACallerSendsOnlyWhatIsItsOwn(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	agent, source := u.as(access.Member, "AGNT"), u.as(access.Source, "XNYS")
	before := u.received()

	agent.call("POST /v1/inputs/holdings", "member,cusip,quantity\nAGNT,ABC,100").wantProblem(http.StatusForbidden, "an operator")
	agent.call("POST /v1/inputs/prices", "date,cusip,close\n2026-03-02,ABC,1").wantProblem(http.StatusForbidden, "an operator")
	agent.call("POST /v1/inputs/trades", tradeHeader+trade("T1")).wantProblem(http.StatusForbidden, "a trade source")
	source.call("POST /v1/inputs/trades", tradeHeader+trade("T1")+strings.Replace(trade("T2"), "XNYS", "XNAS", 1)).
		wantProblem(http.StatusForbidden, "line 3", "nothing was taken")
	if u.received() != before {
		t.Error("rows were taken from a refused request")
	}
	if r := source.submit("trades", tradeHeader+trade("T1")); r.Accepted != 1 {
		t.Errorf("a source's own trade got %+v", r)
	}
}

func TestSendingAgainChangesNothing(t *testing.T) {
	t.Parallel()
	const holding = "member,cusip,quantity\nAGNT,ABC,100"

	t.Run("rows with ids", func(t *testing.T) {
		u := newOperator(t)
		for range 2 {
			if r := u.submit("trades", tradeHeader+trade("T1")); r.Accepted != 1 || len(u.report("contracts")) != 1 {
				t.Errorf("got %+v and %v", r, u.report("contracts"))
			}
		}
	})
	t.Run("rows without, unless a key says that they are new", func(t *testing.T) {
		u := newOperator(t)
		first, again, keyed := u.submit("holdings", holding), u.submit("holdings", holding), u.submit("holdings", holding, "Idempotency-Key: second")
		if first.Resend || !again.Resend || again.Submission != first.Submission || keyed.Resend {
			t.Errorf("got %+v, %+v and %+v", first, again, keyed)
		}
	})
	t.Run("the same rows in another file", func(t *testing.T) {
		u := newOperator(t)
		u.submit("holdings?file=holdings.csv", holding)
		if r := u.submit("holdings?file=copy.csv", "quantity,member,cusip\n\n100,AGNT,ABC"); !r.Resend {
			t.Errorf("got %+v", r)
		}
	})
	t.Run("a retry just after midnight, but not the next day's own rows", func(t *testing.T) {
		u := newOperator(t)
		u.walkTo(today.At(calendar.Clock(23, 59)))
		u.submit("holdings", holding)
		u.walkTo((today + 1).At(calendar.Clock(0, 1)))
		retry := u.submit("holdings", holding)
		u.walkTo((today + 1).At(calendar.Clock(1, 0)))
		if next := u.submit("holdings", holding); !retry.Resend || next.Resend {
			t.Errorf("got %+v and %+v", retry, next)
		}
	})
	t.Run("one key, many times at once", func(t *testing.T) {
		u := newOperator(t)
		before := u.received()
		answers := make([]answer, 8)
		var sending sync.WaitGroup
		for i := range answers {
			sending.Go(func() { answers[i] = u.call("POST /v1/inputs/holdings", holding, "Idempotency-Key: once") })
		}
		sending.Wait()
		for _, a := range answers {
			if r := decode[Receipt](a, http.StatusOK); r.Accepted != 1 {
				t.Errorf("got %+v", r)
			}
		}
		if taken := u.received() - before; taken != 1 {
			t.Errorf("%d rows were taken", taken)
		}
	})
	t.Run("a key is for one submission of one sender", func(t *testing.T) {
		u := newOperator(t)
		u.submit("trades", tradeHeader+trade("T1"), "Idempotency-Key: k")
		u.call("POST /v1/inputs/trades", tradeHeader+trade("T2"), "Idempotency-Key: k").wantProblem(http.StatusConflict, "new key")
		if r := u.as(access.Source, "XNYS").submit("trades", tradeHeader+trade("T2"), "Idempotency-Key: k"); r.Resend || r.Accepted != 1 {
			t.Errorf("another sender's use of the key got %+v", r)
		}
	})
}

func TestRowsBehindAStepAreKeptAndWait(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	// Nothing here runs the step of 06:30.
	must(t, u.house.Store.Update(t.Context(), func(tx *store.Tx) error { return tx.SetClock(t.Context(), today.At(calendar.Clock(7, 0)), true) }))

	r := decode[Receipt](u.call("POST /v1/inputs/trades", tradeHeader+trade("T1")), http.StatusAccepted)
	rows := get[List[map[string]string]](u, fmt.Sprintf("/v1/submissions/%d/rows", r.Submission)).Items
	if r.Waiting != 1 || len(rows) != 1 || rows[0]["trade_id"] != "T1" || len(u.report("contracts")) != 0 {
		t.Errorf("want the trade on record and not booked; got %+v and %v", r, rows)
	}
	if status := get[Status](u, "/v1/status"); status.House.WaitingInputs != 1 || status.Steps[1].State != "late" {
		t.Errorf("the status hides it: %+v", status)
	}
}

func TestARestoredCUSIPGetsANote(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	for _, upload := range [][3]string{
		{"securities", "cusip\n1234566", "line 2: CUSIP 1234566 was read as 001234566"},
		{"trades", tradeHeader + trade("T1") + strings.Replace(trade("T2"), "ABC", "99ABC010", 1), "line 3: CUSIP 99ABC010 was read as 99ABC0103"},
	} {
		if r := u.submit(upload[0], upload[1]); r.Rejected > 0 || len(r.Notes) != 1 || !strings.Contains(r.Notes[0], upload[2]) {
			t.Errorf("want the note %q, got %+v", upload[2], r)
		}
	}
}
