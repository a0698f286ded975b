package trade_test

import (
	"errors"
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/domain/trade"
)

const kiln = "99100K106"

var (
	monday  = calendar.NewDate(2026, 3, 2)
	tuesday = monday + 1
	friday  = monday - 3
)

func checkerAt(day calendar.Date, hour, minute int) *contract.Checker {
	members := member.Roll{
		"A": {ID: "A"}, "B": {ID: "B"}, "C": {ID: "C"},
		"MUNI": {ID: "MUNI", ComparisonOnly: true}, "GONE": {ID: "GONE", CeasedAt: 1},
	}
	securities := security.NewMaster([]security.Security{
		{ID: kiln, Symbol: "KILN", Type: security.Equity, Eligibility: security.CNS},
		{ID: "LOOM", Type: security.Equity, Eligibility: security.BalanceOrder},
		{ID: "SHUT", Type: security.Equity, Eligibility: security.Ineligible},
		{ID: "CORP", Type: security.CorporateBond, Eligibility: security.CNS},
		{ID: "TOWN", Type: security.MunicipalBond, Eligibility: security.CNS},
	})
	check := contract.NewChecker(day, settings.Default(), calendar.New(nil, nil), members, securities)
	check.Now = day.At(calendar.Clock(hour, minute))
	return &check
}

type (
	sent   = trade.Submission
	change = func(*sent)
)

// submission has A buy 100 KILN from B at $20 on Monday, with some changes.
func submission(changes ...change) *sent {
	s := &sent{
		Key:      trade.Key{TradeDate: monday, Ref: contract.Ref{Source: "NYSE", ID: "T1"}},
		Security: kiln, Buyer: "A", Seller: "B", Quantity: 100, Price: 20 * money.DollarPrice,
	}
	for _, apply := range changes {
		apply(s)
	}
	return s
}

func reversal(id, original string) *sent {
	return &sent{Key: trade.Key{TradeDate: monday, Ref: contract.Ref{Source: "NYSE", ID: id}}, Reverses: original}
}

// verdict is "booked", "resend", or a rejection's code and field.
func verdict(t *testing.T, c *contract.Contract, err error) string {
	t.Helper()
	refusal, refused := errors.AsType[*reject.Error](err)
	switch {
	case refused && c == nil:
		return string(refusal.Code) + " " + refusal.Field
	case err != nil:
		t.Fatalf("got %+v and the error %v", c, err)
	case c == nil:
		return "resend"
	}
	return "booked"
}
