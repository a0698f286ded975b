package activities_test

import (
	"testing"

	"github.com/novate-clearing/novate/internal/input"
)

// replace journals reference rows as received at a time.
func (h *house) replace(at string, f file) {
	h.t.Helper()
	rows := h.read(f)
	for i := range rows {
		rows[i].ReceivedAt = h.instant(at)
	}
	h.journal(rows...)
}

var memberTypes, securityTypes = table(input.Members, "member,type"), table(input.Securities, "symbol,type")

func TestAMemberCannotShedItsMarginWhileTheHouseGuaranteesIt(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	h.receive(trades("Mon 10:00:00,NYSE,T1,Mon,KILN,A,B,100,20"))
	h.replace("Mon 11:00:00", memberTypes("A,comparison_only", "C,comparison_only"))
	// B fails, so its position outlasts the contract.
	h.replace("Tue 17:00:00", memberTypes("B,comparison_only"))
	h.mustRun("Wed 10:00:00")
	h.wantReport("Mon", "rejects", "members.csv,2,NOT_ELIGIBLE")
	h.wantReport("Tue", "rejects", "members.csv,2,NOT_ELIGIBLE")
	h.wantReport("Wed", "margin", "A", "B", "D")
}

func TestNewMembersDoNotCancelAPassOfTheSameInstant(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	h.receive(holdings("Mon 09:00:00,A,KILN,10"), deliverOrders("Mon 10:00:00,1,Mon,A,B,KILN,10"))
	h.replace("Mon 10:00:00", memberTypes("E"))
	h.mustRun("Mon 16:30:00")
	h.wantReport("Mon", "deliver_orders", "1,day")
}

func TestAPendedOrderOrAnSFTKeepsAMemberFull(t *testing.T) {
	t.Parallel()
	h := newFundHouse(t)
	h.receive(orders("Mon 09:00:00,A,E1,Mon,B,FUND,create,1,cash,9000"),
		table(input.SFT, "received_at,member,cusip,quantity")("Mon 09:00:00,C,FUND,5"))
	h.replace("Mon 10:00:00", memberTypes("B,comparison_only", "C,comparison_only", "D,comparison_only"))
	h.mustRun("Mon 11:30:00")
	h.wantReport("Mon", "rejects", "members.csv,2,NOT_ELIGIBLE", "members.csv,3,NOT_ELIGIBLE")
}

func TestWhatAMemberDidAsAFullOneGivesItNoGuarantyAfterwards(t *testing.T) {
	t.Parallel()
	h := newFundHouse(t, "cns.assume_delivery = true")
	bonds := table(input.BondTrades, "received_at,member,xref,action,side,contra,cusip,quantity,amount,trade_date")
	h.receive(securityTypes("BOND,corporate_bond"),
		trades("Mon 10:00:00,NYSE,T1,Mon,KILN,C,B,100,20"), orders("Mon 10:00:00,A,E1,Mon,B,FUND,create,1,cash,1000"),
		bonds("Tue 17:00:00,B,X1,new,buy,C,BOND,1000,990,Tue"))
	h.replace("Tue 18:00:00", memberTypes("B,comparison_only"))
	h.receive(trades("Tue 19:00:00,NYSE,R1,Mon,,,,,,,T1"), orders("Tue 19:00:00,A,E2,,,,,,,,,Wed,reversal,E1"), bonds("Tue 19:00:00,C,X1,accept,,B"))
	h.mustRun("Tue 20:00:00")
	h.wantReport("Tue", "rejects", "trades.csv,2,NOT_ELIGIBLE", "etf_orders.csv,2,NOT_ELIGIBLE")
	h.wantReport("Tue", "contracts", "B/X1,B,C,BOND,1000,990.00,Tue,Wed,trade_for_trade")
}

func TestAnOpenBondCannotBecomeAShare(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	h.receive(securityTypes("BOND,corporate_bond", "IDLE,corporate_bond"), trades("Mon 10:00:00,NYSE,T1,Mon,BOND,A,B,1000,99"))
	h.replace("Mon 11:00:00", securityTypes("BOND,", "IDLE,", "KILN,etf"))
	h.mustRun("Tue 16:30:00")
	h.wantReport("Mon", "rejects", "securities.csv,2,BAD_FIELD")
	h.wantReport("Tue", "positions", "A,BOND,1000,1,99.00,990.00", "B,BOND,-1000,1,99.00,-990.00")
}
