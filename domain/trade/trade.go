// Package trade validates locked-in trades, which arrive with both sides
// already agreed, and recognises their resends and reversals.
package trade

import (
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
	// SettlementDate is zero for regular way.
	SettlementDate calendar.Date
	Special        bool
	Takedown       bool
	// Reverses is the id of the trade to undo. A reversal needs no terms of its own.
	Reverses string
}

// Original returns the key of the trade that a reversal names.
func (s *Submission) Original() Key {
	return Key{s.TradeDate, contract.Ref{Source: s.Ref.Source, ID: s.Reverses}}
}

func (s *Submission) terms(sec security.ID, check *contract.Checker) contract.Terms {
	return contract.Terms{
		Buyer: s.Buyer, Seller: s.Seller, Security: sec, Quantity: s.Quantity, Price: s.Price,
		TradeDate: s.TradeDate, AgreedDate: check.AgreedDate(s.TradeDate, s.SettlementDate), Special: s.Special,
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
	if err := check.CheckDates(s.TradeDate, s.SettlementDate); err != nil {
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
		return 0, reject.New(reject.BadPrice, "price", s.Price.String(),
			"with this quantity the trade is worth more than "+money.MaxAmount.String()+"; check both")
	}
	return amount, nil
}
