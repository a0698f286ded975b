package statement

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"
)

// detail is how finely a row divides a position or an order.
type detail uint8

const (
	whole detail = iota
	// A dated row has a date of purchase or a holding period, and so may be a lot.
	datedRow
	// A row below a dated one, without a security of its own, is a further lot or a part of that one.
	continued
	lot
	// A summed row says Total beside its security, and so counts the other rows of that one.
	summed
)

// layer is a set of rows that may list a whole position: those of one detail under one kind of header.
type layer struct {
	layout int32
	detail detail
}

var (
	lotLevel   = regexp.MustCompile(`^((TAX|OPEN) ?)?LOTS?$|^(EXECUTION|TRADE|FILL|DETAIL)$`)
	totalLevel = regexp.MustCompile(`TOTAL|^(SYMBOL|ASSET) SUMMARY$|^CLOSED ?LOTS?$|^WASH ?SALE`)
	// Some brokers write a lot's date or number where its position has the symbol.
	lotLabel = regexp.MustCompile(`^(\d\d?/\d\d?/\d{2,4}|\d{4}-\d\d-\d\d)$|^(TAX )?LOT\b.`)
	lotTerm  = regexp.MustCompile(`^(LONG|SHORT|[LS]T?$)`)
	sumWord  = regexp.MustCompile(`(?i)^((sub|position|security|lots?)[- ]?)?totals?:?$`)
	lotName  = regexp.MustCompile(`^(TAX )?LOT( |$)`)
)

func (r *row) detail() detail {
	switch {
	case matches(lotLevel, r.word(colLevel)), matches(lotName, r.word(colType)), matches(lotName, r.name), r.saysLot():
		return lot
	case r.id() != "" && slices.ContainsFunc(r.Written, func(cell string) bool { return isSumWord(cell) && cell != r.line.Owner }):
		return summed
	// A position of several lots may say Various for its date.
	case r.Cells[colAcquired] != "" && strings.ContainsAny(r.Cells[colAcquired], digits), !r.table.has(colAcquired) && matches(lotTerm, r.upper(colTerm)):
		return datedRow
	default:
		return whole
	}
}

// saysLot reports whether a column that is not otherwise read calls the row a lot.
func (r *row) saysLot() bool {
	return slices.ContainsFunc(r.table.Unused, func(at int) bool {
		return at < len(r.Written) && r.symbol != "LOT" && (strings.EqualFold(r.Written[at], "lot") || strings.EqualFold(r.Written[at], "tax lot"))
	})
}

func isSumWord(cell string) bool {
	return len(cell) >= len("total") && strings.IndexByte("lLsS:", cell[len(cell)-1]) >= 0 && sumWord.MatchString(cell)
}

// isBareLot reports whether the row is a lot that leaves its security to the row above.
func (r *row) isBareLot() bool {
	return r.id() == "" && r.detail() != whole || mayBeCode(r.symbol) && lotLabel.MatchString(r.symbol)
}

// position is an owner's holding of one security.
type position struct{ owner, security string }

func (l *Line) position() position { return position{l.Owner, cmp.Or(l.Symbol, l.CUSIP)} }

// dropRepeats removes the rows that list a position again: its lots, or its line in a second table.
func (r *reader) dropRepeats() {
	lines := r.file.Lines
	if !slices.ContainsFunc(lines, func(l Line) bool { return l.layer != lines[0].layer }) {
		return
	}
	sums, coarsest := map[position]map[layer]decimal.Decimal{}, map[position]layer{}
	for _, l := range lines {
		p := l.position()
		if sums[p] == nil {
			sums[p], coarsest[p] = map[layer]decimal.Decimal{}, l.layer
		}
		if sums[p][l.layer] = sums[p][l.layer].Add(l.Quantity); l.layer.detail < coarsest[p].detail {
			coarsest[p] = l.layer
		}
	}
	r.file.Lines = slices.DeleteFunc(lines, func(l Line) bool {
		p := l.position()
		switch top := coarsest[p]; {
		case l.layer == top:
			return false
		case l.layer.detail == lot, sums[p][l.layer].Round(2).Equal(sums[p][top].Round(2)):
			r.notes.add("skipped as lots or repeats", "%s %s, was skipped as a lot or a repeat of what another line counts", r.file.Name, l)
			return true
		default:
			r.notes.add("added to their positions", "%s %s, was added to the other lines of its security; remove it if they count it already", r.file.Name, l)
			return false
		}
	})
}
