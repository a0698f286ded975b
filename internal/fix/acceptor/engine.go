package acceptor

import (
	"context"
	"errors"
	"fmt"
	"net"
	"strconv"
	"sync/atomic"
	"syscall"

	"github.com/quickfixgo/quickfix"
	"github.com/quickfixgo/quickfix/config"

	"github.com/novate-clearing/novate/internal/fix"
)

// resendChunk is how many messages are asked for at a time. Engines do not
// read while they resend, so two that each resent much would block each other.
const resendChunk = 1000

// engines numbers the engines, since QuickFIX/Go keeps the process's sessions in one register.
var engines atomic.Int64

// engine is a QuickFIX/Go acceptor of one session, and the only connection that it takes.
type engine struct {
	net.Conn
	acceptor *quickfix.Acceptor
	id       quickfix.SessionID
	// caller is the address from which the connection comes.
	caller atomic.Value
}

// startEngine tries several ports: the library cannot be handed a listener, and a port that was free may not stay so.
func startEngine(ctx context.Context, s *session, l logon) (e *engine, err error) {
	for range 5 {
		if e, err = tryEngine(ctx, s, l); !errors.Is(err, syscall.EADDRINUSE) {
			break
		}
	}
	if err != nil {
		return nil, fmt.Errorf("start the session's engine: %w", err)
	}
	return e, nil
}

func tryEngine(ctx context.Context, s *session, l logon) (*engine, error) {
	probe, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)})
	if err != nil {
		return nil, err
	}
	address := probe.Addr().(*net.TCPAddr)
	if err := probe.Close(); err != nil {
		return nil, err
	}
	e, settings := &engine{}, quickfix.NewSettings()
	settings.GlobalSettings().Set(config.SocketAcceptHost, address.IP.String())
	settings.GlobalSettings().Set(config.SocketAcceptPort, strconv.Itoa(address.Port))
	if e.id, err = settings.AddSession(sessionSettings(l)); err != nil {
		return nil, err
	}
	if e.acceptor, err = quickfix.NewAcceptor(application{s}, s.ledger, settings, &watch{session: s}); err != nil {
		return nil, err
	}
	e.acceptor.SetConnectionValidator(e)
	if err := e.acceptor.Start(); err != nil {
		return nil, errors.Join(err, quickfix.UnregisterSession(e.id))
	}
	if e.Conn, err = new(net.Dialer).DialContext(ctx, "tcp", address.String()); err != nil {
		e.stop()
		return nil, err
	}
	e.caller.Store(e.LocalAddr().String())
	return e, nil
}

func sessionSettings(l logon) *quickfix.SessionSettings {
	const senderSubID, targetSubID, senderLocationID, targetLocationID fix.Tag = 50, 57, 142, 143
	settings := quickfix.NewSessionSettings()
	for name, value := range map[string]string{
		config.BeginString:            quickfix.BeginStringFIX44,
		config.SenderCompID:           CompID,
		config.SenderSubID:            l.message.Get(targetSubID),
		config.SenderLocationID:       l.message.Get(targetLocationID),
		config.TargetCompID:           l.sender,
		config.TargetSubID:            l.message.Get(senderSubID),
		config.TargetLocationID:       l.message.Get(senderLocationID),
		config.SessionQualifier:       strconv.FormatInt(engines.Add(1), 10),
		config.ResendRequestChunkSize: strconv.Itoa(resendChunk),
		// The house stamps a report itself, and one that was held back is not stale.
		config.CheckLatency: "N",
	} {
		settings.Set(name, value)
	}
	return settings
}

// Validate keeps out other programs on this host, which have shown no token.
func (e *engine) Validate(conn net.Conn, _ quickfix.SessionID) error {
	if e.caller.Load() != conn.RemoteAddr().String() {
		return errors.New("not the session's own connection")
	}
	return nil
}

// stop sends a Logout if the session is still on, and returns when the engine has ended.
func (e *engine) stop() {
	e.acceptor.Stop()
	// Stop unregisters only sessions that have no qualifier.
	_ = quickfix.UnregisterSession(e.id)
}
