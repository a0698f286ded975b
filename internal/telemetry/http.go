package telemetry

import (
	"context"
	"net/http"
	"regexp"
	"strings"

	"go.opentelemetry.io/contrib/instrumentation/net/http/otelhttp"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/trace"
)

// untraced has the probes, scrapes, assets and polls, whose spans would outnumber the rest.
var untraced = regexp.MustCompile(`^/(healthz$|readyz$|metrics$|static/|temporal/)`)

// HTTP gives each request a span, in the caller's trace if it sends traceparent.
func (t *Tracing) HTTP(next http.Handler) http.Handler {
	if t == nil {
		return next
	}
	return otelhttp.NewHandler(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		// Given a copy, an outer mux cannot make otelhttp rename the span that NameSpans has named.
		next.ServeHTTP(w, r.WithContext(r.Context()))
	}), "",
		otelhttp.WithTracerProvider(t.provider),
		otelhttp.WithPropagators(propagator),
		otelhttp.WithSpanNameFormatter(func(_ string, r *http.Request) string { return r.Method }),
		otelhttp.WithFilter(func(r *http.Request) bool { return !untraced.MatchString(r.URL.Path) }))
}

// NameSpans names each request's span for its route, which only the mux knows.
func NameSpans(mux *http.ServeMux) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if span := trace.SpanFromContext(r.Context()); span.IsRecording() {
			// The console's own calls of the API came through no server, and must leave their page its name.
			if r.RequestURI == "" {
				var ctx context.Context
				ctx, span = span.TracerProvider().Tracer("novate/api").Start(r.Context(), r.Method)
				defer span.End()
				r = r.WithContext(ctx)
			}
			_, pattern := mux.Handler(r)
			if _, route, ok := strings.Cut(pattern, " "); ok {
				span.SetName(pattern)
				span.SetAttributes(attribute.String("http.route", route))
			}
		}
		mux.ServeHTTP(w, r)
	})
}
