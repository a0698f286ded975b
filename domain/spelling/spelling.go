// Package spelling finds the name that a mistyped one was meant to be.
package spelling

import "strings"

// Suggest returns the known name nearest to word, whatever their case, if it is
// near enough to be a slip: one edit in three letters, and three at most. Of
// names equally near, it returns the first.
func Suggest(word string, known []string) (string, bool) {
	const mostEdits = 3
	typed := []rune(strings.ToLower(word))
	if len(typed) == 0 {
		return "", false
	}
	nearest, found := "", false
	allowed := min(len(typed)/3, mostEdits)
	for _, name := range known {
		meant := []rune(strings.ToLower(name))
		if max(len(typed)-len(meant), len(meant)-len(typed)) > allowed {
			continue
		}
		if n := Edits(typed, meant); n <= allowed {
			nearest, found, allowed = name, true, n-1
		}
	}
	return nearest, found
}

// Edits counts the insertions, deletions, substitutions and swaps of neighbours
// that turn a into b: the optimal string alignment distance.
func Edits(a, b []rune) int {
	older, previous, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, previous, row = previous, row, older
		row[0] = i + 1
		for j := range b {
			best := previous[j]
			if a[i] != b[j] {
				best = 1 + min(previous[j], previous[j+1], row[j])
			}
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				best = min(best, older[j-1]+1)
			}
			row[j+1] = best
		}
	}
	return row[len(b)]
}
