package cns

import (
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
)

// DeliverOrderKey identifies a deliver order. Each deliverer has its own ids, so that
// no member can take up another's or find out which it has used.
type DeliverOrderKey struct {
	Deliverer member.ID
	ID        string
}

// DeliverOrderTerms are what a resend must repeat.
type DeliverOrderTerms struct {
	Date     calendar.Date
	Receiver member.ID
	Security security.ID
	Quantity money.Quantity
}

// DeliverOrder is a delivery from one member to another at the depository, all or nothing.
type DeliverOrder struct {
	DeliverOrderKey
	DeliverOrderTerms
	// Completed is the cycle in which the shares moved, blank until they have.
	Completed Cycle
}

// DeliverOrderRequest is a deliver order as its deliverer sent it.
type DeliverOrderRequest struct {
	DeliverOrderKey
	Date     calendar.Date
	Receiver member.ID
	Security security.Identifier
	Quantity money.Quantity
}

// Validate turns a request into its order. earlier is the accepted order with
// the same key, if there is one. A resend of it gives no order and no error.
func (r DeliverOrderRequest) Validate(check *contract.Checker, earlier *DeliverOrder) (*DeliverOrder, error) {
	sec, err := check.Securities.Find("cusip", r.Security)
	if err != nil {
		return nil, err
	}
	terms := DeliverOrderTerms{Date: r.Date, Receiver: r.Receiver, Security: sec.ID, Quantity: r.Quantity}
	if earlier != nil {
		if earlier.DeliverOrderTerms == terms {
			return nil, nil
		}
		return nil, reject.New(reject.DuplicateID, "order_id", r.ID,
			"this deliverer used that id for "+earlier.Date.String()+" with other terms; use a new one")
	}
	if err := r.check(check); err != nil {
		return nil, err
	}
	return &DeliverOrder{DeliverOrderKey: r.DeliverOrderKey, DeliverOrderTerms: terms}, nil
}

func (r DeliverOrderRequest) check(check *contract.Checker) error {
	if _, err := check.Members.Active("deliverer", r.Deliverer); err != nil {
		return err
	}
	if _, err := check.Members.Active("receiver", r.Receiver); err != nil {
		return err
	}
	if r.Quantity <= 0 {
		return reject.New(reject.BadQuantity, "quantity", r.Quantity.String(), "send a whole number above zero")
	}
	if err := checkDate(r.Date, check.Calendar, check.Today); err != nil {
		return err
	}
	if r.Date == check.Today && check.Now > check.DayCycleClose {
		return reject.New(reject.BadSettlementDate, "date", r.Date.String(),
			"today's deliveries ended at "+check.DayCycleClose.HourMinute()+
				"; send it for the next settlement day, "+check.Calendar.NextSettlementDay(r.Date).String())
	}
	return nil
}
