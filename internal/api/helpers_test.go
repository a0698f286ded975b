package api

import (
	"encoding/json"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/housetest"
	"github.com/novate-clearing/novate/internal/pgtest"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/starter"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// The house's clock stands at now, after the day's first step and before its second.
var (
	today = calendar.NewDate(2026, time.March, 2)
	now   = today.At(calendar.Clock(6, 0))
)

const (
	tradeHeader = "source,trade_id,trade_date,cusip,buyer,seller,quantity,price\n"
	orderHeader = "agent,order_id,participant,etf,side,units,trade_date,basket,cash\n"
)

// user calls the API with one token.
type user struct {
	*testing.T
	house    *starter.House
	database string
	handler  http.Handler
	token    string
}

// newOperator opens a house with the members AGNT and PART and the fund ABC, in three submissions.
func newOperator(t *testing.T) user {
	t.Helper()
	ctx := t.Context()
	u := user{T: t, database: pgtest.URL(t)}
	u.house = housetest.Paused(t, u.database, now)
	u.handler = New(u.house, "test", slog.New(slog.NewTextHandler(t.Output(), nil)))

	must(t, u.house.Store.Update(ctx, func(tx *store.Tx) (err error) {
		u.token, _, err = tx.CreateToken(ctx, access.Caller{Role: access.Operator, Subject: "olga"}, access.House)
		return err
	}))
	steps, err := u.house.Activities.OpenDay(ctx, today)
	must(t, err)
	_, err = u.house.Activities.OpenETFCycle(ctx, steps[0])
	must(t, err)

	u.submit("members", "member\nAGNT\nPART")
	u.submit("securities", "cusip,symbol,type,agent,unit_size\n99ABC0103,ABC,etf,AGNT,50000")
	u.submit("prices", "date,cusip,close\n2026-02-27,ABC,50")
	return u
}

// as has an operator make a token, and returns its holder.
func (u user) as(role access.Role, subject string) user {
	u.Helper()
	holder, err := json.Marshal(Holder{role, subject})
	must(u.T, err)
	u.token = decode[Token](u.call("POST /v1/tokens", string(holder)), http.StatusCreated).Secret
	return u
}

// answer is the response to a request of a test.
type answer struct {
	*testing.T
	*httptest.ResponseRecorder
}

// call makes a request such as "GET /v1/status". A header is written "Name: value".
func (u user) call(request, body string, headers ...string) answer {
	return u.stream(request, strings.NewReader(body), headers...)
}

func (u user) stream(request string, body io.Reader, headers ...string) answer {
	method, path, _ := strings.Cut(request, " ")
	r := httptest.NewRequestWithContext(u.Context(), method, path, body)
	r.Header.Set("Authorization", "Bearer "+u.token)
	for _, header := range headers {
		name, value, _ := strings.Cut(header, ": ")
		r.Header.Set(name, value)
	}
	a := answer{u.T, httptest.NewRecorder()}
	u.handler.ServeHTTP(a.ResponseRecorder, r)
	return a
}

func (u user) submit(kind, body string, headers ...string) Receipt {
	u.Helper()
	return decode[Receipt](u.call("POST /v1/inputs/"+kind, body, headers...), http.StatusOK)
}

func get[T any](u user, path string) T {
	u.Helper()
	return decode[T](u.call("GET "+path, ""), http.StatusOK)
}

func (u user) report(name string) []map[string]string {
	u.Helper()
	return get[Report](u, "/v1/days/2026-03-02/reports/"+name).Rows
}

// received counts the rows in the journal.
func (u user) received() int64 {
	u.Helper()
	progress, err := store.Get(u.Context(), u.house.Store, (*store.Tx).Progress)
	must(u.T, err)
	return progress.Received
}

func decode[T any](a answer, status int) (out T) {
	a.Helper()
	if a.Code != status {
		a.Fatalf("want status %d, got %d: %s", status, a.Code, a.Body)
	}
	must(a.T, json.Unmarshal(a.Body.Bytes(), &out))
	return out
}

// wantProblem checks the form of an error, and that it has each of the phrases.
func (a answer) wantProblem(status int, phrases ...string) Problem {
	a.Helper()
	p := decode[Problem](a, status)
	if kind := a.Header().Get("Content-Type"); kind != problemType || p.Status != status || p.Title == "" || p.Detail == "" {
		a.Errorf("not a problem: %s %s", kind, a.Body)
	}
	for _, phrase := range phrases {
		if !strings.Contains(a.Body.String(), phrase) {
			a.Errorf("want %q in %s", phrase, a.Body)
		}
	}
	return p
}
