package security

import (
	"regexp"
	"strings"
)

// A spreadsheet takes many CUSIPs for numbers: it drops the zeros of 037833100,
// and reads 87612E106 as a power of ten. Some vendors leave the check digit off.

const (
	keepAsText       = "format the column as text and enter the CUSIP again"
	scientificRemedy = "a spreadsheet turned this CUSIP into a number in scientific notation, which cannot be undone; " + keepAsText
)

var scientific = regexp.MustCompile(`^\d+([.,]\d+E[+-]?|E[+-])\d+$`)

func isScientific(text string) bool { return scientific.MatchString(text) }

// asNumber returns the digits of a CUSIP that may have been stored as a number.
// A data frame writes such a number with ".0".
func asNumber(text string) (digits string, ok bool) {
	digits = strings.TrimSuffix(text, ".0")
	return digits, len(text) > 0 && text[0] != '0' && isDigits(digits) &&
		(len(digits) < cusipLength || len(digits) == cusipLength && digits != text)
}

// withZeros returns the CUSIP that text was before it became a number, or blank.
func withZeros(text string) ID {
	digits, ok := asNumber(text)
	if !ok {
		return ""
	}
	if padded := strings.Repeat("0", cusipLength-len(digits)) + digits; isCUSIP(padded) {
		return ID(padded)
	}
	return ""
}

// withCheckDigit returns the CUSIP that text is the first eight characters of, or blank.
func withCheckDigit(text string) ID {
	digit, ok := CheckDigit(text)
	if !ok {
		return ""
	}
	return ID(text + string(rune(digit)))
}

// MayBeDamaged reports whether name could be a CUSIP without its zeros or its check digit.
func (name Identifier) MayBeDamaged() bool {
	_, numeric := asNumber(string(name))
	return numeric || len(name) == baseLength
}

// IsCut reports whether name is a CUSIP's first eight characters, and cannot be one that lost a zero.
func (name Identifier) IsCut() bool {
	text := name.normal()
	_, numeric := asNumber(text)
	return !numeric && resemblesCUSIP(text) && withCheckDigit(text) != ""
}
