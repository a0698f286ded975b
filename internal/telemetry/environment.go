package telemetry

import (
	"cmp"
	"errors"
	"fmt"
	"net"
	"net/url"
	"os"
	"strconv"
	"strings"
)

const (
	envDisabled = "OTEL_SDK_DISABLED"
	envExporter = "OTEL_TRACES_EXPORTER"
	envEndpoint = "OTEL_EXPORTER_OTLP_ENDPOINT"
	// Each of the exporter's options has a variable for all signals, and one for traces that comes first.
	allPrefix, tracesPrefix = "OTEL_EXPORTER_OTLP_", "OTEL_EXPORTER_OTLP_TRACES_"

	defaultCollector = "localhost:4317"
)

// settleEnvironment reports whether the OTEL_* variables ask for traces. The exporter and an embedded
// Temporal each read them too, and more strictly, so it rewrites them in a form that leaves no doubt.
func settleEnvironment() (wanted bool, err error) {
	exporter := strings.ToLower(variable(envExporter))
	endpointName, endpoint := option("ENDPOINT")
	switch {
	case strings.EqualFold(variable(envDisabled), "true"), exporter == "none", exporter == "" && endpoint == "":
		return false, os.Setenv(envExporter, "none")
	case exporter != "" && exporter != "otlp":
		return false, fmt.Errorf("%s is %q: set it to otlp or none", envExporter, exporter)
	}
	if name, protocol := option("PROTOCOL"); protocol != "" && !strings.EqualFold(protocol, "grpc") {
		return false, fmt.Errorf("%s is %q: set it to grpc and name the collector's gRPC port, or set %s=none", name, protocol, envExporter)
	}
	collector, ok := collectorURL(cmp.Or(endpoint, defaultCollector))
	if !ok {
		// It is not quoted, since it may hold a password.
		return false, fmt.Errorf("%s is not a collector's address: write http://HOST:4317, or https:// for TLS", endpointName)
	}
	if exporter == "" {
		err = os.Unsetenv(envExporter)
	} else {
		err = os.Setenv(envExporter, exporter)
	}
	return true, errors.Join(err, os.Unsetenv(envEndpoint), os.Setenv(tracesPrefix+"ENDPOINT", collector), os.Setenv(tracesPrefix+"PROTOCOL", "grpc"))
}

// collectorURL gives a bare HOST:PORT its scheme: TLS, unless the variables say otherwise or the collector is on this machine.
func collectorURL(endpoint string) (_ string, ok bool) {
	if host, _, err := net.SplitHostPort(endpoint); err == nil && !strings.Contains(endpoint, "://") {
		_, certificate := option("CERTIFICATE")
		_, insecure := option("INSECURE")
		plain, err := strconv.ParseBool(insecure)
		if err != nil {
			plain = certificate == "" && (host == "localhost" || net.ParseIP(host).IsLoopback())
		}
		if plain {
			endpoint = "http://" + endpoint
		} else {
			endpoint = "https://" + endpoint
		}
	}
	u, err := url.Parse(endpoint)
	return endpoint, err == nil && strings.Contains(endpoint, "://") && u.Host+u.Path != ""
}

// option returns the variable that decides one of the exporter's options.
func option(suffix string) (name, value string) {
	if name = tracesPrefix + suffix; variable(name) == "" {
		name = allPrefix + suffix
	}
	return name, variable(name)
}

// variable takes a blank for unset, as OpenTelemetry's specification asks.
func variable(name string) string { return strings.TrimSpace(os.Getenv(name)) }
