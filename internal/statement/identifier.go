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

func consistsOf(text, alphabet string) bool {
	for i := range len(text) {
		if strings.IndexByte(alphabet, text[i]) < 0 {
			return false
		}
	}
	return text != ""
}

func isCUSIP(text string) bool {
	s := security.Security{ID: security.ID(text)}
	return s.HasCUSIP()
}

// isDebtCUSIP goes by the custom that the two characters for the issue are digits for shares alone.
func isDebtCUSIP(text string) bool { return isCUSIP(text) && !consistsOf(text[6:8], digits) }

// regainsZeros reports whether text is a CUSIP once it has its leading zeros.
func regainsZeros(text string) bool {
	const length = 9
	return len(text) < length && consistsOf(text, digits) && isCUSIP(strings.Repeat("0", length-len(text))+text)
}

// isSEDOL reports whether text is seven characters that end in the London Stock Exchange's check digit.
func isSEDOL(text string) bool {
	weights := [...]int{1, 3, 1, 7, 3, 9, 1}
	if len(text) != len(weights) || !consistsOf(text, digits+"BCDFGHJKLMNPQRSTVWXYZ") || !consistsOf(text[6:], digits) {
		return false
	}
	sum := 0
	for i, weight := range weights {
		sum += weight * strings.IndexByte(digits+letters, text[i])
	}
	return sum%10 == 0 && (text[0] == 'B' || consistsOf(text, digits))
}

var isinShape = regexp.MustCompile(`^[A-Z]{2}[A-Z\d]{9}\d$`)

// isForeignISIN does not test the check digit, since the row is left out or goes by its ticker either way.
func isForeignISIN(text string) bool {
	return isinShape.MatchString(text) && !strings.HasPrefix(text, "US") && !strings.HasPrefix(text, "BBG")
}

var tickerShape = regexp.MustCompile(`^[A-Z]{1,5}([-./ ][A-Z])?$`)

// isTicker reports whether text, in upper case, has the form of a US stock's symbol.
func isTicker(text string) bool { return tickerShape.MatchString(text) }
