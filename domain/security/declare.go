package security

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/novate-clearing/novate/domain/reject"
)

// Declare returns the ID of the security that a row of securities.csv
// describes. Either cell may be blank, and the first may hold a US ISIN or a
// symbol. When a damaged CUSIP was repaired, the note says how, for the user to
// see. The error is a *reject.Error.
func Declare(cusip, symbol string) (id ID, note string, err error) {
	cusip, symbol = strings.TrimSpace(cusip), strings.TrimSpace(symbol)
	text := upper(cusip)
	switch {
	case cusip == "" && symbol == "":
		return "", "", reject.New(reject.BadField, "cusip", "", "give the security a CUSIP, a US ISIN or a symbol")
	case cusip == "":
		return declareSymbol("symbol", symbol)
	case resemblesISIN(text):
		id, err = parseISIN(text)
	case isScientific(text) || resemblesCUSIP(text):
		if id, note = repair(text); id != "" {
			return id, note, nil
		}
		id, err = ParseCUSIP(text)
	default:
		return declareSymbol("cusip", cusip)
	}
	if err != nil {
		return "", "", reject.New(reject.BadField, "cusip", cusip, declareRemedy(text, err))
	}
	return id, "", nil
}

// repair tries the zeros first: there the check digit is evidence, whereas any
// eight characters can be given one.
func repair(text string) (id ID, note string) {
	if id = withZeros(text); id != "" {
		return id, fmt.Sprintf("CUSIP %s was read as %s: a spreadsheet stored it as a number, which drops leading zeros", text, id)
	}
	if id = withCheckDigit(text); id != "" {
		return id, fmt.Sprintf("CUSIP %s was read as %s: its check digit was missing", text, id)
	}
	return "", ""
}

func declareRemedy(text string, cause error) string {
	if _, ok := asNumber(text); ok {
		return "a spreadsheet may have dropped this CUSIP's leading zeros, but its check digit is wrong with them too; " + keepAsText
	}
	if isScientific(text) {
		return cause.Error()
	}
	return cause.Error() + ", or move it to the symbol column if it is a symbol"
}

func declareSymbol(field, symbol string) (id ID, note string, err error) {
	const longest = 64
	unprintable := func(c rune) bool { return c == utf8.RuneError || !unicode.IsPrint(c) }
	alphanumeric := func(c rune) bool { return unicode.IsLetter(c) || unicode.IsDigit(c) }
	if len(symbol) > longest || strings.ContainsFunc(symbol, unprintable) || !strings.ContainsFunc(symbol, alphanumeric) {
		return "", "", reject.New(reject.BadField, field, symbol,
			fmt.Sprintf("a symbol has a letter or digit, and at most %d printable characters; correct it or leave it blank", longest))
	}
	return ID(symbol), "", nil
}
