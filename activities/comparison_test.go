package activities_test

import (
	"testing"

	"github.com/novate-clearing/novate/internal/input"
)

var bonds = table(input.BondTrades,
	"received_at,member,xref,action,side,contra,cusip,quantity,amount,trade_date,settlement_date,special,comparison_only,reversal,reason")

func listBonds(h *house) {
	h.receive(table(input.Securities, "symbol,type")("CORP,corporate_bond", "NOTE,corporate_bond", "MUNI,municipal_bond"))
}

func newBondHouse(t *testing.T) *house {
	t.Helper()
	h := newHouse(t, "cns.assume_delivery = true")
	listBonds(h)
	return h
}

// receiveApart journals each row as a batch, so that none finds another in memory.
func (h *house) receiveApart(rows ...string) {
	h.t.Helper()
	for _, row := range rows {
		h.receive(bonds(row))
	}
}

func TestComparedBondsSettle(t *testing.T) {
	t.Parallel()
	h := newBondHouse(t)
	h.receive(bonds(
		"Mon 10:00:00,A,a1,,buy,B,CORP,10000,9902,Mon", "Mon 10:01:00,B,b1,,sell,A,CORP,10000,9900,Fri,Tue",
		"Mon 10:02:00,C,c1,,buy,B,NOTE,20000,20010,Mon", "Mon 10:03:00,B,b2,,sell,C,NOTE,20000,20000,Mon"))
	h.mustRun("Mon 16:30:00")
	h.wantReport("Mon", "comparison", "A,a1,compared,money+date", "B,b1,compared,money+date", "C,c1,uncompared,", "B,b2,uncompared,")

	h.mustRun("Tue 16:30:00")
	h.wantReport("Mon", "comparison", "A,a1,compared,money+date", "B,b1,compared,money+date", "C,c1,compared,money", "B,b2,compared,money")
	h.wantReport("Mon", "contracts", "B/b1,A,B,CORP,10000,9900.00,Fri,Tue,cns", "B/b2,C,B,NOTE,20000,20000.00,Mon,Tue,cns")
	h.wantReport("Tue", "comparison")
	h.wantReport("Tue", "movements", "night,A,CORP,10000", "night,B,CORP,-10000", "night,B,NOTE,-20000", "night,C,NOTE,20000")
	h.wantReport("Tue", "settlement", "A,0.00,9900.00", "B,0.00,-29900.00", "C,0.00,20000.00")
}

func TestBondsAfterTheCutOffWaitForTheOpening(t *testing.T) {
	t.Parallel()
	h := newBondHouse(t)
	h.receive(bonds(
		"Mon 10:00:00,A,a1,,buy,B,CORP,1000,995,Mon", "Mon 10:00:00,A,a2,,buy,B,CORP,2000,1980,Mon", "Mon 10:00:00,A,a3,,buy,B,CORP,3000,2970,Mon",
		"Mon 20:00:00,B,b1,,sell,A,CORP,1000,990,Mon",
		"Mon 20:00:00.000001,B,b2,,sell,A,CORP,2000,1980,Mon",
		"Mon 21:00:00,A,a3,modify,buy,B,CORP,4000,3960,Mon",
		"Mon 22:00:00,A,a4,,buy,B,CORP,ten,1,Mon",
		// It is too late to cancel, since what waited is handled first.
		"Tue 00:00:00,A,a2,cancel"))
	h.mustRun("Tue 06:30:00")
	h.wantReport("Mon", "contracts", "B/b1")
	h.wantReport("Mon", "comparison", "A,a1,compared", "A,a2,uncompared", "A,a3,uncompared", "B,b1,compared")
	h.wantReport("Mon", "rejects")
	h.wantReport("Tue", "contracts", "B/b2,A,B,CORP,2000,1980.00,Mon,Tue,cns")
	h.wantReport("Tue", "rejects", "bond_trades.csv,7,NOT_OPEN", "bond_trades.csv,8,BAD_FIELD", "bond_trades.csv,9,NOT_OPEN")
	h.wantReport("Tue", "movements", "night,A,CORP,1000", "night,B,CORP,-1000", "day,A,CORP,2000", "day,B,CORP,-2000")
}

