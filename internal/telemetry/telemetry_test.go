package telemetry

import (
	"os"
	"strings"
	"testing"
)

func TestTracesAreOffUnlessAskedFor(t *testing.T) {
	const collector = "http://collector.test:4317"
	const endpoint = "EXPORTER_OTLP_ENDPOINT=" + collector + ";"
	// collector is blank where tracing is off.
	for _, c := range []struct{ environment, collector, refusal string }{
		{"", "", ""},
		{"EXPORTER_OTLP_PROTOCOL=http/protobuf", "", ""},
		{"TRACES_EXPORTER= ;EXPORTER_OTLP_ENDPOINT= ", "", ""},
		{"SDK_DISABLED=TRUE;TRACES_EXPORTER=console", "", ""},
		{"SDK_DISABLED=true;TRACES_EXPORTER=otlp", "", ""},
		{endpoint + "SDK_DISABLED=true", "", ""},
		{endpoint + "TRACES_EXPORTER=None ", "", ""},
		{endpoint, collector, ""},
		{endpoint + "SDK_DISABLED=false;TRACES_EXPORTER=OTLP", collector, ""},
		{endpoint + "EXPORTER_OTLP_PROTOCOL=http/json;EXPORTER_OTLP_TRACES_PROTOCOL=grpc", collector, ""},
		{endpoint + "EXPORTER_OTLP_TRACES_ENDPOINT=https://traces.test", "https://traces.test", ""},
		{"TRACES_EXPORTER=otlp", "http://localhost:4317", ""},
		{"TRACES_EXPORTER=otlp;EXPORTER_OTLP_INSECURE=false", "https://localhost:4317", ""},
		{"TRACES_EXPORTER=otlp;EXPORTER_OTLP_CERTIFICATE=ca.pem", "https://localhost:4317", ""},
		{"EXPORTER_OTLP_ENDPOINT=[::1]:14317", "http://[::1]:14317", ""},
		{"EXPORTER_OTLP_ENDPOINT=collector.test:4317", "https://collector.test:4317", ""},
		{"EXPORTER_OTLP_ENDPOINT=collector.test:4317;EXPORTER_OTLP_INSECURE=true", collector, ""},
		{"EXPORTER_OTLP_ENDPOINT=collector.test", "", "OTEL_EXPORTER_OTLP_ENDPOINT is not"},
		{endpoint + "EXPORTER_OTLP_PROTOCOL=http/json", "", "OTEL_EXPORTER_OTLP_PROTOCOL"},
		{"TRACES_EXPORTER=zipkin", "", "otlp or none"},
	} {
		t.Run(c.environment, func(t *testing.T) {
			t.Setenv(envDisabled, "")
			t.Setenv(envExporter, "")
			for _, suffix := range []string{"ENDPOINT", "PROTOCOL", "INSECURE", "CERTIFICATE"} {
				t.Setenv(allPrefix+suffix, "")
				t.Setenv(tracesPrefix+suffix, "")
			}
			for pair := range strings.SplitSeq(c.environment, ";") {
				name, value, _ := strings.Cut(pair, "=")
				t.Setenv("OTEL_"+name, value)
			}
			wanted, err := settleEnvironment()
			if wanted != (c.collector != "") || (err == nil) != (c.refusal == "") || err != nil && !strings.Contains(err.Error(), c.refusal) {
				t.Errorf("got %v, %v; want %q, %q", wanted, err, c.collector, c.refusal)
			}
			if got := os.Getenv(tracesPrefix + "ENDPOINT"); got != c.collector {
				t.Errorf("the exporter is given %q, want %q", got, c.collector)
			}
			if got := os.Getenv(envExporter); err == nil && !wanted && got != "none" {
				t.Errorf("tracing is off, and an embedded Temporal is given %q", got)
			}
		})
	}
}

func TestABookmarkResumesItsTrace(t *testing.T) {
	const bookmark = "00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01"
	traced := Resume(t.Context(), bookmark)
	if got := Bookmark(traced); got != bookmark {
		t.Errorf("got %q, want %q", got, bookmark)
	}
	if got := Bookmark(Resume(traced, "")); got != bookmark {
		t.Errorf("a blank bookmark led to %q", got)
	}
	if got := Bookmark(t.Context()); got != "" {
		t.Errorf("outside a trace, got %q", got)
	}
}
