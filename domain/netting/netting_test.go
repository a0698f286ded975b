package netting_test

import (
	"errors"
	"maps"
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/breach"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/domaintest"
)

func TestMain(m *testing.M) { domaintest.Main(m) }

func TestAMemberWithNoNetSharesStillHasItsMoney(t *testing.T) {
	var sheet netting.Sheet
	sheet.Add(&contract.Contract{Terms: contract.Terms{Buyer: "B", Seller: "A", Quantity: 100}, Amount: 2000})
	sheet.Add(&contract.Contract{Terms: contract.Terms{Buyer: "C", Seller: "B", Quantity: 100}, Amount: 2100})
	want := []netting.Line{{Nets: []netting.Net{
		{Member: "B", Amount: -100}, {Member: "A", Quantity: -100, Amount: -2000}, {Member: "C", Quantity: 100, Amount: 2100},
	}}}
	if got := sheet.Take(); !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if left := sheet.Take(); len(left) > 0 {
		t.Errorf("the sheet still has %v", left)
	}
}

var contracts = rapid.Custom(func(t *rapid.T) *contract.Contract {
	members := rapid.SampledFrom([]member.ID{"A", "B", "C"})
	dates := rapid.SampledFrom([]calendar.Date{1, 2})
	return &contract.Contract{
		Terms: contract.Terms{
			Buyer: members.Draw(t, "buyer"), Seller: members.Draw(t, "seller"),
			Security:  rapid.SampledFrom([]security.ID{"KILN", "LOOM"}).Draw(t, "security"),
			Quantity:  money.Quantity(rapid.IntRange(1, 1000).Draw(t, "quantity")),
			TradeDate: dates.Draw(t, "traded"),
		},
		Amount:         money.Amount(rapid.IntRange(1, 1e9).Draw(t, "amount")),
		SettlementDate: dates.Draw(t, "settles"),
		Route:          rapid.SampledFrom([]contract.Route{contract.CNS, contract.BalanceOrder}).Draw(t, "route"),
	}
})

func TestNetsAreSumsHoweverContractsAreBatched(t *testing.T) {
	type account struct {
		netting.Key
		member.ID
	}
	rapid.Check(t, func(t *rapid.T) {
		want, got := map[account]netting.Net{}, map[account]netting.Net{}
		var day, batch netting.Sheet
		for _, some := range rapid.SliceOf(rapid.SliceOf(contracts)).Draw(t, "batches") {
			for _, c := range some {
				batch.Add(c)
				key := netting.Key{Security: c.Security, Route: c.Route, TradeDate: c.TradeDate, SettlementDate: c.SettlementDate}
				n := want[account{key, c.Buyer}]
				want[account{key, c.Buyer}] = netting.Net{Member: c.Buyer, Quantity: n.Quantity + c.Quantity, Amount: n.Amount + c.Amount}
				n = want[account{key, c.Seller}]
				want[account{key, c.Seller}] = netting.Net{Member: c.Seller, Quantity: n.Quantity - c.Quantity, Amount: n.Amount - c.Amount}
			}
			for _, line := range batch.Take() {
				day.Merge(line)
			}
		}
		nets := 0
		for _, line := range day.Take() {
			if err := line.Check(); err != nil {
				t.Fatal(err)
			}
			for _, n := range line.Nets {
				got[account{line.Key, n.Member}] = n
				nets++
			}
		}
		if nets != len(want) || !maps.Equal(got, want) {
			t.Fatalf("got %d nets, %v\nwant %v", nets, got, want)
		}
	})
}

func TestALineThatDoesNotNetToZeroIsABreach(t *testing.T) {
	for _, seller := range []netting.Net{{Quantity: -99, Amount: -2000}, {Quantity: -100, Amount: -2001}} {
		line := netting.Line{Nets: []netting.Net{{Member: "A", Quantity: 100, Amount: 2000}, seller}}
		if err := line.Check(); !errors.Is(err, breach.Err) {
			t.Errorf("%v: got %v", line.Nets, err)
		}
	}
}
