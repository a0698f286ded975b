// Package balance issues balance orders: instructions to one member to deliver
// to another against payment, for contracts that do not settle through CNS.
package balance

import (
	"cmp"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settlement"
)

// Kind says how an order came about.
type Kind string

// The kinds of order.
const (
	Netted        Kind = "netted"
	Late          Kind = "late"
	TradeForTrade Kind = "trade_for_trade"
)

// Order has the deliverer deliver, and the receiver pay, on a date.
type Order struct {
	Date      calendar.Date
	Deliverer member.ID
	Receiver  member.ID
	Security  security.ID
	Quantity  money.Quantity
	Amount    money.Amount
	Kind      Kind
}

// Single returns the order of a contract that stands alone, and whether it
// does. Settlement days up to netted have had their netting. A municipal's line
// in the trade summary is its order (SR-NSCC-2015-005).
func Single(c *contract.Contract, sec *security.Security, netted calendar.Date) (Order, bool) {
	order := Order{c.SettlementDate, c.Seller, c.Buyer, c.Security, c.Quantity, c.Amount, Late}
	if c.Route == contract.TradeForTrade {
		order.Kind = TradeForTrade
		return order, sec.Type != security.MunicipalBond
	}
	return order, c.Route == contract.BalanceOrder && c.SettlementDate <= netted
}

// Net pairs off the net sellers and buyers of one security, largest first, at
// the market price. Each member's cash adjustment brings what it pays on its
// orders back to what its contracts came to. There is one net per member.
func Net(day calendar.Date, sec *security.Security, price money.Price, nets []netting.Net) ([]Order, []settlement.Item) {
	left := slices.Clone(nets)
	slices.SortFunc(left, func(a, b netting.Net) int {
		return cmp.Or(cmp.Compare(b.Quantity.Abs(), a.Quantity.Abs()), cmp.Compare(a.Member, b.Member))
	})
	var sellers, buyers []*netting.Net
	for i, n := range left {
		if n.Quantity < 0 {
			sellers = append(sellers, &left[i])
		} else if n.Quantity > 0 {
			buyers = append(buyers, &left[i])
		}
	}

	var orders []Order
	for len(sellers) > 0 && len(buyers) > 0 {
		seller, buyer := sellers[0], buyers[0]
		quantity := min(-seller.Quantity, buyer.Quantity)
		amount := price.Value(quantity, sec.Type.Basis())
		orders = append(orders, Order{day, seller.Member, buyer.Member, sec.ID, quantity, amount, Netted})
		seller.Amount, buyer.Amount = seller.Amount.Plus(amount), buyer.Amount.Minus(amount)
		if seller.Quantity += quantity; seller.Quantity == 0 {
			sellers = sellers[1:]
		}
		if buyer.Quantity -= quantity; buyer.Quantity == 0 {
			buyers = buyers[1:]
		}
	}

	var adjustments []settlement.Item
	for _, n := range left {
		if n.Amount != 0 {
			adjustments = append(adjustments, settlement.Item{Date: day, Member: n.Member, Amount: n.Amount, Reason: "balance order adjustment in " + string(sec.ID)})
		}
	}
	return orders, adjustments
}
