package tabular

import (
	"strings"
	"unicode"
)

// Suggest returns the entry of known that word is most likely a misspelling
// of, if any is near. Case, spaces and punctuation make no difference, and the
// earlier entry wins a tie.
func Suggest(word string, known []string) (string, bool) {
	typed := []rune(fold(word))
	best, least := "", -1
	for _, candidate := range known {
		meant := []rune(fold(candidate))
		allowed := slips(min(len(typed), len(meant)))
		if max(len(typed)-len(meant), len(meant)-len(typed)) > allowed {
			continue
		}
		if d := distance(typed, meant); d <= allowed && (least < 0 || d < least) {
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

// distance counts the insertions, deletions, changes and swaps of neighbours between a and b.
func distance(a, b []rune) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range b {
			change := old[j]
			if a[i] != b[j] {
				change++
			}
			row[j+1] = min(change, old[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}

// fold keeps a name's letters and digits, in lower case. It keeps a percent
// sign too, since "haircut %" is a hundred times "haircut".
func fold(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '%' {
			return r
		}
		return -1
	}, plain(name))
}
