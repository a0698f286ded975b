package money

import (
	"errors"
	"strconv"
	"strings"
)

// Why a text is not a figure.
var (
	ErrSyntax    = errors.New("not a number")
	ErrPrecision = errors.New("too many decimals")
	ErrRange     = errors.New("too large")
)

const (
	amountPlaces = 2
	pricePlaces  = 9
)

// ParseAmount reads a plain decimal number of dollars, up to MaxAmount either way.
func ParseAmount(text string) (Amount, error) {
	n, err := parse(text, amountPlaces, int64(MaxAmount))
	return Amount(n), err
}

// ParsePrice reads a plain decimal number with up to nine decimals, up to MaxPrice either way.
func ParsePrice(text string) (Price, error) {
	n, err := parse(text, pricePlaces, int64(MaxPrice))
	return Price(n), err
}

// ParseClose is ParsePrice for market data, where decimals past the ninth are
// floating-point noise: it rounds them off.
func ParseClose(text string) (Price, error) {
	price, err := ParsePrice(text)
	if !errors.Is(err, ErrPrecision) {
		return price, err
	}
	cut := strings.IndexByte(text, '.') + 1 + pricePlaces
	price, err = ParsePrice(text[:cut])
	switch {
	case err != nil || text[cut] < '5':
		return price, err
	case max(price, -price) == MaxPrice:
		return 0, ErrRange
	case text[0] == '-':
		return price - 1, nil
	default:
		return price + 1, nil
	}
}

// ParseQuantity reads a whole number, up to MaxQuantity either way. "100.00" is whole.
func ParseQuantity(text string) (Quantity, error) {
	n, err := parse(text, 0, int64(MaxQuantity))
	return Quantity(n), err
}

// parse reads [sign]digits[.digits] as an integer scaled by 10^places.
func parse(text string, places int, limit int64) (int64, error) {
	negative := strings.HasPrefix(text, "-")
	if negative || strings.HasPrefix(text, "+") {
		text = text[1:]
	}
	whole, fraction, _ := strings.Cut(text, ".")
	if len(whole)+len(fraction) == 0 || !allDigits(whole) || !allDigits(fraction) {
		return 0, ErrSyntax
	}
	if len(fraction) > places && strings.TrimRight(fraction[places:], "0") != "" {
		return 0, ErrPrecision
	}
	var n int64
	for i := range len(whole) + places {
		var digit int64
		if i < len(whole) {
			digit = int64(whole[i] - '0')
		} else if j := i - len(whole); j < len(fraction) {
			digit = int64(fraction[j] - '0')
		}
		if n > (limit-digit)/10 {
			return 0, ErrRange
		}
		n = n*10 + digit
	}
	if negative {
		n = -n
	}
	return n, nil
}

func allDigits(text string) bool {
	for i := range len(text) {
		if text[i] < '0' || text[i] > '9' {
			return false
		}
	}
	return true
}

// format writes n / 10^places, and drops trailing zeros down to least decimals.
func format(n int64, places, least int) string {
	if places == 0 {
		return strconv.FormatInt(n, 10)
	}
	var buf [24]byte
	start, rest := len(buf), uint64(max(n, -n))
	for written := 0; rest > 0 || written <= places; written++ {
		if written == places {
			start--
			buf[start] = '.'
		}
		start--
		buf[start] = byte('0' + rest%10)
		rest /= 10
	}
	if n < 0 {
		start--
		buf[start] = '-'
	}
	end := len(buf)
	for ; places > least && buf[end-1] == '0'; places-- {
		end--
	}
	return string(buf[start:end])
}

// Grouped puts thousands separators into a figure's text, for people to read.
func Grouped(figure string) string {
	digits := strings.TrimPrefix(figure, "-")
	sign := figure[:len(figure)-len(digits)]
	whole, _, _ := strings.Cut(digits, ".")
	for i := len(whole) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return sign + digits
}
