package telemetry

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strconv"
)

// MetricsType is the media type of an Exposition.
const MetricsType = "text/plain; version=0.0.4; charset=utf-8"

// Kind is a type of metric.
type Kind string

// The kinds.
const (
	Counter Kind = "counter"
	Gauge   Kind = "gauge"
)

// Exposition is one scrape, in Prometheus's text form. There is no registry:
// the figures come from the books each time, so every process gives the same.
type Exposition struct{ text bytes.Buffer }

// Add writes a metric that has one value.
func (e *Exposition) Add(kind Kind, name, help string, value float64) {
	e.AddEach(kind, name, help, "", nil)
	fmt.Fprintf(&e.text, "%s %s\n", name, number(value))
}

// AddEach writes a metric that has a value for each value of a label. Those are identifiers, never a user's text.
func (e *Exposition) AddEach(kind Kind, name, help, label string, values map[string]float64) {
	fmt.Fprintf(&e.text, "# HELP %[1]s %[2]s\n# TYPE %[1]s %[3]s\n", name, help, kind)
	for _, key := range slices.Sorted(maps.Keys(values)) {
		fmt.Fprintf(&e.text, "%s{%s=%q} %s\n", name, label, key, number(values[key]))
	}
}

// Bytes returns what has been written.
func (e *Exposition) Bytes() []byte { return e.text.Bytes() }

func number(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }
