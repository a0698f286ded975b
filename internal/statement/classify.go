package statement

import (
	"cmp"
	"math"
	"regexp"
	"strings"

	"github.com/novate-clearing/novate/domain/security"
)

// class is what a file's own word for a row says.
type class int

const (
	unclassed class = iota
	stock
	pooled
	debt
	cash
	derivative
	nonSecurity
)

// The patterns of this file are matched against upper case.
var classWords = []struct {
	class   class
	pattern *regexp.Regexp
}{
	// A class of two kinds leaves it to the row to show which it is.
	{unclassed, regexp.MustCompile(`^(STOCKS?|EQUITY|EQUITIES|ETFS?) ?(/|&|,|AND) ?((STOCK|EQUITY) )?(OPTION|WARRANT|RIGHT|CASH)|^(OPTIONS|CASH) ?(/|&|AND) ?(STOCKS|EQUITIES)$`)},
	{stock, regexp.MustCompile(`^CASH EQUIT`)},
	{cash, regexp.MustCompile(`MONEY (MARKET|MKT|FUND)|\b(MMF|MMKT|SWEEP)\b|CORE (ACCOUNT|POSITION)|SHORT.TERM RESERVES`)},
	// An option income fund is a fund, and an equity option is an option.
	{pooled, regexp.MustCompile(`\b(ETFS?|ETPS?|FUNDS?)$|^ETFS?\b`)},
	{debt, regexp.MustCompile(`\b(BONDS?|FIXED.INCOME|NOTES?|BILLS?|DEBT|MUNI\w*|TREASUR(Y|IES))\b.*CASH`)},
	{derivative, regexp.MustCompile(`OPTION|FUTURE|FORWARD|SWAP|WARRANT|^DERIVATIVES?$|\b(OPTN?|FOP|FUT|FWD|WAR|CFDS?|RIGHTS?|PUTS?|CALLS?)\b`)},
	{cash, regexp.MustCompile(`CASH|^(FOREIGN )?CURRENC|\b(FX|FOREX|REPO|REPURCHASE|CDS?)\b|OF DEPOSIT`)},
	{nonSecurity, regexp.MustCompile(`^CRYPTO`)},
	{debt, regexp.MustCompile(`\b(BONDS?|FIXED.INCOME|NOTES?|BILLS?|DEBT|MUNI\w*|TREASUR(Y|IES))\b`)},
	{stock, regexp.MustCompile(`EQUIT|STOCK|\b(STK|COMMON|PREFERRED|ADRS?|REITS?)\b`)},
}

func classOf(text string) class {
	if text == "" {
		return unclassed
	}
	for _, words := range classWords {
		if words.pattern.MatchString(text) {
			return words.class
		}
	}
	return unclassed
}

// class is what the row's columns call it, or else the label of its section.
func (r *row) class(section class) class {
	c := max(classOf(r.upper(colClass)), classOf(r.upper(colSecurityType)))
	// Under Type, cash is the kind of account that holds the position.
	if word := r.upper(colType); word != "CASH" && !strings.HasPrefix(word, "CASH ACC") {
		c = max(c, classOf(word))
	}
	if c == unclassed && strings.HasPrefix(r.upper(colSector), "CASH") {
		return cash
	}
	if c == unclassed && (section == debt || !r.isPricedAsShares()) {
		return section
	}
	return c
}

const (
	month = `(JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)`
	day   = `(\b\d{1,2}/\d{1,2}/\d{2,4}|\b\d{4}-\d\d-\d\d|\b` + month + `[A-Z]*[ -]?'?\d\d?|\d ?` + month + `)`
)

var (
	// The OCC's symbol, with or without its padding, and the brokers' own forms.
	optionSymbol = regexp.MustCompile(`[A-Z\d] *\d{6}[CP]\d|` + day + `.* (\$?[\d.]+ ?[CP]|[CP] ?[\d.]+)( |$)|^[A-Z]+#[A-X]\d{4}`)
	otherSymbol  = regexp.MustCompile(`^\.?/[A-Z\d]|=F$| (INDEX|COMDTY|CURNCY)$|[- ]TRS\b|[-./ ](WS|WTS?|RTS?)([-./ ][A-Z])?$`)
	futureSymbol = regexp.MustCompile(`^[A-Z\d]{1,3}[FGHJKMNQUVXZ]\d\d?$`)
	putOrCall    = regexp.MustCompile(`\b(PUT|CALL)S?\b`)
	optionTerms  = regexp.MustCompile(day + `|\$\d|^(PUT|CALL)\b.*\d|\b(INC|CORP|CO|COM) (PUT|CALL)$`)
	strikeOrDay  = regexp.MustCompile(`\$\d|\d/\d+/\d|\d\d.* \d+(\.\d+)? ?(C|P|CALL|PUT)\b`)
	expiry       = regexp.MustCompile(`(?i)20[2-4]\d|\d[-/ ][2-4]\d$|[a-z]{3}[-' ]*[2-4]\d$`)
	dated        = regexp.MustCompile(day)
	warrantName  = regexp.MustCompile(`\bWARRANTS?\b|\*W EXP|\b(WTS?|RTS?|RIGHTS?) (EXP|\d)|. (WTS?|RTS|RIGHTS|CVR)$`)
	contractName = regexp.MustCompile(`\b(E-?MINI|FUTURES|SWAPS?)\b|\b(FUTURE|FUTR?|FORWARD|FWD|TRS)\b.*` + day + `|\b(FX|CURRENCY) (FORWARD|FWD)|\bFORWARD CONTRACT`)
	contractKind = regexp.MustCompile(`(?i)^((equity|stock|index|listed|total return|put|call) )?(option|future|forward|swap|warrant|cfd|opt|fut|trs|derivative)s?$`)
	kindHeading  = regexp.MustCompile(`(?i)instrument|type|class|categ|kind|product|asset|security`)
	fundName     = regexp.MustCompile(`\b(ETFS?|ETN|FUNDS?|FDS?|SHARES|ISHARES|PROSHARES|STRATEGY|MANAGED|UNITS?)\b`)

	// CASH and USD alone are the tickers of real securities. Those of money funds end in XX.
	cashSymbol = regexp.MustCompile(`^CASH([_ &]|USD|AND)|_(CASH|USD)$|^(USD ?|\$)CASH|^\$+(USD)?$|\*\*$|^[A-Z]{3}XX$|^MMDA\d*$|^PENDING\b`)
	moneyFund  = regexp.MustCompile(`\b(MONEY|MNY) (MARKET|MKT|FUND)\b|\b(MMKT|MMF|FDIC|SWEEP)\b|\bCASH RESERVES\b|\bCD\b.*\d%`)
	cashName   = regexp.MustCompile(`^((U\.?S\.?|CANADIAN|AUSTRALIAN|HONG KONG) ?DOLLARS?|EUROS?|JAPANESE YEN|SWISS FRANCS?|BRITISH POUNDS?|POUND STERLING|((USD|US|NET|FUTURES|TOTAL) )?CASH( USD)?)$|^CASH ?(AND\b|&|/|\(|COLLATERAL|BALANCE|EQUIV)|` +
		`^(NET )?OTHER (ASSETS|PAYABLE|/ ?CASH)|^PENDING (ACTIVITY|DIVIDEND|TRADE)|^(MARGIN|CREDIT|DEBIT) BALANCE`)
	cashWord     = regexp.MustCompile(`\b(CASH|USD|MONEY|DEPOSITS?|TREASURY|TRSY|GOVT|GOVERNMENT|LIQUID(ITY)?|RESERVES|MM|INSURED|SAVINGS|BANK PROGRAM)\b`)
	currencyCode = regexp.MustCompile(`^(AUD|BRL|CAD|CHF|CN[HY]|DKK|EUR|GBP|HKD|ILS|INR|JPY|KRW|MXN|NOK|NZD|SEK|SGD|TWD|ZAR)$`)
	currencyName = regexp.MustCompile(`\b(CASH|CURRENCY|BALANCE|DOLLAR|EURO|FRANC|KRON[AE]|PESO|POUND|RAND|REAL|RENMINBI|RUPEE|SHE[KQ]EL|STERLING|WON|YEN|YUAN)S?$`)

	coupon   = regexp.MustCompile(`\d ?%.*(` + day + `|\b20\d\d\b)|\d\.\d+ (DUE )?\d\d?/\d\d?/\d\d|\b(NOTE|BOND|DEBT|DBCV) +\d+\.\d|\bTREAS(URY)? (BILLS?|NOTES?|NTS)\b`)
	muniName = regexp.MustCompile(`\b(MUNI\w*|CNTY|SCH DIST|REV|GO BDS)\b`)
)

