package notify

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/mail"
	"net/textproto"
	"time"

	"github.com/wneessen/go-mail/smtp"
)

// session is one connection to the server. It speaks SMTP a command at a time,
// because go-mail's Client has one timeout for all of them.
type session struct {
	timeouts
	conn    net.Conn
	client  *smtp.Client
	unwatch func() bool
}

func openSession(ctx context.Context, server *server) (*session, error) {
	conn, err := server.dial(ctx)
	if err != nil {
		return nil, err
	}
	// Closing the connection is the only way to interrupt the client.
	s := &session{timeouts: server.timeouts, conn: conn, unwatch: context.AfterFunc(ctx, func() { _ = conn.Close() })}
	if s.client, err = server.greet(conn); err != nil {
		s.drop()
		return nil, err
	}
	return s, nil
}

// undelivered is a failure that concerns one mail to one address. Any other lies with
// the server or the settings, would befall all mail alike, and so is never final.
type undelivered struct {
	to  string
	err error
}

func (u undelivered) Error() string { return fmt.Sprintf("send to %s: %v", u.to, u.err) }

func (u undelivered) Unwrap() error { return u.err }

func (u undelivered) final() bool { return replyCode(u.err) >= 500 }

func (s *session) send(l letter, to string) error {
	eightBit, _ := s.client.Extension("8BITMIME")
	message, err := l.render(eightBit)
	if err != nil {
		return err
	}
	if err := s.within(s.command, func() error { return s.client.Mail(path(l.from.Address)) }); err != nil {
		return fmt.Errorf("send from %s (%s sets it): %w", l.from.Address, envFrom, err)
	}
	if err = s.within(s.command, func() error { return s.client.Rcpt(path(to)) }); err == nil {
		err = s.data(message)
	}
	// Some servers wait for a recipient before they say this.
	const loginRequired = 530
	switch {
	case err == nil:
		return nil
	case replyCode(err) == loginRequired:
		return fmt.Errorf("the mail server wants a user and a password in %s: %w", envSMTPURL, err)
	}
	return undelivered{to, err}
}

func (s *session) data(message []byte) error {
	return s.within(s.command, func() error {
		w, err := s.client.Data()
		if err != nil {
			return err
		}
		if _, err := w.Write(message); err != nil {
			return err
		}
		return s.within(s.acceptance, w.Close)
	})
}

func (s *session) within(timeout time.Duration, exchange func() error) error {
	if err := s.conn.SetDeadline(time.Now().Add(timeout)); err != nil {
		return err
	}
	return exchange()
}

// reset reports whether the session is fit for other mail after a failure.
func (s *session) reset(failure error) bool {
	return replyCode(failure) != 0 && s.within(tidyTimeout, s.client.Reset) == nil
}

// quit reports nothing: the fate of every mail is known by now.
func (s *session) quit() {
	_ = s.within(tidyTimeout, s.client.Quit)
	s.drop()
}

func (s *session) drop() {
	s.unwatch()
	_ = s.conn.Close()
}

// replyCode returns the code of the server's answer, or 0 if there was none.
func replyCode(err error) int {
	if reply, ok := errors.AsType[*textproto.Error](err); ok {
		return reply.Code
	}
	return 0
}

// path gives an address as SMTP wants it: quoted where need be, in angle brackets.
func path(address string) string { return (&mail.Address{Address: address}).String() }
