package notify

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/notice"
	"github.com/novate-clearing/novate/internal/store"
)

const command = `temporal workflow signal --workflow-id=pended/AGNT/ORDER-1 --name=confirm --input='{"by":"Zoë"}'`

func TestDelivery(t *testing.T) {
	t.Parallel()
	h, office := newHouse(t), newPostOffice(t, nil, nil)
	h.queue(
		notice.Notice{To: "AGNT", Subject: "Order pended", Body: "Confirm with\n.\n" + command},
		notice.Notice{Subject: "Breach\r\nBcc: other@elsewhere.example"},
		notice.Notice{To: "BANK"},
	)
	h.round(h.outbox(office.url()))

	got := office.received()
	want := [][]string{
		{"desk@agent.example"}, {nightDesk},
		{"ops@house.example"}, {"risk@house.example"},
		{"desk@bank.example"},
	}
	if !slices.EqualFunc(got, want, func(d delivery, to []string) bool { return slices.Equal(d.to, to) }) {
		t.Fatalf("delivered %v, want mail to %v", got, want)
	}
	if !strings.HasSuffix(got[0].text, "\r\n\r\nConfirm with\r\n.\r\n"+command+"\r\n") {
		t.Errorf("the body did not arrive as written:\n%s", got[0].text)
	}
	if !h.allSent() || office.calls.Load() != 1 {
		t.Errorf("after %d connections the outbox is %+v", office.calls.Load(), h.mails())
	}
}

func TestServerDownThenUp(t *testing.T) {
	t.Parallel()
	h, office := newHouse(t), newPostOffice(t, nil, nil)
	office.down.Store(true)
	h.run(h.outbox(office.url()))
	h.queue(notice.Notice{To: "BANK"})
	eventually(t, "an attempt has failed", func() bool { return h.mails()[0].LastError != "" })

	office.down.Store(false)
	eventually(t, "the mail is sent", h.allSent)
	if m := h.mails()[0]; m.Attempts < 2 || m.LastError != "" || len(office.received()) != 1 {
		t.Errorf("%+v was delivered %d times", m, len(office.received()))
	}
}

func TestHangingServerIsGivenUp(t *testing.T) {
	t.Parallel()
	h, office := newHouse(t), newPostOffice(t, nil, nil)
	office.mute.Store(true)
	h.queue(notice.Notice{To: "BANK"}, notice.Notice{To: "MUTE"})
	o := h.outbox(office.url())
	o.server.timeouts.command = 200 * time.Millisecond
	h.round(o)

	if m := h.mails(); !strings.Contains(m[0].LastError, "timeout") || !m[1].Sent {
		t.Errorf("want a timeout and a mail in the folder, got %+v", m)
	}
}

func TestHangingServerHoldsUpNeitherClearingNorStop(t *testing.T) {
	t.Parallel()
	h, office := newHouse(t), newPostOffice(t, nil, nil)
	office.mute.Store(true)
	h.queue(notice.Notice{To: "AGNT"})
	o := h.outbox(office.url())
	stop := h.run(o)
	eventually(t, "the sender is waiting", func() bool { return office.calls.Load() > 0 })

	must(t, h.books.Update(t.Context(), func(tx *store.Tx) error {
		_, err := tx.LockBooks(t.Context())
		return err
	}))
	h.queue(notice.Notice{To: "AGNT"})
	stop()
	if m := h.mails(); len(m) != 2 || m[0].Sent || m[1].Sent {
		t.Errorf("want two mails left for the next start, got %+v", m)
	}
}

func TestDeferredRecipientIsRetriedAlone(t *testing.T) {
	t.Parallel()
	h, office := newHouse(t), newPostOffice(t, nil, nil)
	office.nightCode.Store(450)
	h.queue(notice.Notice{To: "AGNT"})
	h.run(h.outbox(office.url()))
	eventually(t, "the refusal is recorded", func() bool {
		return strings.Contains(h.mails()[0].LastError, nightDesk+": 450")
	})

	office.nightCode.Store(0)
	eventually(t, "the mail is sent", h.allSent)
	got := office.received()
	if len(got) != 2 || !slices.Equal(slices.Concat(got[0].to, got[1].to), []string{"desk@agent.example", "night@agent.example"}) {
		t.Fatalf("want one delivery to each desk, got %v", got)
	}
	if first, second := header(t, got[0].text, "Message-ID"), header(t, got[1].text, "Message-ID"); first == "" || first != second {
		t.Errorf("the Message-ID was %q and then %q", first, second)
	}
}

func TestBadMailDoesNotHoldUpTheRest(t *testing.T) {
	t.Parallel()
	h, office := newHouse(t), newPostOffice(t, nil, nil)
	h.queue(notice.Notice{Subject: "spam"}, notice.Notice{Subject: "poison"}, notice.Notice{Subject: "fine"})
	h.run(h.outbox(office.url()))
	eventually(t, "the last mail is sent", func() bool { return h.mails()[2].Sent })
	if m := h.mails(); !strings.Contains(m[0].Refusal, "looks like spam") || m[1].LastError == "" {
		t.Errorf("the failures are not recorded: %+v", m)
	}
}

func TestSendersShareTheOutbox(t *testing.T) {
	t.Parallel()
	const mails, senders = 40, 3
	h, office := newHouse(t), newPostOffice(t, nil, nil)
	h.queue(make([]notice.Notice, mails)...)
	for range senders {
		h.run(h.outbox(office.url()))
	}
	eventually(t, "all mail is sent", h.allSent)

	ids := make(map[string]bool)
	for _, d := range office.received() {
		ids[header(t, d.text, "Message-ID")] = true
	}
	if deliveries := len(office.received()); deliveries != 2*mails || len(ids) != mails {
		t.Errorf("%d deliveries of %d messages, want %d to each of two operators", deliveries, len(ids), mails)
	}
}

func TestFolder(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	o := h.outbox("")
	dir := string(o.folder)
	h.queue(notice.Notice{To: "AGNT", Subject: "Order pended", Body: command}, notice.Notice{To: "MUTE"})

	must(t, os.WriteFile(dir, nil, 0o600))
	h.round(o)
	if m := h.mails()[0]; m.Sent || !strings.Contains(m.LastError, "mail folder") {
		t.Fatalf("with a file in the folder's place, got %+v", m)
	}
	must(t, os.Remove(dir))
	h.run(o)
	eventually(t, "the mail is written", h.allSent)

	if entries, err := os.ReadDir(dir); err != nil || len(entries) != 2 {
		t.Errorf("the folder holds %v (%v), want two files", entries, err)
	}
	for i, wants := range [][]string{
		{command, "Subject: Order pended", "desk@agent.example", "Date: Mon, 02 Mar 2026 14:30:00 -0500"},
		{"X-Novate-Audience: MUTE"},
	} {
		content, err := os.ReadFile(filepath.Join(dir, fmt.Sprintf("%06d.eml", i+1)))
		must(t, err)
		for _, want := range wants {
			if !strings.Contains(string(content), want) {
				t.Errorf("no %q in\n%s", want, content)
			}
		}
	}
}

func TestBackOff(t *testing.T) {
	for earlier, want := range map[int]time.Duration{0: time.Second, 5: 32 * time.Second, 6: time.Minute, 1 << 20: time.Minute} {
		if got := backOff(earlier, time.Minute); got != want {
			t.Errorf("backOff(%d) = %v, want %v", earlier, got, want)
		}
	}
}
