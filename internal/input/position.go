package input

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/comparison"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/trade"
	"github.com/novate-clearing/novate/internal/tabular"
)

var (
	quantityColumn = tabular.Column{Name: "quantity", Type: tabular.Number, Required: true, Aliases: quantityAliases}
	amountColumn   = tabular.Column{Name: "amount", Type: tabular.Number, Aliases: []string{"contract_value"}}
	bookColumn     = tabular.Column{Name: "book", Type: tabular.Word}
	ageColumn      = tabular.Column{Name: "age", Type: tabular.Number}
)

var positionColumns = tabular.Schema{
	memberColumn, securityColumn, quantityColumn, amountColumn, bookColumn, ageColumn,
}

// Entry is a row of positions.
type Entry struct {
	Member   member.ID
	Security security.ID
	Book     margin.Book
	Quantity money.Quantity
	// Amount is the contract value, unless AtMarket says that it is whatever the market value is.
	Amount   money.Amount
	AtMarket bool
	// Failing marks a position that was open at the last settlement, when it had this Age.
	Failing bool
	Age     int32
	Line    int
	// Quote is a bond's price on its row, or zero. Few price files have bonds, and their charge needs no history.
	Quote money.Price
	// Stated is the market value that the row gives, to the dollar and without its sign, or zero.
	Stated money.Amount
}

// Position reads a row of Positions, or one of Proposals that is no trade.
func Position(row Row, securities Finder) (Entry, error) {
	const oldest = 100_000
	f := read(row)
	f.need("member", "cusip", "quantity")
	age := f.quantity("age")
	e := Entry{
		Member:   id[member.ID](&f, "member"),
		Security: f.security("cusip", securities),
		Book:     cmp.Or(word(&f, "book", margin.CNS, margin.BalanceOrder, margin.SFT), margin.CNS),
		Quantity: f.quantity("quantity"),
		Amount:   f.amount("amount"), AtMarket: f.text("amount") == "",
		Age: int32(age), Failing: f.text("age") != "",
		Line: row.Line,
	}
	if age < 0 || age > oldest {
		f.fail(reject.BadField, "age", "write the days for which the short has failed, or leave it blank")
	}
	if row.Kind == Proposals && f.text("price") != "" && e.AtMarket && f.err() == nil {
		e.Amount, e.AtMarket = f.contractValue(e.Quantity, securities), false
	}
	return e, f.all()
}

// Entries yields the rows of a statement of Positions. Their faults go to Err.
func (s *Statement) Entries() iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		for row, line := range s.Rows() {
			entry, err := Position(row, s.securities)
			if err != nil {
				s.Fail(Faults(row, err)...)
			}
			if line.Bond != "" {
				entry.Quote, _ = money.ParseClose(line.Price) // without one, the bond needs a close
			}
			if dollars, _, _ := strings.Cut(strings.TrimPrefix(line.Value, "-"), "."); dollars != "" {
				entry.Stated, _ = money.ParseAmount(dollars) // it is only a check
			}
			if !yield(entry) {
				return
			}
		}
	}
}

// proposalColumns take in both a file of trades and one of positions.
var proposalColumns = func() tabular.Schema {
	columns := slices.DeleteFunc(slices.Clone(tradeColumns), func(c tabular.Column) bool { return c.Name == "settlement_days" })
	for i, c := range columns {
		columns[i].Required = c.Name == securityColumn.Name || c.Name == quantityColumn.Name
	}
	return append(columns, amountColumn, bookColumn, ageColumn,
		tabular.Column{Name: "member", Aliases: memberColumn.Aliases},
		tabular.Column{Name: "side", Type: tabular.Word, Aliases: []string{"buy_sell", "b/s"}},
		tabular.Column{Name: "received_at"})
}()

// ProposedTrade is a trade that may never be made. One of its parties may be blank, and so may its key.
type ProposedTrade struct {
	Key trade.Key
	// Reverses names the trade that this one undoes. A correction has terms too.
	Reverses string
	Takedown bool
	contract.Terms
	Issue *security.Security
	// Amount is zero for a trade at the market price.
	Amount money.Amount
}

// IsTrade reports whether a row of Proposals is a trade, and not a position.
func IsTrade(row Row) bool {
	return row.Cell("member") == "" || cmp.Or(row.Cell("side"), row.Cell("buyer"), row.Cell("seller")) != ""
}

// Proposed reads a row of Proposals that is a trade. It has a buyer and a seller, or a member and its side.
func Proposed(row Row, securities Finder) (ProposedTrade, error) {
	f := read(row)
	t := ProposedTrade{Reverses: f.text("reverses"), Key: trade.Key{
		TradeDate: f.date("trade_date"), Ref: contract.Ref{Source: contract.Source(f.text("source")), ID: f.text("trade_id")},
	}}
	if t.Reverses != "" {
		return t, f.all()
	}
	t.Reverses, t.Takedown = f.text("corrects"), f.mark("takedown")
	f.need("cusip", "quantity")
	for _, column := range []string{"book", "age"} {
		if f.text(column) != "" {
			f.fail(reject.BadField, column, "only a position has this; leave it blank, or give the row a member and a signed quantity alone")
		}
	}
	t.Terms = contract.Terms{
		Buyer: id[member.ID](&f, "buyer"), Seller: id[member.ID](&f, "seller"), Security: f.security("cusip", securities),
		Quantity: f.quantity("quantity"), TradeDate: t.Key.TradeDate, AgreedDate: f.date("settlement_date"), Special: f.mark("special"),
	}
	switch own := id[member.ID](&f, "member"); f.side("side") {
	case comparison.Buy:
		t.Buyer = cmp.Or(t.Buyer, own)
	case comparison.Sell:
		t.Seller = cmp.Or(t.Seller, own)
	}
	if t.Buyer == "" && t.Seller == "" && f.ok("side") {
		f.fail(reject.BadField, "buyer", "name the buyer or the seller; or, for a position with a signed quantity, the member")
	}
	if f.ok("quantity") && t.Quantity <= 0 {
		f.fail(reject.BadQuantity, "quantity", "send a whole number above zero; buyer and seller give the direction")
	}
	t.Amount = f.amount("amount").Abs()
	if f.err() == nil {
		t.Issue, _ = securities.Find("cusip", security.Identifier(t.Security)) // it has just been found
		if t.Amount == 0 && f.text("price") != "" {
			t.Amount = f.contractValue(t.Quantity, securities)
		}
	}
	return t, f.all()
}

// contractValue is that of a row whose security is known to be sound.
func (f *fields) contractValue(q money.Quantity, securities Finder) money.Amount {
	s, _ := securities.Find("cusip", security.Identifier(f.text("cusip")))
	price := f.price("price")
	value, fits := price.ContractValue(q, s.Type.Basis())
	switch {
	case f.ok("price") && price <= 0:
		f.fail(reject.BadPrice, "price", "send a price above zero, or leave it blank for the market price")
	case !fits:
		f.fail(reject.BadPrice, "price", "the trade is worth more than "+money.MaxAmount.String()+"; correct its price or its quantity")
	}
	return value
}
