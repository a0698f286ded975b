package api

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
)

func TestNobodyMendsTheirWayRoundADeadline(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	const trade, decision = tradeHeader + "XNYS,T1,2026-03-02,ABC,AGNT,PART,1,50", "agent,order_id,decision\nAGNT,O1,confirm"
	before := u.received()
	u.as(access.Source, "XNYS").call("POST /v1/inputs/trades?mend=true&reason=late", trade).wantProblem(http.StatusForbidden, "only an operator")
	u.call("POST /v1/inputs/etf_decisions?mend=true&reason=late", decision).wantProblem(http.StatusForbidden, "cannot go ahead")
	u.call("POST /v1/inputs/trades?mend=true&reason=late", trade).wantProblem(http.StatusForbidden, "mend a price instead")
	u.call("POST /v1/inputs/quotes?mend=true&reason=late", "cusip,price\nABC,50").wantProblem(http.StatusConflict, "nothing to mend")
	if u.received() != before {
		t.Error("the journal took a row")
	}
}

func TestAMendGoesAheadOfAnInputThatCannotBeHandled(t *testing.T) {
	t.Parallel()
	u, tomorrow := newOperator(t), today+1
	u.walkTo(tomorrow.At(calendar.Clock(6, 40)))
	u.submit("prices", "date,cusip,close\n2026-03-02,ABC,500000000")
	books, err := pgx.Connect(t.Context(), u.database)
	must(t, err)
	defer books.Close(t.Context())
	_, err = books.Exec(t.Context(), `
		create function planted() returns trigger language plpgsql as $$
		  begin assert (select max(price_nanos) from closes) < 1e15, 'a planted fault'; return new; end$$;
		create trigger planted before insert on closeouts execute function planted()`)
	must(t, err)
	stuck := decode[Receipt](u.call("POST /v1/inputs/defaults", "member\nPART"), http.StatusAccepted)
	publish := tomorrow.At(calendar.Clock(7, 5))

	mend := func() Receipt {
		return u.submit("prices?mend=true&reason=zeros", "date,cusip,close\n2026-03-02,ABC,50", "Idempotency-Key: zeros")
	}
	first := mend()
	u.walkTo(publish)
	if again := mend(); !again.Resend || again.Submission != first.Submission {
		t.Errorf("the mend's resend got %+v", again)
	}
	if receipt := get[Receipt](u, fmt.Sprint("/v1/submissions/", stuck.Submission)); receipt.Accepted != 1 {
		t.Errorf("the default came to %+v", receipt)
	}
}
