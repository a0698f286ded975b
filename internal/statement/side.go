package statement

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/internal/tabular"
)

// side is the sign that a word gives a quantity, or zero.
type side int

const (
	long  side = 1
	short side = -1
)

// The patterns of this file are matched against upper case, with spaces for underscores.
var (
	buyWord  = regexp.MustCompile(`^(YOU |MARKET |LIMIT |STOP )?(BUY|BOUGHT|BOT|PURCHASED?|COVER|REINVEST\w*)\b|^SHORT COVER|^(B|BY|BC|BTO|BTC|L|LONG)$`)
	sellWord = regexp.MustCompile(`^(YOU |MARKET |LIMIT |STOP )?(SELL|SOLD|SLD|SALE|SHORT ?(SALE|SELL))\b|^(S|SL|SS|SSHORT|SELLSHORT|STO|STC|SHORT)$`)
	// Only the past tense, or a verb before a number, is sure to be no part of a name.
	tradeVerb = regexp.MustCompile(`^(YOU )?(BOUGHT|SOLD)\b|^(BOT|SLD|BUY|SELL) [-+]?\d`)
	undoing   = regexp.MustCompile(`\b(CANCEL\w*|CXL|CORRECT\w*)\b|\(CA\.\)`)
	unfilled  = regexp.MustCompile(`^(CANCEL\w*|REJECTED|EXPIRED|FAILED)\b`)
	otherDeed = regexp.MustCompile(`DIV\b|DIVIDEND|INTEREST|\b(FEES?|TAX|GAIN|SPL|ACH|WIRE)\b|TRANSFER|JOURNAL|DEPOSIT|WITHDRAW|SPLIT|MERGER|SPIN|SWEEP|DISTRIBUTION|EXPIR|RECEIVE|DELIVER`)
	// Long and short are also how long a lot has been held, and buy and sell an analyst's advice.
	noSideHeading = regexp.MustCompile(`(?i)name|term|period|gain|tax|rating|recommend|analyst|opinion|signal|consensus|duration`)
)

func sideOf(word string) side {
	switch {
	case word == "":
		return 0
	case buyWord.MatchString(word):
		return long
	case sellWord.MatchString(word):
		return short
	default:
		return 0
	}
}

func (r *row) word(c column) string {
	if r.Cells[c] == "" {
		return ""
	}
	return strings.ReplaceAll(r.upper(c), "_", " ")
}

// side returns the row's side and the column that gives it. An action comes first, as in a sale out of a long position.
func (r *row) side() (side, column) {
	for _, c := range [...]column{colAction, colSide, colType} {
		// Under Type a single letter may mean anything.
		if word := r.word(c); c != colType || len(word) > 1 {
			if s := sideOf(word); s != 0 {
				return s, c
			}
		}
	}
	// Beside a quantity, Short may be a mark.
	if word := r.upper(colShort); sideOf(word) == short || slices.Contains([]string{"Y", "YES", "TRUE", "X"}, word) {
		return short, colShort
	}
	// Position is a quantity, unless another column is.
	for _, at := range r.table.Unused {
		if at < len(r.Written) && strings.EqualFold(r.table.Headings[at], "position") {
			return sideOf(strings.ToUpper(r.Written[at])), colSide
		}
	}
	if matches(tradeVerb, r.name) {
		return sideOf(r.name), colName
	}
	return 0, colSide
}

// isNoTrade reports whether a row is a dividend, a transfer, an order that lapsed or the like.
func (r *row) isNoTrade() bool {
	if r.table.content == holdings && !r.table.has(colStatus) {
		return false
	}
	s, c := r.side()
	switch deed := r.word(colAction) + " " + r.word(colType); {
	case unfilled.MatchString(r.word(colStatus)):
		return true
	case r.table.content == holdings:
		return false
	case r.quantity == 0 && r.cell(colQuantity) == "" || isNumber(r.Cells[colQuantity]) && r.quantity == 0:
		return s == 0 && (r.cell(colAction) != "" || r.cell(colType) != "" || r.name != "") || strings.HasPrefix(r.word(c), "REINVEST")
	default:
		return s == 0 && otherDeed.MatchString(deed)
	}
}

// unreadSide returns the heading and the cell of a column that is not read, but seems to give the row's side.
// Outside a blotter, a lone S may mean anything.
func (r *row) unreadSide(purpose Purpose) (heading, cell string) {
	shortest := len("SLD")
	if purpose == Trades {
		shortest = len("S")
	}
	for _, at := range r.table.Unused {
		if at >= len(r.Written) || len(r.Written[at]) < shortest || len(r.Written[at]) > len("SELL TO CLOSE") || strings.EqualFold(r.Written[at], r.symbol) {
			continue
		}
		if sideOf(strings.ToUpper(r.Written[at])) == short && !noSideHeading.MatchString(r.table.Headings[at]) {
			return r.table.Headings[at], r.Written[at]
		}
	}
	return "", ""
}

// sign gives the quantity the sign that the row's words or its value call for.
func (r *reader) sign(w *row) bool {
	const remedy = "write buy, sell, long or short; or remove the row if it is no position and no trade"
	l := &w.line
	s, c := w.side()
	l.Sided = s != 0
	switch heading, cell := w.unreadSide(r.Purpose); {
	case s != 0 && c != colName && undoing.MatchString(w.word(c)):
		r.fail(w, c, "this undoes another trade; remove both rows")
	case s == long && w.quantity < 0:
		r.fail(w, colQuantity, fmt.Sprintf("it is below zero, but %s says %s; correct one of the two", w.table.heading(c), printable(w.Cells[c])))
	case s == 0 && w.cell(colSide) != "":
		r.fail(w, colSide, remedy)
	case s == 0 && w.cell(colAction) != "" && !r.hasParties(w):
		r.fail(w, colAction, remedy)
	case s == 0 && heading != "" && w.quantity > 0 && !r.signed && !r.hasParties(w):
		r.file.Faults = append(r.file.Faults, &tabular.Fault{
			File: r.file.Name, Line: l.Number, Column: heading, Value: cell,
			Remedy: "this seems to be the row's side; head the column side if so, and otherwise remove it",
		})
	case s == 0 && r.Purpose == Trades && r.file.Owners != Members && !r.signed && w.figure(colAmount) < 0 && !r.hasParties(w):
		r.fail(w, colAmount, "only its sign tells a purchase from a sale; add a column side, or give each sale a quantity below zero")
	case s == short:
		l.Quantity = l.Quantity.Abs().Neg()
		return true
	case s == 0 && w.quantity > 0 && r.section.side == short:
		r.notes.add("read as shorts", "%s %s, was read as a short, as the label above it says", r.file.Name, *l)
		l.Quantity = l.Quantity.Neg()
		return true
	case s == 0 && w.table.content == holdings && r.Purpose != Trades && w.quantity > 0 && w.value < 0:
		r.notes.add("read as shorts", "%s %s, was read as a short, since its value is below zero", r.file.Name, *l)
		l.Quantity = l.Quantity.Neg()
		return true
	default:
		return true
	}
	return false
}

// hasParties reports whether the caller's own columns say who buys and who sells.
func (r *reader) hasParties(w *row) bool {
	for i, c := range r.Own {
		if slices.Contains(r.Parties, c.Name) && w.Cells[len(Columns)+i] != "" {
			return true
		}
	}
	return false
}
