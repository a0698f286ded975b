package statement

import (
	"regexp"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

// content is what a table lists.
type content int

const (
	holdings content = iota
	trades
	// sundries are dividends, orders, closed lots and the like, which have symbols and quantities too.
	sundries
)

// table is a table that has a security and a quantity.
type table struct {
	*tabular.Table
	content content
	// layout is the line of the first table with these headings.
	layout int
	// tagged says that each line starts with the table's title and then Header, Data or Total.
	tagged bool
	// excerpt says that the title calls it the largest holdings only.
	excerpt bool
	// managed says that the column of funds is headed as one of managers, which describes no security.
	managed bool
	wanted  bool
	rows    int

	// What the identifiers and the quantities show of how they are written.
	wholeCUSIPs, cutCUSIPs, lostZeros, signed, fundCodes bool
	funds                                                map[string]bool
	// fundAt is the place of a column with an unknown heading that names the funds, or is negative.
	fundAt int
}

func (t *table) heading(c column) string { return t.Heading(int(c)) }

func (t *table) has(c column) bool { return t.heading(c) != "" }

// idColumn is the table's best column for naming a security.
func (t *table) idColumn() column {
	for _, c := range [...]column{colCUSIP, colSymbol} {
		if t.has(c) {
			return c
		}
	}
	return colISIN
}

// habits is what must be known of a whole file before a row can be read.
type habits struct {
	tables map[*tabular.Table]*table
	// first is the first table that is wanted.
	first *table
	rows  int
	// hasCUSIPs says that some row has a whole CUSIP.
	hasCUSIPs bool
	// unchecked says that every CUSIP is cut to eight characters. Row by row, one in
	// ten of those made of digits would pass for another that had lost a zero.
	unchecked bool
	// lostZeros says that a spreadsheet has stored CUSIPs as numbers.
	lostZeros bool
	// signed says that some quantity is below zero.
	signed bool
}

func survey(report *tabular.Report, o Options) (*habits, error) {
	h := &habits{tables: map[*tabular.Table]*table{}}
	var (
		all   []*table
		title string
	)
	err := report.Scan(func(l *tabular.ReportLine) error {
		if l.IsHeader() && l.Table.Fits {
			all = append(all, newTable(l.Table, title))
			h.tables[l.Table] = all[len(all)-1]
		} else if l.Cells != nil {
			h.tables[l.Table].see(l.Cells)
			h.tables[l.Table].seekFund(l.Written, o.ETF)
		}
		if title = ""; len(l.Written) == 1 {
			title = l.Written[0]
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	if len(all) == 0 {
		return nil, &tabular.Fault{File: report.Name(), Remedy: "the header is spread over several rows; write it on one"}
	}
	// A period's trades do not add up to the positions of an account that had some before.
	if h.choose(all, o.Purpose); o.Purpose != Trades && h.first.tagged && h.first.content != holdings {
		return nil, &tabular.Fault{File: report.Name(), Remedy: "the statement has no table of positions; export it again with the section Open Positions"}
	}
	return h, nil
}

var (
	heldHeading       = regexp.MustCompile(`(?i)^(market|mkt|current|position|mark|ending) ?val`)
	sundryHeading     = regexp.MustCompile(`(?i)^(ex.?(div\w*)?.?date|pay.?date|date.?(sold|closed)|(closed?|sale|sold).?date|time.?placed)$`)
	tradeHeading      = regexp.MustCompile(`(?i)^((trade|run|activity|transaction|settle(ment)?|exec(ution)?|filled).?(date|time)|date/?time|buy.?sell|b/s|buyer|seller)$`)
	underlyingHeading = regexp.MustCompile(`(?i)underl|root`)
	managerHeading    = regexp.MustCompile(`(?i)manager|filer|cik`)
	dealWord          = regexp.MustCompile(`^(BUY|SELL|BOUGHT|SOLD|PURCHASE|SALE)\b`)
	heldTitle         = regexp.MustCompile(`(?i)^((long|short) )?(open )?(positions|holdings)\b`)
	sundryTitle       = regexp.MustCompile(`(?i)\b(dividends|transfers|orders?|realized|closed positions|lent|lending|borrow|corporate actions|accruals|watch ?list)\b`)
	excerptTitle      = regexp.MustCompile(`(?i)^(top|largest) (\w+ )?(holdings|positions)\b`)
	tradeTitle        = regexp.MustCompile(`(?i)\b(trades?|transactions?|activity)\b`)
)

func newTable(t *tabular.Table, title string) *table {
	made := &table{Table: t, tagged: len(t.Headings) > 2 && t.Headings[1] == "Header", funds: map[string]bool{}, fundAt: -1}
	made.managed = managerHeading.MatchString(made.heading(colFund))
	made.excerpt = excerptTitle.MatchString(title)
	if ownerWord.MatchString(title) {
		title = "" // an account or a fund may be called anything
	}
	switch headed := func(pattern *regexp.Regexp) bool { return slices.ContainsFunc(t.Headings, pattern.MatchString) }; {
	case made.tagged && heldTitle.MatchString(t.Headings[0]):
	case made.tagged && strings.EqualFold(t.Headings[0], "trades"):
		made.content = trades
	case made.tagged, sundryTitle.MatchString(title):
		made.content = sundries
	case headed(heldHeading) && !made.has(colAction):
	case headed(sundryHeading):
		made.content = sundries
	case headed(tradeHeading), made.has(colAction), tradeTitle.MatchString(title):
		made.content = trades
	}
	return made
}

func (t *table) see(cells []string) {
	t.rows++
	t.signed = t.signed || strings.HasPrefix(cells[colQuantity], "-") && isNumber(cells[colQuantity])
	if fund := cells[colFund]; fund != "" {
		t.funds[fund] = true
		t.fundCodes = t.fundCodes || isTicker(fund) && fund != cells[colSymbol]
	}
	if word := strings.ToUpper(cells[colType]); t.content == holdings && word != "" &&
		(dealWord.MatchString(word) || t.has(colDate) && !slices.ContainsFunc(t.Headings, heldHeading.MatchString) && otherDeed.MatchString(word)) {
		t.content = trades
	}
	if t.content == holdings && matches(dealWord, strings.ToUpper(cells[colSide])) && !t.has(colValue) {
		t.content = trades
	}
	switch cusip := security.Identifier(cells[colCUSIP]); {
	case isCUSIP(string(cusip)):
		t.wholeCUSIPs = true
	case !cusip.MayBeDamaged():
	case cusip.IsCut():
		t.cutCUSIPs = true
	case !isSEDOL(string(cusip)) && regainsZeros(string(cusip)):
		t.lostZeros = true
	}
}

func (t *table) seekFund(written []string, etf string) {
	if etf == "" || t.fundAt >= 0 || t.fundCodes {
		return
	}
	for _, at := range t.Unused {
		if at < len(written) && strings.EqualFold(written[at], etf) && !underlyingHeading.MatchString(t.Headings[at]) {
			t.fundAt = at
		}
	}
}

// namesFunds reports whether the table's column of funds says who holds a row. A
// broker's may instead describe the security, and then differs from row to row.
func (t *table) namesFunds() bool {
	return t.fundAt >= 0 || t.has(colFund) && (t.has(colName) || t.fundCodes || len(t.funds) < t.rows || t.managed)
}

// rank is lowest for the tables that suit the purpose best.
func (p Purpose) rank(t *table) int {
	order := []content{holdings, trades, sundries}
	if p == Trades {
		order = []content{trades, holdings, sundries}
	}
	rank := 2 * slices.Index(order, t.content)
	// Long and Short alone may head sums of money.
	if t.excerpt || !t.has(colQuantity) && !t.has(colFace) {
		rank++
	}
	return rank
}

var lotsTitle = regexp.MustCompile(`(?i)\blots?\b|cost basis`)

// rankSheet is rank for the first table of a workbook's sheet.
func (p Purpose) rankSheet(sheet string, first *tabular.Table) int {
	t := newTable(first, sheet)
	if lotsTitle.MatchString(sheet) {
		t.content = sundries
	}
	return p.rank(t)
}

// choose wants the tables that suit the purpose best.
func (h *habits) choose(all []*table, purpose Purpose) {
	layouts, best := map[string]int{}, purpose.rank(all[0])
	for _, t := range all {
		key := strings.Join(t.Headings, "\n")
		if layouts[key] == 0 {
			layouts[key] = t.Line
		}
		t.layout, best = layouts[key], min(best, purpose.rank(t))
	}
	cut := false
	for _, t := range all {
		if t.wanted = purpose.rank(t) == best; !t.wanted {
			continue
		}
		if h.first == nil {
			h.first = t
		}
		h.rows += t.rows
		h.hasCUSIPs, h.lostZeros, h.signed = h.hasCUSIPs || t.wholeCUSIPs, h.lostZeros || t.lostZeros, h.signed || t.signed
		cut = cut || t.cutCUSIPs
	}
	h.unchecked = cut && !h.hasCUSIPs
}
