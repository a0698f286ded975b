package api

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/walk"
)

func TestNobodyMendsTheirWayRoundADeadline(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	const trade, decision = tradeHeader + "XNYS,T1,2026-03-02,ABC,AGNT,PART,1,50", "agent,order_id,decision\nAGNT,O1,confirm"
	before := u.received()
	u.as(access.Source, "XNYS").call("POST /v1/inputs/trades?mend=true&reason=late", trade).wantProblem(http.StatusForbidden, "only an operator")
	u.call("POST /v1/inputs/etf_decisions?mend=true&reason=late", decision).wantProblem(http.StatusForbidden, "cannot go ahead")
	u.call("POST /v1/inputs/trades?mend=true&reason=late", trade).wantProblem(http.StatusConflict, "nothing to mend")
	if u.received() != before {
		t.Error("the journal took a row")
	}
}

func TestAMendGoesAheadOfAnInputThatCannotBeHandled(t *testing.T) {
	t.Parallel()
	u, tomorrow := newOperator(t), today+1
	walker := walk.Walker{Do: u.house.Activities}
	walkTo := func(at calendar.Instant) error {
		must(t, u.house.Store.Update(t.Context(), func(tx *store.Tx) error { return tx.SetClock(t.Context(), at+1, true) }))
		return walker.To(t.Context(), at)
	}
	u.submit("sft", "member,cusip,quantity\nAGNT,ABC,1000000000")
	must(t, walkTo(tomorrow.At(calendar.Clock(6, 40))))
	u.submit("prices", "date,cusip,close\n2026-03-02,ABC,500000000")
	must(t, walkTo(tomorrow.At(calendar.Clock(6, 50))))
	stuck := decode[Receipt](u.call("POST /v1/inputs/defaults", "member\nPART"), http.StatusAccepted)
	publish := tomorrow.At(calendar.Clock(7, 5))
	if err := walkTo(publish); err == nil {
		t.Fatal("the step got past a default that cannot be valued")
	}

	u.submit("prices?mend=true&reason=zeros", "date,cusip,close\n2026-03-02,ABC,50")
	must(t, walkTo(publish))
	if receipt := get[Receipt](u, fmt.Sprint("/v1/submissions/", stuck.Submission)); receipt.Accepted != 1 {
		t.Errorf("the default came to %+v", receipt)
	}
}
