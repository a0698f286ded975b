package acceptor

import (
	"cmp"
	"context"
	"strings"
	"sync"
	"time"

	"github.com/quickfixgo/quickfix"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/internal/fix"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/starter"
)

const (
	// fullTray is how many reports may await their commit before the house stops reading.
	fullTray = 10_000
	// idleCheck is how often a quiet session's token is looked at, and verdictCheck a batch that waits its turn.
	idleCheck    = time.Second
	verdictCheck = 250 * time.Millisecond
)

// desk commits a session's reports and answers them. The two go on apart, so
// that a batch which waits for the next business day keeps no other from its stamp.
type desk struct {
	house  *starter.House
	caller access.Caller
	// file is what the rejects report calls the session. A report's line is its sequence number.
	file string

	mu      sync.Mutex
	tray    batch
	arrived chan struct{}

	committed chan *batch
}

// batch is reports that are committed together.
type batch struct {
	rows       []input.Row
	stubs      []stub
	submission store.SubmissionID
}

// stub is what the answer to a report repeats of it.
type stub struct {
	number     int
	id, symbol string
	route      []fix.Field
}

func newDesk(house *starter.House, l logon) *desk {
	return &desk{
		house: house, caller: l.caller, file: "fix/" + l.sender,
		arrived: make(chan struct{}, 1), committed: make(chan *batch, mostBacklog),
	}
}

// take never waits, since the engine must go on with its heartbeats.
func (d *desk) take(number int, report fix.Message) {
	row := fix.Row(report)
	row.File, row.Line = d.file, number
	if source := row.Cell("source"); !d.caller.IsOperator() && source != "" && source != d.caller.Subject {
		fix.Disown(&row, d.caller.Subject)
	}
	d.mu.Lock()
	d.tray.rows = append(d.tray.rows, row)
	d.tray.stubs = append(d.tray.stubs, stub{number, echo(report.Get(fix.TradeReportID)), echo(report.Get(fix.Symbol)), returnRoute(report)})
	d.mu.Unlock()
	select {
	case d.arrived <- struct{}{}:
	default:
	}
}

// echo copies a value that an answer must have, so that the stub does not hold on to the whole message.
func echo(value string) string {
	const longest = 256
	return cmp.Or(strings.Clone(value[:min(len(value), longest)]), "[N/A]")
}

// waiting counts the reports in the tray.
func (d *desk) waiting() int {
	d.mu.Lock()
	defer d.mu.Unlock()
	return len(d.tray.rows)
}

func (d *desk) emptyTray() *batch {
	d.mu.Lock()
	defer d.mu.Unlock()
	b := d.tray
	d.tray = batch{}
	return &b
}

// commit delivers whatever gathered during the last delivery, until ctx ends or the token is revoked.
func (d *desk) commit(ctx context.Context) error {
	for pause(ctx, tick) {
		select {
		case <-ctx.Done():
		case <-d.arrived:
		case <-time.After(idleCheck):
		}
		b := d.emptyTray()
		if revoked, err := d.house.Store.TokenRevoked(ctx, d.caller.Token); err != nil || revoked {
			return cmp.Or[error](err, errToken)
		}
		if len(b.rows) == 0 {
			continue
		}
		s, _, err := d.house.Receive(ctx, starter.Delivery{Sender: d.caller, Kind: input.Trades, Rows: b.all})
		if err != nil {
			return err
		}
		b.rows, b.submission = nil, s.ID
		select {
		case <-ctx.Done():
		case d.committed <- b:
		}
	}
	return nil
}

func (b *batch) all(yield func(input.Row, error) bool) {
	for _, row := range b.rows {
		if !yield(row, nil) {
			return
		}
	}
}

// answer acknowledges the committed reports in order, until ctx ends.
func (d *desk) answer(ctx context.Context, send func(*quickfix.Message) error) error {
	for {
		select {
		case <-ctx.Done():
			return nil
		case b := <-d.committed:
			rejects, err := d.awaitVerdicts(ctx, b)
			if err != nil {
				return err
			}
			for _, s := range b.stubs {
				if err := send(s.ack(rejects[s.number])); err != nil {
					return err
				}
			}
		}
	}
}

// awaitVerdicts returns a batch's rejections by sequence number, once the house has handled it.
func (d *desk) awaitVerdicts(ctx context.Context, b *batch) (map[int]*store.Reject, error) {
	byNumber := map[int]*store.Reject{}
	for {
		var handled bool
		err := d.house.Store.View(ctx, func(tx *store.Tx) error {
			counts, err := tx.Counts(ctx, b.submission)
			if handled = counts.Handled == counts.Rows; err != nil || !handled || counts.Rejected == 0 {
				return err
			}
			rejects, err := tx.Rejects(ctx, b.submission, store.Page{Limit: counts.Rejected})
			for i, r := range rejects {
				byNumber[r.Line] = &rejects[i]
			}
			return err
		})
		if err != nil || handled {
			return byNumber, err
		}
		if !pause(ctx, verdictCheck) {
			return nil, ctx.Err()
		}
	}
}

// ack is the Trade Capture Report Ack of a report that was accepted, unless r says otherwise.
func (s stub) ack(r *store.Reject) *quickfix.Message {
	m := quickfix.NewMessage()
	m.Header.SetString(quickfix.Tag(fix.MsgType), fix.Ack)
	for _, f := range s.route {
		m.Header.SetString(quickfix.Tag(f.Tag), f.Value)
	}
	m.Body.SetString(quickfix.Tag(fix.TradeReportID), s.id)
	m.Body.SetString(quickfix.Tag(fix.Symbol), s.symbol)
	if r == nil {
		m.Body.SetString(quickfix.Tag(fix.ExecType), "F").SetInt(trdRptStatus, 0)
		return m
	}
	m.Header.SetString(messageEncoding, "UTF-8")
	m.Body.SetString(quickfix.Tag(fix.ExecType), "8").SetInt(trdRptStatus, 1).SetInt(tradeReportRejectReason, otherReason)
	m.Body.SetString(text, string(r.Code)).SetInt(encodedTextLen, len(r.Message)).SetString(encodedText, r.Message)
	return m
}
