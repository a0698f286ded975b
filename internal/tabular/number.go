package tabular

import (
	"cmp"
	"strconv"
	"strings"
)

// maxExponent bounds the digits that 1E+n can ask for.
const maxExponent = 30

// scanPlain reports whether cell is in the form -1234.5, and if so whether it
// is like 1.234, whose point could separate thousands.
func scanPlain(cell string) (ok, groupable bool) {
	cell = strings.TrimPrefix(cell, "-")
	whole := countDigits(cell)
	if whole == 0 || whole == len(cell) {
		return whole > 0, false
	}
	places := len(cell) - whole - 1
	ok = cell[whole] == '.' && places > 0 && countDigits(cell[whole+1:]) == places
	return ok, ok && places == 3 && whole <= 3 && cell[0] != '0'
}

// readings gives cell's value with a decimal point and with a decimal comma, each blank if it has none.
func readings(cell string) (point, comma string) {
	text := plain(cell)
	point, _ = readNumber(text, '.')
	comma, _ = readNumber(text, ',')
	return point, comma
}

// readNumber gives the canonical form of a number in plain text, whose decimal mark is given.
func readNumber(text string, mark byte) (string, bool) {
	sign, text, ok := cutSign(text)
	if !ok {
		return "", false
	}
	mantissa, exponent, scientific := strings.Cut(text, "e")
	whole, fraction, _ := strings.Cut(mantissa, string(mark))
	if !scientific {
		whole = ungroup(whole)
	}
	if whole == "" && fraction == "" || countDigits(whole) < len(whole) || countDigits(fraction) < len(fraction) {
		return "", false
	}
	if scientific {
		n, err := strconv.Atoi(exponent)
		if err != nil || n < -maxExponent || n > maxExponent {
			return "", false
		}
		whole, fraction = shift(whole, fraction, n)
	}
	if fraction == "" {
		return sign + cmp.Or(whole, "0"), true
	}
	return sign + cmp.Or(whole, "0") + "." + fraction, true
}

// cutSign takes off at most one sign and one name of the dollar, in either order.
func cutSign(text string) (sign, digits string, ok bool) {
	text, named := cutDollar(text)
	last := len(text) - 1
	switch {
	case text == "":
		return "", "", false
	case text[0] == '(' && text[last] == ')':
		sign, text = "-", text[1:last]
	case text[0] == '-':
		sign, text = "-", text[1:]
	case text[0] == '+':
		text = text[1:]
	case text[last] == '-':
		sign, text = "-", text[:last]
	}
	if text = strings.TrimSpace(text); !named {
		text, _ = cutDollar(text)
	}
	return sign, text, true
}

func cutDollar(text string) (string, bool) {
	for _, name := range []string{"us$", "usd", "$"} {
		if rest, ok := strings.CutPrefix(text, name); ok {
			return strings.TrimSpace(rest), true
		}
		if rest, ok := strings.CutSuffix(text, name); ok {
			return strings.TrimSpace(rest), true
		}
	}
	return text, false
}

// ungroup drops thousands separators, if they are all alike and in their places.
func ungroup(whole string) string {
	first := countDigits(whole)
	if first == 0 || first > 3 || first == len(whole) || whole[0] == '0' || strings.IndexByte(",. '", whole[first]) < 0 {
		return whole
	}
	separator := whole[first : first+1]
	for rest := whole[first:]; rest != ""; rest = rest[4:] {
		if !strings.HasPrefix(rest, separator) || countDigits(rest[1:]) != 3 {
			return whole
		}
	}
	return strings.ReplaceAll(whole, separator, "")
}

// shift moves the decimal point n places to the right.
func shift(whole, fraction string, n int) (string, string) {
	digits, point := whole+fraction, len(whole)+n
	digits = strings.Repeat("0", max(0, -point)) + digits + strings.Repeat("0", max(0, point-len(digits)))
	point = max(0, point)
	return strings.TrimLeft(digits[:point], "0"), strings.TrimRight(digits[point:], "0")
}
