package notify

import (
	"context"
	"fmt"
	"net/mail"
	"strings"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/notice"
	"github.com/novate-clearing/novate/internal/store"
)

func TestSlowAddressGetsOneCopyAndHoldsUpNoOther(t *testing.T) {
	t.Parallel()
	const backlog = mostSessions + 5
	h, office := newHouse(t), newPostOffice(t, nil, nil)
	office.slow.Store(true)
	for range backlog {
		h.queue(notice.Notice{To: "AGNT"})
	}
	h.queue(notice.Notice{To: "BANK", Subject: "Margin call"})
	o := h.outbox(office.url())
	o.slow = 50 * time.Millisecond
	h.run(o)
	eventually(t, "the call and the other desk's mail are sent", func() bool {
		return h.mails()[backlog].Sent && office.copies("desk@agent.example") == backlog
	})

	close(office.answer)
	eventually(t, "all mail is sent", h.allSent)
	if night, day := office.copies(nightDesk), office.copies("desk@agent.example"); night != backlog || day != backlog {
		t.Errorf("the desks got %d and %d copies of %d notices", night, day, backlog)
	}
}

func TestAcceptanceOutlastsACommandsTimeoutAndTheFirstClaim(t *testing.T) {
	t.Parallel()
	h, office := newHouse(t), newPostOffice(t, nil, nil)
	office.slow.Store(true)
	h.queue(notice.Notice{To: "AGNT"})
	o := h.outbox(office.url())
	o.claim, o.server.timeouts.command = time.Second, time.Second
	h.run(o)
	eventually(t, "the server has the mail", func() bool { return office.copies(nightDesk) > 0 })

	var since, due time.Time
	h.sql(`select now()`, &since)
	eventually(t, "the claim is renewed", func() bool {
		h.sql(`select due_at from outbox`, &due)
		return due.Sub(since) > 3*time.Second
	})
	close(office.answer)
	eventually(t, "the mail is sent", h.allSent)
	if copies := office.copies(nightDesk); copies != 1 {
		t.Errorf("the server got %d copies", copies)
	}
}

func TestWhatAReplyLeadsTo(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		name                  string
		senderCode, nightCode int32
		deferrals             int
		// wait is 0 where the address is given up.
		wait time.Duration
	}{
		{name: "no such mailbox", nightCode: 550},
		{name: "try later", nightCode: 451, deferrals: 7, wait: 128 * time.Second},
		{name: "try later, for days", nightCode: 451, deferrals: mostDeferrals - 1, wait: 30 * time.Minute},
		{name: "try later, for too long", nightCode: 451, deferrals: mostDeferrals},
		{name: "no login", nightCode: 530, deferrals: mostDeferrals, wait: time.Minute},
		{name: "a sender that is not allowed", senderCode: 550, deferrals: mostDeferrals, wait: time.Minute},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			h, office := newHouse(t), newPostOffice(t, nil, nil)
			office.senderCode.Store(c.senderCode)
			office.nightCode.Store(c.nightCode)
			h.queue(notice.Notice{To: "AGNT"})
			var before, due, after time.Time
			h.sql(fmt.Sprintf(`update outbox set attempts = 1000, deferrals = %d returning now()`, c.deferrals), &before)
			h.round(h.outbox(office.url()))

			var finished bool
			h.sql(`select due_at, now(), sent_at is not null from outbox where id = 1`, &due, &after, &finished)
			m, givenUp := h.mails()[0], c.wait == 0
			if m.Sent || finished != givenUp || strings.Contains(m.Refusal, fmt.Sprint(nightDesk, ": ", c.nightCode)) != givenUp {
				t.Errorf("got %+v, finished %v", m, finished)
			}
			if !givenUp && (due.Before(before.Add(c.wait)) || due.After(after.Add(c.wait))) {
				t.Errorf("it is due again in %v, want %v", due.Sub(after), c.wait)
			}
		})
	}
}

func TestRefusalsRaiseOneAlertAnAddress(t *testing.T) {
	t.Parallel()
	h, office := newHouse(t), newPostOffice(t, nil, nil)
	office.nightCode.Store(550)
	h.queue(notice.Notice{To: "AGNT", Subject: "one"}, notice.Notice{To: "AGNT", Subject: "two"})
	o := h.outbox(office.url())
	// The alerts are refused too.
	o.operators = []*mail.Address{{Address: nightDesk}}
	h.round(o)

	vitals, err := store.Get(t.Context(), h.books, func(tx *store.Tx, ctx context.Context) (store.Vitals, error) {
		return tx.Vitals(ctx, h.mails()[0].Day)
	})
	must(t, err)
	if vitals.Alerts != 2 || vitals.UnsentMail != 0 || vitals.OldestMail != 0 || office.copies("desk@agent.example") != 2 {
		t.Errorf("want an alert for the member and one for the operators, and nothing stuck; got %+v and %+v", vitals, h.mails())
	}
	if alert := h.mails()[2]; alert.To != "" || !strings.Contains(alert.Body, nightDesk+", an address of AGNT") {
		t.Errorf("the operators are told %+v", alert)
	}
}
