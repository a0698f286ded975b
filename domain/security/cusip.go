package security

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"
)

// A CUSIP is six characters for the issuer, two for the issue, and a check digit.
const (
	cusipLength = 9
	baseLength  = cusipLength - 1
	isinLength  = 12

	// alphabet lists a CUSIP's characters by value. The last three mark private placements.
	alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ*@#"
)

// ParseCUSIP reads nine characters, in either case, that end in their check digit.
func ParseCUSIP(text string) (ID, error) {
	text = upper(text)
	if isScientific(text) {
		return "", errors.New(scientificRemedy)
	}
	for _, c := range text {
		if !strings.ContainsRune(alphabet, c) {
			return "", fmt.Errorf("a CUSIP cannot contain %q; use only digits, letters, *, @ and #", c)
		}
	}
	if len(text) != cusipLength {
		return "", fmt.Errorf("a CUSIP has nine characters, not %d; send it whole, with its leading zeros and check digit", len(text))
	}
	if want, _ := CheckDigit(text[:baseLength]); text[baseLength] != want {
		return "", fmt.Errorf("the check digit is %c, but the first eight characters call for %c; look for a mistyped character",
			text[baseLength], want)
	}
	return ID(text), nil
}

// CheckDigit returns the character, '0' to '9', that completes the first eight
// of a CUSIP. It reports false if base is not eight such characters.
func CheckDigit(base string) (byte, bool) {
	if len(base) != baseLength {
		return 0, false
	}
	sum := 0
	for i, c := range []byte(upper(base)) {
		value := strings.IndexByte(alphabet, c)
		if value < 0 {
			return 0, false
		}
		value *= 1 + i%2
		sum += value/10 + value%10
	}
	return alphabet[(10-sum%10)%10], true
}

func isCUSIP(text string) bool {
	if len(text) != cusipLength {
		return false
	}
	want, ok := CheckDigit(text[:baseLength])
	return ok && text[baseLength] == want
}

// resemblesCUSIP tells a faulty CUSIP from a symbol. An issuer's number starts
// with three digits, or abroad with a letter and two, as no ticker does.
func resemblesCUSIP(text string) bool {
	const shortestNumber = 5 // even the first issuers' CUSIPs keep this many without their zeros
	if len(text) == cusipLength && isDigits(text[baseLength:]) && strings.Trim(text, alphabet) == "" {
		return true
	}
	if digits, ok := asNumber(text); ok {
		return len(digits) >= shortestNumber
	}
	return len(text) >= baseLength && isDigits(text[1:3])
}

// resemblesISIN accepts any US ISIN, sound or not, and a sound one of another country.
func resemblesISIN(text string) bool {
	if len(text) != isinLength || strings.Trim(text[:2], alphabet[10:36]) != "" || !isDigits(text[isinLength-1:]) {
		return false
	}
	return text[:2] == "US" || passesLuhn(text)
}

// parseISIN returns the CUSIP inside a text that resembles an ISIN.
func parseISIN(text string) (ID, error) {
	inner := text[2 : 2+cusipLength]
	switch {
	case text[:2] != "US":
		return "", errors.New("only US ISINs are read; send the security's CUSIP or symbol")
	case !passesLuhn(text) || !isCUSIP(inner):
		return "", errors.New("this ISIN fails its check digits; look for a mistyped character")
	}
	return ID(inner), nil
}

// passesLuhn applies ISO 6166's check, in which a letter stands for two digits.
func passesLuhn(isin string) bool {
	sum, weight := 0, 1
	add := func(digit int) {
		sum += digit*weight/10 + digit*weight%10
		weight = 3 - weight
	}
	for i := len(isin) - 1; i >= 0; i-- {
		value := strings.IndexByte(alphabet[:36], isin[i])
		if value < 0 {
			return false
		}
		add(value % 10)
		if value >= 10 {
			add(value / 10)
		}
	}
	return sum%10 == 0
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, alphabet[:10]) == "" }

// upper leaves all but ASCII alone, so that no foreign letter turns into a valid one.
func upper(text string) string {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return text
		}
	}
	return strings.ToUpper(text)
}
