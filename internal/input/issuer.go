package input

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

// IssuerColumns are those of a fund's holdings, as issuers publish them.
var IssuerColumns = tabular.Schema{
	{Name: "cusip", Aliases: []string{"isin", "identifier", "security_identifier", "security_id"}},
	{Name: "symbol", Aliases: []string{"ticker", "holding_ticker"}},
	{Name: "name", Aliases: []string{"company", "security_name", "description"}},
	{Name: "quantity", Type: tabular.Number, Required: true, Aliases: []string{"qty", "shares", "shares_held", "shares/par", "shares/par_value", "par_value"}},
	{Name: "asset_class", Aliases: []string{"asset_type", "security_type"}},
	{Name: "date", Type: tabular.Date, Aliases: []string{"as_of_date", "as_of"}},
}

// IssuerFile is what an issuer's holdings file says.
type IssuerFile struct {
	// Date is zero if the file gives none.
	Date calendar.Date
	// Holdings has each security once, in the file's order.
	Holdings []IssuerLine
	// Others are the lines of cash and derivatives.
	Others []IssuerLine
	// Notes say what was ignored, repaired or assumed.
	Notes []string
}

// IssuerLine is one thing that a fund holds.
type IssuerLine struct {
	Line int
	security.Security
	Quantity decimal.Decimal
	// Class is the file's asset class, if it has one.
	Class string
}

// String reads, for instance: line 7, USD US DOLLAR, quantity 1200.
func (l IssuerLine) String() string {
	name := strings.TrimSpace(cmp.Or(l.Symbol, string(l.ID)) + " " + l.Name)
	return fmt.Sprintf("line %d, %s, quantity %s", l.Line, name, money.Grouped(l.Quantity.String()))
}

// ReadIssuerFile reads a table of IssuerColumns, which messages call name. The error is a *tabular.Fault, or several.
func ReadIssuerFile(name string, r *tabular.Reader) (*IssuerFile, error) {
	r.ExpectOtherColumns()
	var rows []Row
	// The rows are read as Securities for its check that the file has a cusip or a symbol.
	for row, err := range Rows(Securities, name, r) {
		if err != nil {
			return nil, err
		}
		row.Kind, row.Cells = issuerLines, slices.Clone(row.Cells)
		rows = append(rows, row)
	}
	fund := issuerReader{places: map[security.ID]int{}, hasSymbols: r.Has("symbol"), unchecked: lacksCheckDigits(rows)}
	fund.Notes = r.Notes()
	if fund.unchecked {
		fund.Notes = append(fund.Notes, name+": the CUSIPs have eight characters, so their check digits were added")
	}
	var faults tabular.Faults
	for _, row := range rows {
		if faults = append(faults, Faults(row, fund.take(row))...); len(faults) >= tabular.MostFaults {
			break
		}
	}
	r.UseHeadings(faults)
	if faults != nil {
		return nil, faults
	}
	if len(fund.Holdings) == 0 {
		return nil, &tabular.Fault{File: name, Remedy: "it lists no securities; give each a row with its ticker or CUSIP, and its shares"}
	}
	fund.Date = cmp.Or(fund.Date, r.AsOf())
	return &fund.IssuerFile, nil
}

// lacksCheckDigits reports whether the file cuts every CUSIP to eight characters. Row by
// row, one in ten of those made of digits would pass for another that had lost a zero.
func lacksCheckDigits(rows []Row) (cut bool) {
	for _, row := range rows {
		text := row.Cell("cusip")
		if _, err := security.ParseCUSIP(text); err == nil {
			return false
		}
		cut = cut || security.Identifier(text).IsCut()
	}
	return cut
}

type issuerReader struct {
	IssuerFile
	places                map[security.ID]int
	hasSymbols, unchecked bool
}

