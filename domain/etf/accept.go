package etf

import (
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/settlement"
)

// Booking is what an accepted order puts in the books.
type Booking struct {
	Contracts []*contract.Contract
	Fees      []settlement.Item
}

// Accept accepts an order in a cycle, and marks its original, if it has one.
func (o *Order) Accept(original *Order, cycle Cycle) Booking {
	o.Status, o.AcceptedIn = Accepted, cycle
	var b Booking
	if o.Reverses {
		original.Reversed = true
		b.add(o, original.Terms, true)
	}
	if o.Action == Correction {
		original.Corrected = true
	}
	if o.Action != Reversal {
		b.add(o, o.Terms, false)
	}
	return b
}

// add books terms, or their mirror, under the order's own id and settlement date.
func (b *Booking) add(o *Order, t Terms, mirror bool) {
	getsShares, getsComponents := t.Participant, o.Agent
	if (t.Side == Redeem) != mirror {
		getsShares, getsComponents = getsComponents, getsShares
	}
	book := func(origin contract.Origin, l Leg, buyer, seller member.ID) {
		c := &contract.Contract{
			Origin: origin, Ref: contract.Ref{Source: contract.Source(o.Agent), ID: string(o.ID)},
			Terms: contract.Terms{
				Buyer: buyer, Seller: seller, Security: l.Security, Quantity: l.Quantity, Price: l.Price,
				TradeDate: t.TradeDate, AgreedDate: o.SettlementDate,
			},
			Amount: l.Amount, SettlementDate: o.SettlementDate, Route: l.Route,
		}
		if mirror {
			c.Reverses = string(o.Original)
		}
		b.Contracts = append(b.Contracts, c)
	}
	book(contract.ETFShares, t.Shares, getsShares, getsComponents)
	for _, l := range t.Components {
		book(contract.ETFComponent, l, getsComponents, getsShares)
	}

	fee := t.Fee
	if mirror {
		fee = -fee
	}
	if fee != 0 {
		reason := "fee for ETF order " + o.String()
		b.Fees = append(b.Fees,
			settlement.Item{Date: o.SettlementDate, Member: t.Participant, Amount: fee, Reason: reason},
			settlement.Item{Date: o.SettlementDate, Member: o.Agent, Amount: -fee, Reason: reason})
	}
}

// Decision is an agent's answer to a pended order.
type Decision string

// The decisions.
const (
	Confirm Decision = "confirm"
	Reject  Decision = "reject"
)

// Decide applies the agent's decision to the order with the given key, which is
// nil if there is none. It reports whether the order is now ready for Accept.
// Repeating the decision that took effect changes nothing.
func Decide(key Key, o *Order, decision Decision, original *Order) (accept bool, err error) {
	switch {
	case o == nil:
		return false, reject.New(reject.NotPended, "order_id", key.ID, "this agent has no order with that id; check it against the notice")
	case o.Decision == decision:
		return false, nil
	case o.Status != Pended:
		return false, reject.New(reject.NotPended, "order_id", key.ID, "the order is "+o.outcome()+", not pended; "+o.recourse())
	}
	o.Decision = decision
	switch {
	case decision == Reject:
		o.Reject(reject.AgentRejected)
	case o.Action == Correction && original.Corrected:
		o.Reject(reject.AlreadyCorrected)
	case o.Reverses && original.Reversed:
		o.Reject(reject.AlreadyReversed)
	}
	return o.Status == Pended, nil
}

// Expire rejects a pended order whose deadline has come.
func (o *Order) Expire(today calendar.Date) {
	if o.SettlementDate == today {
		o.Reject(reject.SameDayCutoff)
	} else {
		o.Reject(reject.NotConfirmed)
	}
}

// outcome is the order's status with its code, for a person to read.
func (o *Order) outcome() string {
	if o.Code == "" {
		return string(o.Status)
	}
	return string(o.Status) + " (" + string(o.Code) + ")"
}

func (o *Order) recourse() string {
	switch o.Status {
	case Accepted:
		return "to undo it, send a reversal"
	case Held:
		return "it will be checked when the supplemental cycle opens"
	default:
		return "if it should stand, send it again under a new order_id"
	}
}
