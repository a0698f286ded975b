package starter

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"go.temporal.io/api/enums/v1"
	"go.temporal.io/api/history/v1"
	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/converter"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/closeout"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/telemetry"
	"github.com/novate-clearing/novate/workflows"
)

// courier carries news between the books and the workflows of pended orders and close-outs.
type courier struct{ *House }

// decided is what a workflow's history shows of a decision that came through the intake.
type decided struct {
	By         string           `json:"by,omitempty"`
	ReceivedAt calendar.Instant `json:"received_at,omitempty"`
	Reason     string           `json:"reason,omitempty"`
}

// wakeUp is what one workflow has to be told.
type wakeUp struct {
	// start is nil if the workflow has been started.
	start func(workflows.Clock) (client.WorkflowRun, error)
	id    string
	// signal is blank while there is no outcome.
	signal  string
	decided decided
	// trace is that of the request that brought the decision.
	trace string
	// sent records the wake-up in the books.
	sent func(*store.Tx) error
}

func (c courier) Wake(ctx context.Context) error {
	var news []wakeUp
	err := c.Store.View(ctx, func(tx *store.Tx) error {
		orders, err := tx.WakeUps(ctx)
		if err != nil {
			return err
		}
		for _, o := range orders {
			news = append(news, c.orderNews(ctx, o))
		}
		closeouts, err := tx.UntoldCloseouts(ctx)
		for _, o := range closeouts {
			news = append(news, c.closeoutNews(ctx, o))
		}
		return err
	})
	if err != nil {
		return err
	}
	// One workflow that cannot be woken must not keep the news from the others.
	var first error
	for _, w := range news {
		if err := c.wake(ctx, w); err != nil && first == nil {
			first = fmt.Errorf("wake %s: %w", w.id, err)
		}
	}
	return first
}

func (c courier) orderNews(ctx context.Context, o store.WakeUp) wakeUp {
	ended := o.Status != etf.Pended
	w := wakeUp{id: o.WorkflowID(), decided: decided{o.By, o.At, o.Reason}, sent: func(tx *store.Tx) error { return tx.Woken(ctx, o.Key, ended) }}
	if ended {
		w.signal, w.trace = cmp.Or(string(o.Decision), workflows.SignalOutcome), o.DecisionTrace
	}
	if !o.Started {
		w.start = func(clock workflows.Clock) (client.WorkflowRun, error) {
			in := workflows.Pended{Key: o.Key, Deadline: o.Deadline, Clock: clock}
			options := c.startOptions(w.id, "Pended ETF order, to be confirmed by "+o.Deadline.String(), in.SearchAttributes())
			return c.Temporal.ExecuteWorkflow(telemetry.Resume(ctx, o.OrderTrace), options, workflows.PendedOrder, in)
		}
	}
	return w
}

func (c courier) closeoutNews(ctx context.Context, o store.Closeout) wakeUp {
	w := wakeUp{id: closeout.WorkflowID(o.Member), sent: func(tx *store.Tx) error { return tx.CloseoutWoken(ctx, o.Member, o.Allocated) }}
	if o.Allocated {
		w.signal = workflows.SignalOutcome
	}
	if !o.Started {
		w.start = func(clock workflows.Clock) (client.WorkflowRun, error) {
			in := workflows.Default{Member: o.Member, CeasedAt: o.CeasedAt, Clock: clock}
			options := c.startOptions(w.id, "The default of "+string(o.Member), in.SearchAttributes())
			return c.Temporal.ExecuteWorkflow(ctx, options, workflows.Closeout, in)
		}
	}
	return w
}

func (c courier) wake(ctx context.Context, w wakeUp) error {
	if w.start != nil {
		clock, err := store.Get(ctx, c.Store, (*store.Tx).Clock)
		if err != nil {
			return err
		}
		run, err := w.start(workflows.Clock{Replay: clock.Now == 0, Paused: clock.Paused, Offset: clock.Offset})
		if err != nil {
			return err
		}
		if err := c.checkOwn(ctx, run); err != nil {
			return err
		}
	}
	if w.signal != "" {
		if err := unlessGone(c.Temporal.SignalWorkflow(telemetry.Resume(ctx, w.trace), w.id, "", w.signal, w.decided)); err != nil {
			return err
		}
	}
	return c.Store.Update(ctx, w.sent)
}

