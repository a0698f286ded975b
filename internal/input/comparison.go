package input

import (
	"cmp"

	"github.com/novate-clearing/novate/domain/comparison"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

var bondColumns = tabular.Schema{
	memberColumn,
	{Name: "xref", Required: true, Aliases: []string{"reference", "trade_id"}},
	{Name: "action", Type: tabular.Word},
	{Name: "side", Type: tabular.Word, Required: true, Aliases: []string{"buy_sell", "b/s"}},
	{Name: "contra", Required: true, Aliases: []string{"counterparty", "contra_party"}},
	securityColumn,
	{Name: "quantity", Type: tabular.Number, Required: true, Aliases: []string{"qty", "par", "par_value", "face_value"}},
	{Name: "amount", Type: tabular.Number, Required: true, Aliases: []string{"amt", "net_amount", "net_money"}},
	tradeDateColumn,
	settlementDateColumn,
	{Name: "market"},
	{Name: "special", Type: tabular.Mark},
	{Name: "comparison_only", Type: tabular.Mark},
	{Name: "reversal", Type: tabular.Mark},
	{Name: "reason"},
}

// BondTrade reads one side of a bond trade, or an action on one.
func BondTrade(row Row) (comparison.Request, error) {
	f := read(row)
	f.need("member", "xref")
	r := comparison.Request{
		Key: comparison.Key{Member: member.ID(f.text("member")), Xref: id[comparison.Xref](&f, "xref")},
		Action: cmp.Or(word(&f, "action", comparison.New, comparison.Cancel, comparison.Modify,
			comparison.Accept, comparison.DK, comparison.UnDK), comparison.New),
		Terms:  comparison.Terms{Contra: member.ID(f.text("contra"))},
		Reason: f.text("reason"),
	}
	if r.Action.ByContra() {
		f.need("contra")
	}
	if !r.Action.HasTerms() {
		return r, f.err()
	}
	f.need("side", "contra", "cusip", "quantity", "amount", "trade_date")
	r.Security = security.Identifier(f.text("cusip"))
	r.Terms = comparison.Terms{
		Side: f.side("side"), Contra: r.Terms.Contra, Quantity: f.quantity("quantity"), Amount: f.amount("amount"),
		TradeDate: f.date("trade_date"), SettlementDate: f.date("settlement_date"), Market: id[string](&f, "market"),
		Marks: comparison.Marks{Special: f.mark("special"), ComparisonOnly: f.mark("comparison_only"), Reversal: f.mark("reversal")},
	}
	return r, f.err()
}

func (f *fields) side(column string) comparison.Side {
	switch f.text(column) {
	case "b":
		return comparison.Buy
	case "s":
		return comparison.Sell
	}
	return word(f, column, comparison.Buy, comparison.Sell)
}
