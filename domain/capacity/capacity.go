// Package capacity keeps what is open small enough for every later sum to fit.
// A step cannot refuse its work, so the row that would make it overflow is refused instead.
//
// Each contract, and each large rise of a price, takes up room when it arrives.
// The room is counted afresh, from what is still open, when a day opens.
package capacity

import (
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
)

// Limit is the size of each of the two parts of the Room. An Amount holds 460 times as
// much, which leaves enough for both sides of each contract, for quotes, and for margin.
const Limit = 200 * money.MaxAmount

// Room is how much of the capacity is taken up. Prices and reversals have a part of
// their own, so that a flood of huge trades can still be valued, and undone.
type Room struct {
	Trades, Reserve money.Amount
}

// Open returns the room of a day that opens with so much open. Whatever that is, a hundredth of each part is free.
func Open(open money.Amount) Room {
	const most = Limit / 100 * 99
	return Room{min(open, most), min(max(open-most, 0), most)}
}

// Ordinary is the size up to which a row is never refused for room, so that no sender can shut the
// others out. Hundreds of millions of that size would have to be open at once to overflow a sum.
const Ordinary = 100_000_000 * money.Dollar

// Take takes up room for one row's contracts and from the reserve, or reports false and takes neither.
func (r *Room) Take(trades, reserve money.Amount) bool {
	if trades > Ordinary && !Fits(trades, r.Trades) || reserve > max(Ordinary, (Limit-r.Reserve)/2) {
		return false
	}
	r.Trades, r.Reserve = min(r.Trades+trades, Limit), min(r.Reserve+reserve, Limit)
	return true
}

// Low reports whether over nine tenths of the room for trades is taken.
func (r Room) Low() bool { return r.Trades > Limit/10*9 }

// Fits reports whether one row may take up some room. It may have a hundredth
// of what is free, so that the largest rows run out of room first.
func Fits(room, used money.Amount) bool { return room <= (Limit-used)/100 }

// Sum adds two rooms, and stops at more than can ever fit.
func Sum(a, b money.Amount) money.Amount { return min(min(a, 2*Limit)+min(b, 2*Limit), 2*Limit) }

// Worth returns the room that a quantity takes at a price. A share takes at least a cent, which bounds quantities too.
func Worth(q money.Quantity, price money.Price, per money.Basis) money.Amount {
	value, ok := price.CheckedValue(q, per)
	if !ok {
		return 2 * Limit
	}
	return Sum(max(value, money.Amount(q)), 0)
}

// Rise returns the room that a change of prices takes, where so much of a security is open. A fall
// frees none, so the first $100 billion of each security is left out, or its every tick would add up.
func Rise(open money.Quantity, from, to Prices, per money.Basis) money.Amount {
	const allowance = money.MaxAmount / 10
	if to.Counted() <= from.Counted() {
		return 0
	}
	// Worth stops growing far past the limit, where no rise can be allowed.
	after := Worth(open, to.Counted(), per)
	if after == 2*Limit {
		return after
	}
	return max(after-max(Worth(open, from.Counted(), per), allowance), 0)
}

// Prices are those that a security's positions may yet be valued at.
type Prices struct {
	// Close is the higher of its market price and today's close.
	Close money.Price
	Quote money.Price
	// Traded is that of its latest contract, while it has no market price.
	Traded money.Price
}

// Counted returns the one at which it takes up room. A quote up to twice the
// close is passed over, so that an ordinary quote is quick to take.
func (p Prices) Counted() money.Price {
	if p.Quote <= 2*p.Close {
		p.Quote = 0
	}
	return max(p.Close, p.Quote, p.Traded)
}

// CheckValue refuses a lot that is worth more than most, at its own price or the latest.
func CheckValue(lot contract.Lot, latest money.Price, per money.Basis, most money.Amount) error {
	at := "at its own price, " + lot.Price.String() + ","
	if lot.Amount <= most {
		if value, ok := latest.CheckedValue(lot.Quantity, per); ok && value <= most {
			return nil
		}
		at = "at the latest price, " + latest.String() + ","
	}
	return reject.New(reject.TooLarge, "quantity", lot.Quantity.String(),
		at+" that much of "+string(lot.Security)+" is worth more than $"+money.Grouped(most.String())+"; check the quantity and the price, or send it in parts")
}
