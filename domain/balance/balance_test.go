package balance_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/balance"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/domaintest"
)

func TestMain(m *testing.M) { domaintest.Main(m) }

var tuesday = calendar.NewDate(2026, 3, 3)

func net(id member.ID, quantity money.Quantity, dollars money.Amount) netting.Net {
	return netting.Net{Member: id, Quantity: quantity, Amount: dollars * money.Dollar}
}

func TestNet(t *testing.T) {
	for name, tt := range map[string]struct {
		kind security.Type
		nets []netting.Net
		want []string
	}{
		"a member in the middle keeps only its gain": {
			security.Equity,
			[]netting.Net{net("A", 0, -20), net("B", -40, -400), net("C", 40, 420)},
			[]string{"B to C 40 for 400.00", "A pays -20.00", "C pays 20.00"},
		},
		"largest first, and a remainder keeps its place": {
			security.Equity,
			[]netting.Net{net("A", 30, 300), net("B", -40, -400), net("C", 70, 700), net("D", -60, -600)},
			[]string{"D to C 60 for 600.00", "B to C 10 for 100.00", "B to A 30 for 300.00"},
		},
		"ties go by member": {
			security.Equity,
			[]netting.Net{net("D", 5, 50), net("C", 5, 50), net("B", -5, -50), net("A", -5, -50)},
			[]string{"A to C 5 for 50.00", "B to D 5 for 50.00"},
		},
		"all flat": {
			security.Equity,
			[]netting.Net{net("A", 0, 7), net("B", 0, -7)},
			[]string{"A pays 7.00", "B pays -7.00"},
		},
		"a bond is priced per hundred": {
			security.CorporateBond,
			[]netting.Net{net("A", 1000, 100), net("B", -1000, -100)},
			[]string{"B to A 1000 for 100.00"},
		},
	} {
		orders, adjustments := balance.Net(tuesday, &security.Security{ID: "QUAY", Type: tt.kind}, 10*money.DollarPrice, tt.nets)
		var got, paid []string
		for _, o := range orders {
			got = append(got, fmt.Sprintf("%s to %s %s for %s", o.Deliverer, o.Receiver, o.Quantity, o.Amount))
		}
		for _, a := range adjustments {
			paid = append(paid, fmt.Sprintf("%s pays %s", a.Member, a.Amount))
		}
		slices.Sort(paid)
		if got = append(got, paid...); !slices.Equal(got, tt.want) {
			t.Errorf("%s:\n got %q\nwant %q", name, got, tt.want)
		}
	}
}

func TestSingle(t *testing.T) {
	for _, tt := range []struct {
		route  contract.Route
		kind   security.Type
		netted calendar.Date
		// want is blank for no order.
		want balance.Kind
	}{
		{contract.BalanceOrder, security.Equity, tuesday - 1, ""},
		{contract.BalanceOrder, security.Equity, tuesday, balance.Late},
		{contract.TradeForTrade, security.Equity, tuesday - 1, balance.TradeForTrade},
		{contract.TradeForTrade, security.CorporateBond, tuesday, balance.TradeForTrade},
		{contract.TradeForTrade, security.MunicipalBond, tuesday, ""},
		{contract.ComparisonOnly, security.CorporateBond, tuesday, ""},
		{contract.CNS, security.Equity, tuesday, ""},
	} {
		c := &contract.Contract{
			Terms: contract.Terms{Buyer: "A", Seller: "B", Security: "QUAY", Quantity: 3}, Amount: 7, SettlementDate: tuesday, Route: tt.route,
		}
		want := balance.Order{Date: tuesday, Deliverer: "B", Receiver: "A", Security: "QUAY", Quantity: 3, Amount: 7, Kind: tt.want}
		if got, single := balance.Single(c, &security.Security{Type: tt.kind}, tt.netted); single != (tt.want != "") || single && got != want {
			t.Errorf("%+v: got %+v, %t", tt, got, single)
		}
	}
}

func TestOrdersAndAdjustmentsReproduceEachMembersNet(t *testing.T) {
	quay := &security.Security{ID: "QUAY", Type: security.Equity}
	members := rapid.SampledFrom([]member.ID{"A", "B", "C", "D", "E", "F"})
	rapid.Check(t, func(t *rapid.T) {
		var sheet netting.Sheet
		// Contracts add to these, and orders and adjustments must take all of it off again.
		shares, cash := map[member.ID]money.Quantity{}, map[member.ID]money.Amount{}
		transfer := func(from, to member.ID, q money.Quantity, a money.Amount) {
			shares[to], cash[to] = shares[to]+q, cash[to]+a
			shares[from], cash[from] = shares[from]-q, cash[from]-a
		}
		for range rapid.IntRange(1, 20).Draw(t, "contracts") {
			c := &contract.Contract{Amount: money.Amount(rapid.Int64Range(1, 1e6).Draw(t, "amount"))}
			c.Buyer, c.Seller = members.Draw(t, "buyer"), members.Draw(t, "seller")
			c.Quantity = money.Quantity(rapid.Int64Range(1, 50).Draw(t, "quantity"))
			sheet.Add(c)
			transfer(c.Seller, c.Buyer, c.Quantity, c.Amount)
		}
		nets, price := sheet.Take()[0].Nets, money.Price(rapid.Int64Range(1, 1e12).Draw(t, "price"))

		orders, adjustments := balance.Net(tuesday, quay, price, nets)
		for _, o := range orders {
			if o.Quantity <= 0 || o.Quantity > min(-shares[o.Deliverer], shares[o.Receiver]) ||
				o.Amount != price.Value(o.Quantity, money.PerUnit) || o.Date != tuesday || o.Kind != balance.Netted {
				t.Fatalf("got %+v with %v left", o, shares)
			}
			transfer(o.Receiver, o.Deliverer, o.Quantity, o.Amount)
		}
		var sum money.Amount
		for _, a := range adjustments {
			sum += a.Amount
			cash[a.Member] -= a.Amount
		}
		if sum != 0 || len(orders) >= len(nets) {
			t.Fatalf("adjustments sum to %s, and %d members have %d orders", sum, len(nets), len(orders))
		}
		for id := range shares {
			if shares[id] != 0 || cash[id] != 0 {
				t.Fatalf("%s is left with %s shares and $%s", id, shares[id], cash[id])
			}
		}
		if again, _ := balance.Net(tuesday, quay, price, rapid.Permutation(nets).Draw(t, "order")); !slices.Equal(again, orders) {
			t.Fatalf("nets in another order give %v, not %v", again, orders)
		}
	})
}
