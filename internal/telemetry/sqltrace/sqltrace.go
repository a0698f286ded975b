// Package sqltrace gives SQL statements spans. It records their text and never
// their arguments, and starts no trace of its own, so polling stays unseen.
//
// It is apart from package telemetry so that the store need not link an exporter.
package sqltrace

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/codes"
	"go.opentelemetry.io/otel/trace"
)

// Tracer is a pgx.QueryTracer and a pgx.BatchTracer.
type Tracer struct{}

// spanKey holds a statement's own span, so that end never ends its parent.
type spanKey struct{}

// TraceQueryStart implements pgx.QueryTracer.
func (Tracer) TraceQueryStart(ctx context.Context, _ *pgx.Conn, data pgx.TraceQueryStartData) context.Context {
	return start(ctx, data.SQL)
}

// TraceQueryEnd implements pgx.QueryTracer.
func (Tracer) TraceQueryEnd(ctx context.Context, _ *pgx.Conn, data pgx.TraceQueryEndData) {
	end(ctx, data.Err)
}

// TraceBatchStart gives a batch one span, with each of its statements once.
func (Tracer) TraceBatchStart(ctx context.Context, _ *pgx.Conn, data pgx.TraceBatchStartData) context.Context {
	if !trace.SpanFromContext(ctx).IsRecording() || data.Batch.Len() == 0 {
		return ctx
	}
	var statements []string
	for _, query := range data.Batch.QueuedQueries {
		if !slices.Contains(statements, query.SQL) {
			statements = append(statements, query.SQL)
		}
	}
	return start(ctx, strings.Join(statements, "; "), attribute.Int("db.operation.batch.size", data.Batch.Len()))
}

// TraceBatchQuery implements pgx.BatchTracer.
func (Tracer) TraceBatchQuery(context.Context, *pgx.Conn, pgx.TraceBatchQueryData) {}

// TraceBatchEnd implements pgx.BatchTracer.
func (Tracer) TraceBatchEnd(ctx context.Context, _ *pgx.Conn, data pgx.TraceBatchEndData) {
	end(ctx, data.Err)
}

// start begins the span of a statement, if ctx is being traced. Pass its result to end.
func start(ctx context.Context, sql string, more ...attribute.KeyValue) context.Context {
	parent := trace.SpanFromContext(ctx)
	if !parent.IsRecording() {
		return ctx
	}
	sql = strings.TrimSpace(sql)
	_, span := parent.TracerProvider().Tracer("novate/sql").Start(ctx, verb(sql),
		trace.WithSpanKind(trace.SpanKindClient), trace.WithAttributes(more...),
		trace.WithAttributes(attribute.String("db.system.name", "postgresql"), attribute.String("db.query.text", sql)))
	return context.WithValue(ctx, spanKey{}, span)
}

// end ends a statement's span. Of an error it keeps only the code, since a message may quote an argument.
func end(ctx context.Context, err error) {
	span, ok := ctx.Value(spanKey{}).(trace.Span)
	if !ok {
		return
	}
	if refusal, ok := errors.AsType[*pgconn.PgError](err); ok {
		span.SetAttributes(attribute.String("db.response.status_code", refusal.Code))
	}
	if err != nil {
		span.SetStatus(codes.Error, "")
	}
	span.End()
}

// verb returns a statement's first word after any comments.
func verb(sql string) string {
	for line := range strings.Lines(sql) {
		if words := strings.Fields(line); len(words) > 0 && !strings.HasPrefix(words[0], "--") {
			return strings.ToUpper(words[0])
		}
	}
	return "SQL"
}
