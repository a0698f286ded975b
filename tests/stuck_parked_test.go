package tests

import (
	"fmt"
	"testing"

	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/api"
)

func TestASubmissionThatKeepsTheNextDayFromOpeningIsSetAside(t *testing.T) {
	t.Parallel()
	s := serve(t, nil, t.TempDir(), "--clock", "2026-03-02 23:50:00", "--paused")
	s.listETF(t)
	load(t, s.operator, "securities", "symbol,type\nCORP,corporate_bond")
	books := connectToBooks(t, s.state)
	plant(t, books, "bond_submissions", "new.xref = 'BAD'", "raise 'planted fault'")
	overnight := func(xref string) api.Receipt {
		return submit(t, s.operator, "bond_trades", "member,xref,side,contra,cusip,quantity,amount,trade_date\nPART,"+xref+",buy,AGNT,CORP,1000,1000,2026-03-02")
	}
	before, bad, after := overnight("BEFORE"), overnight("BAD"), overnight("AFTER")

	moving := start(t, environment{"NOVATE_URL=" + s.operator.URL, "NOVATE_TOKEN=" + s.operator.Token}, "clock", "2026-03-03 00:10:00")
	if stuck := s.awaitStuck(t, books); stuck.Submission != bad.Submission {
		t.Fatalf("%+v is stuck", stuck)
	}
	moving.wait().wantStatus(t, 1, "planted fault")
	command(t, s.operator, "set-aside", fmt.Sprint(bad.Submission), "--reason", "it stops the opening").wantStatus(t, 0)
	if r := awaitHandled(t, s.operator, bad); r.Rejected != 1 || r.Rejections[0].Code != reject.SetAside {
		t.Errorf("the submission came to %+v", r)
	}
	if awaitHandled(t, s.operator, before).Accepted+awaitHandled(t, s.operator, after).Accepted != 2 {
		t.Error("another submission went with it")
	}
	s.setClock(t, instant(t, "2026-03-04 00:10:00"))
	novate(t, "audit", "--data", s.state).wantStatus(t, 0)
}
