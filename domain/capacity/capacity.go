// Package capacity keeps what is open small enough for every later sum to fit.
// A step cannot refuse its work, so the row that would make it overflow is refused instead.
//
// Each contract, and each rise of a price, takes up room when it arrives. The
// room is counted afresh, from what is still open, when a day opens.
package capacity

import (
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
)

// Limit is the most that may be open at once. An Amount holds 460 times as
// much, which leaves room for both sides of each contract, for quotes, and for margin.
const Limit = 200 * money.MaxAmount

// MostCarried is the most that a day opens with, whatever is open, so that no day refuses ordinary rows.
const MostCarried = Limit / 100 * 99

// Fits reports whether one row may take up some room. It may have a hundredth
// of what is free, so that a flood of huge rows leaves room for the ordinary ones.
func Fits(room, used money.Amount) bool { return room <= (Limit-used)/100 }

// Sum adds rooms, of which some may be negative, and stays from zero to just past Limit.
func Sum(rooms ...money.Amount) (sum money.Amount) {
	for _, room := range rooms {
		sum += min(room, 2*Limit)
	}
	return max(0, min(sum, Limit+1))
}

// Worth returns the room that a quantity takes at a price. A share takes at least a cent, which bounds quantities too.
func Worth(q money.Quantity, price money.Price, per money.Basis) money.Amount {
	value, ok := price.CheckedValue(q, per)
	if !ok {
		return Limit + 1
	}
	return Sum(max(value, money.Amount(q)))
}

// Prices are those that a security's positions may yet be valued at.
type Prices struct {
	// Close is the highest of its market price and its later closes.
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
