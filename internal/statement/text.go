package statement

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var (
	totalWord  = regexp.MustCompile(`(?i)\b(sub-?)?totals?\b`)
	totalLabel = regexp.MustCompile(`(?i)^((grand|sub|account|portfolio)[- ]?)?totals?:?$|^(sum|count|all accounts)$`)
	undivided  = regexp.MustCompile(`^[^,;|\t:$]{0,40}([|\t]|[,;]\S).*\d`)
)

func (r *row) isTotal() bool {
	switch {
	case r.table.tagged && len(r.Written) > 1 && r.Written[1] != "Data", r.table.Headings[0] == "HEADER" && r.Written[0] != "DATA",
		matches(totalLevel, r.word(colLevel)), matches(totalLabel, r.Cells[colAccount]):
		return true
	case r.id() == "":
		return slices.ContainsFunc(r.Written, r.saysTotal)
	// SUM is a ticker too.
	case r.symbol == "SUM":
		return r.name == "" && r.value != 0 && r.price == 0
	default:
		return strings.Contains(r.symbol, "TOTAL") && !isCUSIP(r.line.CUSIP) && r.saysTotal(r.symbol)
	}
}

// saysTotal is false for the name of a fund that has the word in it, since that has a price.
func (r *row) saysTotal(cell string) bool {
	return totalLabel.MatchString(cell) || r.price == 0 && totalWord.MatchString(cell)
}

// isText reports whether the line is a label or a remark, and not a row that lacks its figures.
func (r *row) isText() bool {
	if isNumber(r.Cells[colQuantity]) || r.price != 0 || r.value != 0 || r.figure(colAmount) != 0 {
		return false
	}
	id := r.id()
	switch {
	case len(r.Written) == 1:
		return true
	case id == "":
		return r.cell(colQuantity) == "" || strings.Contains(r.Cells[colQuantity], " ")
	case strings.Contains(id, " ") && (r.cell(colQuantity) == "" || len(strings.Fields(id)) > 2) || strings.HasSuffix(id, ":"):
		return !cashName.MatchString(r.symbol) && !optionSymbol.MatchString(r.symbol)
	default:
		// A detail of a title is two cells, such as Stock and a dash.
		key := strings.TrimSuffix(r.Written[0], ":")
		return len(r.Written) == 2 && (keyedOwner.MatchString(key+": "+r.Written[1]) || key == id && id != r.symbol && len(r.table.Headings) > 2)
	}
}

// isUndivided reports whether a lone cell is a row that was quoted whole, or has another delimiter.
func isUndivided(cell string) bool {
	const fewWords = 20
	return undivided.MatchString(cell) && len(strings.Fields(cell)) < fewWords && !asOf.MatchString(cell)
}

func (r *reader) takeText(w *row) {
	const fewColumns = 3
	first := w.Written[0]
	if len(w.Written) == 1 && isUndivided(first) {
		r.failRow(w, "the whole row is in one cell; divide it as the header is, without quotes around it")
		return
	}
	r.failLone()
	if len(w.Written) == 1 && w.id() != "" && !isAssetLabel(w.symbol) &&
		(isTicker(first) || len(w.table.Headings) <= fewColumns && !strings.Contains(first, " ")) {
		r.lone = r.fault(w, colQuantity, fmt.Sprintf("fill it in; or if %s names an account or a fund, write Account: %[1]s", printable(first)))
		r.above = Omission{Line: w.line}
	}
	r.section.read(w.Written)
	r.skip(w.ReportLine, "is a label or a remark and was skipped")
}

func (r *reader) failLone() {
	if r.lone != nil {
		r.file.Faults, r.lone = append(r.file.Faults, r.lone), nil
	}
}

// isBalance reports whether the row is only a sum of money, as a subtotal or accrued interest is.
func (r *row) isBalance() bool {
	return r.value != 0 && r.price == 0 && r.cell(colQuantity) == "" &&
		(r.table.has(colPrice) || strings.Contains(r.symbol, " ") || isAssetLabel(r.symbol))
}

func (r *reader) takeBalance(w *row) {
	if isAssetLabel(w.symbol) || namesAccount(w.id()) {
		r.section.read([]string{w.id()})
	}
	r.skip(w.ReportLine, "is a sum of money with no quantity or price, and was skipped")
}
