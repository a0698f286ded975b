package api

import (
	"net/http"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/timetable"
)

func TestMarginRoutes(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	const explain, history, whatIf = "/v1/days/2026-03-02/margin/PART", "/v1/members/PART/margin", "/v1/members/PART/margin/what-if"
	own, other := u.as(access.Member, "PART"), u.as(access.Member, "AGNT")

	own.call("GET "+explain, "").wantProblem(http.StatusNotFound, "PART has no requirement")
	if h := get[MarginHistory](own, history); len(h.Days) != 0 {
		t.Errorf("before any requirement, the history is %+v", h)
	}
	_, err := u.house.Activities.PublishMargin(t.Context(), u.reach(timetable.MarginPublish))
	must(t, err)
	u.submit("trades", tradeHeader+"XNYS,T1,2026-03-02,ABC,PART,AGNT,1000000,50")

	h := get[MarginHistory](own, history)
	if len(h.Days) != 1 || h.Days[0].Date != today || len(h.Backtests) != 2 {
		t.Fatalf("the history is %+v", h)
	}
	if e := get[margin.Explanation](own, explain); e.Total != h.Days[0].Requirement || len(e.Charges) == 0 {
		t.Errorf("want an explanation of %s, got %+v", h.Days[0].Requirement, e)
	}
	if earlier := get[MarginHistory](own, history+"?date=2026-02-27"); len(earlier.Days) != 0 {
		t.Errorf("the history up to an earlier day is %+v", earlier)
	}

	received := u.received()
	standing := decode[Forecast](own.call("POST "+whatIf, ""), http.StatusOK)
	if standing.After.Total != standing.Before.Total || standing.Before.Total <= h.Days[0].Requirement || standing.After.Date != today+1 {
		t.Errorf("with no proposal, today's trade should raise both of tomorrow's figures alike: %+v", standing)
	}
	const header = "buyer,seller,cusip,quantity,price\n"
	for name, body := range map[string]string{"CSV": header + ",PART,ABC,500000,50", "JSON": `[{"seller": "PART", "cusip": "ABC", "quantity": 500000}]`} {
		if f := decode[Forecast](own.call("POST "+whatIf, body), http.StatusOK); f.Before.Total != standing.Before.Total || f.After.Total >= f.Before.Total {
			t.Errorf("%s: selling half takes the requirement from %s to %s", name, f.Before.Total, f.After.Total)
		}
	}
	blotter := decode[Forecast](own.call("POST "+whatIf, "Account,Action,Symbol,Qty\nX1,Sold,ABC,500000\nX1,Bought,ABC260320C00050000,2\n"), http.StatusOK)
	if blotter.After.Total >= blotter.Before.Total || !strings.Contains(strings.Join(blotter.Notes, "\n"), "line 3, ABC260320C00050000, quantity 2, was left out") {
		t.Errorf("a broker's sale takes the requirement from %s to %s, with the notes %q", blotter.Before.Total, blotter.After.Total, blotter.Notes)
	}
	own.call("POST "+whatIf, header+"PART,,NOSUCH,1,50").wantProblem(http.StatusUnprocessableEntity, "NOSUCH")
	if u.received() != received {
		t.Error("a what-if was booked")
	}

	for _, request := range []string{"GET " + explain, "GET " + history, "POST " + whatIf} {
		other.call(request, "").wantProblem(http.StatusForbidden)
	}
	u.call("GET /v1/members/NOBODY/margin", "").wantProblem(http.StatusNotFound, "NOBODY")
	u.call("POST /v1/members/NOBODY/margin/what-if", "").wantProblem(http.StatusNotFound, "NOBODY")
}
