package comparison_test

import (
	"errors"
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/comparison"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/domaintest"
)

func TestMain(m *testing.M) { domaintest.Main(m) }

var (
	monday    = calendar.NewDate(2026, 3, 2)
	tuesday   = monday + 1
	wednesday = monday + 2
	thursday  = monday + 3

	openDays   = calendar.New(nil, nil)
	securities = security.NewMaster([]security.Security{
		{ID: "CORP", Type: security.CorporateBond, Eligibility: security.CNS},
		{ID: "MUNI", Type: security.MunicipalBond, Eligibility: security.CNS},
		{ID: "UNIT", Type: security.UnitTrust, Eligibility: security.CNS},
		{ID: "THIN", Type: security.CorporateBond, Eligibility: security.BalanceOrder},
		{ID: "AWAY", Type: security.CorporateBond, Eligibility: security.Ineligible},
		{ID: "KILN", Type: security.Equity, Eligibility: security.CNS},
	})
)

// usual is the amount of a submission unless its test says otherwise.
const usual = 99_000 * money.Dollar

// house is a book at 10:00 on Wednesday, in which A buys from B.
type house struct {
	*comparison.Book
	check contract.Checker
	seen  map[comparison.Xref]*comparison.Submission
}

func newHouse() *house {
	h := &house{seen: map[comparison.Xref]*comparison.Submission{}}
	h.check.Members = member.Roll{
		"A": {ID: "A"}, "B": {ID: "B"}, "C": {ID: "C"}, "GONE": {ID: "GONE", CeasedAt: 1},
		"ONLY": {ID: "ONLY", ComparisonOnly: true}, "APART": {ID: "APART", MunicipalsTradeForTrade: true},
	}
	h.Book = comparison.NewBook(settings.Default().Comparison, &h.check, 0)
	h.turnTo(wednesday)
	return h
}

func (h *house) turnTo(day calendar.Date) {
	h.check = contract.NewChecker(day, settings.Default(), openDays, h.check.Members, securities)
	h.check.Now = day.At(calendar.Clock(10, 0))
}

// submission returns the one with an xref. The tests never give two members the same.
func (h *house) submission(xref comparison.Xref) *comparison.Submission {
	for _, s := range h.Changed() {
		h.seen[s.Xref] = s
	}
	return h.seen[xref]
}

// take hands in requests that must be sound, and returns the last one's trade.
func (h *house) take(t testing.TB, requests ...comparison.Request) (trade *comparison.Trade) {
	for _, r := range requests {
		var err error
		if trade, err = h.Take(r); err != nil {
			t.Helper()
			t.Fatalf("%s %s: %v", r.Action, r.Xref, err)
		}
	}
	return trade
}

// verdict hands in a request, and returns its rejection's code, or blank.
func (h *house) verdict(t testing.TB, r comparison.Request) reject.Code {
	t.Helper()
	_, err := h.Take(r)
	if err == nil {
		return ""
	}
	refusal, ok := errors.AsType[*reject.Error](err)
	if !ok || refusal.Remedy == "" {
		t.Fatalf("%q is no rejection with a remedy", err)
	}
	return refusal.Code
}

// change alters a request.
type change = func(*comparison.Request)

func buy(xref comparison.Xref, changes ...change) comparison.Request {
	return side("A", comparison.Buy, "B", xref, changes)
}

func sell(xref comparison.Xref, changes ...change) comparison.Request {
	return side("B", comparison.Sell, "A", xref, changes)
}

func side(by member.ID, side comparison.Side, contra member.ID, xref comparison.Xref, changes []change) comparison.Request {
	r := comparison.Request{
		Key: comparison.Key{Member: by, Xref: xref}, Action: comparison.New, Security: "CORP",
		Terms: comparison.Terms{Side: side, Contra: contra, Quantity: 100_000, Amount: usual, TradeDate: wednesday, SettlementDate: thursday},
	}
	for _, change := range changes {
		change(&r)
	}
	return r
}

func as(action comparison.Action) change { return func(r *comparison.Request) { r.Action = action } }
func by(id member.ID) change             { return func(r *comparison.Request) { r.Member = id } }
func naming(id member.ID) change         { return func(r *comparison.Request) { r.Terms.Contra = id } }
func in(id security.Identifier) change   { return func(r *comparison.Request) { r.Security = id } }
func par(q money.Quantity) change        { return func(r *comparison.Request) { r.Terms.Quantity = q } }
func amount(a money.Amount) change       { return func(r *comparison.Request) { r.Terms.Amount = a } }
func traded(d calendar.Date) change      { return func(r *comparison.Request) { r.Terms.TradeDate = d } }
func due(d calendar.Date) change         { return func(r *comparison.Request) { r.Terms.SettlementDate = d } }
func marked(m comparison.Marks) change   { return func(r *comparison.Request) { r.Terms.Marks = m } }
