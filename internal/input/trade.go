package input

import (
	"errors"
	"strconv"

	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/reject"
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
	{Name: "corrects"},
	{Name: "settlement_days", Type: tabular.Number},
}

// Trade reads a locked-in trade, its reversal or its correction.
func Trade(row Row) (trade.Submission, error) {
	f := read(row)
	f.need("source", "trade_id", "trade_date")
	s := trade.Submission{
		Key: trade.Key{
			TradeDate: f.date("trade_date"),
			Ref:       contract.Ref{Source: id[contract.Source](&f, "source"), ID: id[string](&f, "trade_id")},
		},
		Reverses: id[string](&f, "reverses"),
		Corrects: id[string](&f, "corrects"),
	}
	if s.Reverses != "" && s.Corrects != "" {
		f.fail(reject.BadField, "corrects", "a row either reverses a trade or corrects it; leave one of the two blank")
	}
	if s.Reverses != "" {
		return s, f.err()
	}
	f.need("cusip", "buyer", "seller", "quantity", "price")
	s.Security = security.Identifier(f.text("cusip"))
	s.Buyer, s.Seller = member.ID(f.text("buyer")), member.ID(f.text("seller"))
	s.Quantity, s.Price = f.quantity("quantity"), f.price("price")
	s.SettlementDate, s.Lag = f.date("settlement_date"), lag(&f)
	s.Special, s.Takedown = f.mark("special"), f.mark("takedown")
	return s, f.err()
}

func lag(f *fields) trade.Lag {
	const column = "settlement_days"
	text := f.text(column)
	if text == "" {
		return trade.Lag{}
	}
	days, err := strconv.ParseUint(text, 10, 8)
	switch {
	case f.text("settlement_date") != "":
		f.fail(reject.BadField, column, "settlement_date is given too; leave one of the two blank")
	case errors.Is(err, strconv.ErrRange):
		f.fail(reject.BadSettlementDate, column, "that is too long after the trade date; send fewer days")
	case err != nil:
		f.fail(reject.BadField, column, "write a whole number of settlement days, 0 for the trade date itself")
	}
	return trade.Lag{Given: true, Days: uint8(days)}
}
