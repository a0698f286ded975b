// Package api is the HTTP front end. Every route but /healthz and /readyz needs a
// token, and shows a member or a trade source only its own rows.
package api

import (
	"context"
	"log/slog"
	"net/http"
	"reflect"
	"strings"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humago"
	"golang.org/x/time/rate"

	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/telemetry"
	"github.com/novate-clearing/novate/starter"
)

// The limits on one request, and on one token.
const (
	MaxBodyBytes      = input.MaxUploadSize
	RequestsPerSecond = 1000
)

type server struct {
	house *starter.House
	log   *slog.Logger
	// reading bounds the reports being read at once, so that they leave connections for clearing.
	reading chan struct{}
	// perSecond and burst limit the requests of each token.
	perSecond rate.Limit
	burst     int
}

// API is a house's routes, behind their guard.
type API struct {
	http.Handler
	log *slog.Logger
}

// New returns the API of a house.
func New(house *starter.House, version string, log *slog.Logger) *API {
	const reportsAtOnce = 3
	s := &server{house: house, log: log, reading: make(chan struct{}, reportsAtOnce), perSecond: RequestsPerSecond, burst: RequestsPerSecond}
	return &API{s.handler(version), log}
}

func (s *server) handler(version string) http.Handler {
	mux := http.NewServeMux()
	api := humago.New(mux, config(version))
	s.inputRoutes(api)
	s.etfRoutes(api)
	s.reportRoutes(api)
	s.marginRoutes(api)
	s.statusRoutes(api)
	s.steeringRoutes(api)
	s.stuckRoutes(api)
	s.settingsRoutes(api)
	s.recordRoutes(api)
	s.tokenRoutes(api)
	s.metricsRoutes(api)
	mux.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) {
		writeProblem(w, problemf(http.StatusNotFound, "there is no route %s %s; /openapi.json lists them", r.Method, r.URL.Path))
	})
	return s.guard(telemetry.NameSpans(mux))
}

// turn waits until a heavy read may begin.
func (s *server) turn(ctx context.Context) (done func(), err error) {
	select {
	case s.reading <- struct{}{}:
		return func() { <-s.reading }, nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func config(version string) huma.Config {
	c := huma.DefaultConfig("Novate", version)
	c.Info.Description = "An open clearing house. Times are New York's, and amounts are exact decimals in strings. " +
		"Novate is not affiliated with DTCC."
	// The built-in documentation page loads scripts from outside, and schema links only add noise.
	c.DocsPath, c.SchemasPath, c.CreateHooks = "", "", nil
	c.Components.Schemas = huma.NewMapRegistry("#/components/schemas/", func(t reflect.Type, hint string) string {
		// The timetable and an explanation both have steps.
		if name := huma.DefaultSchemaNamer(t, hint); !strings.HasSuffix(t.PkgPath(), "/margin") || name != "Step" {
			return name
		}
		return "MarginStep"
	})
	c.Components.SecuritySchemes = map[string]*huma.SecurityScheme{"token": {Type: "http", Scheme: "bearer"}}
	c.Security = []map[string][]string{{"token": {}}}
	return c
}

// reply is a response with a JSON body. A zero Status is the route's usual one.
type reply[T any] struct {
	Status int
	Body   T
}

// route registers a handler that answers with JSON, and turns its errors into problems.
func route[I, O any](s *server, api huma.API, op huma.Operation, handle func(context.Context, *I) (O, error)) {
	huma.Register(api, op, func(ctx context.Context, in *I) (*reply[O], error) {
		body, err := handle(ctx, in)
		if err != nil {
			return nil, s.problem(ctx, err)
		}
		out := &reply[O]{Status: max(op.DefaultStatus, http.StatusOK), Body: body}
		if w, ok := any(body).(interface{ waits() bool }); ok && w.waits() {
			out.Status = http.StatusAccepted
		}
		return out, nil
	})
}

// view reads from a snapshot of the books.
func view[T any](ctx context.Context, s *server, read func(*store.Tx) (T, error)) (T, error) {
	return store.Get(ctx, s.house.Store, func(tx *store.Tx, _ context.Context) (T, error) { return read(tx) })
}
