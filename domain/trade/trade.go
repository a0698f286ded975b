// Package trade validates locked-in trades, which arrive with both sides
// already agreed, and recognises their resends, reversals and corrections.
package trade

import (
	"cmp"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
)

// Key identifies a trade: an id is unique per source and trade date.
type Key struct {
	TradeDate calendar.Date
	Ref       contract.Ref
}

// Submission is a trade as its source sent it.
type Submission struct {
	Key
	Security security.Identifier
	Buyer    member.ID
	Seller   member.ID
	Quantity money.Quantity
	Price    money.Price
	// SettlementDate is zero for regular way, or when Lag is given in its place.
	SettlementDate calendar.Date
	Lag            Lag
	Special        bool
	Takedown       bool
	// Reverses is the id of the trade to undo. A reversal needs no terms of its own.
	Reverses string
	// Corrects is the id of the trade that this one replaces.
	Corrects string
}

// Lag is a settlement date told as a count of settlement days after the trade
// date, which only the house's calendar can resolve. The zero Lag tells none.
type Lag struct {
	Given bool
	Days  uint8
}

// Amends reports whether the submission names an earlier trade.
func (s *Submission) Amends() bool { return s.Reverses != "" || s.Corrects != "" }

// Original returns the key of the trade that a reversal or a correction names.
func (s *Submission) Original() Key {
	return Key{s.TradeDate, contract.Ref{Source: s.Ref.Source, ID: cmp.Or(s.Reverses, s.Corrects)}}
}

// namedDate returns the settlement date that was asked for: zero for regular way.
func (s *Submission) namedDate(check *contract.Checker) calendar.Date {
	switch {
	case !s.Lag.Given:
		return s.SettlementDate
	case s.Lag.Days == 0:
		return s.TradeDate
	default:
		return check.Calendar.AddSettlementDays(s.TradeDate, int(s.Lag.Days))
	}
}

func (s *Submission) terms(sec security.ID, check *contract.Checker) contract.Terms {
	return contract.Terms{
		Buyer: s.Buyer, Seller: s.Seller, Security: sec, Quantity: s.Quantity, Price: s.Price,
		TradeDate: s.TradeDate, AgreedDate: check.AgreedDate(s.TradeDate, s.namedDate(check)), Special: s.Special,
	}
}

// Validate turns a new trade into its contract.
func Validate(s *Submission, check *contract.Checker) (*contract.Contract, error) {
	sec, err := check.Securities.Find("cusip", s.Security)
	if err != nil {
		return nil, err
	}
	buyer, err := check.Party("buyer", s.Buyer, sec)
	if err != nil {
		return nil, err
	}
	seller, err := check.Party("seller", s.Seller, sec)
	if err != nil {
		return nil, err
	}
	amount, err := s.amount(sec)
	if err != nil {
		return nil, err
	}
	if err := check.CheckDates(s.TradeDate, s.namedDate(check)); err != nil {
		return nil, err
	}
	if s.Takedown {
		return nil, reject.New(reject.Takedown, "takedown", "yes",
			"a syndicate takedown cannot be locked in; have both parties submit it for comparison")
	}
	terms := s.terms(sec.ID, check)
	route, err := contract.RouteFor(terms, sec, buyer, seller)
	if err != nil {
		return nil, err
	}
	return &contract.Contract{
		Origin: contract.LockedIn, Ref: s.Ref, Terms: terms, Amount: amount,
		SettlementDate: check.SettlementDate(terms.AgreedDate, route), Route: route,
	}, nil
}

func (s *Submission) amount(sec *security.Security) (money.Amount, error) {
	if err := contract.CheckQuantity(s.Quantity, sec); err != nil {
		return 0, err
	}
	if s.Price <= 0 {
		return 0, reject.New(reject.BadPrice, "price", s.Price.String(), "send a price above zero")
	}
	amount, ok := s.Price.ContractValue(s.Quantity, sec.Type.Basis())
	if !ok {
		return 0, reject.Oversize(reject.BadPrice, "price", s.Price.String(),
			"with this quantity the trade is worth more than "+money.MaxAmount.String()+"; check both")
	}
	return amount, nil
}
