package console

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
	"github.com/novate-clearing/novate/internal/store"
)

func TestOnlyASessionsOwnFormChangesAnything(t *testing.T) {
	t.Parallel()
	s := newBusySite(t)
	operator, colleague := s.signIn(access.Operator, "olga"), s.signIn(access.Operator, "oscar")

	revoked, signedOut := s.signIn(access.Operator, "former"), s.signIn(access.Operator, "gone home")
	must(t, s.operator.Do(t.Context(), client.Request{Method: http.MethodDelete, Path: fmt.Sprint("/v1/tokens/", revoked.holder.Token)}, client.Into(&api.Token{})))
	signedOut.post("/sign-out", nil).wantRedirect("/sign-in")
	expired := operator
	var err error
	expired.cookie, err = s.house.Store.BeginSession(t.Context(), operator.holder, store.Cookie, -time.Hour)
	must(t, err)
	expired.formToken = formToken(expired.cookie)
	noFormToken, foreignFormToken := operator, operator
	noFormToken.formToken, foreignFormToken.formToken = "", colleague.formToken

	forms := map[string]url.Values{
		"/etf":        {"agent": {"AGNT"}, "order_id": {"WAITING"}, "decision": {"confirm"}},
		"/comparison": {"member": {"AGNT"}, "contra": {"PART"}, "xref": {"X1"}, "action": {"accept"}},
		"/settings":   {"key": {"etf.threshold"}, "value": {"0.5"}, "reason": {"volatile"}},
		"/inputs":     nil,
		"/sign-out":   nil,
	}
	before := s.received()
	for path, form := range forms {
		for _, p := range []person{s.stranger(), revoked, signedOut, expired} {
			p.post(path, form).wantRedirect("/sign-in")
		}
		noFormToken.post(path, form).want(http.StatusForbidden, "did not come from this session")
		foreignFormToken.post(path, form).want(http.StatusForbidden, "did not come from this session")
		operator.post(path, form, "Sec-Fetch-Site: cross-site").want(http.StatusForbidden)
		operator.post(path, form, "Origin: https://elsewhere.example").want(http.StatusForbidden)
	}
	if got := s.received(); got != before {
		t.Fatalf("%d rows were received", got-before)
	}

	for _, path := range []string{"/etf", "/comparison", "/settings"} {
		operator.post(path, forms[path], "Sec-Fetch-Site: same-origin").want(http.StatusSeeOther)
	}
	if got := s.received(); got != before+3 {
		t.Errorf("the same forms, sent properly, gave %d rows, want 3", got-before)
	}
}

func TestSignIn(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	secret, holder := s.newToken(access.Operator, "olga")
	stranger, form := s.stranger(), url.Values{"token": {secret}}

	for _, path := range everyPage()[1:] {
		stranger.get(path).wantRedirect("/sign-in?then=" + url.QueryEscape(path))
	}
	stranger.post("/sign-in", url.Values{"token": {"nvt_wrong"}}).want(http.StatusUnauthorized, "unknown")
	stranger.post("/sign-in", form, "Sec-Fetch-Site: cross-site").want(http.StatusForbidden)

	cookie := stranger.post("/sign-in", form).cookie()
	if !cookie.HttpOnly || cookie.SameSite != http.SameSiteLaxMode || cookie.Secure || cookie.Path != "/" || cookie.MaxAge != 16*60*60 || strings.Contains(cookie.Value, secret) {
		t.Errorf("the cookie is %s", cookie)
	}
	if !stranger.post("https://example.com/sign-in", form).cookie().Secure || !stranger.post("/sign-in", form, "X-Forwarded-Proto: https").cookie().Secure {
		t.Error("a cookie that is set over TLS is not Secure")
	}
	person{site: s, cookie: cookie.Value}.get("/v1/status").want(http.StatusUnauthorized)

	link, err := SignInPath(t.Context(), s.house.Store, holder)
	must(t, err)
	person{site: s, cookie: strings.TrimPrefix(link, "/sign-in?code=")}.get("/").wantRedirect("/sign-in")
	person{site: s, cookie: stranger.get(link).cookie().Value}.get("/").want(http.StatusOK, "operator olga")
	stranger.get(link).want(http.StatusUnauthorized, "has been used")
}

func TestSignInLeadsOnlyWithinTheSite(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	secret, _ := s.newToken(access.Operator, "olga")
	for then, want := range map[string]string{
		"/margin?member=AGNT":        "/margin?member=AGNT",
		"":                           "/",
		"https://elsewhere.example/": "/",
		"//elsewhere.example":        "/",
		"///elsewhere.example":       "/",
		`/\elsewhere.example`:        "/",
		"/\t/elsewhere.example":      "/",
		"/.//elsewhere.example":      "/elsewhere.example",
		"javascript:alert(1)":        "/",
	} {
		s.stranger().post("/sign-in", url.Values{"token": {secret}, "then": {then}}).wantRedirect(want)
	}
}

func TestTemporalsUIIsForOperators(t *testing.T) {
	t.Parallel()
	s := newQuietSite(t)
	const path = TemporalPath + "/api/v1/namespaces"

	s.stranger().get(path).wantRedirect("/sign-in?then=" + url.QueryEscape(path))
	for role, status := range map[access.Role]int{access.Operator: http.StatusOK, access.Member: http.StatusForbidden, access.Source: http.StatusForbidden} {
		secret, _ := s.newToken(role, "AGNT")
		for _, a := range []answer{s.signIn(role, "AGNT").get(path), s.stranger().get(path, "Authorization: Bearer "+secret)} {
			if page := a.want(status); strings.Contains(page, temporalPage) != (role == access.Operator) {
				t.Errorf("a %s gets:\n%s", role, page)
			}
		}
	}
	s.signIn(access.Operator, "olga").post(path, nil, "Sec-Fetch-Site: cross-site").want(http.StatusForbidden)
}
