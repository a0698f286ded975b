package input

import (
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/trade"
	"github.com/novate-clearing/novate/internal/tabular"
)

var (
	quantityAliases      = []string{"qty", "shares"}
	settlementDateColumn = tabular.Column{Name: "settlement_date", Type: tabular.Date, Aliases: []string{"settle_date", "value_date"}}
)

var tradeColumns = tabular.Schema{
	{Name: "source", Required: true, Aliases: []string{"venue", "exchange"}},
	{Name: "trade_id", Required: true, Aliases: []string{"trade_number", "trade_no", "exec_id"}},
	tradeDateColumn,
	securityColumn,
	{Name: "buyer", Required: true, Aliases: []string{"buyer_id", "buying_member"}},
	{Name: "seller", Required: true, Aliases: []string{"seller_id", "selling_member"}},
	{Name: "quantity", Type: tabular.Number, Required: true, Aliases: quantityAliases},
	{Name: "price", Type: tabular.Number, Required: true, Aliases: []string{"px", "trade_price"}},
	settlementDateColumn,
	{Name: "special", Type: tabular.Mark},
	{Name: "takedown", Type: tabular.Mark},
	{Name: "reverses"},
}

// Trade reads a locked-in trade or its reversal.
func Trade(row Row) (trade.Submission, error) {
	f := read(row)
	f.need("source", "trade_id", "trade_date")
	s := trade.Submission{
		Key: trade.Key{
			TradeDate: f.date("trade_date"),
			Ref:       contract.Ref{Source: id[contract.Source](&f, "source"), ID: id[string](&f, "trade_id")},
		},
		Reverses: id[string](&f, "reverses"),
	}
	if s.Reverses != "" {
		return s, f.err()
	}
	f.need("cusip", "buyer", "seller", "quantity", "price")
	s.Security = security.Identifier(f.text("cusip"))
	s.Buyer, s.Seller = member.ID(f.text("buyer")), member.ID(f.text("seller"))
	s.Quantity, s.Price = f.quantity("quantity"), f.price("price")
	s.SettlementDate = f.date("settlement_date")
	s.Special, s.Takedown = f.mark("special"), f.mark("takedown")
	return s, f.err()
}
