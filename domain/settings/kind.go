package settings

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/pelletier/go-toml/v2/unstable"
	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
)

// kind is the values that a setting may take, and how TOML spells them.
type kind[T any] struct {
	// want completes "write ...".
	want  string
	read  func(literal) (T, *refusal)
	write func(T) literal
}

// refusal names the value at fault, which in a list is the one item.
type refusal struct {
	value  literal
	remedy string
}

// scalar is a kind that is read from any of the forms, and written in the first.
func scalar[T any](want string, parse func(string) (T, bool), format func(T) string, forms ...unstable.Kind) kind[T] {
	return kind[T]{
		want: want,
		read: func(l literal) (value T, refused *refusal) {
			if !slices.Contains(forms, l.form) {
				return value, wrongType(l, want)
			}
			value, ok := parse(l.text)
			if !ok {
				return value, &refusal{l, "this value is not possible; write " + want}
			}
			return value, nil
		},
		write: func(value T) literal { return literal{form: forms[0], text: format(value)} },
	}
}

func wrongType(l literal, want string) *refusal {
	return &refusal{l, fmt.Sprintf("%s is the wrong type; write %s", formNames[l.form], want)}
}

// setOf is a list whose order and repeats mean nothing. It is kept sorted.
func setOf[T cmp.Ordered](item kind[T]) kind[[]T] {
	list := listOf(item)
	read := list.read
	list.read = func(l literal) ([]T, *refusal) {
		values, refused := read(l)
		slices.Sort(values)
		return slices.Compact(values), refused
	}
	return list
}

func listOf[T any](item kind[T]) kind[[]T] {
	want := "a list in square brackets, each item " + item.want
	return kind[[]T]{
		want: want,
		read: func(l literal) (values []T, refused *refusal) {
			if l.form != unstable.Array {
				return nil, wrongType(l, want)
			}
			bad := literal{form: unstable.Array}
			for _, each := range l.items {
				value, fault := item.read(each)
				if fault != nil {
					bad.items, refused = append(bad.items, each), cmp.Or(refused, fault)
				}
				values = append(values, value)
			}
			if len(bad.items) > 1 {
				return nil, &refusal{bad, "these items will not do; write each as " + item.want}
			}
			return values, refused
		},
		write: func(values []T) literal {
			l := literal{form: unstable.Array}
			for _, value := range values {
				l.items = append(l.items, item.write(value))
			}
			return l
		},
	}
}

var (
	truth = scalar("true or false, without quotes", accepting(strconv.ParseBool), strconv.FormatBool, unstable.Bool)

	date = scalar(`a date such as "2026-03-02", from 1971 to 2199`,
		accepting(calendar.ParseDate), calendar.Date.String, unstable.String, unstable.LocalDate)

	timeOfDay = scalar(`a New York time from "00:00" to "23:59:59", such as "14:30"`,
		accepting(calendar.ParseTimeOfDay), calendar.TimeOfDay.String, unstable.String, unstable.LocalTime)
)

func accepting[T any](parse func(string) (T, error)) func(string) (T, bool) {
	return func(text string) (T, bool) {
		value, err := parse(text)
		return value, err == nil
	}
}

func within[T cmp.Ordered](least, most T, parse func(string) (T, error)) func(string) (T, bool) {
	return func(text string) (T, bool) {
		value, err := parse(text)
		return value, err == nil && least <= value && value <= most
	}
}

// numeral lets a parser of plain numbers read TOML's 250_000.
func numeral[T any](parse func(string) (T, error)) func(string) (T, error) {
	return func(text string) (T, error) { return parse(strings.ReplaceAll(text, "_", "")) }
}

// phrase is one line of text, of up to longest bytes.
func phrase(longest int) kind[string] {
	parse := func(text string) (string, bool) {
		return text, text != "" && len(text) <= longest && !strings.ContainsFunc(text, unicode.IsControl)
	}
	want := fmt.Sprintf("one line of 1 to %d characters, in quotes", longest)
	return scalar(want, parse, func(text string) string { return text }, unstable.String)
}

func whole(least, most int) kind[int] {
	want := fmt.Sprintf("a whole number from %d to %d", least, most)
	return scalar(want, within(least, most, numeral(strconv.Atoi)), strconv.Itoa, unstable.Integer)
}

// statistic is a parameter of a calculation that is done in floating point.
func statistic(least, most float64) kind[float64] {
	parse := func(text string) (float64, error) { return strconv.ParseFloat(text, 64) }
	format := func(f float64) string { return strconv.FormatFloat(f, 'f', -1, 64) }
	want := fmt.Sprintf("a number from %s to %s", format(least), format(most))
	return scalar(want, within(least, most, numeral(parse)), format, unstable.Float, unstable.Integer)
}

// exact is a rate or a multiple that is applied to money. It is read as a price
// is, which bounds its digits: decimal alone would take 1e999999999.
func exact(least, most int64) kind[decimal.Decimal] {
	inRange := within(money.Price(least)*money.DollarPrice, money.Price(most)*money.DollarPrice, numeral(money.ParsePrice))
	parse := func(text string) (decimal.Decimal, bool) {
		scaled, ok := inRange(text)
		// Going through the shortest text makes equal numbers deeply equal.
		return decimal.RequireFromString(scaled.Decimal().String()), ok
	}
	want := fmt.Sprintf("a number from %d to %d, with at most nine decimals", least, most)
	return scalar(want, parse, decimal.Decimal.String, unstable.Float, unstable.Integer)
}

func amount(least, most money.Amount) kind[money.Amount] {
	want := fmt.Sprintf("dollars from %s to %s, with at most two decimals", least, most)
	return scalar(want, within(least, most, numeral(money.ParseAmount)), money.Amount.String, unstable.Float, unstable.Integer)
}

func price(least, most money.Price) kind[money.Price] {
	want := fmt.Sprintf("a price from %s to %s, with at most nine decimals", least, most)
	return scalar(want, within(least, most, numeral(money.ParsePrice)), money.Price.String, unstable.Float, unstable.Integer)
}

func duration(least, most time.Duration) kind[time.Duration] {
	format := func(d time.Duration) string {
		return strings.NewReplacer("h0m0s", "h", "m0s", "m").Replace(d.String())
	}
	want := fmt.Sprintf("a length of time from %q to %q", format(least), format(most))
	return scalar(want, within(least, most, time.ParseDuration), format, unstable.String)
}

// minutes is a duration that may also be written as a bare number of minutes.
func minutes(least, most time.Duration) kind[time.Duration] {
	k := duration(least, most)
	read := k.read
	k.read = func(l literal) (time.Duration, *refusal) {
		if l.form == unstable.Integer {
			l.form, l.text = unstable.String, l.text+"m"
		}
		return read(l)
	}
	return k
}
