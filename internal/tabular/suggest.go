package tabular

import (
	"strings"
	"unicode"

	"github.com/novate-clearing/novate/domain/spelling"
)

// Suggest returns the entry of known that word is most likely a misspelling
// of, if any is near. Case, spaces and punctuation make no difference, and the
// earlier entry wins a tie.
//
// It allows fewer slips than spelling.Suggest, which only adds a hint to an
// error: a match here refuses a file, and settlement_type is no misspelling.
func Suggest(word string, known []string) (string, bool) {
	typed := []rune(fold(word))
	best, least := "", -1
	for _, candidate := range known {
		meant := []rune(fold(candidate))
		allowed := slips(min(len(typed), len(meant)))
		if max(len(typed)-len(meant), len(meant)-len(typed)) > allowed {
			continue
		}
		if d := spelling.Edits(typed, meant); d <= allowed && (least < 0 || d < least) {
			best, least = candidate, d
		}
	}
	return best, least >= 0
}

// slips is how many typing mistakes a word of n letters is still known by.
func slips(n int) int {
	switch {
	case n < 3:
		return 0
	case n < 8:
		return 1
	default:
		return 2
	}
}

// Fold gives the same text for names that differ only in case, width, spaces and punctuation.
func Fold(name string) string { return fold(name) }

// fold keeps a name's letters and digits, in lower case. It keeps the signs that
// change its meaning too: "haircut %" is a hundred times "haircut", and "close €" is no price in dollars.
func fold(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '%' || unicode.Is(unicode.Sc, r) && r != '$' {
			return r
		}
		return -1
	}, plain(name))
}
