package tests

import (
	"io"
	"mime/quotedprintable"
	"net"
	"net/mail"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/emersion/go-smtp"
)

// postOffice is an SMTP server that keeps what it is sent.
type postOffice struct {
	address net.Addr
	mu      sync.Mutex
	letters []letter
}

type letter struct {
	id   string
	to   []string
	text string
}

func startPostOffice(t *testing.T) *postOffice {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	p := &postOffice{address: listener.Addr()}
	server := smtp.NewServer(smtp.BackendFunc(func(*smtp.Conn) (smtp.Session, error) { return &counter{office: p}, nil }))
	go func() { _ = server.Serve(listener) }() // it ends when it is closed
	t.Cleanup(func() { _ = server.Close() })
	return p
}

func (p *postOffice) environment() environment {
	return environment{"NOVATE_SMTP_URL=smtp://" + p.address.String()}
}

// await returns the body of the first letter to an address that has a phrase.
func (p *postOffice) await(t *testing.T, to, phrase string) (text string) {
	t.Helper()
	eventually(t, to+" is told that "+phrase, func() bool {
		p.mu.Lock()
		defer p.mu.Unlock()
		i := slices.IndexFunc(p.letters, func(l letter) bool { return slices.Contains(l.to, to) && strings.Contains(l.text, phrase) })
		if i >= 0 {
			text = p.letters[i].text
		}
		return i >= 0
	})
	return text
}

// distinct counts the letters, a repeated one once.
func (p *postOffice) distinct() int {
	p.mu.Lock()
	defer p.mu.Unlock()
	ids := map[string]bool{}
	for _, l := range p.letters {
		ids[l.id] = true
	}
	return len(ids)
}

// counter is one SMTP session.
type counter struct {
	office *postOffice
	to     []string
}

func (*counter) Mail(string, *smtp.MailOptions) error { return nil }
func (*counter) Logout() error                        { return nil }
func (c *counter) Reset()                             { c.to = nil }

func (c *counter) Rcpt(to string, _ *smtp.RcptOptions) error {
	c.to = append(c.to, to)
	return nil
}

func (c *counter) Data(r io.Reader) error {
	message, err := mail.ReadMessage(r)
	if err != nil {
		return err
	}
	body := message.Body
	if message.Header.Get("Content-Transfer-Encoding") == "quoted-printable" {
		body = quotedprintable.NewReader(body)
	}
	text, err := io.ReadAll(body)
	c.office.mu.Lock()
	defer c.office.mu.Unlock()
	c.office.letters = append(c.office.letters, letter{message.Header.Get("Message-ID"), c.to, string(text)})
	return err
}
