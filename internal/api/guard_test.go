package api

import (
	"io"
	"log/slog"
	"net/http"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/internal/input"
)

func TestEveryErrorIsAProblem(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	for _, c := range []struct {
		request, body string
		status        int
		phrase        string
	}{
		{"GET /v1/nothing", "", 404, "/openapi.json"},
		{"GET /v1/days/2026-03-02/reports/nothing", "", 404, "settlement"},
		{"GET /v1/days/2026-02-30/reports/contracts", "", 422, "2026-02-30"},
		{"GET /v1/status?date=today", "", 422, "date"},
		{"GET /v1/etf/orders?status=lost", "", 422, "pended"},
		{"GET /v1/etf/orders?limit=10001", "", 422, "10000"},
		{"GET /v1/etf/orders?offset=-1", "", 422, "offset"},
		{"GET /v1/etf/orders/AGNT/%00", "", 400, "NUL"},
		{"GET /v1/etf/orders/AGNT/%ff", "", 400, "UTF-8"},
		{"GET /v1/submissions/99", "", 404, "99"},
		{"POST /v1/inputs/nothing", "a\n1", 404, "trades"},
		{"POST /v1/inputs/settings", "rules\nx", 404, "trades"},
		{"POST /v1/inputs/trades", "", 400, "body"},
		{"POST /v1/inputs/trades", tradeHeader, 422, "no rows"},
		{"POST /v1/inputs/trades", "source,price\nXNYS,1", 422, "trade_id"},
		{"POST /v1/inputs/trades", `{"source": "XNYS"}`, 422, "square brackets"},
		{"POST /v1/inputs/trades", `[{"source": `, 422, "JSON"},
		{"POST /v1/inputs/trades", "PK\x03\x04 not a workbook", 422, "nothing was taken"},
		{"POST /v1/etf/orders/AGNT/NONE/confirm", "", 409, `"code":"NOT_PENDED"`},
		{"POST /v1/tokens", `{"role": "member", "subject": "NOBODY"}`, 422, "members.csv"},
		{"POST /v1/tokens", `{"role": "king", "subject": "me"}`, 422, "operator"},
		{"POST /v1/tokens", `{`, 400, "body"},
		{"DELETE /v1/tokens/99", "", 404, "99"},
		{"PUT /v1/clock", `{"to": "noon"}`, 422, "noon"},
		{"PUT /v1/clock", `{"to": "2026-03-01 12:00:00"}`, 409, "back to"},
		{"PATCH /v1/settings", `{"settings": {"etf.threshold": 0.5}}`, 422, "reason"},
		{"PATCH /v1/settings", `{"settings": {"etf.treshold": 0.5}, "reason": "x"}`, 422, "etf.threshold"},
		{"PATCH /v1/settings", `{"settings": {"etf.threshold": -1}, "reason": "x"}`, 422, "etf.threshold"},
	} {
		t.Run(c.request+" "+c.phrase, func(t *testing.T) {
			u.T = t
			u.call(c.request, c.body).wantProblem(c.status, c.phrase)
		})
	}
}

func TestOnlyHealthNeedsNoToken(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	u.token = ""
	if health := get[Health](u, "/healthz"); health.Status != "ok" {
		t.Errorf("health is %+v", health)
	}
	refused := u.call("GET /openapi.json", "")
	refused.wantProblem(http.StatusUnauthorized)
	if got := refused.Header().Get("WWW-Authenticate"); got != "Bearer" {
		t.Errorf("WWW-Authenticate is %q", got)
	}

	u.house.Store.Close()
	u.call("GET /healthz", "").wantProblem(http.StatusServiceUnavailable)
}

func TestLimitsOnSize(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	before := u.received()
	tooLong := strings.Repeat("x", MaxBodyBytes+1)

	u.call("POST /v1/inputs/trades", tooLong).wantProblem(http.StatusRequestEntityTooLarge, "64 MiB")
	// This one does not say its length in advance.
	u.stream("POST /v1/inputs/trades", io.MultiReader(strings.NewReader(tooLong))).wantProblem(http.StatusRequestEntityTooLarge)
	u.call("POST /v1/inputs/holdings", "member,cusip,quantity\n"+strings.Repeat("AGNT,ABC,1\n", input.MaxUploadRows+1)).
		wantProblem(http.StatusRequestEntityTooLarge, "several parts")
	if u.received() != before {
		t.Error("rows were taken from a refused request")
	}
}

func TestEachTokenHasItsOwnLimitOnRate(t *testing.T) {
	t.Parallel()
	busy := newOperator(t)
	quiet := busy.as(access.Member, "AGNT")
	// An allowance that never refills keeps the machine's speed out of it.
	s := &server{house: busy.house, log: slog.New(slog.DiscardHandler), burst: 2}
	busy.handler = s.handler("test")
	quiet.handler = busy.handler

	for range s.burst {
		get[Status](busy, "/v1/status")
	}
	refused := busy.call("GET /v1/status", "")
	refused.wantProblem(http.StatusTooManyRequests, "batches")
	if refused.Header().Get("Retry-After") == "" {
		t.Error("there is no Retry-After")
	}
	get[Status](quiet, "/v1/status")
}
