package settlement_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/settlement"
	"github.com/novate-clearing/novate/internal/domaintest"
)

func TestMain(m *testing.M) { domaintest.Main(m) }

// Marks to market only move money between days: once all is delivered, each
// member has paid for exactly what it traded, and the house for nothing.
func TestMoneySumsToZeroAndMarksCancelOut(t *testing.T) {
	members := rapid.SampledFrom([]member.ID{"A", "B", "C", "D"})
	quantities := rapid.Map(rapid.IntRange(1, 50), func(n int) money.Quantity { return money.Quantity(n) })
	prices := rapid.Map(rapid.IntRange(1, 100_000), func(n int) money.Price { return money.Price(n) * halfCent / 5 })

	rapid.Check(t, func(t *rapid.T) {
		book := &cns.Book{Security: stock.ID}
		owed := map[member.ID]money.Amount{}
		var lines []settlement.Line
		for daysLeft := rapid.IntRange(1, 6).Draw(t, "days"); daysLeft >= 0; daysLeft-- {
			var s settlement.Statement
			s.Open(lines)
			for range rapid.IntRange(0, 5).Draw(t, "trades") {
				c := contract.Contract{Terms: contract.Terms{
					Buyer: members.Draw(t, "buyer"), Seller: members.Draw(t, "seller"), Quantity: quantities.Draw(t, "quantity"),
				}}
				c.Amount = prices.Draw(t, "price").Value(c.Quantity, money.PerUnit)
				book.Post(netting.LineOf(&c))
				s.Trade(c.Buyer, c.Amount)
				s.Trade(c.Seller, -c.Amount)
				owed[c.Buyer] += c.Amount
				owed[c.Seller] -= c.Amount
			}
			err := book.ChangeHolding(members.Draw(t, "depositor"), quantities.Draw(t, "deposit"))
			if err != nil {
				t.Fatal(err)
			}
			if _, err := (cns.Pass{Cycle: cns.Night, AssumeDelivery: daysLeft == 0}).Run(book); err != nil {
				t.Fatal(err)
			}
			s.Mark(stock, prices.Draw(t, "close"), book.Close())
			if lines, err = s.Close(); err != nil {
				t.Fatal(err)
			}
			var total money.Amount
			for _, l := range lines {
				total += l.Amount
				owed[l.Member] -= l.Amount
			}
			if total != 0 {
				t.Fatalf("%+v sums to %s", lines, total)
			}
		}
		for id, amount := range owed {
			if amount != 0 {
				t.Fatalf("%s still owes %s", id, amount)
			}
		}
	})
}