func TestBondsOverAWeekend(t *testing.T) {
	t.Parallel()
	const friday, saturday, monday = "2026-03-06", "2026-03-07", "2026-03-09"
	h := newBondHouse(t)
	h.receiveApart(
		"Thu 10:00:00,C,c1,,buy,D,CORP,1000,990,Thu",
		friday+" 21:00:00,A,a1,,buy,B,CORP,1000,990,"+friday,
		saturday+" 09:00:00,A,a2,,buy,B,CORP,1000,990,"+friday,
		saturday+" 10:00:00,B,b1,,sell,A,CORP,1000,990,"+friday,
		monday+" 09:00:00,A,a2,modify,buy,B,CORP,2000,1980,"+friday)
	h.mustRun("2026-03-10 00:00:00")
	h.wantReport(friday, "comparison", "C,c1,uncompared")
	h.wantReport(saturday, "comparison")
	h.wantReport(saturday, "advisories")
	h.wantReport(monday, "comparison", "C,c1,deleted", "A,a1,compared", "A,a2,uncompared", "B,b1,compared")
	h.wantReport(monday, "contracts", "B/b1,A,B,CORP,1000,990.00,"+friday+","+monday)
	h.wantReport(monday, "advisories", "B,A,a2,buy,CORP,2000,1980.00,"+friday+","+monday+",,no,no,no,2026-03-11")
}

func TestBondActionsAcrossBatchesAndDays(t *testing.T) {
	t.Parallel()
	h := newBondHouse(t)
	h.receiveApart(
		"Mon 10:00:00,A,modified,,buy,B,NOTE,9000,990,Mon",
		"Mon 10:00:00,A,restored,,buy,B,CORP,2000,1980,Mon",
		"Mon 10:00:00,A,accepted,,buy,B,CORP,3000,2970,Mon",
		"Mon 10:00:00,A,cancelled,,buy,B,CORP,4000,3960,Mon",
		"Mon 10:00:00,A,denied,,buy,B,CORP,5000,4950,Mon",
		"Mon 10:00:00,A,ignored,,buy,B,CORP,6000,5940,Mon",
		"Mon 10:01:00,B,b1,,sell,A,CORP,1000,990,Mon",
		"Mon 10:02:00,A,modified,modify,buy,B,CORP,1000,990,Mon",
		"Tue 10:00:00,A,modified,,buy,B,NOTE,9000,990,Mon",
		"Tue 10:01:00,B,restored,dk,,A",
		"Tue 10:02:00,B,b2,,sell,A,CORP,2000,1980,Mon",
		"Tue 10:03:00,B,restored,undk,,A",
		"Tue 10:04:00,B,denied,dk,,A,,,,,,,,,not our trade",
		"Tue 10:05:00,A,cancelled,cancel",
		"Wed 10:00:00,B,denied,undk,,A",
		"Wed 10:01:00,C,accepted,accept,,A",
		"Wed 10:02:00,A,ignored,,buy,B,CORP,6000,1,Mon",
		"Wed 12:00:00,B,accepted,accept,,A",
		"Thu 10:00:00,B,ignored,accept,,A")
	h.mustRun("Thu 11:45:00")

	// Each past day reads as it stood at its end.
	h.wantReport("Mon", "comparison", "A,modified,compared,,", "A,restored,uncompared,,", "A,accepted,uncompared,,",
		"A,cancelled,uncompared,,", "A,denied,uncompared,,", "A,ignored,uncompared,,", "B,b1,compared,,")
	h.wantReport("Tue", "comparison", "A,restored,compared,,", "A,accepted,uncompared,,",
		"A,cancelled,cancelled,,", "A,denied,dk,,not our trade", "A,ignored,uncompared,,", "B,b2,compared,,")
	h.wantReport("Wed", "comparison", "A,accepted,compared", "A,ignored,deleted")
	h.wantReport("Thu", "comparison")

	h.wantReport("Mon", "advisories", "B,A,restored", "B,A,accepted", "B,A,cancelled", "B,A,denied", "B,A,ignored")
	h.wantReport("Tue", "advisories", "B,A,accepted", "B,A,ignored")
	h.wantReport("Wed", "advisories")

	h.wantReport("Tue", "contracts", "B/b2,A,B,CORP,2000,1980.00,Mon,Tue")
	h.wantReport("Wed", "contracts", "A/accepted,A,B,CORP,3000,2970.00,Mon,Thu")
	h.wantReport("Tue", "rejects")
	h.wantReport("Wed", "rejects", "bond_trades.csv,2,NOT_OPEN", "bond_trades.csv,2,UNKNOWN_ORIGINAL", "bond_trades.csv,2,DUPLICATE_ID")
	h.wantReport("Thu", "rejects", "bond_trades.csv,2,NOT_OPEN")
}
