// Package margin works out what a member must deposit in the Clearing Fund, and
// explains it.
//
// A Market is built once a day from a History of closes. It assesses each
// member's positions: volatility, mark-to-market, fails and the margin liquidity
// adjustment. NewRequirement adds the charges that come from the member's past,
// and Explain tells a person how the total came about.
//
// Statistics are in floating point, and each charge is rounded to the cent. Like
// all arithmetic on money, a figure too large to hold panics with money.ErrOverflow.
package margin

import (
	"slices"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// Book is a set of positions that is margined by itself: one book gives no credit to another.
type Book string

// The books.
const (
	CNS          Book = "cns"
	BalanceOrder Book = "balance_order"
	SFT          Book = "sft"
)

var books = [...]Book{CNS, BalanceOrder, SFT}

// Position is a member's holding of a security in one book. Rows for one
// position add up, and one that has netted to nothing may still have an Amount or a Fail.
type Position struct {
	Security security.ID
	Book     Book
	Quantity money.Quantity
	// Amount is the contract value, signed like Quantity. An SFT's is ignored.
	Amount money.Amount
	// Fail is the size of the short that was open at the last settlement, and FailAge its age then.
	Fail    money.Quantity
	FailAge int32
}

// holding is the sum of the rows for one position, at the market's price.
type holding struct {
	*instrument
	quantity money.Quantity
	contract money.Amount
	value    money.Amount
}

// net adds up the holdings of each security, in place, and values them. It leaves
// them in order of security, so that sums of floats never depend on the order of rows.
func net(rows []holding) []holding {
	slices.SortFunc(rows, func(a, b holding) int { return a.compare(b.instrument) })
	netted := rows[:0]
	for _, row := range rows {
		if n := len(netted); n > 0 && netted[n-1].compare(row.instrument) == 0 {
			last := &netted[n-1]
			last.quantity, last.contract = last.quantity.Plus(row.quantity), last.contract.Plus(row.contract)
		} else {
			netted = append(netted, row)
		}
	}
	for i := range netted {
		netted[i].value = netted[i].worth(netted[i].quantity)
	}
	return netted
}
