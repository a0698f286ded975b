package store_test

import (
	"errors"
	"testing"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/balance"
	"github.com/novate-clearing/novate/domain/closeout"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/comparison"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/exposure"
	"github.com/novate-clearing/novate/domain/fund"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/offmarket"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/domain/settlement"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// fillReports gives every report a row on Tuesday, of the members A and B and the source NYSE.
func fillReports(t *testing.T, tx *store.Tx) {
	ctx := t.Context()
	sent, _, err := tx.Submit(ctx, store.Submission{
		ReceivedAt: tuesday.Start(), Kind: input.ETFOrders, Sender: access.Caller{Role: access.Member, Subject: "A"}, Digest: []byte{0},
	})
	check(t, err)
	check(t, tx.Append(ctx, store.Batch{ReceivedAt: sent.ReceivedAt, Rows: 1, Body: []byte{0}}, sent))
	const batch = 1

	accepted := etf.Order{
		Key: etf.Key{Agent: "A", ID: "O1"}, TransactionTime: tuesday.Start(), Day: tuesday, Status: etf.Accepted,
		Terms: etf.Terms{Participant: "B", Shares: etf.Leg{Security: "FUND"}, Components: []etf.Leg{{Security: "KILN"}}},
	}
	// Its participant is blank, as the member of a caller who is none is.
	rejected := etf.Order{Key: etf.Key{Agent: "A", ID: "O2"}, TransactionTime: tuesday.Start(), Day: tuesday, Status: etf.Rejected}
	bond := comparison.Submission{Day: tuesday, Expires: tuesday, Status: comparison.Uncompared}
	bond.Member, bond.Contra, bond.TradeDate, bond.SettlementDate = "A", "B", monday, tuesday
	check(t, errors.Join(
		tx.SaveOrder(ctx, &accepted, batch), tx.SaveOrder(ctx, &rejected, batch), tx.SaveDuplicate(ctx, &accepted),
		tx.SaveRejects(ctx, tuesday, []store.Reject{{Batch: batch, Code: reject.BadField}}),
		tx.SaveContracts(ctx, tuesday, 1, []*contract.Contract{newContract("T1", monday)}),
		tx.SaveMovements(ctx, []store.Passed{{
			Date: tuesday, Cycle: cns.Night, Security: "KILN", At: tuesday.Start(),
			Movements: []cns.Movement{{Member: "B", Quantity: -1}, {Member: "A", Quantity: 1}},
		}}),
		tx.SaveTimetable(ctx, tuesday, []timetable.Step{{Name: timetable.EndOfDay, At: tuesday.End()}}),
		tx.SaveBondSubmissions(ctx, []*comparison.Submission{&bond}),
		tx.SaveBalanceOrders(ctx, []balance.Order{{Date: tuesday, Deliverer: "B", Receiver: "A"}}),
		tx.SaveBuyIns(ctx, tuesday, []*cns.Book{{Security: "KILN", BuyIns: []cns.BuyIn{{
			Member: "A", Filed: monday, Expires: tuesday + 1, Notified: tuesday, Liabilities: []cns.Liability{{Member: "B", Quantity: 1}},
		}}}}),
		tx.SaveDeliverOrders(ctx, []*cns.DeliverOrder{{
			DeliverOrderKey: cns.DeliverOrderKey{Deliverer: "B"}, DeliverOrderTerms: cns.DeliverOrderTerms{Date: tuesday, Receiver: "A", Quantity: 1},
		}}),
		tx.SaveNightCycle(ctx, tuesday, cns.Tally{Transactions: 2}),
		tx.SavePositions(ctx, tuesday, []settlement.Marked{{
			Security: "KILN", Price: 1, Values: []money.Amount{1, -1},
			Positions: []cns.Position{{Member: "A", Quantity: 1, Age: 1}, {Member: "B", Quantity: -1, Age: 1}},
		}}),
		tx.SaveProjection(ctx, tuesday, settlement.Projection{"KILN": {{Member: "A", Due: 1}, {Member: "B", Due: -1}}}),
		tx.SaveStatement(ctx, tuesday, []settlement.Line{{Member: "A", Trades: 1, Amount: 1}, {Member: "B", Trades: -1, Amount: -1}}),
	))
	_, _, err = tx.SaveTradeSummary(ctx, tuesday, 1)
	check(t, err)
	fillRiskReports(t, tx)
}

func fillRiskReports(t *testing.T, tx *store.Tx) {
	ctx, at := t.Context(), tuesday.Start()
	outlier := offmarket.Outlier{
		Series: offmarket.Series{Buyer: "A", Seller: "B", SettlementDate: tuesday},
		Number: 1, Ref: contract.Ref{Source: "NYSE", ID: "T1"}, TradeDate: monday,
	}
	failure := closeout.Closeout{Member: "B", CeasedAt: at, LossDay: tuesday, Loss: 2}
	check(t, errors.Join(
		tx.SaveRules(ctx, settings.Default(), at),
		tx.SaveRequirements(ctx, []margin.Requirement{{Member: "A", Date: tuesday}}, at, true, 1),
		tx.SaveCall(ctx, fund.Call{Member: "A", At: at, Amount: 1}, 1),
		tx.SaveLiquidity(ctx, tuesday, []exposure.Need{{Family: "A", Need: 1}}),
		tx.SaveOutliers(ctx, []offmarket.Outlier{outlier}), tx.FlagOutliers(ctx, tuesday, []int64{1}),
		tx.Cease(ctx, failure, monday),
		tx.SaveLoss(ctx, tuesday, failure, []closeout.Portion{
			{Layer: closeout.Corporate, Member: member.House, Amount: 1}, {Layer: closeout.Members, Member: "A", Amount: 1},
		}),
	))
}

func TestNoReportShowsAnOutsiderAnything(t *testing.T) {
	outsiders := []access.Caller{
		{},
		{Role: access.Member},
		{Role: access.Member, Subject: "C"},
		{Role: access.Source, Subject: "ARCA"},
		// A name counts only in its own role.
		{Role: access.Member, Subject: "NYSE"},
		{Role: access.Source, Subject: "A"},
	}
	update(t, open(t), func(tx *store.Tx) {
		fillReports(t, tx)
		for _, name := range store.Reports() {
			if report(t, tx, name, tuesday) == nil {
				t.Errorf("%s has nothing to hide: give it a row in fillReports", name)
			}
			for _, outsider := range outsiders {
				if rows := reportFor(t, tx, name, tuesday, outsider); rows != nil {
					t.Errorf("%s shows %q the rows %q", name, outsider, rows)
				}
			}
		}
	})
}
