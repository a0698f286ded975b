// Package etf creates and redeems ETF shares (SR-NSCC-2017-019). An ETF's agent
// submits an order, which locks in the participant. An order whose value is far
// from the ETF's close is pended until the agent confirms it.
package etf

import (
	"fmt"
	"strings"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
)

// OrderID is an agent's own name for an order.
type OrderID string

// Key identifies an order. An agent can use an id once, whatever becomes of the order.
type Key struct {
	Agent member.ID `json:"agent"`
	ID    OrderID   `json:"order_id"`
}

func (k Key) String() string { return string(k.Agent) + "/" + string(k.ID) }

// Action says whether an order stands alone or amends another.
type Action string

// The actions.
const (
	New        Action = "new"
	Reversal   Action = "reversal"
	Correction Action = "correction"
)

// Side says which way the ETF's shares go.
type Side string

// In a creation the participant gets the shares.
const (
	Create Side = "create"
	Redeem Side = "redeem"
)

// Status is where an order stands.
type Status string

// Accepted and Rejected are final.
const (
	Held     Status = "held"
	Pended   Status = "pended"
	Accepted Status = "accepted"
	Rejected Status = "rejected"
)

// Request is an order as its agent sent it. A reversal has only the first three fields and the last three.
type Request struct {
	Key
	Action   Action
	Original OrderID

	Participant member.ID
	ETF         security.Identifier
	Side        Side
	Units       money.Quantity
	Basket      BasketName
	Cash        money.Amount
	Fee         money.Amount

	TradeDate       calendar.Date
	SettlementDate  calendar.Date
	TransactionTime calendar.Instant
}

// fingerprint is equal for requests with the same terms, however they are spelt. It is stored.
func (r Request) fingerprint(check *contract.Checker) string {
	if sec, err := check.Securities.Find("etf", r.ETF); err == nil {
		r.ETF = security.Identifier(sec.ID)
	}
	if r.Action == New && r.SettlementDate == check.Calendar.RegularWay(r.TradeDate) {
		r.SettlementDate = 0
	}
	return fmt.Sprintf("%s %q %q %q %s %d %q %d %d %d %d %d", r.Action, r.Original, r.Participant, r.ETF, r.Side,
		r.Units, r.Basket, r.Cash, r.Fee, r.TradeDate, r.SettlementDate, r.TransactionTime)
}

// Order is a request that the house has taken in, and what became of it.
type Order struct {
	Key
	Action          Action
	Original        OrderID
	Fingerprint     string
	TransactionTime calendar.Instant

	// Day and Cycle took the order in. Cycle is blank if none was open.
	Day    calendar.Date
	Cycle  Cycle
	Status Status
	Code   reject.Code

	// Terms are zero until the order has passed its checks. A reversal has its original's.
	Terms
	// Close is the ETF's close that the value was checked against: zero if it has none.
	Close money.Price
	// Deadline is when a pended order expires. It stays set whatever the outcome.
	Deadline calendar.Instant
	// Decision is the one that took effect.
	Decision Decision
	// Reverses says that accepting the order undoes its original.
	Reverses bool
	// AcceptedIn is the cycle whose report has the order.
	AcceptedIn Cycle

	// Reversed and Corrected say what later orders have done to this one.
	Reversed  bool
	Corrected bool
}

// Terms are an order's values, fixed when it is checked.
type Terms struct {
	Participant    member.ID
	Side           Side
	TradeDate      calendar.Date
	SettlementDate calendar.Date
	Cash           money.Amount
	Fee            money.Amount
	// Shares is the leg in the ETF itself. Its amount is the order's value.
	Shares     Leg
	Components []Leg
}

// Leg is an order's business in one security.
type Leg struct {
	Security security.ID
	Quantity money.Quantity
	Price    money.Price
	Amount   money.Amount
	Route    contract.Route
}

// OriginalKey returns the key of the order that this one reverses or corrects.
func (o *Order) OriginalKey() Key { return Key{o.Agent, o.Original} }

// Reject ends the order for good.
func (o *Order) Reject(code reject.Code) { o.Status, o.Code = Rejected, code }

// WorkflowID returns the id of the workflow that a pended order waits in.
func (k Key) WorkflowID() string {
	// Escaping the agent keeps A/B's order C apart from A's order B/C.
	agent := strings.NewReplacer("%", "%25", "/", "%2F").Replace(string(k.Agent))
	return "pended/" + agent + "/" + string(k.ID)
}
