package input

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/tabular"
)

// maxID is the length of the longest id, in bytes.
const maxID = 64

// wholeRow stands for the field in a fault that no one column has.
const wholeRow = "row"

// fields reads the cells of one row by column name. It keeps every fault and
// goes on, so that a decoder reads as a list of its fields. A blank cell gives
// the zero value; need says which must not be blank.
type fields struct {
	schema tabular.Schema
	cells  []string
	faults []*reject.Error
}

func read(row Row) fields {
	f := fields{schema: row.Kind.Schema(), cells: row.Cells}
	if row.Fault != "" {
		f.faults = append(f.faults, reject.New(reject.BadField, wholeRow, strings.Join(row.Cells, ","), row.Fault))
	}
	return f
}

// err returns the first fault, which is all that a rejected event reports.
func (f *fields) err() error {
	if len(f.faults) == 0 {
		return nil
	}
	return f.faults[0]
}

// all returns every fault, so that a reference file can be mended in one go.
func (f *fields) all() error {
	if len(f.faults) == 0 {
		return nil
	}
	errs := make([]error, len(f.faults))
	for i, fault := range f.faults {
		errs[i] = fault
	}
	return errors.Join(errs...)
}

// Faults takes a reader's error apart into one fault per field.
func Faults(row Row, err error) tabular.Faults {
	errs := []error{err}
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		errs = joined.Unwrap()
	}
	var faults tabular.Faults
	for _, err := range errs {
		r, ok := errors.AsType[*reject.Error](err)
		if !ok {
			continue
		}
		fault := &tabular.Fault{File: row.File, Line: row.Line, Remedy: r.Remedy}
		if r.Field != wholeRow {
			fault.Column, fault.Value = r.Field, r.Value
		}
		faults = append(faults, fault)
	}
	return faults
}

// ok reports whether the column has no fault so far.
func (f *fields) ok(column string) bool {
	return !slices.ContainsFunc(f.faults, func(r *reject.Error) bool { return r.Field == column })
}

// keep adds the domain's refusal of a value, if it is one.
func (f *fields) keep(err error) {
	if r, ok := errors.AsType[*reject.Error](err); ok {
		f.faults = append(f.faults, r)
	}
}

func (f *fields) fail(code reject.Code, column, remedy string) {
	f.faults = append(f.faults, reject.New(code, column, f.text(column), remedy))
}

func (f *fields) text(column string) string {
	for i := range f.schema {
		if f.schema[i].Name != column {
			continue
		}
		// A row journaled by an earlier release lacks the columns added since.
		if i >= len(f.cells) {
			return ""
		}
		return f.cells[i]
	}
	panic("input: no column " + column)
}

func (f *fields) need(columns ...string) {
	for _, column := range columns {
		if f.text(column) == "" {
			f.fail(reject.BadField, column, "fill it in")
		}
	}
}

// id reads an identifier, which the books index and reports print on one line.
func id[T ~string](f *fields, column string) T {
	text := f.text(column)
	if len(text) > maxID || !utf8.ValidString(text) || strings.ContainsFunc(text, unicode.IsControl) {
		f.fail(reject.BadField, column, fmt.Sprintf("use at most %d bytes of plain text, on one line", maxID))
	}
	return T(text)
}

// word reads one of the given words.
func word[T ~string](f *fields, column string, words ...T) T {
	text := T(f.text(column))
	if text == "" || slices.Contains(words, text) {
		return text
	}
	list := make([]string, len(words))
	for i, w := range words {
		list[i] = string(w)
	}
	f.fail(reject.BadField, column, "write one of "+strings.Join(list, ", "))
	return ""
}

func (f *fields) mark(column string) bool { return word(f, column, "yes", "no") == "yes" }

func (f *fields) date(column string) calendar.Date {
	text := f.text(column)
	if text == "" {
		return 0
	}
	date, err := calendar.ParseDate(text)
	if err != nil {
		f.fail(reject.BadField, column, "write a date such as 2026-03-02, from 1971 to 2199")
	}
	return date
}

func (f *fields) instant(column string) calendar.Instant {
	text := f.text(column)
	if text == "" {
		return 0
	}
	at, err := calendar.ParseInstant(text)
	if err != nil {
		f.fail(reject.BadField, column, "write a date and time such as 2026-03-02 15:59:00")
	}
	return at
}

func (f *fields) quantity(column string) money.Quantity {
	return number(f, column, money.ParseQuantity, limits{
		precision: reject.BadQuantity, decimals: "send a whole number",
		size: reject.BadQuantity, largest: money.MaxQuantity,
	})
}

var (
	priceLimits = limits{
		precision: reject.BadField, decimals: "round it to nine decimals",
		size: reject.BadPrice, largest: money.MaxPrice,
	}
	amountLimits = limits{
		precision: reject.BadField, decimals: "round it to the cent",
		size: reject.BadPrice, largest: money.MaxAmount,
	}
)

func (f *fields) price(column string) money.Price {
	return number(f, column, money.ParsePrice, priceLimits)
}

// marketPrice reads a close or a quote.
func (f *fields) marketPrice(column string) money.Price {
	return number(f, column, money.ParseClose, priceLimits)
}

func (f *fields) amount(column string) money.Amount {
	return number(f, column, money.ParseAmount, amountLimits)
}

// limits says how to refuse a number that is too fine or too large.
type limits struct {
	precision reject.Code
	decimals  string
	size      reject.Code
	largest   fmt.Stringer
}

func number[T ~int64](f *fields, column string, parse func(string) (T, error), l limits) T {
	text := f.text(column)
	if text == "" {
		return 0
	}
	n, err := parse(text)
	switch {
	case err == nil:
	case errors.Is(err, money.ErrPrecision):
		f.fail(l.precision, column, l.decimals)
	case errors.Is(err, money.ErrRange):
		f.keep(reject.Oversize(l.size, column, text, "send at most "+l.largest.String()))
	default:
		f.fail(reject.BadField, column, "write a number in digits, such as 1200")
	}
	return n
}
