package statement

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
)

// listing is where a security trades.
type listing int

const (
	unknown listing = iota
	domestic
	foreign
)

// The patterns of this file are matched against upper case.
var (
	// This is tried first, since NYSE, Nasdaq and Cboe have lent their names to exchanges abroad.
	foreignExchange = regexp.MustCompile(`EURONEXT|\bOMX\b|NORDIC|EUROPE|CANAD|AUSTRALIA|JAPAN|KOREA|INDIA|SWISS|IRISH|LONDON|TORONTO|TOKYO|HONG ?KONG|SHANGHAI|SHENZHEN|` +
		`TAIWAN|SINGAPORE|FRANKFURT|PARIS|AMSTERDAM|STOCKHOLM|HELSINKI|COPENHAGEN|OSLO|MILAN|MADRID|TEL AVIV|JOHANNESBURG|XETRA|BOE?RSE|BORSA|BOLSA|BOURSE|BURSA|` +
		`^(LSE(ETF)?|LON|TSX.?V?|TSE(J)?|VENTURE|ASX|SIX|EBS|SEHK|HKEX|HKG|IBIS2?|FWB2?|ETR|FRA|SBF|EPA|AEB|AMS|BVME|SFB|SGX|KRX|NSE|JSE|MEXI|` +
		`X(LON|ETR|FRA|PAR|AMS|BRU|SWX|MIL|MAD|STO|CSE|HEL|OSL|TSE|TSX|TKS|JPX|HKG|ASX|SES|KRX|TAI|NSE|BOM|SHG|SHE|JSE|MEX|TAE))$`)
	usExchange = regexp.MustCompile(`NYSE|NASDAQ|NEW YORK|CBOE|\b(BATS|ARCA|AMEX|IEX|OTC\w*|PINK|NMS|XNYS|XNAS|XNGS|XNMS|XNCM|XASE|ARCX)\b|^U[SNWQPAR]$`)
	usCountry  = regexp.MustCompile(`^(US|USA|U\.S\.(A\.)?|UNITED STATES( OF AMERICA)?)$`)
	// Most companies of these countries that Americans hold have their listing in the US.
	offshore = regexp.MustCompile(`^(BM|KY|IE|JE|GG|VG|MH|PA|LR|CW|AN|PR|BS)$|BERMUDA|CAYMAN|IRELAND|JERSEY|GUERNSEY|VIRGIN|MARSHALL|PANAMA|LIBERIA|CURA.AO|PUERTO|BAHAMAS`)
	receipt  = regexp.MustCompile(`\b(ADRS?|ADS|DEPOSIT[AO]RY|NY REG\w*)\b`)

	// Bloomberg writes a code for the market after a space, and Yahoo and Reuters one after a dot.
	usCodes      = strings.Fields("US UN UW UQ UP UA UR UF UV")
	foreignCodes = strings.Fields("AB AR AT AU AV BB BZ C1 C2 CB CG CH CI CN CP CS CT CV DC EY FH FP GA GR GY HB HK ID IJ IM IN IS IT IB JP JT KK KP KQ KS LI LN " +
		"MK MM NA NO NZ PL PM PW QD RM SE SJ SM SP SQ SS SW TB TI TT UH VN VX")
	foreignSuffixes = strings.Fields("AS AX BK BO BR CO DE HE HK IR IS JK JO KL KQ KS L LS MC MI MX NS NZ OL PA SA SI SS ST SW SZ T TA TO TW VI WA")
)

// cutListing takes the market off a symbol such as ZZA US, ZZA LN Equity, ZZA.TO or TSX:ZZA.
func cutListing(symbol string) (bare string, where listing) {
	if !strings.ContainsAny(symbol, " .:") {
		return symbol, unknown
	}
	text := strings.TrimSuffix(strings.ToUpper(symbol), " EQUITY")
	if before, after, ok := strings.Cut(text, ":"); ok {
		if where := exchangeListing(before); where != unknown {
			return strings.TrimSpace(after), where
		}
		return before, cmp.Or(exchangeListing(after), codeListing(after))
	}
	if at := strings.LastIndexAny(text, " ."); at > 0 {
		bare, code := strings.TrimSpace(text[:at]), text[at+1:]
		switch {
		case text[at] == ' ' && !strings.Contains(bare, " "), code == "US":
			return bare, codeListing(code)
		case text[at] == '.' && slices.Contains(foreignSuffixes, code):
			return bare, foreign
		// Some issuers put Bloomberg's code after a dot. There a P starts a preferred share's series, and CV is a convertible.
		case text[at] == '.' && codeListing(code) == foreign && code[0] != 'P' && code != "CV":
			return bare, foreign
		}
	}
	return symbol, unknown
}

func codeListing(code string) listing {
	switch {
	case slices.Contains(usCodes, code):
		return domestic
	case slices.Contains(foreignCodes, code):
		return foreign
	default:
		return unknown
	}
}

func exchangeListing(exchange string) listing {
	switch {
	case exchange == "":
		return unknown
	case foreignExchange.MatchString(exchange):
		return foreign
	case usExchange.MatchString(exchange):
		return domestic
	default:
		return codeListing(exchange)
	}
}

// statedListing is what the row says of where it trades, which a company's home does not.
func (r *row) statedListing() listing {
	exchange := r.upper(colExchange)
	if where := cmp.Or(exchangeListing(exchange), r.listing); where != unknown {
		return where
	}
	currency := cmp.Or(r.upper(colLocalCurrency), r.upper(colCurrency))
	switch country := r.upper(colCountry); {
	case !slices.Contains([]string{"", "USD", "US$", "$", "US DOLLAR", "US DOLLARS", "U.S. DOLLAR"}, currency):
		return foreign
	case exchange != "" && country != "" && !usCountry.MatchString(country) && !isCUSIP(r.line.CUSIP):
		return foreign
	// A fund that has a column of countries may give every row in its own currency.
	case r.cell(colLocalCurrency) != "", currency != "" && !r.table.has(colFund) && country == "" && r.sedol == "":
		return domestic
	default:
		return unknown
	}
}

// looksForeign weighs the identifiers and the country of a row that does not say where it trades.
func (r *row) looksForeign(h *habits) bool {
	const longestNumber = 6 // of an Asian exchange's tickers
	home := r.upper(colCountry)
	if r.isin != "" {
		home = r.isin[:min(2, len(r.isin))]
	}
	switch cusip := r.line.CUSIP; {
	// A CUSIP that starts with a letter is an issuer's abroad, wherever its shares trade.
	case cusip != "" && (r.line.Symbol == "" || isTicker(r.symbol) || isDigits(cusip[:1])), matches(receipt, r.name):
		return false
	case r.line.Symbol == "":
		return r.isin != "" || r.sedol != ""
	case r.name != "" && len(r.symbol) <= longestNumber && isDigits(r.symbol):
		return true
	// Issuers give a SEDOL where there is no CUSIP. Its first digit is a region, and 2 is the Americas.
	case r.sedol != "" && (r.sedol[0] != '2' && r.sedol[0] != 'B' && isSEDOL(r.sedol) || h.hasCUSIPs && r.table.has(colCUSIP) && home == ""):
		return true
	default:
		return home != "" && !usCountry.MatchString(home) && !offshore.MatchString(home)
	}
}
