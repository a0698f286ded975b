package etf

import (
	"cmp"
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
)

// Checker is what the house knows when it checks an order.
type Checker struct {
	*contract.Checker
	Hours Hours
	Rules settings.ETF
	// Market looks up a basket and closes. Its error is passed on.
	Market func(etf security.ID, basket BasketName, tradeDate calendar.Date) (Market, error)
}

// Take gives a request its place in a cycle. The error is a *reject.Error if
// no cycle is open; the order is then rejected, and still uses up its id.
func (c Checker) Take(r Request, received calendar.Instant) (*Order, error) {
	o := &Order{
		Key: r.Key, Action: cmp.Or(r.Action, New), Original: r.Original, Fingerprint: r.fingerprint(c.Checker),
		TransactionTime: cmp.Or(r.TransactionTime, received),
		Day:             c.Today, Cycle: c.Hours.Cycle(received), Status: Held,
	}
	if o.Cycle == "" {
		return o, reject.New(reject.CycleClosed, "received_at", received.String(), fmt.Sprintf(
			"orders are taken from %s to %s on business days; send it then, under a new order_id",
			c.Hours.open.HourMinute(), c.Hours.close.HourMinute()))
	}
	return o, nil
}

// Check validates and values an order, and pends it if its value is
// unreasonable. Otherwise the order is ready for Accept. original is the order
// that the request names, or nil if there is none. A refusal is a *reject.Error.
func (c Checker) Check(o *Order, r Request, original *Order) error {
	if _, err := c.Members.Active("agent", r.Agent); err != nil {
		return err
	}
	if r.Action != New {
		if err := amends(&r, original); err != nil {
			return err
		}
	}
	terms, market, err := c.terms(r, original)
	if err != nil {
		return err
	}
	if terms.SettlementDate, err = c.settlementDate(r); err != nil {
		return err
	}
	if err := c.checkSize(r, terms, original); err != nil {
		return err
	}
	o.Terms, o.Close = terms, market.Closes[terms.Shares.Security]
	o.Reverses = r.Action != New && !original.Reversed
	if !c.reasonable(o) {
		o.Status, o.Deadline = Pended, c.Hours.close
		if o.SettlementDate == c.Today {
			o.Deadline = c.Cutoff
		}
	}
	return nil
}

// amends checks that a request may reverse or correct the original, and gives it the original's dates.
func amends(r *Request, original *Order) error {
	refuse := func(code reject.Code, remedy string) error {
		return reject.New(code, "original_id", r.Original, remedy)
	}
	switch {
	case original == nil || original.Status != Accepted:
		return refuse(reject.UnknownOriginal, "this agent has no accepted order with that id; check it in the etf_orders report")
	case original.Action == Reversal:
		return refuse(reject.UnknownOriginal, "that is itself a reversal; to restore the order, send it again under a new id")
	case r.Action == Reversal && original.Reversed:
		return refuse(reject.AlreadyReversed, "that order has been reversed already; send nothing more")
	case r.Action == Correction && original.Corrected:
		return refuse(reject.AlreadyCorrected, "an order is corrected once; name its correction instead")
	case r.TradeDate != 0 && r.TradeDate != original.TradeDate:
		return reject.New(reject.BadTradeDate, "trade_date", r.TradeDate.String(),
			"a "+string(r.Action)+" keeps its original's trade date, "+original.TradeDate.String())
	}
	r.TradeDate, r.SettlementDate = original.TradeDate, cmp.Or(r.SettlementDate, original.SettlementDate)
	return nil
}

// settlementDate never moves an order to another day, as the rule for late trades would.
func (c Checker) settlementDate(r Request) (calendar.Date, error) {
	const longest = 2
	date := c.AgreedDate(r.TradeDate, r.SettlementDate)
	next := c.Calendar.NextSettlementDay(c.Today)
	latest := max(c.Calendar.AddSettlementDays(r.TradeDate, longest), c.Calendar.RegularWay(r.TradeDate), next)
	refuse := func(code reject.Code, fault string) error {
		return reject.New(code, "settlement_date", date.String(), fault+"; send it under a new order_id, to settle on "+next.String())
	}
	switch {
	case !c.Calendar.IsSettlementDay(date):
		return 0, refuse(reject.BadSettlementDate, "nothing settles on that day")
	case date > latest:
		return 0, refuse(reject.BadSettlementDate, "the latest possible is "+latest.String())
	case date < c.Today:
		return 0, refuse(reject.SettlementDatePassed, "that day has passed")
	case date == c.Today && c.Now > c.Cutoff:
		return 0, refuse(reject.SameDayCutoff, "an order that settles today is due by "+c.Cutoff.HourMinute())
	}
	return date, nil
}

// threshold returns the variance at which an order in an ETF with this close is pended.
func threshold(rules settings.ETF, closing money.Price) decimal.Decimal {
	if closing < rules.LowPrice {
		return rules.LowPriceThreshold
	}
	return rules.Threshold
}

// reasonable multiplies the variance out, so that no division rounds at the threshold.
func (c Checker) reasonable(o *Order) bool {
	if o.Close == 0 {
		return false
	}
	atClose := o.valueAtClose()
	return o.Shares.Amount.Decimal().Sub(atClose).Abs().LessThan(atClose.Mul(threshold(c.Rules, o.Close)))
}

func (o *Order) valueAtClose() decimal.Decimal {
	return o.Close.Decimal().Mul(decimal.NewFromInt(int64(o.Shares.Quantity)))
}

// Variance returns how far the order's price is from the ETF's close, as a
// fraction of the close, and false if there is no close.
func (o *Order) Variance() (decimal.Decimal, bool) {
	if o.Close == 0 {
		return decimal.Zero, false
	}
	return o.Shares.Amount.Decimal().Sub(o.valueAtClose()).Abs().Div(o.valueAtClose()), true
}
