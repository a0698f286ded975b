package tests

import (
	"context"
	"encoding/hex"
	"fmt"
	"net"
	"net/http"
	"net/http/cookiejar"
	"slices"
	"strings"
	"sync"
	"testing"

	collect "go.opentelemetry.io/proto/otlp/collector/trace/v1"
	tracepb "go.opentelemetry.io/proto/otlp/trace/v1"
	"google.golang.org/grpc"

	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

func TestTracingVariablesReachBothExporters(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		env    environment
		traced bool
	}{
		{environment{"OTEL_SDK_DISABLED=true", "OTEL_TRACES_EXPORTER=otlp,console"}, false},
		{environment{"OTEL_TRACES_EXPORTER=OTLP", "OTEL_EXPORTER_OTLP_TRACES_PROTOCOL="}, true},
	} {
		collector := startCollector(t)
		env := append(environment{"OTEL_EXPORTER_OTLP_ENDPOINT=" + collector.address}, c.env...)
		start(t, env, "run", week, "--out", t.TempDir(), "--through", "2026-03-02").wait().wantStatus(t, 0)
		for _, prefix := range []string{"RunActivity:", "temporal.api."} {
			if got := slices.ContainsFunc(collector.received(), func(s *tracepb.Span) bool { return strings.HasPrefix(s.GetName(), prefix) }); got != c.traced {
				t.Errorf("with %v, spans of %s arrived: %v", env, prefix, got)
			}
		}
	}
}

func TestOneTraceRunsFromRequestToSQL(t *testing.T) {
	t.Parallel()
	const callersTrace = "4bf92f3577b34da6a3ce929d0e0e4736"
	c := startCollector(t)
	s := serve(t, environment{"OTEL_EXPORTER_OTLP_ENDPOINT=http://" + c.address, "OTEL_BSP_SCHEDULE_DELAY=100"},
		t.TempDir(), "--clock", "2026-03-03 09:00:00")
	s.listETF(t)
	s.pend(t, "2026-03-02", "SILENT", "CONFIRMED") // to settle that day
	must(t, s.operator.Do(t.Context(), client.Request{
		Method: http.MethodPost, Path: "/v1/etf/orders/AGNT/CONFIRMED/confirm", Body: strings.NewReader(`{"reason": "top-secret"}`),
		Header: http.Header{"Traceparent": {"00-" + callersTrace + "-00f067aa0ba902b7-01"}, "Content-Type": {"application/json"}},
	}, client.Into(new(api.Decided))))

	t.Run("a confirmation, in its caller's trace", func(t *testing.T) {
		sql := c.awaitChain(t, "POST /v1/etf/orders/{agent}/{order_id}/confirm", "HandleSignal:confirm", "RunActivity:RecordDecision", "SELECT")
		if got := hex.EncodeToString(sql.GetTraceId()); got != callersTrace {
			t.Errorf("the trace is %s, want %s", got, callersTrace)
		}
		wantPhrases(t, sql.String(), "db.query.text", "select ")
	})

	t.Run("an order that pends, as far as its expiry", func(t *testing.T) {
		s.setClock(t, instant(t, "2026-03-03 11:31:00"))
		c.awaitChain(t, "POST /v1/inputs/{kind}", "RunWorkflow:PendedOrder", "RunActivity:", "SELECT")
	})

	t.Run("a page of the console", func(t *testing.T) {
		jar, err := cookiejar.New(nil)
		must(t, err)
		page, err := (&http.Client{Jar: jar}).Get(s.printed(t, "Console"))
		must(t, err)
		must(t, page.Body.Close())
		c.awaitChain(t, "GET /{$}", "GET /v1/status", "SELECT")
	})

	t.Run("SQL has no arguments, and starts no trace", func(t *testing.T) {
		for _, span := range c.received() {
			text := span.String()
			if strings.Contains(text, "top-secret") || strings.Contains(text, s.operator.Token) {
				t.Errorf("a secret is in %s", text)
			}
			if strings.Contains(text, "db.query.text") && (len(span.GetParentSpanId()) == 0 || strings.Contains(text, "AGNT")) {
				t.Errorf("got %s", text)
			}
		}
	})
}

// collector is an OTLP endpoint.
type collector struct {
	collect.UnimplementedTraceServiceServer
	address string

	mu    sync.Mutex
	spans []*tracepb.Span
}

func startCollector(t *testing.T) *collector {
	t.Helper()
	c, server := new(collector), grpc.NewServer()
	collect.RegisterTraceServiceServer(server, c)
	c.address = serveGRPC(t, server)
	return c
}

func serveGRPC(t *testing.T, server *grpc.Server) (address string) {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	go func() { _ = server.Serve(listener) }() // it ends with Stop
	t.Cleanup(server.Stop)
	return listener.Addr().String()
}

func (c *collector) Export(_ context.Context, in *collect.ExportTraceServiceRequest) (*collect.ExportTraceServiceResponse, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	for _, resource := range in.GetResourceSpans() {
		for _, scope := range resource.GetScopeSpans() {
			c.spans = append(c.spans, scope.GetSpans()...)
		}
	}
	return &collect.ExportTraceServiceResponse{}, nil
}

func (c *collector) received() []*tracepb.Span {
	c.mu.Lock()
	defer c.mu.Unlock()
	return slices.Clone(c.spans)
}

// awaitChain waits for spans whose names begin so, in one trace and each descending from the one before, and returns the last.
func (c *collector) awaitChain(t *testing.T, names ...string) (last *tracepb.Span) {
	t.Helper()
	eventually(t, fmt.Sprintf("a trace runs through %q", names), func() bool {
		spans, byID := c.received(), map[string]*tracepb.Span{}
		for _, span := range spans {
			byID[string(span.GetTraceId())+string(span.GetSpanId())] = span
		}
		for _, last = range spans {
			left := len(names)
			if !strings.HasPrefix(last.GetName(), names[left-1]) {
				continue
			}
			for span := last; span != nil && left > 0; span = byID[string(span.GetTraceId())+string(span.GetParentSpanId())] {
				if strings.HasPrefix(span.GetName(), names[left-1]) {
					left--
				}
			}
			if left == 0 {
				return true
			}
		}
		return false
	})
	return last
}