// reason says why the row cannot be margined, or is blank. The file's own columns
// come first. What its names suggest counts only for a security that is not listed.
func (r *row) reason(c class, h *habits, listed func(string) bool) Reason {
	switch {
	case r.hasContractTerms() || c == derivative:
		return Derivative
	case c == cash && !r.isBillFund(), r.Cells[colMoneyFund] == "yes":
		return Cash
	// An order expires too, and some files put a bond's maturity there.
	case r.table.content == holdings && matches(expiry, r.cell(colExpiry)) && r.Cells[colStatus]+r.Cells[colAction] == "" && c == unclassed && r.bond(c) == "":
		return Derivative
	case c == nonSecurity:
		return NoSecurity
	}
	declared := func() bool { return listed(cmp.Or(r.line.CUSIP, r.line.Symbol)) }
	switch where := r.statedListing(); {
	case r.looksLikeCash(c) && (r.symbol == "CASH" || r.symbol == "USD" || !declared()):
		return Cash
	// A contract may go by the identifiers of what it is on.
	case r.looksLikeContract(c), r.hasDerivativeID(c) && !declared():
		return Derivative
	case where == foreign, where == unknown && r.looksForeign(h) && !listed(r.line.CUSIP):
		return Foreign
	case r.line.Symbol == "" && r.line.CUSIP == "" && r.id() != "", r.line.Symbol == "" && r.table.has(colSymbol) && r.hasOwnCode() && !declared():
		return Unnamed
	default:
		return ""
	}
}

// isBillFund reports whether a row that is classed as cash is a listed fund all the same. No currency or money fund is as dear.
func (r *row) isBillFund() bool {
	const dear = 20
	return r.isPricedAsShares() && (strings.Contains(r.name, "ETF") || isTicker(r.symbol) && r.price > dear && r.price != 100 && r.name != "")
}

// hasContractTerms reports whether a column shows the row to be a derivative, be it one that is not otherwise read.
func (r *row) hasContractTerms() bool {
	switch r.upper(colPutCall) {
	case "P", "C", "PUT", "CALL", "PUTS", "CALLS":
		return true
	}
	for _, at := range r.table.Unused {
		if at >= len(r.Written) || strings.EqualFold(r.Written[at], r.symbol) {
			continue
		}
		if cell := r.Written[at]; strings.EqualFold(cell, "put") || strings.EqualFold(cell, "call") ||
			matches(contractKind, cell) && kindHeading.MatchString(r.table.Headings[at]) {
			return true
		}
	}
	return r.figure(colStrike) > 0 || r.figure(colMultiplier) > 1 && r.scale() != perHundred
}

func (r *row) looksLikeCash(c class) bool {
	atPar := r.price == 1 || r.price == 0 && r.value != 0 && near(r.value, r.quantity, 0.001)
	switch {
	case r.symbol == "CASH" || r.symbol == "USD":
		return atPar || cashName.MatchString(r.name) || r.quantity == 0 && r.value != 0 || r.scale() == perHundred ||
			r.upper(colType) == "CASH" && r.name == "" && r.price == 0
	case mayBeCode(r.symbol) && (cashSymbol.MatchString(r.symbol) || cashName.MatchString(r.symbol) || moneyFund.MatchString(r.symbol)),
		r.line.Symbol != "" && matches(cashSymbol, strings.ToUpper(r.line.CUSIP)):
		return true
	case r.name == "", c == stock, c == pooled && !atPar:
		return false
	default:
		return cashName.MatchString(r.name) || currencyCode.MatchString(r.symbol) && (r.name == r.symbol || currencyName.MatchString(r.name)) ||
			moneyFund.MatchString(r.name) && !strings.Contains(r.name, "ETF") ||
			cashWord.MatchString(r.name) && (atPar || r.quantity == 0 && r.value != 0) ||
			// Issuers cut a money fund's name past knowing, and give it no ticker.
			r.price == 1 && r.line.Symbol == "" && r.table.has(colSymbol) && r.line.CUSIP != "" && r.bond(c) == ""
	}
}

