package input

import (
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/trade"
)

// Precheck returns the rejection that an event will get whatever comes before
// it. It cannot see faults that depend on the books, such as a duplicate id,
// but it does enter a default in the checker's members, for the rows that follow.
func Precheck(row Row, check *contract.Checker) error {
	switch row.Kind {
	case Trades:
		s, err := Trade(row)
		if err == nil && s.Reverses == "" {
			_, err = trade.Validate(&s, check)
		}
		return err
	case Quotes:
		_, _, err := Quote(row, check.Securities)
		return err
	case Deposits:
		d, err := Deposit(row)
		return active(check, d.Member, err)
	case Charges:
		c, err := Charge(row)
		return active(check, c.Member, err)
	case Defaults:
		id, err := Default(row)
		if err = active(check, id, err); err == nil {
			check.Members[id].CeasedAt = check.Now
			check.Members[member.Closeout] = &member.Member{ID: member.Closeout}
		}
		return err
	case Holdings, SFT:
		change, err := HoldingChange(row)
		if err != nil {
			return err
		}
		return knows(check, change.Member, change.Security)
	case BondTrades:
		r, err := BondTrade(row)
		if err == nil && r.Action.HasTerms() {
			_, err = r.Validate(check)
		}
		return err
	case ETFOrders:
		r, err := Order(row)
		if err != nil || r.Action == etf.Reversal {
			return err
		}
		return knows(check, r.Participant, r.ETF)
	case ETFDecisions:
		_, _, err := Decision(row)
		return err
	case Instructions:
		i, err := Instruction(row)
		if err != nil {
			return err
		}
		if err := knows(check, i.Member, i.Security); err != nil {
			return err
		}
		return i.Check(check.Calendar, check.Today)
	case DeliverOrders:
		r, err := DeliverOrder(row)
		if err == nil {
			_, err = r.Validate(check, nil)
		}
		return err
	}
	return nil
}

func knows(check *contract.Checker, id member.ID, name security.Identifier) error {
	_, err := check.Account(id, name)
	return err
}

// active checks the member of a row that could be read.
func active(check *contract.Checker, id member.ID, err error) error {
	if err == nil {
		_, err = check.Members.Active("member", id)
	}
	return err
}