// Collect reads the workflows' histories, because a signal is there, with the
// time at which Temporal received it, even while no worker runs.
func (c courier) Collect(ctx context.Context) error {
	keys, err := store.Get(ctx, c.Store, (*store.Tx).AwaitingSignal)
	if err != nil {
		return err
	}
	for _, key := range keys {
		if err := c.collect(ctx, key); err != nil {
			return fmt.Errorf("read the signals of %s: %w", key.WorkflowID(), err)
		}
	}
	return nil
}

func (c courier) collect(ctx context.Context, key etf.Key) error {
	signals, closed, err := c.decisions(ctx, key)
	if err != nil || len(signals) == 0 {
		return unlessGone(err)
	}
	if closed {
		// A run that ended before this order's was started decided an order of the same id, which a restore has lost.
		news, err := store.Get(ctx, c.Store, (*store.Tx).WakeUps)
		if err != nil || slices.ContainsFunc(news, func(w store.WakeUp) bool { return w.Key == key && !w.Started }) {
			return err
		}
	}
	// The house itself signals only orders that have ended. If this one still
	// has not, the signals that were just read are from outside, or a restore has lost them.
	order, err := store.Get(ctx, c.Store, func(tx *store.Tx, ctx context.Context) (*etf.Order, error) { return tx.Order(ctx, key) })
	if err != nil || order.Status != etf.Pended {
		return err
	}
	for _, event := range signals {
		if err := c.enter(ctx, key, event); err != nil {
			return err
		}
	}
	return nil
}

// decisions returns the events in which an order's workflow was signalled a decision, and whether it has completed.
func (c courier) decisions(ctx context.Context, key etf.Key) (signals []*history.HistoryEvent, closed bool, err error) {
	events := c.Temporal.GetWorkflowHistory(ctx, key.WorkflowID(), "", false, enums.HISTORY_EVENT_FILTER_TYPE_ALL_EVENT)
	for events.HasNext() {
		event, err := events.Next()
		if err != nil {
			return nil, false, err
		}
		if started := event.GetWorkflowExecutionStartedEventAttributes(); started != nil && started.GetTaskQueue().GetName() != c.Queue() {
			return nil, false, nil // other books used the id before
		}
		closed = event.GetEventType() == enums.EVENT_TYPE_WORKFLOW_EXECUTION_COMPLETED
		switch event.GetWorkflowExecutionSignaledEventAttributes().GetSignalName() {
		case workflows.SignalConfirm, workflows.SignalReject:
			signals = append(signals, event)
		}
	}
	return signals, closed, nil
}

// enter puts a signalled decision in the journal, once.
func (c courier) enter(ctx context.Context, key etf.Key, event *history.HistoryEvent) error {
	signal := event.GetWorkflowExecutionSignaledEventAttributes()
	var batch input.Batch
	batch.Add(input.DecisionRow(key, etf.Decision(signal.GetSignalName())))
	id := fmt.Sprintf("%s/%d", key.WorkflowID(), event.GetEventId())
	digest := sha256.Sum256([]byte(id))
	// Whoever can reach the namespace is trusted as an operator is.
	s := store.Submission{
		Kind: input.ETFDecisions, Key: id, Digest: digest[:],
		Sender: access.Caller{Role: access.Operator, Subject: "Temporal client " + plain(signal.GetIdentity())},
		Reason: plain(strings.Trim(strings.Join(converter.GetDefaultDataConverter().ToStrings(signal.GetInput()), " "), `"`)),
	}
	_, _, err := c.commit(ctx, s, []store.Batch{pack(&batch)}, func(tx *store.Tx, ctx context.Context) (calendar.Instant, error) {
		clock, err := tx.Clock(ctx)
		if err != nil {
			return 0, err
		}
		if clock.Paused {
			return tx.Stamp(ctx)
		}
		return tx.StampAt(ctx, calendar.InstantOf(event.GetEventTime().AsTime().Add(clock.Offset)))
	})
	return err
}

// plain makes an outsider's text fit to store.
func plain(text string) string {
	const longest = 500
	return strings.ReplaceAll(strings.ToValidUTF8(text[:min(len(text), longest)], ""), "\x00", "")
}
