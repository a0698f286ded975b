package notify

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"io"
	"log/slog"
	"mime"
	"net"
	"net/http/httptest"
	"net/mail"
	"os"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/emersion/go-sasl"
	"github.com/emersion/go-smtp"
	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/notice"
	"github.com/novate-clearing/novate/internal/pgtest"
	"github.com/novate-clearing/novate/internal/store"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

// house is a set of books with three members.
type house struct {
	*testing.T
	books *store.Store
	url   string
}

func newHouse(t *testing.T) house {
	t.Helper()
	url := pgtest.URL(t)
	books, err := store.Open(t.Context(), url)
	must(t, err)
	t.Cleanup(books.Close)
	must(t, books.Update(t.Context(), func(tx *store.Tx) error {
		return tx.SaveMembers(t.Context(), []member.Member{
			{ID: "AGNT", Emails: []string{"desk@agent.example", "night@agent.example"}},
			{ID: "BANK", Emails: []string{"not an address", "desk@bank.example"}},
			{ID: "MUTE"},
		})
	}))
	return house{t, books, url}
}

func (h house) queue(notices ...notice.Notice) {
	h.Helper()
	day := calendar.NewDate(2026, time.March, 2)
	must(h.T, h.books.Update(h.Context(), func(tx *store.Tx) error {
		return tx.Queue(h.Context(), day, day.At(calendar.Clock(14, 30)), notices)
	}))
}

// mails returns the outbox, oldest first.
func (h house) mails() []store.Mail {
	h.Helper()
	mails, err := store.Get(h.Context(), h.books, func(tx *store.Tx, ctx context.Context) ([]store.Mail, error) {
		return tx.Notices(ctx, access.House, store.Page{})
	})
	must(h.T, err)
	slices.Reverse(mails)
	return mails
}

func (h house) allSent() bool {
	return !slices.ContainsFunc(h.mails(), func(m store.Mail) bool { return !m.Sent })
}

func (h house) outbox(url string) *Outbox {
	h.Helper()
	config := Config{SMTPURL: url, Operators: "ops@house.example; Risk <risk@house.example>", Folder: h.TempDir() + "/mail"}
	o, err := New(config, h.books, slog.New(slog.DiscardHandler))
	must(h.T, err)
	o.slow = time.Minute
	return o
}

// round attempts the mail that is due, and waits for the outcomes.
func (h house) round(o *Outbox) {
	h.Helper()
	must(h.T, o.round(h.Context()))
	o.attempts.Wait()
}

// sql runs a statement on the books, and scans its one row.
func (h house) sql(statement string, into ...any) {
	h.Helper()
	conn, err := pgx.Connect(h.Context(), h.url)
	must(h.T, err)
	defer conn.Close(h.Context())
	must(h.T, conn.QueryRow(h.Context(), statement).Scan(into...))
}

// run runs o until the test ends, or until stop, which waits for it.
func (h house) run(o *Outbox) (stop func()) {
	ctx, cancel := context.WithCancel(h.Context())
	var running sync.WaitGroup
	running.Go(func() { o.Run(ctx) })
	h.Cleanup(running.Wait)
	return func() {
		cancel()
		running.Wait()
	}
}

// delivery is a message as a server took it.
type delivery struct {
	to        []string
	user      string
	encrypted bool
	text      string
}

// postOffice is an SMTP server whose faults a test can switch on and off.
type postOffice struct {
	// down hangs up on callers, and mute keeps them waiting for a greeting.
	down, mute atomic.Bool
	// nightCode, unless 0, is the answer to mail for the night desk, and senderCode to any sender.
	nightCode, senderCode atomic.Int32
	// slow keeps mail for the night desk, but says so only once answer is closed.
	slow   atomic.Bool
	answer chan struct{}
	calls  atomic.Int32

	net.Listener
	t          *testing.T
	mu         sync.Mutex
	deliveries []delivery
}

const (
	nightDesk = "night@agent.example"

	password = "p@ss/word"
	login    = "novate:p%40ss%2Fword@"
)

