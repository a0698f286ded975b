package notify

import (
	"context"
	"fmt"
	"sync"
	"time"
)

const (
	// mostSessions is under the 50 that Postfix allows one client by default.
	mostSessions = 40
	// mostPerAddress keeps an address that gets no answers from taking them all.
	mostPerAddress = 2
)

// sessions are the connections to the server, made as they are needed.
type sessions struct {
	server *server

	mu   sync.Mutex
	idle []*session
	// busy counts the deliveries under way to each address, and inUse all of them.
	busy  map[string]int
	inUse int
	// unreachable is why connecting last failed. Until retryAt other mail fails with it at once.
	unreachable error
	retryAt     time.Time
}

func (p *sessions) send(ctx context.Context, l letter, to string) error {
	s, err := p.take(to)
	if err != nil {
		return err
	}
	if s == nil {
		if s, err = openSession(ctx, p.server); err != nil {
			err = fmt.Errorf("connect to the mail server %s: %w", p.server.address, err)
			p.put(nil, to, err)
			return err
		}
	}
	if err = s.send(l, to); err != nil && !s.reset(err) {
		s.drop()
		s = nil
	}
	p.put(s, to, nil)
	return err
}

// take reserves a place for a delivery, and returns an idle session if there is one.
func (p *sessions) take(to string) (s *session, err error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	switch last := len(p.idle) - 1; {
	case p.busy[to] == mostPerAddress:
		return nil, fmt.Errorf("the mail server has yet to answer for earlier mail to %s", to)
	case p.inUse == mostSessions:
		return nil, fmt.Errorf("the mail server has yet to answer on %d connections", mostSessions)
	case last >= 0:
		s, p.idle = p.idle[last], p.idle[:last]
	case time.Now().Before(p.retryAt):
		return nil, p.unreachable
	}
	p.busy[to]++
	p.inUse++
	return s, nil
}

// put gives up a delivery's place, with its session if that can be used again.
func (p *sessions) put(s *session, to string, unreachable error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.inUse--
	if p.busy[to]--; p.busy[to] == 0 {
		delete(p.busy, to)
	}
	if s != nil {
		p.idle = append(p.idle, s)
	}
	if unreachable != nil {
		p.unreachable, p.retryAt = unreachable, time.Now().Add(firstWait)
	}
}

func (p *sessions) closeIdle() {
	p.mu.Lock()
	idle := p.idle
	p.idle = nil
	p.mu.Unlock()
	var closing sync.WaitGroup
	for _, s := range idle {
		closing.Go(s.quit)
	}
	closing.Wait()
}
