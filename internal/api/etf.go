package api

import (
	"context"
	"net/http"

	"github.com/danielgtaylor/huma/v2"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// Order is an ETF order as it stands. One that failed its checks has no terms.
type Order struct {
	Agent           member.ID        `json:"agent"`
	OrderID         etf.OrderID      `json:"order_id"`
	Action          etf.Action       `json:"action"`
	OriginalID      etf.OrderID      `json:"original_id,omitempty"`
	Date            calendar.Date    `json:"date" doc:"The business day that took it in."`
	Cycle           etf.Cycle        `json:"cycle,omitempty"`
	Status          etf.Status       `json:"status" enum:"held,pended,accepted,rejected"`
	Code            reject.Code      `json:"code,omitempty"`
	TransactionTime calendar.Instant `json:"transaction_time"`
	Participant     member.ID        `json:"participant,omitempty"`
	ETF             security.ID      `json:"etf,omitempty"`
	Side            etf.Side         `json:"side,omitempty"`
	Shares          money.Quantity   `json:"shares,omitempty"`
	Value           money.Amount     `json:"value,omitempty"`
	Price           money.Price      `json:"price,omitempty" doc:"The value of one share."`
	Close           money.Price      `json:"close,omitempty" doc:"The ETF's close that the price was checked against."`
	Variance        string           `json:"variance,omitempty" doc:"How far the price is from the close, in percent."`
	SettlementDate  calendar.Date    `json:"settlement_date,omitempty"`
	Deadline        calendar.Instant `json:"deadline,omitempty" doc:"Set if the order is or was pended."`
	Workflow        string           `json:"workflow,omitempty" doc:"The id of a pended order's workflow in Temporal."`
}

func showOrder(o etf.Order) Order {
	shown := Order{
		Agent: o.Agent, OrderID: o.ID, Action: o.Action, OriginalID: o.Original, Date: o.Day, Cycle: o.Cycle,
		Status: o.Status, Code: o.Code, TransactionTime: o.TransactionTime, Participant: o.Participant,
		ETF: o.Shares.Security, Side: o.Side, Shares: o.Shares.Quantity, Value: o.Shares.Amount, Price: o.Shares.Price,
		Close: o.Close, SettlementDate: o.SettlementDate, Deadline: o.Deadline,
	}
	if variance, ok := o.Variance(); ok {
		shown.Variance = variance.Shift(2).StringFixed(2)
	}
	if o.Deadline != 0 {
		shown.Workflow = o.WorkflowID()
	}
	return shown
}

// Decided is an order after its agent's decision.
type Decided struct {
	Order
	ReceivedAt calendar.Instant `json:"received_at" doc:"When the decision was received, which is what counts."`
	Waiting    bool             `json:"waiting,omitempty" doc:"The decision is committed, and waits for a step that comes before it."`
}

func (d Decided) waits() bool { return d.Waiting }

// OrderPath names an order.
type OrderPath struct {
	Agent   member.ID   `path:"agent"`
	OrderID etf.OrderID `path:"order_id"`
}

// Reason is why a caller did something.
type Reason struct {
	Reason string `json:"reason,omitempty" maxLength:"500" doc:"Why, for the audit trail."`
}

type decisionRequest struct {
	OrderPath
	Body *Reason
}

type ordersRequest struct {
	Date   string     `query:"date" format:"date" doc:"Only the orders that this business day took in."`
	Status etf.Status `query:"status" enum:"held,pended,accepted,rejected"`
	Paging
}

func (s *server) etfRoutes(api huma.API) {
	tags := []string{"ETF orders"}
	route(s, api, huma.Operation{
		OperationID: "list-orders", Method: http.MethodGet, Path: "/v1/etf/orders", Tags: tags,
		Summary: "List the orders of which you are agent or participant",
	}, s.orders)
	route(s, api, huma.Operation{
		OperationID: "get-order", Method: http.MethodGet, Path: "/v1/etf/orders/{agent}/{order_id}", Tags: tags,
		Summary: "See one order",
	}, s.order)
	for _, decision := range []etf.Decision{etf.Confirm, etf.Reject} {
		route(s, api, huma.Operation{
			OperationID: string(decision), Method: http.MethodPost, Path: "/v1/etf/orders/{agent}/{order_id}/" + string(decision), Tags: tags,
			Summary:     "Decide to " + string(decision) + " a pended order",
			Description: "An order that is not pended answers 409 with the code NOT_PENDED, unless this is the decision that took effect.",
		}, func(ctx context.Context, in *decisionRequest) (Decided, error) { return s.decide(ctx, in, decision) })
	}
}

func (s *server) orders(ctx context.Context, in *ordersRequest) (list List[Order], err error) {
	filter := store.OrderFilter{Viewer: caller(ctx), Status: in.Status, Page: in.page()}
	if filter.Day, err = optionalDate(in.Date); err != nil {
		return list, err
	}
	orders, err := view(ctx, s, func(tx *store.Tx) ([]etf.Order, error) { return tx.Orders(ctx, filter) })
	return listOf(&in.Paging, orders, showOrder), err
}

// order answers alike for an order that does not exist and one that is not the caller's.
func (s *server) order(ctx context.Context, in *OrderPath) (Order, error) {
	key := etf.Key{Agent: in.Agent, ID: in.OrderID}
	o, err := view(ctx, s, func(tx *store.Tx) (*etf.Order, error) { return tx.Order(ctx, key) })
	if err != nil {
		return Order{}, err
	}
	if c := caller(ctx); o == nil || !c.ActsFor(o.Agent) && !c.ActsFor(o.Participant) {
		return Order{}, problemf(http.StatusNotFound, "you have no order %s", key)
	}
	return showOrder(*o), nil
}

func (s *server) decide(ctx context.Context, in *decisionRequest, decision etf.Decision) (Decided, error) {
	if !caller(ctx).ActsFor(in.Agent) {
		return Decided{}, problemf(http.StatusForbidden, "only %s or an operator decides on its orders", in.Agent)
	}
	var reason string
	if in.Body != nil {
		reason = in.Body.Reason
	}
	receipt, err := s.deliverRow(ctx, input.DecisionRow(etf.Key{Agent: in.Agent, ID: in.OrderID}, decision), reason)
	if err != nil {
		return Decided{}, err
	}
	decided := Decided{Order: Order{Agent: in.Agent, OrderID: in.OrderID, Status: etf.Pended}, ReceivedAt: receipt.ReceivedAt, Waiting: receipt.waits()}
	// While the decision waits, so may the order.
	if order, err := s.order(ctx, &in.OrderPath); err == nil {
		decided.Order = order
	} else if !decided.Waiting {
		return decided, err
	}
	return decided, nil
}

func optionalDate(text string) (date calendar.Date, err error) {
	if err := date.UnmarshalText([]byte(text)); err != nil {
		return 0, problemf(http.StatusUnprocessableEntity, "%q is %v", text, err)
	}
	return date, nil
}
