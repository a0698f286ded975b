package cns

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/notice"
	"github.com/novate-clearing/novate/domain/security"
)

// NotifyShorts passes on the open buy-ins that were filed before a settlement
// day, once each, and returns the notices to the shorts that are now liable.
// deadline is the time at which a day's deliveries end.
// A short counts only for what is left after its liabilities on the other open buy-ins.
func (b *Book) NotifyShorts(day calendar.Date, deadline calendar.TimeOfDay) []notice.Notice {
	return b.notify(day, deadline, func(id member.ID) money.Quantity {
		return b.overBuyIns(func(other *BuyIn) money.Quantity {
			if other.Status != BuyInOpen {
				return 0
			}
			return min(share(other.Liabilities, id), other.Open)
		})
	})
}

// NotifyShortsFirstEdition is NotifyShorts on the days of release 0.1.0, whose buy-ins took no account of each other.
func (b *Book) NotifyShortsFirstEdition(day calendar.Date, deadline calendar.TimeOfDay) []notice.Notice {
	return b.notify(day, deadline, func(member.ID) money.Quantity { return 0 })
}

func (b *Book) notify(day calendar.Date, deadline calendar.TimeOfDay, taken func(member.ID) money.Quantity) (notices []notice.Notice) {
	for i := range b.BuyIns {
		in := &b.BuyIns[i]
		if in.Status != BuyInOpen || in.Notified != 0 || in.Filed >= day {
			continue
		}
		in.Notified, in.Liabilities = day, b.liabilities(in.Open, taken)
		for _, l := range in.Liabilities {
			notices = append(notices, in.notice(b.Security, l, deadline))
		}
	}
	return notices
}

// liabilities takes the shorts oldest first, all of one age together, until they cover a quantity.
func (b *Book) liabilities(open money.Quantity, taken func(member.ID) money.Quantity) (liable []Liability) {
	var shorts []Account
	for _, a := range b.Accounts {
		if a.Position += taken(a.Member); a.Position < 0 {
			shorts = append(shorts, a)
		}
	}
	slices.SortStableFunc(shorts, func(x, y Account) int { return cmp.Compare(y.age(), x.age()) })
	var covered money.Quantity
	for i, a := range shorts {
		if i > 0 && covered >= open && a.age() < shorts[i-1].age() {
			break
		}
		covered = covered.Plus(-a.Position)
		liable = append(liable, Liability{a.Member, min(-a.Position, open)})
	}
	return liable
}

func (in *BuyIn) notice(sec security.ID, l Liability, deadline calendar.TimeOfDay) notice.Notice {
	quantity := money.Grouped(l.Quantity.String())
	by := in.Expires.At(deadline).HourMinute() + " New York time on " + in.Expires.String()
	return notice.Notice{
		To:      l.Member,
		Subject: fmt.Sprintf("Buy-in notice: deliver %s of %s by %s", quantity, sec, in.Expires),
		Body: fmt.Sprintf(`%[1]s filed a buy-in of %[2]s on %[3]s. You are short in CNS, and liable for up to %[4]s.

Deliver your short by %[5]s: hold it at the depository, and release any exemption.

After that, %[1]s may buy what it still lacks elsewhere. You would then buy from it, at the price that it paid,
up to the lesser of your liability and what you are still short, to settle on the next settlement day.
`, in.Member, sec, in.Filed, quantity, by),
	}
}
