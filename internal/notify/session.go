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

// session is one round's connection to the server, made when first needed. It
// speaks SMTP a command at a time, because go-mail's Client gives up a message
// for all its recipients when one is refused.
type session struct {
	server *server

	conn    net.Conn
	client  *smtp.Client
	unwatch func() bool
	// unreachable is why connecting failed. The round's other mail fails with it at once.
	unreachable error
	// broken says that the connection was lost in the middle of a mail.
	broken bool
}

// send returns the recipients that the server took the letter for, and an error unless that is all of them.
func (s *session) send(ctx context.Context, l letter, recipients []string) (reached []string, err error) {
	if s.client == nil && s.unreachable == nil {
		s.unreachable = s.connect(ctx)
	}
	if s.unreachable != nil {
		return nil, fmt.Errorf("connect to the mail server %s: %w", s.server.address, s.unreachable)
	}
	eightBit, _ := s.client.Extension("8BITMIME")
	message, err := l.render(eightBit)
	if err != nil {
		return nil, err
	}
	reached, refusals, err := s.transact(l.from.Address, recipients, message)
	if err != nil || len(reached) == 0 {
		s.broken = (err != nil && !isRefusal(err)) || s.client.Reset() != nil
	}
	return reached, errors.Join(append(refusals, err)...)
}

func (s *session) connect(ctx context.Context) error {
	conn, err := s.server.dial(ctx)
	if err != nil {
		return err
	}
	// Closing the connection is the only way to interrupt the client.
	s.conn, s.unwatch = conn, context.AfterFunc(ctx, func() { _ = conn.Close() })
	s.client, err = s.server.greet(conn)
	return err
}

// transact sends the message to those of the recipients that the server accepts.
func (s *session) transact(from string, recipients []string, message []byte) (accepted []string, refusals []error, err error) {
	if err := s.conn.SetDeadline(time.Now().Add(s.server.timeout)); err != nil {
		return nil, nil, err
	}
	if err := s.client.Mail(path(from)); err != nil {
		return nil, nil, fmt.Errorf("send from %s (%s sets it): %w", from, envFrom, err)
	}
	for _, to := range recipients {
		switch err := s.client.Rcpt(path(to)); {
		case err == nil:
			accepted = append(accepted, to)
		case isRefusal(err):
			refusals = append(refusals, fmt.Errorf("the server refused %s: %w", to, err))
		default:
			return nil, refusals, fmt.Errorf("send to %s: %w", to, err)
		}
	}
	if len(accepted) == 0 {
		return nil, refusals, nil
	}
	if err := s.data(message); err != nil {
		return nil, refusals, fmt.Errorf("send the message: %w", err)
	}
	return accepted, refusals, nil
}

func (s *session) data(message []byte) error {
	w, err := s.client.Data()
	if err != nil {
		return err
	}
	if _, err := w.Write(message); err != nil {
		return err
	}
	return w.Close()
}

// close reports nothing: the fate of every mail is known by now.
func (s *session) close() {
	if s.conn == nil {
		return
	}
	if s.unreachable == nil && !s.broken {
		_ = s.client.Quit()
	}
	s.unwatch()
	_ = s.conn.Close()
}

// isRefusal tells the server's answer from the lack of one.
func isRefusal(err error) bool {
	_, answered := errors.AsType[*textproto.Error](err)
	return answered
}

// path gives an address as SMTP wants it: quoted where need be, in angle brackets.
func path(address string) string { return (&mail.Address{Address: address}).String() }
