package etf_test

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/domaintest"
)

func TestMain(m *testing.M) { domaintest.Main(m) }

var (
	monday  = calendar.NewDate(2026, 3, 2)
	friday  = monday - 3
	tuesday = monday + 1
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func dollars(text string) money.Amount { return must(money.ParseAmount(text)) }
func price(text string) money.Price    { return must(money.ParsePrice(text)) }

func at(day calendar.Date, clock string) calendar.Instant {
	return must(calendar.ParseInstant(day.String() + " " + clock))
}

// desk takes orders as the house does, and keeps them in memory.
type desk struct {
	t       rapid.TB
	now     calendar.Instant
	rules   settings.Rules
	members member.Roll
	baskets map[etf.BasketName][]etf.Component
	closes  map[security.ID]money.Price
	orders  map[etf.OrderID]*etf.Order
	booked  map[etf.OrderID]etf.Booking
}

var securities = security.NewMaster([]security.Security{
	{ID: "FUND", Symbol: "FND", Type: security.ETF, Eligibility: security.CNS, Agent: "AGNT", UnitSize: 100},
	{ID: "AWAY", Type: security.ETF, Eligibility: security.Ineligible, Agent: "AGNT", UnitSize: 100},
	{ID: "BARE", Type: security.ETF, Eligibility: security.CNS, Agent: "AGNT"},
	{ID: "KILN", Type: security.Equity, Eligibility: security.CNS},
	{ID: "LOOM", Type: security.Equity, Eligibility: security.BalanceOrder},
	{ID: "BOND", Type: security.CorporateBond, Eligibility: security.TradeForTrade},
})

// newDesk stands at ten on Monday. A unit of FUND is worth 1,000.00 at its close, and its basket 990.00.
func newDesk(t rapid.TB) *desk {
	return &desk{
		t: t, now: at(monday, "10:00:00"), rules: settings.Default(),
		members: member.Roll{
			"AGNT": {ID: "AGNT"}, "PART": {ID: "PART"}, "ELSE": {ID: "ELSE"},
			"MUNI": {ID: "MUNI", ComparisonOnly: true}, "GONE": {ID: "GONE", CeasedAt: 1},
		},
		baskets: map[etf.BasketName][]etf.Component{
			etf.Standard: {{Security: "KILN", Quantity: 10}, {Security: "LOOM", Quantity: 20}},
			"bonds":      {{Security: "AWAY"}, {Security: "BOND", Quantity: 1000}},
			"ineligible": {{Security: "AWAY", Quantity: 1}},
			"unpriced":   {{Security: "BARE", Quantity: 1}},
		},
		closes: map[security.ID]money.Price{"FUND": price("10"), "KILN": price("60"), "LOOM": price("19.5"), "BOND": price("99.0005")},
		orders: map[etf.OrderID]*etf.Order{}, booked: map[etf.OrderID]etf.Booking{},
	}
}

var weekdays = calendar.New(nil, nil)

func (d *desk) checker() etf.Checker {
	check := contract.NewChecker(d.now.Date(), d.rules, weekdays, d.members, securities)
	check.Now = d.now
	return etf.Checker{
		Checker: &check, Hours: etf.HoursOn(check.Today, d.rules.Times), Rules: d.rules.ETF,
		Market: func(_ security.ID, name etf.BasketName, _ calendar.Date) (etf.Market, error) {
			return etf.Market{Basket: d.baskets[name], Closes: d.closes}, nil
		},
	}
}

func key(id etf.OrderID) etf.Key { return etf.Key{Agent: "AGNT", ID: id} }

// creation is one unit in kind, at exactly the ETF's close.
func creation(id etf.OrderID) etf.Request {
	return etf.Request{
		Key: key(id), Action: etf.New, Participant: "PART", ETF: "FUND", Side: etf.Create, Units: 1,
		Basket: etf.Standard, Cash: dollars("10"), Fee: dollars("5"), TradeDate: monday,
	}
}

// forCash is one unit for the given amount.
func forCash(id etf.OrderID, amount string) etf.Request {
	r := creation(id)
	r.Basket, r.Cash = etf.Cash, dollars(amount)
	return r
}

func reversal(id, original etf.OrderID) etf.Request {
	return etf.Request{Key: key(id), Action: etf.Reversal, Original: original}
}

func correcting(original etf.OrderID, r etf.Request) etf.Request {
	r.Action, r.Original = etf.Correction, original
	return r
}

// send returns what became of a request, as "accepted", "pended" or a code.
func (d *desk) send(r etf.Request) string {
	d.t.Helper()
	c := d.checker()
	o, err := c.Take(r, d.now)
	if d.orders[r.ID] = o; err == nil {
		err = c.Check(o, r, d.orders[r.Original])
	}
	if err != nil {
		o.Reject(d.code(err))
	} else if o.Status != etf.Pended {
		d.accept(o)
	}
	return verdict(o)
}

// decide is send for a decision.
func (d *desk) decide(id etf.OrderID, decision etf.Decision) string {
	d.t.Helper()
	var original *etf.Order
	o := d.orders[id]
	if o != nil {
		original = d.orders[o.Original]
	}
	ready, err := etf.Decide(key(id), o, decision, original)
	if err != nil {
		return string(d.code(err))
	}
	if ready {
		d.accept(o)
	}
	return verdict(o)
}

func (d *desk) accept(o *etf.Order) {
	d.t.Helper()
	if _, ok := d.booked[o.ID]; ok {
		d.t.Fatalf("%s is booked twice", o.ID)
	}
	d.booked[o.ID] = o.Accept(d.orders[o.Original], d.checker().Hours.Cycle(d.now))
}

func verdict(o *etf.Order) string { return cmp.Or(string(o.Code), string(o.Status)) }

func (d *desk) code(err error) reject.Code {
	d.t.Helper()
	refusal, ok := errors.AsType[*reject.Error](err)
	if !ok || refusal.Remedy == "" {
		d.t.Fatalf("%q is no rejection with a remedy", err)
	}
	return refusal.Code
}

func (d *desk) want(got, want string) {
	d.t.Helper()
	if got != want {
		d.t.Errorf("got %q, want %q", got, want)
	}
}

// wantBooked checks an order's contracts, then its fees.
func (d *desk) wantBooked(id etf.OrderID, want ...string) {
	d.t.Helper()
	var got []string
	for _, c := range d.booked[id].Contracts {
		got = append(got, fmt.Sprintf("%s buys %s %s from %s for %s, %s", c.Buyer, c.Quantity, c.Security, c.Seller, c.Amount, c.Route))
	}
	for _, fee := range d.booked[id].Fees {
		got = append(got, fmt.Sprintf("%s pays %s", fee.Member, fee.Amount))
	}
	if !slices.Equal(got, want) {
		d.t.Errorf("%s booked\n%s\nwant\n%s", id, strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}
