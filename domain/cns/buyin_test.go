package cns_test

import (
	"errors"
	"testing"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
)

func TestABuyInIsExecutedWithinItsBand(t *testing.T) {
	const ten = 10 * money.DollarPrice
	band := cns.Band{Latest: ten, Width: decimal.RequireFromString("0.5")}
	for price, allowed := range map[money.Price]bool{ten/2 - 1: false, ten / 2: true, ten * 3 / 2: true, ten*3/2 + 1: false} {
		book := cns.Book{Security: kiln, BuyIns: []cns.BuyIn{{Member: "A", Quantity: 1, Open: 1, Status: cns.BuyInOpen}}}
		report := cns.Instruction{Member: "A", Kind: cns.ExecuteBuyIn, Price: price}
		_, err := book.ExecuteBuyInWithin(band, report, &security.Security{ID: kiln, Type: security.Equity}, checker(20_000, 17))
		refusal, refused := errors.AsType[*reject.Error](err)
		if allowed && err != nil || !allowed && (!refused || refusal.Code != reject.BadPrice || book.BuyIns[0].Status != cns.BuyInOpen) {
			t.Errorf("at %s: %v, and it is %s", price, err, book.BuyIns[0].Status)
		}
	}
}
