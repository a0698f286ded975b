package cli

import (
	"crypto/tls"
	"net"
	"strconv"

	"github.com/spf13/cobra"
)

// tlsFiles are the API's certificate and key. With neither it is plain HTTP.
type tlsFiles struct{ cert, key string }

func (f *tlsFiles) addFlags(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.cert, "tls-cert", "", "serve HTTPS with the certificate chain in this PEM `FILE`")
	cmd.Flags().StringVar(&f.key, "tls-key", "", "the PEM `FILE` with the key of --tls-cert")
}

// config returns nil for plain HTTP.
func (f tlsFiles) config() (*tls.Config, error) {
	if f == (tlsFiles{}) {
		return nil, nil
	}
	if f.cert == "" || f.key == "" {
		return nil, badInputf("--tls-cert and --tls-key go together: give both, or neither")
	}
	pair, err := tls.LoadX509KeyPair(f.cert, f.key)
	if err != nil {
		return nil, badInputf("--tls-cert %s --tls-key %s: %w; name the PEM files of a certificate and its key", f.cert, f.key, err)
	}
	return &tls.Config{Certificates: []tls.Certificate{pair}, NextProtos: []string{"h2", "http/1.1"}}, nil
}

// listen opens the API's port, and returns the URL that reaches it.
func listen(address string, files tlsFiles) (_ net.Listener, url string, err error) {
	config, err := files.config()
	if err != nil {
		return nil, "", err
	}
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return nil, "", badInputf("--listen %s: %w; choose another address", address, err)
	}
	reach := listener.Addr().String()
	if at, ok := listener.Addr().(*net.TCPAddr); ok && at.IP.IsUnspecified() {
		// No browser opens a link to every address at once.
		reach = net.JoinHostPort("127.0.0.1", strconv.Itoa(at.Port))
	}
	if config == nil {
		return listener, "http://" + reach, nil
	}
	return tls.NewListener(listener, config), "https://" + reach, nil
}
