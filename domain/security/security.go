// Package security describes what is cleared, and finds a security by any of
// its identifiers.
package security

import (
	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

// ID is what a security goes by in the books: its CUSIP, or its symbol if it has none.
type ID string

// Identifier is what an input calls a security: a CUSIP, a symbol or a US ISIN.
type Identifier string

// Type is the kind of a security.
type Type string

// The kinds of security.
const (
	Equity        Type = "equity"
	ETF           Type = "etf"
	CorporateBond Type = "corporate_bond"
	MunicipalBond Type = "municipal_bond"
	UnitTrust     Type = "uit"
)

// isBond reports whether quantities are par and prices are per 100 of it.
func (t Type) isBond() bool { return t == CorporateBond || t == MunicipalBond }

// IsCMU reports whether the type is a corporate, a municipal or a unit trust.
func (t Type) IsCMU() bool { return t.isBond() || t == UnitTrust }

// Basis returns the quantity that the type's prices are quoted for.
func (t Type) Basis() money.Basis {
	if t.isBond() {
		return money.PerHundred
	}
	return money.PerUnit
}

// Eligibility is the best route that a security may settle by.
type Eligibility string

// The eligibilities.
const (
	CNS           Eligibility = "cns"
	BalanceOrder  Eligibility = "balance_order"
	TradeForTrade Eligibility = "trade_for_trade"
	Ineligible    Eligibility = "none"
)

// Subgroup is the liquidity class of an equity or an ETF.
type Subgroup string

// The subgroups.
const (
	Micro    Subgroup = "micro"
	Small    Subgroup = "small"
	Mid      Subgroup = "mid"
	Large    Subgroup = "large"
	Treasury Subgroup = "treasury"
)

// Security is one issue.
type Security struct {
	ID          ID
	Symbol      string
	Name        string
	Type        Type
	Eligibility Eligibility

	// MarketCap is zero when unknown. It may pass money.MaxAmount.
	MarketCap    money.Amount
	Illiquid     bool
	Diversified  bool
	IssuerFamily string
	// Haircut is a fraction that replaces the one of the security's class.
	Haircut decimal.NullDecimal

	// Agent, UnitSize, InKind and Subgroup describe an ETF.
	Agent    member.ID
	UnitSize money.Quantity
	InKind   bool
	Subgroup Subgroup
}

// HasCUSIP reports whether the security goes by a CUSIP, and not by its symbol.
func (s *Security) HasCUSIP() bool { return isCUSIP(string(s.ID)) }

// Close is a security's closing price on one day.
type Close struct {
	Security ID
	Date     calendar.Date
	Price    money.Price
	// Volume is zero when unknown.
	Volume money.Quantity
}

// Quote is a security's price at a moment of the day.
type Quote struct {
	Price money.Price
	At    calendar.Instant
}
