package tests

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/reject"
)

func TestARestoredCopyGoesOnWithAPendedOrdersTimer(t *testing.T) {
	t.Parallel()
	const day = "2026-03-02"
	deadline := instant(t, day+" 23:30:00")
	withEnoughLead(t, func(t *testing.T, lead time.Duration) bool {
		lead *= 4 // a backup takes some seconds
		s := serve(t, nil, t.TempDir(), "--clock", day+" 22:00:00")
		s.listETF(t)
		s.pend(t, day, "SILENT")
		load(t, s.operator, "trades", "source,trade_id,trade_date,cusip,buyer,seller,quantity,price\nXNYS,BEFORE,"+day+",ABC,PART,AGNT,100,48.50")
		s.setClock(t, deadline.Add(-lead))
		passed := func() bool { return s.status(t).Now >= deadline }
		ownTimer, dayTimer := s.awaitShortTimer(t, pendedID("SILENT"), lead, passed), s.awaitShortTimer(t, "day/"+day, lead, passed)
		file := filepath.Join(t.TempDir(), "backup.tar.gz")
		novate(t, "backup", file, "--data", s.state).wantStatus(t, 0)
		if ownTimer == nil || dayTimer == nil || passed() {
			return false
		}
		// The original goes another way.
		_, err := s.decide(t, "SILENT", etf.Confirm)
		s.stop(t, os.Interrupt).wantStatus(t, 0)
		if err != nil {
			return false
		}

		restored := filepath.Join(t.TempDir(), "restored")
		novate(t, "restore", file, "--data", restored).wantStatus(t, 0)
		copied := serve(t, nil, restored)
		if copied.operator.Token != s.operator.Token {
			t.Error("the operator's token was not kept")
		}
		copied.wantOutcome(t, "SILENT", etf.Rejected, reject.NotConfirmed)
		if !copied.history(t, pendedID("SILENT")).rang(ownTimer) && !copied.history(t, "day/"+day).rang(dayTimer) {
			t.Error("the order ended, but by no timer that was set before the backup")
		}
		copied.reports(t, day).table(t, "contracts").want(t, "ref\nXNYS/BEFORE")
		return true
	})
}
