package input

import (
	"cmp"
	"net/mail"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

var memberColumns = tabular.Schema{
	memberColumn,
	{Name: "name", Aliases: []string{"member_name"}},
	{Name: "type", Type: tabular.Word},
	{Name: "family"},
	{Name: "excess_net_capital", Type: tabular.Number},
	{Name: "email", Aliases: []string{"email_address"}},
	{Name: "night_priority", Type: tabular.Word},
	{Name: "day_priority", Type: tabular.Word},
	{Name: "exempt", Type: tabular.Mark},
	{Name: "municipals", Type: tabular.Word},
}

// Member reads a member. Like every reader of reference data it reports all of
// a row's faults, which Faults takes apart.
func Member(row Row) (member.Member, error) {
	f := read(row)
	f.need("member")
	m := member.Member{
		ID:                      id[member.ID](&f, "member"),
		Name:                    f.text("name"),
		ComparisonOnly:          word(&f, "type", "full", "comparison_only") == "comparison_only",
		Family:                  id[string](&f, "family"),
		Emails:                  f.emails("email"),
		NightPriority:           cmp.Or(word(&f, "night_priority", member.High, member.Low), member.Low),
		DayPriority:             cmp.Or(word(&f, "day_priority", member.High, member.Low), member.Low),
		Exempt:                  f.mark("exempt"),
		MunicipalsTradeForTrade: word(&f, "municipals", "cns", "trade_for_trade") == "trade_for_trade",
	}
	if m.ID == member.House || m.ID == member.Closeout {
		f.fail(reject.BadField, "member", "that is one of the house's own accounts; choose another id")
	}
	if f.text("excess_net_capital") != "" {
		m.ExcessNetCapital = new(f.amount("excess_net_capital"))
	}
	return m, f.all()
}

// emails reads addresses that are separated by commas or semicolons.
func (f *fields) emails(column string) []string {
	text := f.text(column)
	if text == "" {
		return nil
	}
	list, err := mail.ParseAddressList(strings.ReplaceAll(text, ";", ","))
	if err != nil {
		f.fail(reject.BadField, column, "write addresses such as desk@firm.example, with semicolons between them")
	}
	emails := make([]string, len(list))
	for i, a := range list {
		emails[i] = a.Address
	}
	return emails
}

var securityColumns = tabular.Schema{
	{Name: "cusip", Aliases: []string{"isin"}},
	{Name: "symbol", Aliases: []string{"ticker"}},
	{Name: "name", Aliases: []string{"description", "security_name"}},
	{Name: "type", Type: tabular.Word},
	{Name: "eligibility", Type: tabular.Word},
	{Name: "market_cap", Type: tabular.Number},
	{Name: "illiquid", Type: tabular.Mark},
	{Name: "diversified", Type: tabular.Mark},
	{Name: "issuer_family"},
	{Name: "haircut", Type: tabular.Number},
	{Name: "agent"},
	{Name: "unit_size", Type: tabular.Number},
	{Name: "in_kind", Type: tabular.Mark},
	{Name: "subgroup", Type: tabular.Word},
}

// Security reads a security. The note, if any, says how its CUSIP was restored.
func Security(row Row) (s security.Security, note string, err error) {
	f := read(row)
	s = security.Security{
		Symbol: id[string](&f, "symbol"),
		Name:   f.text("name"),
		Type: cmp.Or(word(&f, "type", security.Equity, security.ETF, security.CorporateBond,
			security.MunicipalBond, security.UnitTrust), security.Equity),
		Eligibility: cmp.Or(word(&f, "eligibility", security.CNS, security.BalanceOrder,
			security.TradeForTrade, security.Ineligible), security.CNS),
		MarketCap:    money.Amount(f.roughly("market_cap", 2)),
		Illiquid:     f.mark("illiquid"),
		Diversified:  f.mark("diversified"),
		IssuerFamily: id[string](&f, "issuer_family"),
		Haircut:      f.fraction("haircut"),
		Agent:        id[member.ID](&f, "agent"),
		UnitSize:     f.quantity("unit_size"),
		InKind:       f.mark("in_kind"),
		Subgroup: word(&f, "subgroup", security.Micro, security.Small, security.Mid,
			security.Large, security.Treasury),
	}
	if f.text("unit_size") != "" && f.ok("unit_size") && s.UnitSize <= 0 {
		f.fail(reject.BadQuantity, "unit_size", "send a whole number above zero")
	}
	s.ID, note, err = security.Declare(id[string](&f, "cusip"), s.Symbol)
	f.keep(err)
	return s, note, f.all()
}

var priceColumns = tabular.Schema{
	{Name: "date", Type: tabular.Date, Required: true, Aliases: []string{"trade_date", "price_date", "as_of_date"}},
	securityColumn,
	{Name: "close", Type: tabular.Number, Required: true, Aliases: []string{"close/last", "closing_price", "close_price", "last", "price"}},
	{Name: "volume", Type: tabular.Number, Aliases: []string{"vol"}},
}

// Close reads a closing price of one of the securities.
func Close(row Row, securities Finder) (security.Close, error) {
	f := read(row)
	f.need("date", "cusip", "close")
	c := security.Close{Date: f.date("date")}
	c.Price, c.Volume = f.closeAndVolume()
	c.Security = f.security("cusip", securities)
	return c, f.all()
}

func (f *fields) closeAndVolume() (money.Price, money.Quantity) {
	price, traded := f.marketPrice("close"), money.Quantity(f.roughly("volume", 0))
	if f.ok("close") && price <= 0 {
		f.fail(reject.BadPrice, "close", "send a price above zero, or leave the row out")
	}
	return price, traded
}

func (f *fields) security(column string, securities Finder) security.ID {
	if !f.ok(column) {
		return ""
	}
	sec, err := securities.Find(column, security.Identifier(f.text(column)))
	if err != nil {
		f.keep(err)
		return ""
	}
	return sec.ID
}

// roughly reads a statistic, such as a volume, whose finer decimals do not
// matter. The result is scaled by 10^places.
func (f *fields) roughly(column string, places int) int64 {
	const mostDigits = 15
	text := f.text(column)
	if text == "" {
		return 0
	}
	whole, fraction := cutScaled(text)
	if len(whole) > mostDigits || strings.Trim(whole+fraction, "0123456789") != "" || whole+fraction == "" {
		f.fail(reject.BadField, column, "write a number of zero or more, with at most 15 digits before the point")
		return 0
	}
	var n int64
	for _, digit := range whole + (fraction + "00")[:places] {
		n = n*10 + int64(digit-'0')
	}
	return n
}

// cutScaled parts a number at its point, once the likes of 28.51M are written out.
func cutScaled(text string) (whole, fraction string) {
	const zeros = "000000000000"
	scale := 3 * (1 + strings.IndexByte("KMBT", text[len(text)-1]&^('a'-'A')))
	if scale == 0 {
		whole, fraction, _ = strings.Cut(text, ".")
		return whole, fraction
	}
	if whole, fraction, _ = strings.Cut(text[:len(text)-1], "."); whole+fraction == "" {
		return "", ""
	}
	fraction += zeros
	return whole + fraction[:scale], fraction[scale:]
}

func (f *fields) fraction(column string) decimal.NullDecimal {
	if f.text(column) == "" {
		return decimal.NullDecimal{}
	}
	// A price has the same form, and its parser is bounded.
	text, percent := strings.CutSuffix(f.text(column), "%")
	n, err := money.ParseClose(strings.TrimSpace(text))
	if percent {
		n /= 100
	}
	if err != nil || n < 0 || n > money.DollarPrice {
		f.fail(reject.BadField, column, "write a fraction from 0 to 1, such as 0.25 for 25%")
	}
	return decimal.NewNullDecimal(n.Decimal())
}
