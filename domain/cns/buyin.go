package cns

import (
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/breach"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
)

// BuyInStatus is where a buy-in stands. The texts are stored.
type BuyInStatus string

// A buy-in is open until it ends in one of three ways.
const (
	BuyInOpen     BuyInStatus = "open"
	BuyInFilled   BuyInStatus = "filled"
	BuyInExecuted BuyInStatus = "executed"
	BuyInExpired  BuyInStatus = "expired"
)

// buyInDays is how many settlement days after its filing a buy-in expires.
const buyInDays = 2

// BuyIn is a long's demand for shares that it failed to receive.
type BuyIn struct {
	Member   member.ID
	Filed    calendar.Date
	Expires  calendar.Date
	Quantity money.Quantity
	// Open is what is still demanded.
	Open   money.Quantity
	Status BuyInStatus
	// Notified is the day on which it was passed on to the shorts, zero until then.
	Notified calendar.Date
	// Liabilities are oldest short first, then by member.
	Liabilities []Liability
	// Booked is what its execution has sold to each of them, until those contracts are posted.
	Booked []Liability
}

// Liability is the most that a notified short can be bought in for.
type Liability struct {
	Member   member.ID
	Quantity money.Quantity
}

// openBuyIn returns a member's open buy-in, or nil.
func (b *Book) openBuyIn(id member.ID) *BuyIn {
	for i := range b.BuyIns {
		if in := &b.BuyIns[i]; in.Member == id && in.Status == BuyInOpen {
			return in
		}
	}
	return nil
}

// FileBuyIn opens a buy-in today. settled is the member's position at the latest money settlement.
func (b *Book) FileBuyIn(i Instruction, settled money.Quantity, check *contract.Checker) error {
	quantity := i.Quantity
	if quantity == All {
		quantity = settled
	}
	switch open := b.openBuyIn(i.Member); {
	case open != nil:
		return reject.New(reject.BuyInOpen, "cusip", i.Security,
			fmt.Sprintf("the buy-in that %s filed on %s is open until %s; file another once it has ended", i.Member, open.Filed, open.Expires))
	case settled <= 0:
		return reject.New(reject.NoLongPosition, "cusip", i.Security,
			fmt.Sprintf("%s was not long at the latest money settlement; file once a receipt has failed", i.Member))
	case quantity > settled:
		return reject.New(reject.NoLongPosition, "quantity", quantity.String(),
			fmt.Sprintf("%s was long %s at the latest money settlement; file for no more than that", i.Member, settled))
	}
	b.BuyIns = append(b.BuyIns, BuyIn{
		Member: i.Member, Filed: check.Today, Expires: check.Calendar.AddSettlementDays(check.Today, buyInDays),
		Quantity: quantity, Open: quantity, Status: BuyInOpen,
	})
	return nil
}

// group returns the rank of the buy-in's claim on a settlement day, if it has one then.
func (in *BuyIn) group(day calendar.Date) (Group, bool) {
	if day == in.Expires {
		return GroupBuyInToday, true
	}
	return GroupBuyInNext, in.Filed < day && day < in.Expires
}

// trimBuyIns holds each open buy-in to its member's long, and reports whether that changed any.
func (b *Book) trimBuyIns() (changed bool) {
	for i := range b.BuyIns {
		in := &b.BuyIns[i]
		if in.Status != BuyInOpen {
			continue
		}
		if long := max(b.position(in.Member), 0); long < in.Open {
			in.Open, changed = long, true
		}
		if in.Open == 0 {
			in.Status, changed = BuyInFilled, true
		}
	}
	return changed
}

// Band is the prices at which a buy-in may be executed. The zero Band allows any.
type Band struct {
	Latest money.Price
	// Width is the furthest from Latest, as a fraction of it.
	Width decimal.Decimal
}

func (b Band) check(price money.Price) error {
	most := b.Latest.Decimal().Mul(b.Width)
	if b.Latest == 0 || (price - b.Latest).Decimal().Abs().LessThanOrEqual(most) {
		return nil
	}
	return reject.New(reject.BadPrice, "price", price.String(), fmt.Sprintf(
		"it is more than %s%% from the latest price, %s; check it, or ask an operator to send a quote if the market has moved", b.Width.Shift(2), b.Latest))
}

