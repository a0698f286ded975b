package statement

import (
	"regexp"
	"slices"
	"strings"
)

// certainty is how sure it is that a label names an account or a fund.
type certainty int

const (
	never certainty = iota
	// A label that means nothing else counts where it stands above a header that comes again.
	possible
	likely
	certain
)

// owner is an account or a fund that a label names.
type owner struct {
	name      string
	certainty certainty
}

// section is what the labels so far say of the rows below them.
type section struct {
	owner owner
	class class
	side  side
	// aside says that the label is that of orders, past trades or the like, under the header of the holdings.
	aside bool
	// nested says that the side's label has labels of kinds below it, and so outlasts them.
	nested bool
	// next is the best owner among the labels since the last row, and sorted says that one of them named a kind of asset.
	next   owner
	sorted bool
}

var (
	asOf        = regexp.MustCompile(`(?i)[ ,|(-]*\b(as of|as at|since)\b.*`)
	keyedOwner  = regexp.MustCompile(`(?i)^(?:account|acct|portfolio|fund|etf|ticker)(?: (number|no\.?|#|id|ticker|symbol|name))? ?[:#]+ *(.+)|\b(?:for account|statement for) (.+)`)
	ownerNumber = regexp.MustCompile(`(\.\.\.|…|[xX*]{3}-?)\d{3}|^[A-Z]{0,3}\d[\dA-Z]*(-[\dA-Z]+)?$|(?i:^(account|acct) )\S*\d`)
	ownerWord   = regexp.MustCompile(`(?i)\b(ira|roth|401\(?k|hsa|brokerage|individual|joint|trust|account|portfolio|fund|etf)\b`)
	furniture   = regexp.MustCompile(`(?i)\b(page|continued|generated|downloaded|exported|printed|balance|account value)\b|\$ ?\d|^[\d/. -]*$|[.:]$`)
	wordBreak   = regexp.MustCompile(`[^A-Z]+`)

	// assetWords are those that the label of a kind of asset, or of a sector, is made of.
	assetWords = strings.Fields(`ACCOUNT AGENCY ALL ALTERNATIVES AND ASSETS BILLS BOND BONDS CALLS CAP CARE CASH CDS CLOSED COMMON COMMUNICATION CONSUMER CORE CORPORATE
		CRYPTO CURRENCIES DATA DERIVATIVES DETAIL DISCRETIONARY DOMESTIC END ENERGY EQUITIES EQUITY EQUIVALENTS ESTATE ETF ETFS ETPS EXCHANGE FINANCIALS FIXED FOOTNOTES
		FOREIGN FOREX FORWARDS FUND FUNDS FUTURES GOVERNMENT HEALTH HEALTHCARE HOLDINGS INCOME INDEX INDUSTRIALS INFORMATION INTERNATIONAL INVESTMENT INVESTMENTS LARGE
		LONG LOTS MARGIN MARKET MATERIALS MID MONEY MUNICIPAL MUTUAL NOTES OPEN OPTION OPTIONS OTHER OTHERS PORTFOLIO POSITION POSITIONS PREFERRED PREFERREDS PRODUCTS PUTS
		REAL REITS RESERVES RIGHTS S SECURITIES SERVICES SHARES SHORT SHORTS SMALL SOLD STAPLES STOCK STOCKS SUMMARY SWAPS SWEEP TAX TECHNOLOGY TERM TOP TRADED TREASURIES TREASURY
		TRUSTS U UNIT US UTILITIES VEHICLE WARRANTS`)
	shortLabel = regexp.MustCompile(`^SHORTS?( (POSITIONS?|STOCKS?|EQUIT\w+|SECURITIES|HOLDINGS))?$|\bSHORT\W*$`)
	asideLabel = regexp.MustCompile(`^((OPEN|PENDING|WORKING) ORDERS|(RECENT )?TRANSACTIONS|(CLOSED|SOLD) (POSITIONS|LOTS)|WATCH ?LIST)$`)
	sideLabel  = regexp.MustCompile(`(?i)\b(long|short)s?\b`)
	// A label of several kinds says nothing of any one row.
	mixedLabel = regexp.MustCompile(`(CASH|MARGIN) (ACCOUNT|POSITIONS|HOLDINGS)|(STOCKS|EQUITIES|ETFS)\W+(AND )?\w`)
)

func isAssetLabel(text string) bool {
	words := strings.Fields(wordBreak.ReplaceAllString(text, " "))
	return len(words) > 0 && !strings.ContainsAny(text, digits) &&
		!slices.ContainsFunc(words, func(word string) bool { return !slices.Contains(assetWords, word) })
}

// read takes in a line that is no row of data.
func (s *section) read(cells []string) {
	if len(cells) > 2 && cells[1] == "Data" {
		cells = cells[2:]
	}
	text := asOf.ReplaceAllString(cells[0], "")
	if namesAccount(text) {
		cells = cells[:1]
	} else if len(cells) > 1 {
		text = strings.TrimSuffix(text, ":") + ": " + cells[1]
	}
	upper := strings.ToUpper(strings.TrimSuffix(text, ":"))
	if s.aside = asideLabel.MatchString(upper); s.aside {
		return
	}
	if len(cells) == 1 && isAssetLabel(upper) {
		s.sort(upper)
		return
	}
	if o := ownerOf(text, len(cells)); o.certainty > never && o.certainty >= s.next.certainty {
		s.next = o
		s.endGroup()
	}
}

// namesAccount reports whether a cell does so whatever stands beside it.
func namesAccount(cell string) bool {
	return strings.Contains(cell, " ") && ownerOf(cell, 1).certainty == certain
}

// sort takes in the label of a kind of asset, or of a side.
func (s *section) sort(label string) {
	s.nested = s.nested || s.side != 0 && s.sorted
	if s.endKind(label); !mixedLabel.MatchString(label) {
		s.class = classOf(label)
	}
	if shortLabel.MatchString(label) {
		s.side = short
	}
	s.sorted = s.sorted || s.class != unclassed || s.side != 0
}

// endKind ends a kind of asset at a label or a total, and the side too unless that has further kinds.
func (s *section) endKind(text string) {
	if s.class = unclassed; !s.nested || sideLabel.MatchString(text) {
		s.endGroup()
	}
}

func ownerOf(text string, cells int) owner {
	const (
		shortestNumber = 6
		mostWords      = 10
	)
	switch m := keyedOwner.FindStringSubmatch(text); {
	case m != nil && strings.EqualFold(m[1], "name"):
		return owner{m[2], likely}
	case m != nil && cells <= 3:
		return owner{m[2] + m[3], certain}
	case cells > 1 || len(strings.Fields(text)) > mostWords:
		return owner{}
	case len(text) >= shortestNumber && ownerNumber.MatchString(text):
		return owner{text, certain}
	case furniture.MatchString(text):
		return owner{}
	case ownerWord.MatchString(text):
		return owner{text, likely}
	default:
		return owner{text, possible}
	}
}

// endGroup forgets the kind of asset and the side.
func (s *section) endGroup() { s.class, s.side, s.nested = unclassed, 0, false }

// settle gives the rows that follow to the owner that the labels above them named, if it is sure enough.
func (s *section) settle(least certainty) {
	// Under an account's number, a further title is a part of that account.
	if s.owner.certainty == certain || s.sorted {
		least = max(least, likely)
	}
	if s.next.certainty >= least {
		s.owner = s.next
	}
	s.next, s.sorted = owner{}, false
}
