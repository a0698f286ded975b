package contract

import (
	"fmt"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
)

// Checker is what the house knows at the moment at which it validates.
type Checker struct {
	Calendar   *calendar.Calendar
	Members    member.Roll
	Securities *security.Master
	// maxSettlementDays is how long after its trade date a contract may settle.
	maxSettlementDays int
	// maxAgeDays, unless zero, is how long after its trade date a contract may be sent.
	maxAgeDays int

	Today calendar.Date
	// Cutoff is today's last instant for same-day settlement.
	Cutoff calendar.Instant
	// DayCycleClose is today's last instant for deliveries.
	DayCycleClose calendar.Instant
	Now           calendar.Instant

	// FirstEdition is set on the days that release 0.1.0 opened. They keep its
	// rules, so that their inputs clear again to the same books.
	FirstEdition bool
	// Admit, unless nil, takes up room in the books for one row's lots, or refuses them all.
	Admit func(...Lot) error
}

// NewChecker returns the checker of a business day. The caller keeps Now up to date.
func NewChecker(day calendar.Date, rules settings.Rules, cal *calendar.Calendar, members member.Roll, securities *security.Master) Checker {
	return Checker{
		Calendar: cal, Members: members, Securities: securities,
		maxSettlementDays: rules.Trades.MaxSettlementDays, maxAgeDays: rules.Trades.MaxAgeDays,
		Today: day, Cutoff: day.At(rules.Times.SameDayCutoff), DayCycleClose: day.At(rules.Times.DayCycleClose), Now: day.Start(),
	}
}

// Party returns the member named in field, if it may trade the security.
func (c *Checker) Party(field string, id member.ID, sec *security.Security) (*member.Member, error) {
	m, err := c.Members.Active(field, id)
	if err == nil && m.ComparisonOnly && sec.Type != security.MunicipalBond {
		return nil, reject.New(reject.NotEligible, field, id,
			"a comparison-only member may trade only municipal bonds; name the full member that clears for it")
	}
	return m, err
}

// FormerParty checks a party to an earlier contract, whose mirror is to be booked on a route.
func (c *Checker) FormerParty(field string, id member.ID, route Route) error {
	m, err := c.Members.Active(field, id)
	if err == nil && m.ComparisonOnly && route.Guaranteed() {
		return reject.New(reject.NotEligible, field, id, "it has become a comparison-only member, which has no guaranty; settle this away from the house")
	}
	return err
}

// Account checks the member and the security that an input other than a trade is about.
func (c *Checker) Account(id member.ID, name security.Identifier) (*security.Security, error) {
	if _, err := c.Members.Active("member", id); err != nil {
		return nil, err
	}
	return c.Securities.Find("cusip", name)
}

// CheckSize is the last check of a row, since one that passes has taken up room.
func (c *Checker) CheckSize(lots ...Lot) error {
	if c.Admit == nil || c.FirstEdition {
		return nil
	}
	return c.Admit(lots...)
}

// roundLot is the par in whose multiples bonds trade.
const roundLot money.Quantity = 1000

// CheckQuantity applies the lot rules of SR-NSCC-2015-005.
func CheckQuantity(q money.Quantity, sec *security.Security) error {
	switch odd := q % roundLot; {
	case q <= 0:
		return reject.New(reject.BadQuantity, "quantity", q.String(), "send a whole number above zero")
	case sec.Type == security.MunicipalBond && odd != 0:
		return reject.New(reject.BadQuantity, "quantity", q.String(), "send a municipal bond's par in thousands")
	case sec.Type == security.CorporateBond && odd != 0 && q > roundLot:
		return reject.New(reject.SplitOddLot, "quantity", q.String(),
			fmt.Sprintf("send two trades, a round lot of %d and an odd lot of %d", q-odd, odd))
	}
	return nil
}

// CheckTradeDate refuses a date on which the trade cannot have been made.
func (c *Checker) CheckTradeDate(date calendar.Date) error {
	switch {
	case date > c.Today:
		return reject.New(reject.BadTradeDate, "trade_date", date.String(),
			"it is after today, "+c.Today.String()+"; send the day on which the trade was made")
	case c.maxAgeDays > 0 && int(c.Today-date) > c.maxAgeDays:
		return reject.New(reject.BadTradeDate, "trade_date", date.String(),
			fmt.Sprintf("the house takes no trade that is over %d days old; check the date, or settle it outside the house", c.maxAgeDays))
	case !c.Calendar.IsTradingDay(date):
		return reject.New(reject.BadTradeDate, "trade_date", date.String(),
			"the market was closed on that day; send the day on which the trade was made")
	}
	return nil
}

// AgreedDate returns the settlement date that a submission asks for: regular way when it names none.
func (c *Checker) AgreedDate(tradeDate, named calendar.Date) calendar.Date {
	if named == 0 {
		return c.Calendar.RegularWay(tradeDate)
	}
	return named
}

// CheckDates checks a trade date, and the settlement date if one is named.
func (c *Checker) CheckDates(tradeDate, named calendar.Date) error {
	if err := c.CheckTradeDate(tradeDate); err != nil || named == 0 {
		return err
	}
	var fault string
	switch {
	case !c.Calendar.IsSettlementDay(named):
		fault = "nothing settles on that day"
	case named < tradeDate:
		fault = "it is before the trade date"
	case named > c.Calendar.AddSettlementDays(tradeDate, c.maxSettlementDays):
		fault = fmt.Sprintf("it is more than %d settlement days after the trade date", c.maxSettlementDays)
	default:
		return nil
	}
	return reject.New(reject.BadSettlementDate, "settlement_date", named.String(),
		fault+"; send another, or leave it blank for regular way, "+c.Calendar.RegularWay(tradeDate).String())
}

// SettlementDate applies the rule for late contracts (SR-NSCC-2015-005): one
// that is already due settles today if it made the cut-off, else on the next
// settlement day. The house does not settle comparison-only trades, so their date stands.
func (c *Checker) SettlementDate(agreed calendar.Date, route Route) calendar.Date {
	switch {
	case agreed > c.Today || route == ComparisonOnly:
		return agreed
	case c.Now <= c.Cutoff && c.Calendar.IsSettlementDay(c.Today):
		return c.Today
	default:
		return c.Calendar.NextSettlementDay(c.Today)
	}
}