// mayBeCode spares the patterns most symbols, which are a few letters and digits.
func mayBeCode(symbol string) bool {
	return !isPlain(symbol) || len(symbol) > len("CASHUSD00") || strings.HasSuffix(symbol, "XX") ||
		strings.Contains(symbol, "CASH") || strings.HasPrefix(symbol, "MMDA")
}

// isFund reports whether the row is a fund's shares, whose name may be that of what it holds.
func (r *row) isFund() bool {
	return (isTicker(r.symbol) || isCUSIP(r.line.CUSIP)) && fundName.MatchString(r.name)
}

// looksLikeContract reports whether the row's figures or its description are an option's, a future's or a swap's.
func (r *row) looksLikeContract(c class) bool {
	switch {
	case r.scale() == hundredfold:
		return true
	case r.name == "" || c == debt:
		return false
	case isOptionName(r.name) || optionSymbol.MatchString(r.name):
		return !r.isFund() || !r.isPricedAsShares() && strikeOrDay.MatchString(r.name)
	default:
		return contractName.MatchString(r.name) && !r.isFund() || futureSymbol.MatchString(r.symbol) && dated.MatchString(r.name)
	}
}

// hasDerivativeID reports whether the row is a derivative with an identifier of its own, as a warrant has.
func (r *row) hasDerivativeID(c class) bool {
	return mayBeCode(r.symbol) && (optionSymbol.MatchString(r.symbol) || otherSymbol.MatchString(r.symbol) || isOptionName(r.symbol)) ||
		c != debt && matches(warrantName, r.name) && !r.isFund()
}

func isOptionName(text string) bool {
	return putOrCall.MatchString(text) && optionTerms.MatchString(text) && !coupon.MatchString(text)
}

// hasOwnCode reports whether the identifier is one that the issuer made up. A damaged CUSIP is not: it must be a fault.
func (r *row) hasOwnCode() bool {
	if r.line.CUSIP == "" || isTicker(r.symbol) {
		return false
	}
	id, _, err := security.Declare(r.line.CUSIP, "")
	return err == nil && !isCUSIP(string(id))
}

// bond returns the type of a row in par, and blank for one in shares. Its own value settles the matter where it can.
func (r *row) bond(c class) security.Type {
	named := r.upper(colUnit) == "PRN" || r.faced && isDebtCUSIP(r.line.CUSIP) || r.cell(colMaturity) != "" || matches(coupon, r.name) || mayBeCode(r.symbol) && coupon.MatchString(r.symbol)
	ticker := r.line.Symbol != "" && isTicker(r.symbol)
	var inPar bool
	switch scale := r.scale(); {
	case scale == perHundred:
		inPar = named || c == debt || !ticker
	case scale == perUnit:
		inPar = (named || c == debt) && isDebtCUSIP(r.line.CUSIP) && r.parPerUnit() != 0
	case scale == tenfold:
		inPar = named || c == debt
	case r.price == 0 && r.value != 0 && r.quantity != 0:
		// Few bonds are worth twice their par, and few bond funds or preferred shares as little as two dollars.
		inPar = (named || c == debt || !ticker && isDebtCUSIP(r.line.CUSIP)) && math.Abs(r.value/r.quantity) < 2
	default:
		inPar = (named && !ticker || c == debt && (named || !ticker)) && !fundName.MatchString(r.name)
	}
	switch {
	case !inPar:
		return ""
	case muniName.MatchString(r.upper(colClass) + " " + r.upper(colSecurityType) + " " + r.name):
		return security.MunicipalBond
	default:
		return security.CorporateBond
	}
}
