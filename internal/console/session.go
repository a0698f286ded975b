package console

import (
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/hex"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/internal/store"
)

const (
	cookieName = "novate_session"
	// A session lasts a long working day, and a sign-in link for the time that it takes to click it.
	sessionLife = 16 * time.Hour
	linkLife    = time.Hour
)

// SignInPath returns a path that signs the holder of a token in, once.
func SignInPath(ctx context.Context, books *store.Store, holder access.Caller) (string, error) {
	code, err := books.BeginSession(ctx, holder, store.SignInLink, linkLife)
	return "/sign-in?code=" + code, err
}

// session returns who is signed in, and the secret of their cookie.
func (c *Console) session(r *http.Request) (caller access.Caller, secret string, ok bool, err error) {
	cookie, missing := r.Cookie(cookieName)
	if missing != nil {
		return caller, "", false, nil
	}
	caller, ok, err = c.Books.Session(r.Context(), cookie.Value)
	return caller, cookie.Value, ok, err
}

// formToken is what a form must send back. Another site can make a browser send the cookie, but cannot read this.
func formToken(secret string) string {
	mac := hmac.New(sha256.New, []byte(secret))
	mac.Write([]byte("form"))
	return hex.EncodeToString(mac.Sum(nil))
}

func toSignIn(w http.ResponseWriter, r *http.Request) {
	target := "/sign-in"
	if r.Method == http.MethodGet && r.URL.Path != "/" {
		target += "?" + url.Values{"then": {r.URL.RequestURI()}}.Encode()
	}
	http.Redirect(w, r, target, http.StatusSeeOther)
}

type signInForm struct {
	Then    string
	Refusal string
}

func (c *Console) signIn(w http.ResponseWriter, r *http.Request) {
	r.Body = http.MaxBytesReader(w, r.Body, 4<<10)
	v, form := &visit{Console: c, w: w, r: r}, signInForm{Then: localPath(r.FormValue("then"))}
	var caller access.Caller
	var ok bool
	var err error
	switch code := r.FormValue("code"); {
	case code != "":
		caller, ok, err = c.Books.UseSignInLink(r.Context(), code)
		form.Refusal = "That link has been used, or has expired. Sign in with a token."
	case r.Method == http.MethodPost:
		caller, ok, err = c.Books.Authenticate(r.Context(), strings.TrimSpace(r.PostFormValue("token")))
		form.Refusal = "That token is unknown, or has been revoked. Ask an operator for a new one."
	}
	switch {
	case err != nil:
	case ok:
		var secret string
		if secret, err = c.Books.BeginSession(r.Context(), caller, store.Cookie, sessionLife); err == nil {
			setCookie(w, r, secret, int(sessionLife.Seconds()))
			http.Redirect(w, r, form.Then, http.StatusSeeOther)
		}
	default:
		if form.Refusal != "" {
			v.status = http.StatusUnauthorized
		}
		err = v.render("sign-in", "Sign in", form)
	}
	if err != nil {
		c.fail(w, r, v, err)
	}
}

// localPath keeps a redirect on this site.
func localPath(path string) string {
	u, err := url.Parse(path)
	if err != nil || u.Host != "" || !strings.HasPrefix(path, "/") || strings.HasPrefix(path, "//") || strings.Contains(path, `\`) {
		return "/"
	}
	return path
}

func setCookie(w http.ResponseWriter, r *http.Request, secret string, seconds int) {
	http.SetCookie(w, &http.Cookie{
		Name: cookieName, Value: secret, Path: "/", MaxAge: seconds, HttpOnly: true, SameSite: http.SameSiteLaxMode,
		Secure: r.TLS != nil || r.Header.Get("X-Forwarded-Proto") == "https",
	})
}

func signOut(v *visit) error {
	if err := v.Books.EndSession(v.r.Context(), v.secret); err != nil {
		return err
	}
	setCookie(v.w, v.r, "", -1)
	return v.goTo("/sign-in")
}

// forOperators guards Temporal's UI, which shows every member's affairs and can signal any workflow.
func (c *Console) forOperators(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		caller, _, ok, err := c.session(r)
		if secret, bearer := strings.CutPrefix(r.Header.Get("Authorization"), "Bearer "); bearer && !ok {
			caller, ok, err = c.Books.Authenticate(r.Context(), secret)
		}
		switch {
		case err != nil:
			c.fail(w, r, nil, err)
		case !ok:
			toSignIn(w, r)
		case !caller.IsOperator():
			c.fail(w, r, nil, refuse(http.StatusForbidden, "Temporal's UI is for operators."))
		default:
			r.Header.Del("Authorization")
			next.ServeHTTP(w, r)
		}
	})
}