// ExecuteBuyIn is ExecuteBuyInWithin at any price.
func (b *Book) ExecuteBuyIn(i Instruction, sec *security.Security, check *contract.Checker) ([]*contract.Contract, error) {
	return b.ExecuteBuyInWithin(Band{}, i, sec, check)
}

// ExecuteBuyInWithin takes a member's report that it bought the shares elsewhere.
// It returns the contracts in which the member sells them on to the notified
// shorts, who so bear the difference in price.
func (b *Book) ExecuteBuyInWithin(band Band, i Instruction, sec *security.Security, check *contract.Checker) ([]*contract.Contract, error) {
	in := b.openBuyIn(i.Member)
	if in == nil {
		return nil, reject.New(reject.NotOpen, "cusip", i.Security, string(i.Member)+" has no open buy-in in this security; see the report buy_ins")
	}
	// It outlives its expiry day only if that has since been made a holiday.
	if check.Today < in.Expires || check.Now <= check.DayCycleClose {
		return nil, reject.New(reject.NotOpen, "instruction", i.Kind,
			fmt.Sprintf("the shorts may deliver until %s on %s; report it after that, on that day", check.DayCycleClose.HourMinute(), in.Expires))
	}
	if err := band.check(i.Price); err != nil {
		return nil, err
	}
	if _, ok := i.Price.ContractValue(in.Open, sec.Type.Basis()); !ok {
		return nil, reject.Oversize(reject.BadPrice, "price", i.Price.String(),
			"at this price the buy-in is worth more than "+money.MaxAmount.String()+"; check it")
	}
	var contracts []*contract.Contract
	settles := check.Calendar.NextSettlementDay(check.Today)
	for _, l := range in.Liabilities {
		short := -b.position(l.Member)
		if !check.FirstEdition {
			short -= b.overBuyIns(func(other *BuyIn) money.Quantity { return share(other.Booked, l.Member) })
		}
		quantity := min(in.Open, l.Quantity, short)
		if quantity <= 0 {
			continue
		}
		in.Open, in.Booked = in.Open-quantity, append(in.Booked, Liability{l.Member, quantity})
		contracts = append(contracts, &contract.Contract{
			Origin: contract.BuyIn, Ref: contract.Ref{Source: contract.Source(in.Member), ID: "buy-in"},
			Terms: contract.Terms{
				Buyer: l.Member, Seller: in.Member, Security: b.Security, Quantity: quantity, Price: i.Price,
				TradeDate: check.Today, AgreedDate: settles,
			},
			Amount: i.Price.Value(quantity, sec.Type.Basis()), SettlementDate: settles, Route: contract.CNS,
		})
	}
	in.Status = BuyInExecuted
	return contracts, nil
}

// overBuyIns adds up a figure of each buy-in.
func (b *Book) overBuyIns(figure func(*BuyIn) money.Quantity) (sum money.Quantity) {
	for i := range b.BuyIns {
		sum = sum.Plus(figure(&b.BuyIns[i]))
	}
	return sum
}

// share returns one member's part of some liabilities.
func share(liabilities []Liability, id member.ID) (sum money.Quantity) {
	for _, l := range liabilities {
		if l.Member == id {
			sum = sum.Plus(l.Quantity)
		}
	}
	return sum
}

// ExpireBuyIns ends those whose last day is over.
func (b *Book) ExpireBuyIns(ended calendar.Date) {
	for i := range b.BuyIns {
		if in := &b.BuyIns[i]; in.Status == BuyInOpen && in.Expires <= ended {
			in.Status = BuyInExpired
		}
	}
}

func (b *Book) checkBuyIns() error {
	for i := range b.BuyIns {
		in := &b.BuyIns[i]
		if in.Open < 0 || in.Open > in.Quantity {
			return breach.Errorf("%s's buy-in of %s %s has %s open", in.Member, in.Quantity, b.Security, in.Open)
		}
		if in.Status == BuyInOpen && b.openBuyIn(in.Member) != in {
			return breach.Errorf("%s has two open buy-ins in %s", in.Member, b.Security)
		}
	}
	return nil
}
