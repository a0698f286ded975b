package tests

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"encoding/json"
	"encoding/pem"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/credentials"
	"google.golang.org/grpc/credentials/insecure"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/types/known/emptypb"

	"github.com/novate-clearing/novate/internal/client"
)

func TestTLS(t *testing.T) {
	t.Parallel()
	const apiKey = "open-sesame"
	outside, state := startServers(t), t.TempDir()
	front, ours, web := newCertificate(t, "temporal.test"), newCertificate(t, "novate.test"), newCertificate(t, "127.0.0.1")
	env := append(outside.outside(), "NOVATE_LOG=info",
		"TEMPORAL_ADDRESS="+guardTemporal(t, outside.TemporalAddress, front, ours, apiKey), "TEMPORAL_API_KEY="+apiKey,
		"TEMPORAL_TLS_SERVER_CA_CERT_PATH="+front.cert, "TEMPORAL_TLS_SERVER_NAME=temporal.test",
		"TEMPORAL_TLS_CLIENT_CERT_PATH="+ours.cert, "TEMPORAL_TLS_CLIENT_KEY_PATH="+ours.key)

	s := &server{process: start(t, env, "serve", "--data", state, "--listen", "127.0.0.1:0",
		"--clock", "2026-03-02 00:00:00", "--paused", "--tls-cert", web.cert, "--tls-key", web.key)}
	s.awaitReady(t)
	token, err := os.ReadFile(filepath.Join(state, "operator.token"))
	must(t, err)
	caller := environment{"NOVATE_URL=" + s.printed(t, "API"), "NOVATE_TOKEN=" + string(token)}

	t.Run("a client needs the API's authority", func(t *testing.T) {
		wantPhrases(t, s.stderr.String(), "NOVATE_URL=https://127.0.0.1:")
		start(t, caller, "status").wait().wantStatus(t, 1, "SSL_CERT_FILE")
		start(t, append(caller, "SSL_CERT_FILE="+web.cert), "clock", "2026-03-02 06:00:00").wait().wantStatus(t, 0)
		outside.awaitWorkflows(t, "ClearingStatus = 'open'", "day/2026-03-02")
	})

	t.Run("Temporal's UI gets through too", func(t *testing.T) {
		browser := &http.Client{Transport: &http.Transport{TLSClientConfig: &tls.Config{RootCAs: web.pool}}}
		defer browser.CloseIdleConnections()
		ui := client.Client{URL: s.printed(t, "Temporal's UI"), Token: strings.TrimSpace(string(token)), HTTP: browser}
		wantPhrases(t, string(get[json.RawMessage](t, ui, "/api/v1/namespaces/default/workflows")), "day/2026-03-02")
	})

	t.Run("NOVATE_LOG writes JSON, without the key", func(t *testing.T) {
		wantPhrases(t, s.stderr.String(), `"level":"INFO","msg":"Started Worker"`)
		if strings.Contains(s.stderr.String(), apiKey) {
			t.Errorf("the key is in:\n%s", s.stderr.String())
		}
	})

	for setting, phrase := range map[string]string{
		"TEMPORAL_API_KEY=wrong":                        "wrong API key",
		"TEMPORAL_TLS=false":                            "TEMPORAL_TLS*",
		"TEMPORAL_TLS=perhaps":                          "true or false",
		"TEMPORAL_TLS_SERVER_NAME=other.test":           "not other.test",
		"TEMPORAL_TLS_SERVER_CA_CERT_PATH=" + web.cert:  "unknown authority",
		"TEMPORAL_TLS_SERVER_CA_CERT_PATH=" + front.key: "holds no certificate",
		"TEMPORAL_TLS_CLIENT_KEY_PATH=":                 "set both",
		"NOVATE_LOG=loud":                               "debug, info, warn or error",
	} {
		t.Run(phrase, func(t *testing.T) {
			start(t, append(slices.Clone(env), setting), "worker").wait().wantStatus(t, 1, phrase)
		})
	}
	t.Run("flags that do not fit", func(t *testing.T) {
		novate(t, "serve", "--data", state, "--tls-cert", web.cert).wantStatus(t, 2, "give both")
		novate(t, "serve", "--data", state, "--tls-cert", web.cert, "--tls-key", ours.key).wantStatus(t, 2, "--tls-key", "does not match")
	})
}

// certificate is its own authority. cert and key are its files.
type certificate struct {
	cert, key string
	pair      tls.Certificate
	pool      *x509.CertPool
}

func newCertificate(t *testing.T, host string) certificate {
	t.Helper()
	template := &x509.Certificate{NotBefore: time.Now().Add(-time.Hour), NotAfter: time.Now().Add(time.Hour), DNSNames: []string{host}}
	template.Subject.CommonName = host
	if ip := net.ParseIP(host); ip != nil {
		template.DNSNames, template.IPAddresses = nil, []net.IP{ip}
	}
	public, private, err := ed25519.GenerateKey(nil)
	must(t, err)
	cert, err := x509.CreateCertificate(rand.Reader, template, template, public, private)
	must(t, err)
	key, err := x509.MarshalPKCS8PrivateKey(private)
	must(t, err)

	dir := t.TempDir()
	c := certificate{cert: filepath.Join(dir, "cert.pem"), key: filepath.Join(dir, "key.pem"), pool: x509.NewCertPool()}
	must(t, os.WriteFile(c.cert, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: cert}), 0o600))
	must(t, os.WriteFile(c.key, pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key}), 0o600))
	c.pair, err = tls.LoadX509KeyPair(c.cert, c.key)
	must(t, err)
	c.pool.AddCert(c.pair.Leaf)
	return c
}

// guardTemporal stands before a Temporal server, and lets through only calls with a client's certificate and a key.
func guardTemporal(t *testing.T, target string, own, caller certificate, apiKey string) (address string) {
	t.Helper()
	conn, err := grpc.NewClient(target, grpc.WithTransportCredentials(insecure.NewCredentials()))
	must(t, err)
	t.Cleanup(func() { must(t, conn.Close()) })
	config := &tls.Config{Certificates: []tls.Certificate{own.pair}, ClientCAs: caller.pool, ClientAuth: tls.RequireAndVerifyClientCert}

	return serveGRPC(t, grpc.NewServer(grpc.Creds(credentials.NewTLS(config)), grpc.UnknownServiceHandler(func(_ any, call grpc.ServerStream) error {
		if !slices.Equal(metadata.ValueFromIncomingContext(call.Context(), "authorization"), []string{"Bearer " + apiKey}) {
			return status.Error(codes.Unauthenticated, "wrong API key")
		}
		// A message keeps the fields that it does not know, so an empty one carries any.
		var request, response emptypb.Empty
		if err := call.RecvMsg(&request); err != nil {
			return err
		}
		method, _ := grpc.MethodFromServerStream(call)
		if err := conn.Invoke(call.Context(), method, &request, &response); err != nil {
			return err
		}
		return call.SendMsg(&response)
	})))
}
