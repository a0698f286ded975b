package notify

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"net"
	"net/url"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/wneessen/go-mail/smtp"
)

// timeouts are how long the server has to answer.
type timeouts struct {
	command time.Duration
	// acceptance is for the answer to a message's last line. To give up on that early makes a duplicate.
	acceptance time.Duration
}

// standardTimeouts meet RFC 5321, 4.5.3.2.
var standardTimeouts = timeouts{command: 5 * time.Minute, acceptance: 10 * time.Minute}

const (
	dialTimeout = 30 * time.Second
	// tidyTimeout is for RSET and QUIT, on which no mail depends.
	tidyTimeout = time.Second
)

var errNoTLS = errors.New("it offers no STARTTLS, and the password is not sent in the clear: use smtps://, or a port with STARTTLS")

// server is an SMTP server and the way in.
type server struct {
	host, address string
	implicitTLS   bool
	user          *url.Userinfo  // nil to send without logging in
	roots         *x509.CertPool // nil for the system's
	timeouts      timeouts
}

func (s *server) dial(ctx context.Context) (net.Conn, error) {
	dialer := net.Dialer{Timeout: dialTimeout}
	return dialer.DialContext(ctx, "tcp", s.address)
}

// greet makes a new connection ready for mail: encrypted if it can be, and logged in.
func (s *server) greet(conn net.Conn) (*smtp.Client, error) {
	if err := conn.SetDeadline(time.Now().Add(s.timeouts.command)); err != nil {
		return nil, err
	}
	secure := &tls.Config{ServerName: s.host, RootCAs: s.roots}
	if s.implicitTLS {
		conn = tls.Client(conn, secure)
	}
	client, err := smtp.NewClient(conn, s.host)
	if err != nil {
		return nil, err
	}
	name, err := os.Hostname()
	if err != nil {
		name = "localhost"
	}
	if err := client.Hello(name); err != nil {
		return nil, err
	}
	if offered, _ := client.Extension("STARTTLS"); offered && !s.implicitTLS {
		if err := client.StartTLS(secure); err != nil {
			return nil, err
		}
	}
	if s.user == nil {
		return client, nil
	}
	if _, encrypted := client.TLSConnectionState(); !encrypted && !isLoopback(conn.RemoteAddr()) {
		return nil, errNoTLS
	}
	return client, s.logIn(client)
}

func (s *server) logIn(client *smtp.Client) error {
	// greet has judged the connection by its peer, which is surer than by its name.
	const trusted = true
	name := s.user.Username()
	password, _ := s.user.Password()
	_, offer := client.Extension("AUTH")

	var auth smtp.Auth
	switch offered := strings.Fields(strings.ToUpper(offer)); {
	case slices.Contains(offered, "PLAIN"):
		auth = smtp.PlainAuth("", name, password, s.host, trusted)
	case slices.Contains(offered, "LOGIN"):
		auth = smtp.LoginAuth(name, password, s.host, trusted)
	case slices.Contains(offered, "CRAM-MD5"):
		auth = smtp.CRAMMD5Auth(name, password)
	default:
		return fmt.Errorf("%s names a user, but the server offers none of AUTH PLAIN, LOGIN and CRAM-MD5", envSMTPURL)
	}
	if err := client.Auth(auth); err != nil {
		return fmt.Errorf("log in with the user and password of %s: %w", envSMTPURL, err)
	}
	return nil
}

func isLoopback(peer net.Addr) bool {
	tcp, ok := peer.(*net.TCPAddr)
	return ok && tcp.IP.IsLoopback()
}