func (r *issuerReader) take(row Row) error {
	f := read(row)
	line := IssuerLine{Line: row.Line, Class: unlessNull(f.text("asset_class"))}
	line.Name, line.Symbol = f.text("name"), id[string](&f, "symbol")
	// NA and NAN are tickers too, so only dashes stand for none.
	if strings.Trim(line.Symbol, "-") == "" {
		line.Symbol = ""
	}
	cusip := unlessNull(f.text("cusip"))
	if digit, ok := security.CheckDigit(cusip); ok && r.unchecked {
		cusip += string(rune(digit))
	}
	var note string
	var unnamed error
	line.ID, note, unnamed = security.Declare(cusip, line.Symbol)
	quantity, unreadable := decimal.NewFromString(f.text("quantity"))
	// An exponent that the reader left alone is too large to work with.
	if strings.ContainsAny(f.text("quantity"), "eE") {
		quantity, unreadable = decimal.Zero, errors.ErrUnsupported
	}
	line.Quantity = quantity
	if row.Fault == "" && r.isOther(line, cusip, unnamed) {
		r.Others = append(r.Others, line)
		return nil
	}
	if row.Fault == "" && cusip == "" && f.text("quantity") == "-" {
		r.Notes = append(r.Notes, fmt.Sprintf("%s line %d: %q has a dash for its shares, and was skipped as a placeholder", row.File, row.Line, line.ID))
		return nil
	}
	f.keep(unnamed)
	if unreadable != nil || quantity.Abs().GreaterThan(decimal.NewFromInt(int64(money.MaxQuantity))) {
		f.fail(reject.BadQuantity, "quantity", "write the shares held in digits, up to "+money.MaxQuantity.String())
	}
	date := f.date("date")
	if r.Date = cmp.Or(r.Date, date); date != 0 && date != r.Date {
		f.fail(reject.BadField, "date", "the rows above are of "+r.Date.String()+"; keep one day's holdings in the file")
	}
	if note != "" {
		r.Notes = append(r.Notes, fmt.Sprintf("%s line %d: %s", row.File, row.Line, note))
	}
	r.add(line)
	return f.all()
}

var (
	otherClass = regexp.MustCompile(`(?i)cash|money market|currenc|\bfx\b|future|forward|swap|option|derivative`)
	moneyFund  = regexp.MustCompile(`(?i)\bmoney (market|mkt)\b`)
	// CASH and USD alone are the tickers of real securities.
	otherSymbol = regexp.MustCompile(`(?i)^cash[_ &]|_(cash|usd)$`)
	otherName   = regexp.MustCompile(`(?i)^(u\.?s\.? ?dollars?|(usd )?cash|net cash)$|^cash (and|&|collateral)|\be-?mini\b|\b(futures|swap)\b`)
)

// isOther reports whether a line is cash or a derivative. The file's own word for it comes first.
func (r *issuerReader) isOther(line IssuerLine, cusip string, unnamed error) bool {
	switch {
	case line.Class != "":
		return otherClass.MatchString(line.Class)
	case moneyFund.MatchString(line.Name):
		return true
	case line.HasCUSIP():
		return false
	}
	// A damaged CUSIP must be a fault. What is no CUSIP at all, and has no ticker, is the issuer's own code.
	ownCode := r.hasSymbols && line.Symbol == "" && (unnamed == nil || cusip == "")
	return ownCode || otherName.MatchString(line.Name) || otherSymbol.MatchString(line.Symbol) || otherSymbol.MatchString(cusip)
}

func (r *issuerReader) add(line IssuerLine) {
	if !line.HasCUSIP() {
		line.Symbol = cmp.Or(line.Symbol, string(line.ID))
		line.ID = security.ID(line.Symbol)
	}
	if i, seen := r.places[line.ID]; seen {
		if first := r.Holdings[i]; !line.HasCUSIP() && first.Name != line.Name {
			r.Notes = append(r.Notes, fmt.Sprintf("%s was added to line %d, %s, which has the same symbol", line, first.Line, first.Name))
		}
		r.Holdings[i].Quantity = r.Holdings[i].Quantity.Add(line.Quantity)
		return
	}
	line.Type, line.Eligibility = typeOfClass(line.Class), security.CNS
	r.places[line.ID] = len(r.Holdings)
	r.Holdings = append(r.Holdings, line)
}

func typeOfClass(class string) security.Type {
	switch class = strings.ToLower(class); {
	case strings.Contains(class, "muni"):
		return security.MunicipalBond
	case strings.Contains(class, "bond"), strings.Contains(class, "fixed income"):
		return security.CorporateBond
	default:
		return security.Equity
	}
}
