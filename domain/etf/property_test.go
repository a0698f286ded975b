package etf_test

import (
	"maps"
	"testing"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/security"
)

// ledger is what bookings leave each member with. It keeps no zeros.
type ledger map[entry]int64

type entry struct {
	member   member.ID
	security security.ID
	route    contract.Route
	settles  calendar.Date
	what     string
}

func ledgerOf(bookings ...etf.Booking) ledger {
	l := ledger{}
	for _, b := range bookings {
		for _, c := range b.Contracts {
			line := netting.LineOf(c)
			for _, n := range line.Nets {
				l[entry{n.Member, c.Security, c.Route, c.SettlementDate, "shares"}] += int64(n.Quantity)
				l[entry{n.Member, c.Security, c.Route, c.SettlementDate, "cents"}] += int64(n.Amount)
				if line.Component {
					l[entry{n.Member, c.Security, c.Route, c.SettlementDate, "components"}] += int64(n.Quantity)
				}
			}
		}
		for _, fee := range b.Fees {
			l[entry{member: fee.Member, settles: fee.Date, what: "cents"}] += int64(fee.Amount)
		}
	}
	maps.DeleteFunc(l, func(_ entry, n int64) bool { return n == 0 })
	return l
}

func (l ledger) pays(id member.ID) (total money.Amount) {
	for e, n := range l {
		if e.member == id && e.what == "cents" {
			total += money.Amount(n)
		}
	}
	return total
}

// anyOrder also moves the market, so that no two orders are valued alike.
func anyOrder(t *rapid.T, d *desk, id etf.OrderID) etf.Request {
	d.baskets[etf.Standard] = nil
	for _, sec := range []security.ID{"BOND", "KILN", "LOOM"} {
		d.closes[sec] = money.Price(rapid.Int64Range(1, int64(price("500"))).Draw(t, "close"))
		quantity := money.Quantity(rapid.IntRange(0, 5000).Draw(t, "quantity"))
		d.baskets[etf.Standard] = append(d.baskets[etf.Standard], etf.Component{Security: sec, Quantity: quantity})
	}
	r := creation(id)
	r.Participant = rapid.SampledFrom([]member.ID{"PART", "ELSE"}).Draw(t, "participant")
	r.Side = rapid.SampledFrom([]etf.Side{etf.Create, etf.Redeem}).Draw(t, "side")
	r.Basket = rapid.SampledFrom([]etf.BasketName{etf.Standard, etf.Cash}).Draw(t, "basket")
	r.Units = money.Quantity(rapid.IntRange(1, 50).Draw(t, "units"))
	r.Cash = money.Amount(rapid.IntRange(0, 10_000_000).Draw(t, "cash"))
	r.Fee = money.Amount(rapid.IntRange(0, 100_000).Draw(t, "fee"))
	return r
}

// force sends an order, and confirms it if need be.
func (d *desk) force(r etf.Request) etf.Booking {
	got := d.send(r)
	if got == "pended" {
		got = d.decide(r.ID, etf.Confirm)
	}
	d.want(got, "accepted")
	return d.booked[r.ID]
}

func TestTheLegsLeaveOnlyTheCashAndTheFeeToPay(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := newDesk(t)
		r := anyOrder(t, d, "O")
		want := r.Fee + r.Cash
		if r.Side == etf.Redeem {
			want = r.Fee - r.Cash
		}
		if l := ledgerOf(d.force(r)); l.pays(r.Participant) != want || l.pays(r.Agent) != -want {
			t.Fatalf("the participant should pay the agent %s, but got %v", want, l)
		}
	})
}

func TestAmendmentsLeaveOnlyTheLatestTerms(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := newDesk(t)
		latest := anyOrder(t, d, "O")
		bookings := []etf.Booking{d.force(latest)}
		for range rapid.IntRange(0, 2).Draw(t, "corrections") {
			afresh := newDesk(t)
			r := anyOrder(t, d, latest.ID+"C")
			afresh.baskets, afresh.closes = d.baskets, d.closes
			latest = correcting(latest.ID, r)
			bookings = append(bookings, d.force(latest))
			if got, want := ledgerOf(bookings...), ledgerOf(afresh.force(r)); !maps.Equal(got, want) {
				t.Fatalf("the correction leaves %v, want %v", got, want)
			}
		}
		anyOrder(t, d, "")
		bookings = append(bookings, d.force(reversal("R", latest.ID)))
		if left := ledgerOf(bookings...); len(left) > 0 {
			t.Fatalf("the reversal leaves %v", left)
		}
	})
}
