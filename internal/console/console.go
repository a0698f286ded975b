// Package console is the web front end, rendered on the server. It has no way
// into the books of its own: each page calls the API as the person who signed
// in, so it can show and do exactly what that person's token could.
package console

import (
	"embed"
	"errors"
	"log/slog"
	"net/http"

	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/telemetry"
)

//go:embed static templates
var files embed.FS

// Console serves the pages.
type Console struct {
	Books *store.Store
	API   *api.API
	Log   *slog.Logger
	// Temporal is Temporal's UI, under TemporalPath, for the namespace named.
	Temporal  http.Handler
	Namespace string
}

// TemporalPath is where operators reach Temporal's UI.
const TemporalPath = "/temporal"

// Handler returns the console, with the API behind every path that is not a page.
func (c *Console) Handler() http.Handler {
	pages := http.NewServeMux()
	for pattern, handle := range map[string]func(*visit) error{
		"GET /{$}":                   today,
		"POST /set-aside":            setAside,
		"GET /etf":                   etfOrders,
		"POST /etf":                  decide,
		"GET /comparison":            comparison,
		"POST /comparison":           answerAdvisory,
		"GET /settlement":            settlement,
		"GET /margin":                margin,
		"POST /margin":               margin,
		"GET /inputs":                inputs,
		"POST /inputs":               upload,
		"GET /reports/{name}":        report,
		"GET /reports/{name}/{form}": download,
		"GET /settings":              settings,
		"POST /settings":             changeSetting,
		"POST /sign-out":             signOut,
	} {
		pages.Handle(pattern, c.page(handle))
	}
	pages.HandleFunc("GET /sign-in", c.signIn)
	pages.HandleFunc("POST /sign-in", c.signIn)
	pages.Handle("GET /static/", http.FileServerFS(files))
	pages.Handle("GET /favicon.ico", http.RedirectHandler("/static/icon.svg", http.StatusMovedPermanently))
	pages.Handle(TemporalPath+"/", c.forOperators(c.Temporal))

	guarded := http.NewCrossOriginProtection().Handler(telemetry.NameSpans(pages))
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if _, pattern := pages.Handler(r); pattern == "" {
			c.API.ServeHTTP(w, r)
			return
		}
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Referrer-Policy", "same-origin")
		guarded.ServeHTTP(w, r)
	})
}

// page lets only a signed-in person in, and shows a handler's error as a page.
func (c *Console) page(handle func(*visit) error) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		v, err := c.begin(w, r)
		if v == nil && err == nil {
			toSignIn(w, r)
			return
		}
		if err == nil {
			err = handle(v)
		}
		if err != nil {
			c.fail(w, r, v, err)
		}
	})
}

func (c *Console) fail(w http.ResponseWriter, r *http.Request, v *visit, err error) {
	refusal, ok := errors.AsType[*client.Error](err)
	if !ok {
		if r.Context().Err() == nil {
			c.Log.Error("cannot show a page", "path", r.URL.Path, "error", err)
		}
		refusal = refuse(http.StatusServiceUnavailable, "The books cannot be read now. Try again in a moment.")
	}
	if v == nil {
		v = &visit{Console: c, w: w, r: r}
	}
	v.status = refusal.Status
	if err := v.render("problem", refusal.Title, refusal); err != nil {
		http.Error(w, refusal.Detail, refusal.Status)
	}
}

func refuse(status int, detail string) *client.Error {
	var e client.Error
	e.Status, e.Title, e.Detail = status, http.StatusText(status), detail
	return &e
}
