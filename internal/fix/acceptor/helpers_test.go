package acceptor

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/novate-clearing/novate/activities"
	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/fix"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/pgtest"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/starter"
)

func TestMain(m *testing.M) { os.Exit(pgtest.Main(m)) }

// patience is there to name what hangs, not to judge speed.
const patience = time.Minute

var today = calendar.NewDate(2026, time.March, 2)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

type idleCourier struct{}

func (idleCourier) Wake(context.Context) error    { return nil }
func (idleCourier) Collect(context.Context) error { return nil }

// venue is an acceptor on the books of the members A and B and the security KILN.
type venue struct {
	*testing.T
	house   *starter.House
	address string
	// firstStep is due before the house's clock, so trades wait until it has run.
	firstStep timetable.Step
}

func newVenue(t *testing.T) venue {
	t.Helper()
	t.Parallel()
	ctx := t.Context()
	books, err := store.Open(ctx, pgtest.URL(t))
	must(t, err)
	t.Cleanup(books.Close)
	v := venue{T: t, house: &starter.House{Store: books, Activities: activities.New(books, idleCourier{})}}
	v.update(func(tx *store.Tx) (err error) {
		must(t, tx.SetClock(ctx, today.Start(), true))
		v.house.Installation, err = tx.Install(ctx, store.Installation{FirstDay: today}, settings.Default())
		return err
	})
	steps, err := v.house.Activities.OpenDay(ctx, today)
	must(t, err)
	v.firstStep = steps[0]
	v.load(input.Members, "member\nA\nB")
	v.load(input.Securities, "cusip,symbol\n001234566,KILN")
	v.update(func(tx *store.Tx) error { return tx.SetClock(ctx, today.At(calendar.Clock(6, 0)), true) })

	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	v.address = listener.Addr().String()
	var log strings.Builder
	var serving sync.WaitGroup
	serving.Go(func() { Serve(ctx, listener, v.house, slog.New(slog.NewTextHandler(&log, nil))) })
	t.Cleanup(func() {
		serving.Wait()
		if t.Log(log.String()); strings.Contains(log.String(), "nvt_") {
			t.Error("a token was logged")
		}
	})
	return v
}

// open runs the step that trades wait for, and handles those that did.
func (v venue) open() venue {
	v.Helper()
	_, err := v.house.Activities.OpenETFCycle(v.Context(), v.firstStep)
	must(v.T, errors.Join(err, v.house.Activities.HandleInputs(v.Context(), today.End())))
	return v
}

func (v venue) update(do func(*store.Tx) error) {
	v.Helper()
	must(v.T, v.house.Store.Update(v.Context(), do))
}

func (v venue) load(kind input.Kind, table string) {
	v.Helper()
	upload, err := input.NewUpload(kind, kind.File(), []byte(table))
	must(v.T, err)
	_, _, err = v.house.Receive(v.Context(), starter.Delivery{Sender: access.House, Kind: kind, Rows: upload.Rows()})
	must(v.T, err)
}

func (v venue) token(role access.Role, subject string) (secret string, id int64) {
	v.Helper()
	v.update(func(tx *store.Tx) (err error) {
		secret, id, err = tx.CreateToken(v.Context(), access.Caller{Role: role, Subject: subject}, access.House)
		return err
	})
	return secret, id
}

// line is a connection of the sender X, with no engine between the test and the bytes.
type line struct {
	*testing.T
	conn net.Conn
	from *bufio.Reader
	next int
}

func (v venue) dial(next int) *line {
	v.Helper()
	conn, err := net.Dial("tcp", v.address)
	must(v.T, err)
	v.Cleanup(func() { _ = conn.Close() })
	must(v.T, conn.SetDeadline(time.Now().Add(patience)))
	return &line{v.T, conn, bufio.NewReaderSize(conn, longestMessage), next}
}

func (v venue) logOn(token string, next int) *line {
	v.Helper()
	return v.dial(next).send("A", "98=0|108=300|554="+token)
}

func (l *line) send(kind, fields string) *line {
	l.Helper()
	l.next++
	return l.write(frame(fmt.Sprintf("35=%s|49=X|56=NOVATE|34=%03d|52=20260302-11:00:00|%s", kind, l.next-1, fields)))
}

// frame puts a length, with leading zeros, and a checksum around any bytes at all.
func frame(body string) string {
	body = strings.ReplaceAll(strings.TrimSuffix(body, "|")+"|", "|", fix.SOH)
	raw := fmt.Sprintf("8=FIX.4.4\x019=%012d\x01%s", len(body), body)
	var sum byte
	for _, b := range []byte(raw) {
		sum += b
	}
	return fmt.Sprintf("%s10=%03d\x01", raw, sum)
}

func (l *line) write(raw string) *line {
	l.Helper()
	_, err := io.WriteString(l.conn, raw)
	must(l.T, err)
	return l
}

// want reads a message, which must have each of the phrases when written with |.
func (l *line) want(phrases ...string) *line {
	l.Helper()
	raw, err := readFrame(l.from, longestMessage)
	must(l.T, err)
	for _, phrase := range phrases {
		if got := strings.ReplaceAll(raw, fix.SOH, "|"); !strings.Contains(got, phrase) {
			l.Fatalf("want %q in %s", phrase, got)
		}
	}
	return l
}

// wantEnd waits for the house to hang up.
func (l *line) wantEnd() {
	l.Helper()
	if rest, err := io.ReadAll(l.from); len(rest) > 0 || errors.Is(err, os.ErrDeadlineExceeded) {
		l.Fatalf("want the end, got %q and %v", rest, err)
	}
}
