package notify

import (
	"crypto/tls"
	"errors"
	"net"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/notice"
)

func TestLogIn(t *testing.T) {
	t.Parallel()
	secure, roots := certificate()
	for _, c := range []struct {
		name, prefix          string
		startTLS, implicitTLS *tls.Config
		stranger              bool
		wantError             string
	}{
		{name: "in the clear on loopback", prefix: "smtp://" + login},
		{name: "STARTTLS", prefix: "smtp://" + login, startTLS: secure},
		{name: "TLS", prefix: "smtps://" + login, implicitTLS: secure},
		{name: "wrong password", prefix: "smtp://novate:hunter2@", wantError: "log in"},
		{name: "unknown certificate", prefix: "smtp://" + login, startTLS: secure, stranger: true, wantError: "certificate"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			h, office := newHouse(t), newPostOffice(t, c.startTLS, c.implicitTLS)
			o := h.outbox(c.prefix + office.Addr().String())
			if !c.stranger {
				o.server.roots = roots
			}
			h.queue(notice.Notice{To: "BANK"})
			h.round(o)

			m, got := h.mails()[0], office.received()
			if c.wantError != "" {
				if len(got) > 0 || !strings.Contains(m.LastError, c.wantError) || strings.Contains(m.LastError, "hunter2") {
					t.Errorf("got %v and error %q, want no delivery and %q", got, m.LastError, c.wantError)
				}
				return
			}
			if len(got) != 1 || got[0].user != "novate" || got[0].encrypted != (c.startTLS != nil || c.implicitTLS != nil) {
				t.Errorf("got %+v and error %q", got, m.LastError)
			}
		})
	}
}

// distant is a loopback connection that claims a peer elsewhere.
type distant struct{ net.Conn }

func (distant) RemoteAddr() net.Addr { return &net.TCPAddr{IP: net.IPv4(192, 0, 2, 1)} }

func TestPasswordStaysOffTheNetwork(t *testing.T) {
	t.Parallel()
	office := newPostOffice(t, nil, nil)
	s, err := Config{SMTPURL: "smtp://" + login + office.Addr().String()}.server()
	must(t, err)
	conn, err := s.dial(t.Context())
	must(t, err)
	defer conn.Close()
	if _, err := s.greet(distant{conn}); !errors.Is(err, errNoTLS) {
		t.Errorf("got %v, want %v", err, errNoTLS)
	}
}
