package statement

import (
	"regexp"
	"strings"

	"github.com/novate-clearing/novate/domain/security"
)

const (
	digits  = "0123456789"
	letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
)

func isDigits(text string) bool { return isBetween(text, '0', '9') }

func isLetters(text string) bool { return isBetween(text, 'A', 'Z') }

func isBetween(text string, first, last byte) bool {
	for _, c := range []byte(text) {
		if c < first || c > last {
			return false
		}
	}
	return text != ""
}

// isPlain reports whether text is capitals and digits alone.
func isPlain(text string) bool {
	for _, c := range []byte(text) {
		if (c < 'A' || c > 'Z') && (c < '0' || c > '9') {
			return false
		}
	}
	return true
}

// matches spares a pattern the cells that are blank, as most are.
func matches(pattern *regexp.Regexp, text string) bool {
	return text != "" && pattern.MatchString(text)
}

func isCUSIP(text string) bool {
	s := security.Security{ID: security.ID(text)}
	return s.HasCUSIP()
}

// isDebtCUSIP goes by the custom that the two characters for the issue are digits for shares alone.
func isDebtCUSIP(text string) bool { return isCUSIP(text) && !isDigits(text[6:8]) }

// regainsZeros reports whether text is a CUSIP once it has its leading zeros.
func regainsZeros(text string) bool {
	const length = 9
	return len(text) < length && isDigits(text) && isCUSIP(strings.Repeat("0", length-len(text))+text)
}

// isSEDOL reports whether text is seven characters that end in the London Stock Exchange's check digit.
func isSEDOL(text string) bool {
	weights := [...]int{1, 3, 1, 7, 3, 9, 1}
	if len(text) != len(weights) || !isPlain(text) || strings.ContainsAny(text, "AEIOU") || !isDigits(text[6:]) {
		return false
	}
	sum := 0
	for i, weight := range weights {
		sum += weight * strings.IndexByte(digits+letters, text[i])
	}
	return sum%10 == 0 && (text[0] == 'B' || isDigits(text))
}

func hasISINShape(text string) bool {
	const length = 12
	return len(text) == length && isPlain(text) && isLetters(text[:2]) && isDigits(text[length-1:])
}

// isForeignISIN does not test the check digit, since the row is left out or goes by its ticker either way.
func isForeignISIN(text string) bool {
	return hasISINShape(text) && !strings.HasPrefix(text, "US") && !strings.HasPrefix(text, "BBG")
}

// isTicker reports whether text, in upper case, has the form of a US stock's symbol.
func isTicker(text string) bool {
	const longest = 5
	if n := len(text); n > 2 && strings.IndexByte("-./ ", text[n-2]) >= 0 && isLetters(text[n-1:]) {
		text = text[:n-2]
	}
	return len(text) <= longest && isLetters(text)
}
