package tests

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

// answer is what became of one request.
type answer string

const (
	acknowledged answer = "acknowledged"
	unavailable  answer = "503"
	silence      answer = "none"
	otherAnswer  answer = "other"
)

func deliver(ctx context.Context, as client.Client, kind, rows, key string) (receipt api.Receipt, _ answer) {
	request := client.Request{Method: http.MethodPost, Path: "/v1/inputs/" + kind, Body: strings.NewReader(rows), Header: http.Header{}}
	if key != "" {
		request.Header.Set("Idempotency-Key", key)
	}
	err := as.Do(ctx, request, client.Into(&receipt))
	switch refusal, refused := errors.AsType[*client.Error](err); {
	case err == nil:
		return receipt, acknowledged
	case !refused:
		return receipt, silence
	case refusal.Status == http.StatusServiceUnavailable:
		return receipt, unavailable
	}
	return receipt, otherAnswer
}

// senders keep a house busy. Each sends a request again until it is acknowledged, and never after that.
type senders struct {
	// today is a calendar.Date that the house has reached.
	today    atomic.Int32
	stopping atomic.Bool
	running  sync.WaitGroup
	// resting keeps them from sending while it is locked.
	resting sync.RWMutex

	mu      sync.Mutex
	answers map[answer]int
	// These have what was acknowledged, and for an order when its confirmation was received, if it has one.
	trades    map[string]int
	orders    map[string]calendar.Instant
	deposited int
}

func (o *ordeal) startSenders() *senders {
	s := &senders{answers: map[answer]int{}, trades: map[string]int{}, orders: map[string]calendar.Instant{}}
	s.today.Store(int32(o.first))
	o.Cleanup(s.stop)
	ctx, operator := o.Context(), o.server.operator
	insist := func(kind, rows, key string) api.Receipt {
		for {
			receipt, answer := deliver(ctx, operator, kind, rows, key)
			s.record(func() { s.answers[answer]++ })
			if answer == acknowledged || answer == otherAnswer || ctx.Err() != nil {
				return receipt
			}
			time.Sleep(100 * time.Millisecond)
		}
	}
	members := []string{"AGNT", "PART", "THIRD"}
	for _, source := range []string{"XA", "XB"} {
		s.every(200*time.Millisecond, func(n int, day calendar.Date) {
			rows, refs := "source,trade_id,trade_date,cusip,buyer,seller,quantity,price", map[string]int{}
			for i := n * 20; i < (n+1)*20; i++ {
				rows += fmt.Sprintf("\n%s,%d,%s,ABC,%s,%s,%d,48.%02d", source, i, day, members[i%3], members[(i+1+i/3%2)%3], 1+i%97, i%100)
				refs[fmt.Sprint(source, "/", i)] = 1
			}
			insist("trades", rows, "")
			s.record(func() { maps.Copy(s.trades, refs) })
		})
	}
	s.every(300*time.Millisecond, func(n int, _ calendar.Date) {
		insist("deposits", fmt.Sprint("member,amount\nPART,", 1+n), fmt.Sprint("deposit ", n))
		s.record(func() { s.deposited += 1 + n })
	})
	s.every(3*time.Second, func(n int, day calendar.Date) {
		id := fmt.Sprintf("E%05d", n)
		insist("etf_orders", fmt.Sprintf("agent,order_id,participant,etf,side,units,trade_date,basket,cash\nAGNT,%s,PART,ABC,create,1,%s,cash,9000000", id, day), "")
		var confirmed calendar.Instant
		if n%2 == 0 {
			confirmed = insist("etf_decisions", "agent,order_id,decision\nAGNT,"+id+",confirm", id).ReceivedAt
		}
		s.record(func() { s.orders[id] = confirmed })
	})
	return s
}

func (s *senders) every(pause time.Duration, send func(n int, day calendar.Date)) {
	s.running.Go(func() {
		for n := 0; !s.stopping.Load(); n++ {
			s.resting.RLock()
			send(n, calendar.Date(s.today.Load()))
			s.resting.RUnlock()
			time.Sleep(pause)
		}
	})
}

func (s *senders) whileResting(do func()) {
	s.resting.Lock()
	defer s.resting.Unlock()
	do()
}

func (s *senders) record(change func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	change()
}

func (s *senders) count(kind answer) (n int) {
	s.record(func() { n = s.answers[kind] })
	return n
}

// await waits for one more answer of a kind.
func (s *senders) await(t testing.TB, kind answer) {
	t.Helper()
	before := s.count(kind)
	eventually(t, "an answer is "+string(kind), func() bool { return s.count(kind) > before })
}

func (s *senders) stop() {
	s.stopping.Store(true)
	s.running.Wait()
}
