// Package comparison matches the two sides of a trade in corporate bonds,
// municipal bonds or unit trusts (SR-NSCC-2015-005). Each party submits its own
// side, and a contract exists only once the two agree.
package comparison

import (
	"fmt"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
)

// Xref is a member's own name for a submission.
type Xref string

// Key identifies a submission.
type Key struct {
	Member member.ID
	Xref   Xref
}

// Side is the submitter's.
type Side string

// The sides.
const (
	Buy  Side = "buy"
	Sell Side = "sell"
)

// Status is where a submission stands.
type Status string

// Only an uncompared submission is open.
const (
	Uncompared Status = "uncompared"
	Compared   Status = "compared"
	Cancelled  Status = "cancelled"
	// DontKnow is the contra's denial of the trade.
	DontKnow Status = "dk"
	Deleted  Status = "deleted"
)

// Action is what a row asks for.
type Action string

// The submitter sends the first three, and its contra the others.
const (
	New    Action = "new"
	Cancel Action = "cancel"
	Modify Action = "modify"
	Accept Action = "accept"
	DK     Action = "dk"
	UnDK   Action = "undk"
)

// HasTerms reports whether the action carries a side of a trade.
func (a Action) HasTerms() bool { return a == New || a == Modify }

// ByContra reports whether the action is on the other party's submission.
func (a Action) ByContra() bool { return a == Accept || a == DK || a == UnDK }

// Terms are one party's account of a trade.
type Terms struct {
	Side           Side
	Contra         member.ID
	Security       security.ID
	Quantity       money.Quantity
	Amount         money.Amount
	TradeDate      calendar.Date
	SettlementDate calendar.Date
	// Market is where the trade was made. It is kept, and not compared.
	Market string
	Marks
}

// Marks must be the same on both sides.
type Marks struct {
	Special        bool
	ComparisonOnly bool
	Reversal       bool
}

// fingerprint is stored.
func (t Terms) fingerprint() string {
	return fmt.Sprintf("%s %q %q %d %d %d %d %q %t %t %t", t.Side, t.Contra, t.Security, t.Quantity, t.Amount,
		t.TradeDate, t.SettlementDate, t.Market, t.Special, t.ComparisonOnly, t.Reversal)
}

// Request is a row as a member sent it. Its terms lack the security, and may lack the settlement date.
type Request struct {
	Key
	Action   Action
	Security security.Identifier
	Terms    Terms
	Reason   string
}

// Target returns the key of the submission that the request is about.
func (r Request) Target() Key {
	if r.Action.ByContra() {
		return Key{r.Terms.Contra, r.Xref}
	}
	return r.Key
}

// Resolve returns the request's terms in full, without checking them.
func (r Request) Resolve(check *contract.Checker) (Terms, *security.Security, error) {
	sec, err := check.Securities.Find("cusip", r.Security)
	if err != nil {
		return Terms{}, nil, err
	}
	t := r.Terms
	t.Security, t.SettlementDate = sec.ID, check.AgreedDate(t.TradeDate, t.SettlementDate)
	return t, sec, nil
}

// Validate returns the terms of a new or modified submission.
func (r Request) Validate(check *contract.Checker) (Terms, error) {
	t, sec, err := r.Resolve(check)
	if err != nil {
		return t, err
	}
	if _, err := check.Party("member", r.Member, sec); err != nil {
		return t, err
	}
	if _, err := check.Party("contra", t.Contra, sec); err != nil {
		return t, err
	}
	if err := contract.CheckQuantity(t.Quantity, sec); err != nil {
		return t, err
	}
	switch _, priced := money.ImpliedPrice(t.Amount, t.Quantity, sec.Type.Basis()); {
	case t.Contra == r.Member:
		return t, reject.New(reject.BadField, "contra", t.Contra, "a member cannot be its own contra; name the other party")
	case !sec.Type.IsCMU():
		return t, reject.New(reject.NotEligible, "cusip", r.Security, "only bonds and unit trusts are compared; send this as a locked-in trade")
	case t.Amount <= 0 || !priced:
		return t, reject.New(reject.BadPrice, "amount", t.Amount.String(), "send the trade's whole amount, above zero and in proportion to its quantity")
	}
	return t, check.CheckDates(t.TradeDate, r.Terms.SettlementDate)
}

// Submission is one side of a trade that the house has taken in.
type Submission struct {
	Key
	Terms
	// Number is its place in the order of receipt.
	Number int64
	// FirstTerms is the fingerprint of the terms before any modification, for resends.
	FirstTerms string
	Day        calendar.Date
	// Expires is the day at whose end it is deleted, if it is still open.
	Expires calendar.Date

	Status Status
	// ClosedOn is the day on which it took any status but Uncompared.
	ClosedOn calendar.Date
	// Differences says where a compared submission and its match differed: money, date or money+date.
	Differences string
	// Reason is the contra's, for a DK.
	Reason string

	// Ref and Route are those of the contract, once it has compared.
	Ref   contract.Ref
	Route contract.Route
	// Contract is the contract's number, and Undoes that of the one that it reverses, which the first
	// edition did not keep. Whoever books the contract sets them, on the one side that names it.
	Contract, Undoes int64
}

// Bucket is all that two submissions must share exactly to compare.
type Bucket struct {
	Buyer          member.ID
	Seller         member.ID
	Security       security.ID
	Quantity       money.Quantity
	SettlementDate calendar.Date
	Marks
}

// Bucket returns the bucket of a member's terms.
func (t Terms) Bucket(submitter member.ID) Bucket {
	b := Bucket{submitter, t.Contra, t.Security, t.Quantity, t.SettlementDate, t.Marks}
	if t.Side == Sell {
		b.Buyer, b.Seller = b.Seller, b.Buyer
	}
	return b
}
