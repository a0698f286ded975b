package store

import (
	"context"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// SaveBaskets adds components to baskets, or replaces their quantities.
func (t *Tx) SaveBaskets(ctx context.Context, components []etf.Component) error {
	var c copier
	for i, k := range components {
		c.row(6)
		c.text(string(k.ETF))
		c.text(string(k.Basket))
		c.date(k.Date)
		c.text(string(k.Security))
		c.bigint(int64(k.Quantity))
		c.bigint(int64(i))
	}
	return t.replace(ctx, "baskets", "etf, basket, date, component", "quantity", &c)
}

// Market returns what an ETF order is valued with: a basket, and the closes known before now.
func (t *Tx) Market(ctx context.Context, fund security.ID, name etf.BasketName, tradeDate calendar.Date, now calendar.Instant) (m etf.Market, err error) {
	m.Basket, err = list(ctx, t, componentFields, `
		select etf, basket, date, component, quantity from baskets
		where (etf, basket, date) = ($1, $2, (select max(date) from baskets where (etf, basket) = ($1, $2) and date <= $3))
		order by component`, fund, name, tradeDate)
	if err != nil {
		return m, err
	}
	ids := []security.ID{fund}
	for _, c := range m.Basket {
		ids = append(ids, c.Security)
	}
	m.Closes, err = byKey[security.ID, money.Price](ctx, t, `
		select id, c.price_nanos from unnest($1::text[]) id, lateral (
		  select price_nanos from closes where cusip = id and date <= $2 and known_at < $3 order by date desc limit 1) c`,
		ids, tradeDate, now)
	return m, err
}

func componentFields(c *etf.Component) []any {
	return []any{&c.ETF, &c.Basket, &c.Date, &c.Security, &c.Quantity}
}

const orderColumns = `agent, order_id, action, original_id, fingerprint, transaction_time, business_day, cycle, status, code,
	participant, side, trade_date, settlement_date, cash_cents, fee_cents, close_nanos,
	deadline, decision, reverses, accepted_in, reversed, corrected`

// selectOrders reads orders without their components.
const selectOrders = `select ` + orderColumns + `, coalesce(cusip, ''), coalesce(quantity, 0), coalesce(price_nanos, 0),
	coalesce(amount_cents, 0), coalesce(route, '')
	from etf_orders left join (select * from etf_legs where leg = 0) l using (agent, order_id) `

func orderFields(o *etf.Order) []any {
	return append([]any{
		&o.Agent, &o.ID, &o.Action, &o.Original, &o.Fingerprint, &o.TransactionTime, &o.Day, &o.Cycle, &o.Status, &o.Code,
		&o.Participant, &o.Side, &o.TradeDate, &o.SettlementDate, &o.Cash, &o.Fee, &o.Close,
		&o.Deadline, &o.Decision, &o.Reverses, &o.AcceptedIn, &o.Reversed, &o.Corrected,
	}, legFields(&o.Shares)...)
}

func legFields(l *etf.Leg) []any {
	return []any{&l.Security, &l.Quantity, &l.Price, &l.Amount, &l.Route}
}

// Order returns an order with its components, or nil if there is none.
func (t *Tx) Order(ctx context.Context, key etf.Key) (*etf.Order, error) {
	var o etf.Order
	ok, err := found(t.tx.QueryRow(ctx, selectOrders+`where (agent, order_id) = ($1, $2)`, key.Agent, key.ID).Scan(orderFields(&o)...))
	if !ok {
		return nil, err
	}
	o.Components, err = list(ctx, t, legFields, `
		select cusip, quantity, price_nanos, amount_cents, route from etf_legs
		where (agent, order_id) = ($1, $2) and leg > 0 order by leg`, key.Agent, key.ID)
	return &o, err
}

// OrderFilter chooses orders. A zero field does not narrow the choice, except Viewer.
type OrderFilter struct {
	Viewer     access.Caller
	Day        calendar.Date
	Status     etf.Status
	Submission SubmissionID
	Page       Page
}

// Orders returns orders without their components, in order of receipt.
func (t *Tx) Orders(ctx context.Context, f OrderFilter) ([]etf.Order, error) {
	arguments := viewing(f.Viewer, f.Day, f.Page)
	arguments["status"], arguments["submission"] = f.Status, f.Submission
	return list(ctx, t, orderFields, selectOrders+`
		where (@all or @member in (agent, participant)) and (@day::date is null or business_day = @day) and @status in ('', status)
		  and (@submission::bigint = 0 or batch in (select id from journal where submission = @submission))
		order by number offset @offset limit @limit`, replan, arguments)
}

// SaveOrder adds an order or records what has become of it. batch holds the input that did so.
func (t *Tx) SaveOrder(ctx context.Context, o *etf.Order, batch BatchID) error {
	var hadLegs bool
	err := t.tx.QueryRow(ctx, `
		insert into etf_orders as o (`+orderColumns+`, batch)
		values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $17, $18, $19, $20, $21, $22, $23, $24)
		on conflict (agent, order_id) do update
		set (status, code, participant, side, trade_date, settlement_date, cash_cents, fee_cents, close_nanos,
		     deadline, decision, reverses, accepted_in, reversed, corrected) =
		    ($9, $10, $11, $12, $13, $14, $15, $16, $17, $18, $19, $20, $21, $22, $23),
		    decision_batch = case when o.decision = $19 then o.decision_batch else $24 end
		returning exists (select from etf_legs l where (l.agent, l.order_id) = (o.agent, o.order_id))`,
		o.Agent, o.ID, o.Action, o.Original, o.Fingerprint, o.TransactionTime, o.Day, o.Cycle, o.Status, o.Code,
		o.Participant, o.Side, o.TradeDate, o.SettlementDate, o.Cash, o.Fee, o.Close,
		o.Deadline, o.Decision, o.Reverses, o.AcceptedIn, o.Reversed, o.Corrected, batch).Scan(&hadLegs)
	if err != nil || hadLegs || o.Shares.Security == "" {
		return err
	}
	var c copier
	for i, l := range append([]etf.Leg{o.Shares}, o.Components...) {
		c.row(8)
		c.text(string(o.Agent))
		c.text(string(o.ID))
		c.bigint(int64(i))
		c.text(string(l.Security))
		c.bigint(int64(l.Quantity))
		c.bigint(int64(l.Price))
		c.bigint(int64(l.Amount))
		c.text(string(l.Route))
	}
	return t.copy(ctx, "etf_legs", &c)
}

// SaveDuplicate records an order whose id was taken, for the day's report.
func (t *Tx) SaveDuplicate(ctx context.Context, o *etf.Order) error {
	return t.exec(ctx, `
		insert into etf_duplicates (agent, order_id, action, transaction_time, business_day, cycle) values ($1, $2, $3, $4, $5, $6)`,
		o.Agent, o.ID, o.Action, o.TransactionTime, o.Day, o.Cycle)
}
