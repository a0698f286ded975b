package store

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/jackc/pgx/v5/pgconn"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/trade"
)

// ErrKnownTrade reports that one of the trades being saved is in the books
// already. The transaction is lost: start again, and look the trades up first.
var ErrKnownTrade = errors.New("a trade's id is in the books already")

// SaveContracts books contracts on a business day, numbered from first.
func (t *Tx) SaveContracts(ctx context.Context, day calendar.Date, first int64, contracts []*contract.Contract) error {
	byTradeDate := map[calendar.Date][]int32{}
	for i, k := range contracts {
		byTradeDate[k.TradeDate] = append(byTradeDate[k.TradeDate], int32(i))
	}
	partitions, err := t.ensurePartitions(ctx, day, slices.Collect(maps.Keys(byTradeDate)))
	if err != nil {
		return err
	}
	for partition, places := range byPartition(partitions, byTradeDate) {
		err := t.stream(ctx, partition+" (number, booked_on, "+contractColumns+", reverses)", len(places), func(c *copier, i int) {
			copyContract(c, contracts[places[i]], day, first+int64(places[i]))
		})
		const uniqueViolation = "23505"
		if pg, ok := errors.AsType[*pgconn.PgError](err); ok && pg.Code == uniqueViolation {
			return fmt.Errorf("%w: %s", ErrKnownTrade, pg.Detail)
		}
		if err != nil {
			return err
		}
	}
	return t.addTotals(ctx, day, contracts)
}

const contractColumns = `origin, source, source_id, buyer, seller, cusip, quantity, price_nanos, amount_cents,
	trade_date, agreed_date, settlement_date, special, route`

// selectContracts reads from the rows called c, for contractFields.
const selectContracts = `select ` + contractColumns + `, coalesce(reverses, '') from `

func contractFields(k *contract.Contract) []any {
	return []any{
		&k.Origin, &k.Ref.Source, &k.Ref.ID, &k.Buyer, &k.Seller, &k.Security, &k.Quantity, &k.Price, &k.Amount,
		&k.TradeDate, &k.AgreedDate, &k.SettlementDate, &k.Special, &k.Route, &k.Reverses,
	}
}

func copyContract(c *copier, k *contract.Contract, day calendar.Date, number int64) {
	c.row(17)
	c.bigint(number)
	c.date(day)
	c.smallint(int16(k.Origin))
	c.text(string(k.Ref.Source))
	c.text(k.Ref.ID)
	c.text(string(k.Buyer))
	c.text(string(k.Seller))
	c.text(string(k.Security))
	c.bigint(int64(k.Quantity))
	c.bigint(int64(k.Price))
	c.bigint(int64(k.Amount))
	c.date(k.TradeDate)
	c.date(k.AgreedDate)
	c.date(k.SettlementDate)
	c.boolean(k.Special)
	c.text(string(k.Route))
	if k.Reverses == "" {
		c.null()
	} else {
		c.text(k.Reverses)
	}
}

func (t *Tx) addTotals(ctx context.Context, day calendar.Date, contracts []*contract.Contract) error {
	type key struct {
		settles calendar.Date
		route   contract.Route
	}
	type total struct {
		contracts int64
		gross     money.Amount
	}
	totals := map[key]*total{}
	for _, c := range contracts {
		k := key{c.SettlementDate, c.Route}
		sum := totals[k]
		if sum == nil {
			sum = &total{}
			totals[k] = sum
		}
		sum.contracts++
		sum.gross = sum.gross.Plus(c.Amount)
	}
	for k, sum := range totals {
		err := t.exec(ctx, `
			insert into contract_totals as t values ($1, $2, $3, $4, $5)
			on conflict (booked_on, settlement_date, route) do update
			set contracts = t.contracts + $4, gross_cents = t.gross_cents + $5`,
			day, k.settles, k.route, sum.contracts, sum.gross)
		if err != nil {
			return err
		}
	}
	return nil
}

// Trades returns the accepted trades that have one of the ids, and the
// reversals of those among the originals.
func (t *Tx) Trades(ctx context.Context, ids, originals []trade.Key) ([]contract.Contract, error) {
	trades, err := t.tradesBy(ctx, "source_id", ids)
	if err != nil {
		return nil, err
	}
	reversals, err := t.tradesBy(ctx, "reverses", originals)
	return append(trades, reversals...), err
}

func (t *Tx) tradesBy(ctx context.Context, column string, keys []trade.Key) (trades []contract.Contract, err error) {
	byDate := map[calendar.Date][]trade.Key{}
	for _, k := range keys {
		byDate[k.TradeDate] = append(byDate[k.TradeDate], k)
	}
	partitions, err := t.partitionsFor(ctx, slices.Collect(maps.Keys(byDate)))
	if err != nil {
		return nil, err
	}
	for partition, keys := range byPartition(partitions, byDate) {
		days, sources, ids := make([]int32, len(keys)), make([]string, len(keys)), make([]string, len(keys))
		for i, k := range keys {
			days[i], sources[i], ids[i] = int32(k.TradeDate), string(k.Ref.Source), k.Ref.ID
		}
		// The limit keeps the plan to one probe per key, however stale the day's statistics are.
		more, err := list(ctx, t, contractFields, selectContracts+`unnest($1::integer[], $2::text[], $3::text[]) k (day, sender, id), lateral (
			select * from `+partition+`
			where trade_date = date '1970-01-01' + k.day and origin = 1 and source = k.sender and `+column+` = k.id limit 1) c`,
			replan, days, sources, ids)
		if err != nil {
			return nil, err
		}
		trades = append(trades, more...)
	}
	return trades, nil
}

// LastDue returns the latest settlement date of any contract, or the morrow if inputs wait for it.
func (t *Tx) LastDue(ctx context.Context) (calendar.Date, error) {
	return one[calendar.Date](ctx, t, `
		select greatest(max(settlement_date), (select business_day + 1 from books where exists (select from parked)))
		from contract_totals`)
}

// SaveTradeSummary ends a day's next summary at a contract's number. It returns
// the summary's own number, and how many contracts it covers.
func (t *Tx) SaveTradeSummary(ctx context.Context, day calendar.Date, lastContract int64) (summary int, contracts int64, err error) {
	err = t.tx.QueryRow(ctx, `
		insert into trade_summaries select $1, count(*) + 1, $2 from trade_summaries where business_day = $1
		returning summary, last_contract - (select coalesce(max(last_contract), 0) from trade_summaries)`,
		day, lastContract).Scan(&summary, &contracts)
	return summary, contracts, err
}
