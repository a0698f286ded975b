package activities_test

import (
	"testing"

	"github.com/novate-clearing/novate/internal/input"
)

// admit journals rows of members.csv as received at a time.
func (h *house) admit(at string, rows ...string) {
	h.t.Helper()
	members := h.read(table(input.Members, "member,type")(rows...))
	for i := range members {
		members[i].ReceivedAt = h.instant(at)
	}
	h.journal(members...)
}

func TestAMemberCannotShedItsMarginWhileTheHouseGuaranteesIt(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	h.receive(trades("Mon 10:00:00,NYSE,T1,Mon,KILN,A,B,100,20"))
	h.admit("Mon 11:00:00", "A,comparison_only", "C,comparison_only")
	// B fails, so its position outlasts the contract.
	h.admit("Tue 17:00:00", "B,comparison_only")
	h.mustRun("Wed 10:00:00")
	h.wantReport("Mon", "rejects", "members.csv,2,NOT_ELIGIBLE")
	h.wantReport("Tue", "rejects", "members.csv,2,NOT_ELIGIBLE")
	h.wantReport("Wed", "margin", "A", "B", "D")
}

func TestNewMembersDoNotCancelAPassOfTheSameInstant(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	h.receive(holdings("Mon 09:00:00,A,KILN,10"), deliverOrders("Mon 10:00:00,1,Mon,A,B,KILN,10"))
	h.admit("Mon 10:00:00", "E")
	h.mustRun("Mon 16:30:00")
	h.wantReport("Mon", "deliver_orders", "1,day")
}
