package telemetry

import (
	"strings"
	"testing"
)

func TestTracesAreOffUnlessAskedFor(t *testing.T) {
	const endpoint = "OTEL_EXPORTER_OTLP_ENDPOINT=http://collector.test:4317 "
	for _, c := range []struct {
		environment string
		wanted      bool
		refusal     string
	}{
		{"", false, ""},
		{"OTEL_EXPORTER_OTLP_PROTOCOL=http/protobuf", false, ""},
		{endpoint, true, ""},
		{"OTEL_TRACES_EXPORTER=otlp", true, ""},
		{endpoint + "OTEL_SDK_DISABLED=true", false, ""},
		{endpoint + "OTEL_TRACES_EXPORTER=none", false, ""},
		{endpoint + "OTEL_EXPORTER_OTLP_PROTOCOL=http/json OTEL_EXPORTER_OTLP_TRACES_PROTOCOL=grpc", true, ""},
		{endpoint + "OTEL_EXPORTER_OTLP_PROTOCOL=http/json", false, "OTEL_EXPORTER_OTLP_PROTOCOL"},
		{"OTEL_TRACES_EXPORTER=zipkin", false, "otlp or none"},
	} {
		t.Run(c.environment, func(t *testing.T) {
			for _, name := range []string{
				"SDK_DISABLED", "TRACES_EXPORTER", "EXPORTER_OTLP_ENDPOINT", "EXPORTER_OTLP_TRACES_ENDPOINT",
				"EXPORTER_OTLP_PROTOCOL", "EXPORTER_OTLP_TRACES_PROTOCOL",
			} {
				t.Setenv("OTEL_"+name, "")
			}
			for pair := range strings.FieldsSeq(c.environment) {
				name, value, _ := strings.Cut(pair, "=")
				t.Setenv(name, value)
			}
			wanted, err := tracesWanted()
			if wanted != c.wanted || (err == nil) != (c.refusal == "") || err != nil && !strings.Contains(err.Error(), c.refusal) {
				t.Errorf("got %v, %v; want %v, %q", wanted, err, c.wanted, c.refusal)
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
