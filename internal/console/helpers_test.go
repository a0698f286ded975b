package console

import (
	"html"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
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

var (
	monday  = calendar.NewDate(2026, time.March, 2)
	tuesday = monday + 1
)

// site is a console on a paused sandbox.
type site struct {
	*testing.T
	house    *starter.House
	handler  http.Handler
	operator client.Client
}

const temporalPage = "Temporal's own page"

// newSite has empty books, on which no day has opened.
func newSite(t *testing.T) site {
	t.Helper()
	house, log := housetest.Paused(t, pgtest.URL(t), monday.Start()), slog.New(slog.NewTextHandler(t.Output(), nil))
	c := Console{Books: house.Store, API: api.New(house, "test", log), Log: log, Namespace: "default"}
	c.Temporal = http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, temporalPage) })
	return site{t, house, c.Handler(), client.Client{URL: "http://novate", HTTP: &http.Client{Transport: c.API.As(access.House)}}}
}

// load submits rows that must all be accepted.
func (s site) load(kind, rows string) {
	s.Helper()
	var receipt api.Receipt
	must(s.T, s.operator.Do(s.Context(), client.Request{Method: http.MethodPost, Path: "/v1/inputs/" + kind, Body: strings.NewReader(rows)}, client.Into(&receipt)))
	if receipt.Rejected > 0 || receipt.Waiting > 0 {
		s.Fatalf("%s: %+v", kind, receipt)
	}
}

func (s site) newToken(role access.Role, subject string) (secret string, holder access.Caller) {
	s.Helper()
	holder = access.Caller{Role: role, Subject: subject}
	must(s.T, s.house.Store.Update(s.Context(), func(tx *store.Tx) (err error) {
		secret, holder.Token, err = tx.CreateToken(s.Context(), holder, access.House)
		return err
	}))
	return secret, holder
}

// received counts the rows in the journal, through which every change goes.
func (s site) received() int64 {
	s.Helper()
	progress, err := store.Get(s.Context(), s.house.Store, (*store.Tx).Progress)
	must(s.T, err)
	return progress.Received
}

// person has a browser, with a session if the cookie is not blank.
type person struct {
	site
	holder    access.Caller
	cookie    string
	formToken string
}

func (s site) stranger() person { return person{site: s} }

var formTokenField = regexp.MustCompile(`name="form_token" value="(\w+)"`)

func (s site) signIn(role access.Role, subject string) person {
	s.Helper()
	secret, holder := s.newToken(role, subject)
	p := person{site: s, holder: holder}
	p.cookie = p.post("/sign-in", url.Values{"token": {secret}}).cookie().Value
	p.formToken = formTokenField.FindStringSubmatch(p.get("/settings").want(http.StatusOK))[1]
	return p
}

func (p person) get(path string, headers ...string) answer {
	return p.send(http.MethodGet, path, "", headers...)
}

func (p person) post(path string, form url.Values, headers ...string) answer {
	body := form.Encode() + "&form_token=" + p.formToken
	return p.send(http.MethodPost, path, body, append(headers, "Content-Type: application/x-www-form-urlencoded")...)
}

// send makes a request. A header is written "Name: value".
func (p person) send(method, path, body string, headers ...string) answer {
	r := httptest.NewRequestWithContext(p.Context(), method, path, strings.NewReader(body))
	if p.cookie != "" {
		r.AddCookie(&http.Cookie{Name: cookieName, Value: p.cookie})
	}
	for _, header := range headers {
		name, value, _ := strings.Cut(header, ": ")
		r.Header.Set(name, value)
	}
	a := answer{p.T, httptest.NewRecorder(), p.holder.String() + ": " + method + " " + path}
	p.handler.ServeHTTP(a.ResponseRecorder, r)
	return a
}

type answer struct {
	*testing.T
	*httptest.ResponseRecorder
	request string
}

// want checks the status and that the page has each of the phrases, and returns the page.
func (a answer) want(status int, phrases ...string) string {
	a.Helper()
	page := html.UnescapeString(a.Body.String())
	if a.Code != status {
		a.Fatalf("%s: want status %d, got %d:\n%s", a.request, status, a.Code, page)
	}
	for _, phrase := range phrases {
		if !strings.Contains(page, phrase) {
			a.Errorf("%s: want %q in:\n%s", a.request, phrase, page)
		}
	}
	return page
}

func (a answer) wantRedirect(to string) {
	a.Helper()
	a.want(http.StatusSeeOther)
	if got := a.Header().Get("Location"); got != to {
		a.Errorf("%s leads to %q, want %q", a.request, got, to)
	}
}

// next returns where a form that worked leads.
func (a answer) next() string {
	a.Helper()
	a.want(http.StatusSeeOther)
	return a.Header().Get("Location")
}

func (a answer) cookie() *http.Cookie {
	a.Helper()
	cookie, err := http.ParseSetCookie(a.Header().Get("Set-Cookie"))
	must(a.T, err)
	return cookie
}
