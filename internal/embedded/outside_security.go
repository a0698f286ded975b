package embedded

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"fmt"
	"os"
	"strconv"
	"strings"

	"go.temporal.io/sdk/client"
	"google.golang.org/grpc"
	"google.golang.org/grpc/credentials"
	"google.golang.org/grpc/credentials/insecure"
	"google.golang.org/grpc/metadata"

	"github.com/novate-clearing/novate/internal/stack"
)

// The variables by which Temporal's own SDKs secure a connection.
const (
	envAPIKey     = "TEMPORAL_API_KEY"
	envTLS        = "TEMPORAL_TLS"
	envClientCert = "TEMPORAL_TLS_CLIENT_CERT_PATH"
	envClientKey  = "TEMPORAL_TLS_CLIENT_KEY_PATH"
	envServerCA   = "TEMPORAL_TLS_SERVER_CA_CERT_PATH"
	envServerName = "TEMPORAL_TLS_SERVER_NAME"
)

// security is how to reach a Temporal server. The zero value is plain and anonymous.
type security struct {
	tls    *tls.Config
	apiKey string
}

// temporalSecurity reads the environment, which speaks only of an outside
// server. As in Temporal's SDKs, any of the variables turns TLS on unless
// TEMPORAL_TLS turns it off.
func temporalSecurity() (s security, err error) {
	if os.Getenv(stack.EnvTemporalAddress) == "" {
		return s, nil
	}
	s.apiKey = strings.TrimSpace(os.Getenv(envAPIKey))
	on := s.apiKey+os.Getenv(envClientCert)+os.Getenv(envClientKey)+os.Getenv(envServerCA)+os.Getenv(envServerName) != ""
	if text := os.Getenv(envTLS); text != "" {
		if on, err = strconv.ParseBool(text); err != nil {
			return s, fmt.Errorf("%s is %q: set it to true or false", envTLS, text)
		}
	}
	if on {
		s.tls, err = temporalTLS()
	}
	return s, err
}

func temporalTLS() (*tls.Config, error) {
	config := &tls.Config{ServerName: os.Getenv(envServerName)}
	if path := os.Getenv(envServerCA); path != "" {
		authorities, err := os.ReadFile(path)
		if err != nil {
			return nil, fmt.Errorf("%s: %w; name a PEM file, or unset it to trust the system's authorities", envServerCA, err)
		}
		if config.RootCAs = x509.NewCertPool(); !config.RootCAs.AppendCertsFromPEM(authorities) {
			return nil, fmt.Errorf("%s: %s holds no certificate; name a PEM file", envServerCA, path)
		}
	}
	cert, key := os.Getenv(envClientCert), os.Getenv(envClientKey)
	if (cert == "") != (key == "") {
		return nil, fmt.Errorf("%s and %s go together: set both, or neither", envClientCert, envClientKey)
	}
	if cert != "" {
		pair, err := tls.LoadX509KeyPair(cert, key)
		if err != nil {
			return nil, fmt.Errorf("%s and %s: %w; name the PEM files of a certificate and its key", envClientCert, envClientKey, err)
		}
		config.Certificates = []tls.Certificate{pair}
	}
	return config, nil
}

func (s security) apply(o *client.Options) {
	o.ConnectionOptions = client.ConnectionOptions{TLS: s.tls, TLSDisabled: s.tls == nil}
	if s.apiKey != "" {
		o.Credentials = client.NewAPIKeyStaticCredentials(s.apiKey)
	}
}

// dialForUI connects as the client of s did. The SDK does not lend out its
// connection, and the UI's own dialler cannot send a key.
func dialForUI(s *stack.Stack) (*grpc.ClientConn, error) {
	secured, err := temporalSecurity()
	if err != nil {
		return nil, err
	}
	transport := insecure.NewCredentials()
	if secured.tls != nil {
		transport = credentials.NewTLS(secured.tls)
	}
	const largestAnswer = 64 << 20
	return grpc.NewClient(s.TemporalAddress, grpc.WithTransportCredentials(transport),
		grpc.WithUnaryInterceptor(secured.sign(s.Namespace)), grpc.WithDefaultCallOptions(grpc.MaxCallRecvMsgSize(largestAnswer)))
}

// sign sends the API key in place of whatever a browser's request carried.
func (s security) sign(namespace string) grpc.UnaryClientInterceptor {
	return func(ctx context.Context, method string, in, out any, conn *grpc.ClientConn, invoke grpc.UnaryInvoker, options ...grpc.CallOption) error {
		if s.apiKey != "" {
			headers, _ := metadata.FromOutgoingContext(ctx)
			headers = metadata.Join(headers)
			headers.Set("authorization", "Bearer "+s.apiKey)
			headers.Set("temporal-namespace", namespace)
			ctx = metadata.NewOutgoingContext(ctx, headers)
		}
		return invoke(ctx, method, in, out, conn, options...)
	}
}