func newPostOffice(t *testing.T, startTLS, implicitTLS *tls.Config) *postOffice {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	if implicitTLS != nil {
		listener = tls.NewListener(listener, implicitTLS)
	}
	p := &postOffice{Listener: listener, t: t, answer: make(chan struct{})}
	server := smtp.NewServer(smtp.BackendFunc(func(c *smtp.Conn) (smtp.Session, error) {
		return &visit{office: p, conn: c}, nil
	}))
	server.TLSConfig, server.AllowInsecureAuth = startTLS, true
	go func() { _ = server.Serve(p) }()
	t.Cleanup(func() { listener.Close() })
	return p
}

func (p *postOffice) url() string { return "smtp://" + p.Addr().String() }

func (p *postOffice) Accept() (net.Conn, error) {
	for {
		conn, err := p.Listener.Accept()
		if err != nil {
			return nil, err
		}
		p.calls.Add(1)
		switch {
		case p.down.Load():
			conn.Close()
		case p.mute.Load():
			context.AfterFunc(p.t.Context(), func() { conn.Close() })
		default:
			return conn, nil
		}
	}
}

func (p *postOffice) received() []delivery {
	p.mu.Lock()
	defer p.mu.Unlock()
	return slices.Clone(p.deliveries)
}

// copies counts the messages that were taken for an address.
func (p *postOffice) copies(to string) int {
	return len(slices.DeleteFunc(p.received(), func(d delivery) bool { return !slices.Contains(d.to, to) }))
}

// visit is one connection to a postOffice.
type visit struct {
	office *postOffice
	conn   *smtp.Conn
	user   string
	to     []string
}

func (v *visit) AuthMechanisms() []string { return []string{sasl.Plain} }
func (v *visit) Reset()                   { v.to = nil }
func (v *visit) Logout() error            { return nil }

func (v *visit) Auth(string) (sasl.Server, error) {
	return sasl.NewPlainServer(func(_, user, given string) error {
		if given != password {
			return smtp.ErrAuthFailed
		}
		v.user = user
		return nil
	}), nil
}

func (v *visit) Mail(string, *smtp.MailOptions) error {
	if code := v.office.senderCode.Load(); code != 0 {
		return &smtp.SMTPError{Code: int(code), Message: "not from you"}
	}
	return nil
}

func (v *visit) Rcpt(to string, _ *smtp.RcptOptions) error {
	if code := v.office.nightCode.Load(); code != 0 && to == nightDesk {
		return &smtp.SMTPError{Code: int(code), Message: "not that mailbox"}
	}
	v.to = append(v.to, to)
	return nil
}

func (v *visit) Data(r io.Reader) error {
	content, err := io.ReadAll(r)
	switch text := string(content); {
	case err != nil:
		return err
	case strings.Contains(text, "Subject: spam"):
		return &smtp.SMTPError{Code: 554, Message: "looks like spam"}
	case strings.Contains(text, "Subject: poison"):
		return v.conn.Conn().Close()
	}
	_, encrypted := v.conn.TLSConnectionState()
	v.office.mu.Lock()
	v.office.deliveries = append(v.office.deliveries, delivery{v.to, v.user, encrypted, string(content)})
	v.office.mu.Unlock()
	if v.office.slow.Load() && slices.Contains(v.to, nightDesk) {
		select {
		case <-v.office.answer:
		case <-v.office.t.Context().Done():
		}
	}
	return nil
}

// certificate borrows httptest's, which is good for 127.0.0.1.
func certificate() (*tls.Config, *x509.CertPool) {
	server := httptest.NewTLSServer(nil)
	defer server.Close()
	roots := x509.NewCertPool()
	roots.AddCert(server.Certificate())
	return &tls.Config{Certificates: server.TLS.Certificates}, roots
}

func parse(t *testing.T, text string) *mail.Message {
	t.Helper()
	message, err := mail.ReadMessage(strings.NewReader(text))
	must(t, err)
	return message
}

// header returns a header as a mail reader shows it.
func header(t *testing.T, text, name string) string {
	t.Helper()
	value, err := new(mime.WordDecoder).DecodeHeader(parse(t, text).Header.Get(name))
	must(t, err)
	return value
}
