// Package telemetry lets an operator see into a running house: traces over OTLP,
// metrics in Prometheus's text form, and logs for a container.
package telemetry

import (
	"context"
	"fmt"
	"log/slog"
	"time"

	"go.opentelemetry.io/otel"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/exporters/otlp/otlptrace/otlptracegrpc"
	"go.opentelemetry.io/otel/propagation"
	"go.opentelemetry.io/otel/sdk/resource"
	sdktrace "go.opentelemetry.io/otel/sdk/trace"
	"go.opentelemetry.io/otel/trace"
)

// flushTimeout is how long a collector that is down may delay an exit.
const flushTimeout = 3 * time.Second

// propagator leaves out baggage, by which a caller could write into histories.
var propagator = propagation.TraceContext{}

// Tracing exports the spans of this process. A nil *Tracing is off, and its methods add nothing.
type Tracing struct {
	provider *sdktrace.TracerProvider
	log      *slog.Logger
}

// StartTracing follows the standard OTEL_* variables. It returns nil unless they
// ask for traces, and does not wait for the collector.
func StartTracing(ctx context.Context, log *slog.Logger) (*Tracing, error) {
	if wanted, err := settleEnvironment(); !wanted || err != nil {
		return nil, err
	}
	service, err := resource.New(ctx,
		resource.WithAttributes(attribute.String("service.name", "novate")),
		resource.WithHost(), resource.WithProcessPID(), resource.WithTelemetrySDK(), resource.WithFromEnv())
	if err != nil {
		return nil, fmt.Errorf("OTEL_RESOURCE_ATTRIBUTES: %w; write it as KEY=VALUE,KEY=VALUE", err)
	}
	otel.SetErrorHandler(otel.ErrorHandlerFunc(func(err error) { log.Warn("cannot export traces", "error", err) }))
	exporter, err := otlptracegrpc.New(ctx)
	if err != nil {
		return nil, fmt.Errorf("%s: %w; write it as http://HOST:4317", envEndpoint, err)
	}
	return &Tracing{sdktrace.NewTracerProvider(sdktrace.WithBatcher(exporter), sdktrace.WithResource(service)), log}, nil
}

// Stop sends the spans that are left. Losing them is logged, and fails no command.
func (t *Tracing) Stop() {
	if t == nil {
		return
	}
	ctx, cancel := context.WithTimeout(context.Background(), flushTimeout)
	defer cancel()
	if err := t.provider.Shutdown(ctx); err != nil {
		t.log.Warn("cannot export the last traces", "error", err)
	}
}

// Bookmark returns the place of ctx in its trace, as text to store: blank outside one.
func Bookmark(ctx context.Context) string {
	carrier := propagation.MapCarrier{}
	propagator.Inject(ctx, carrier)
	return carrier["traceparent"]
}

// Resume goes on with a bookmarked trace, for work that any process may pick up.
func Resume(ctx context.Context, bookmark string) context.Context {
	resumed := propagator.Extract(ctx, propagation.MapCarrier{"traceparent": bookmark})
	if trace.SpanContextFromContext(resumed).TraceID() == trace.SpanContextFromContext(ctx).TraceID() {
		return ctx
	}
	return resumed
}
