// Package offmarket finds contracts whose price is far from the market's
// (SR-NSCC-2016-803). The house guarantees them like any other, but if the party
// that got the worse price defaults, the one that gained bears the loss first.
package offmarket

import (
	"math/bits"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
)

// Series is what contracts must share for their amounts to count together.
type Series struct {
	Buyer          member.ID
	Seller         member.ID
	Security       security.ID
	SettlementDate calendar.Date
	// Above says that the price is above the market's, so that the seller gains.
	Above bool
}

// Outlier is a contract at a far price. It is off the market once it is flagged.
type Outlier struct {
	Series
	// Number is the contract's place in the order of validation.
	Number    int64
	Ref       contract.Ref
	TradeDate calendar.Date
	Quantity  money.Quantity
	Amount    money.Amount
	Gain      money.Amount

	Flagged bool
	// ReversedBy is the number of its reversal, and Paid says that margin has covered it.
	ReversedBy int64
	Paid       bool
}

// Screen compares contracts with the market.
type Screen struct {
	// distance is in billionths, as a price is, to keep decimals off the path of every trade.
	distance uint64
}

// NewScreen returns the screen for some rules.
func NewScreen(rules settings.OffMarket) Screen {
	return Screen{uint64(rules.Distance.Shift(9).IntPart())}
}

// Far reports whether a price is far from the latest quote or close before it.
func (s Screen) Far(price, latest money.Price) bool {
	gap := uint64(max(price-latest, latest-price))
	gapHigh, gapLow := bits.Mul64(gap, uint64(money.DollarPrice))
	farHigh, farLow := bits.Mul64(s.distance, uint64(latest))
	return gap > 0 && (gapHigh > farHigh || gapHigh == farHigh && gapLow >= farLow)
}

// NewOutlier describes a contract that is far from the latest price.
func NewOutlier(number int64, c *contract.Contract, sec *security.Security, latest money.Price) Outlier {
	value, ok := latest.ContractValue(c.Quantity, sec.Type.Basis())
	if !ok {
		value = money.MaxAmount
	}
	return Outlier{
		Series: Series{c.Buyer, c.Seller, c.Security, c.SettlementDate, c.Price > latest},
		Number: number, Ref: c.Ref, TradeDate: c.TradeDate, Quantity: c.Quantity, Amount: c.Amount, Gain: (c.Amount - value).Abs(),
	}
}

// Flag returns the numbers of the outliers to flag: when a series comes to more
// than the rules' amount, all of it that still stood then, and all that follows.
// The outliers are whole series, in order of validation.
func Flag(rules settings.OffMarket, outliers []Outlier) (numbers []int64) {
	totals, crossed := map[Series]money.Amount{}, map[Series]int64{}
	for _, o := range outliers {
		if crossed[o.Series] != 0 {
			continue
		}
		if totals[o.Series] += o.Amount; totals[o.Series] > rules.Amount {
			crossed[o.Series] = o.Number
		}
	}
	for _, o := range outliers {
		at := crossed[o.Series]
		if at != 0 && !o.Flagged && !o.Paid && (o.ReversedBy == 0 || o.ReversedBy > at) {
			numbers = append(numbers, o.Number)
		}
	}
	return numbers
}
