package input

import (
	"github.com/novate-clearing/novate/domain/fund"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

var quoteColumns = tabular.Schema{
	securityColumn,
	{Name: "price", Type: tabular.Number, Required: true, Aliases: []string{"last", "last_price", "px"}},
}

// Quote reads a price of one of the securities during the day.
func Quote(row Row, securities *security.Master) (security.ID, money.Price, error) {
	f := read(row)
	f.need("cusip", "price")
	id, price := f.security("cusip", securities), f.marketPrice("price")
	if f.ok("price") && price <= 0 {
		f.fail(reject.BadPrice, "price", "send a price above zero")
	}
	return id, price, f.err()
}

var depositColumns = tabular.Schema{
	memberColumn,
	{Name: "amount", Type: tabular.Number, Required: true, Aliases: []string{"amt"}},
}

// Deposit reads a payment into or out of the Clearing Fund.
func Deposit(row Row) (fund.Deposit, error) {
	f := read(row)
	f.need("member", "amount")
	d := fund.Deposit{Member: member.ID(f.text("member")), Amount: f.amount("amount")}
	return d, f.err()
}

var chargeColumns = tabular.Schema{
	memberColumn,
	{Name: "charge", Type: tabular.Word, Required: true, Aliases: []string{"charge_type"}},
	{Name: "amount", Type: tabular.Number, Required: true, Aliases: []string{"amt"}},
	{Name: "reason", Required: true},
}

// Charge reads a charge that an operator sets.
func Charge(row Row) (fund.Charge, error) {
	f := read(row)
	f.need("member", "charge", "amount", "reason")
	c := fund.Charge{
		Member: member.ID(f.text("member")), Amount: f.amount("amount"), Reason: f.text("reason"),
		Kind: word(&f, "charge", fund.Domination, fund.Special, fund.Backtesting, fund.IntradayBacktesting),
	}
	if c.Amount < 0 {
		f.fail(reject.BadPrice, "amount", "send zero to lift the charge, or more")
	}
	return c, f.err()
}

var defaultColumns = tabular.Schema{memberColumn}

// Default reads the member that the house ceases to act for.
func Default(row Row) (member.ID, error) {
	f := read(row)
	f.need("member")
	id := member.ID(f.text("member"))
	if id == member.Closeout {
		f.fail(reject.UnknownMember, "member", "that is the house's own account; name a member")
	}
	return id, f.err()
}
