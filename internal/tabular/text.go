package tabular

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"
)

func (t Type) isMoment() bool { return t == Date || t == Time }

func (t Type) isFigure() bool { return t == Number || t.isMoment() }

// reads reports whether cell is a figure of type t in any file's spelling.
func (t Type) reads(cell string) bool {
	switch {
	case t == Number:
		point, comma := readings(cell)
		return point != "" || comma != ""
	case t.isMoment():
		_, ok := parseMoment(cell, epoch1900)
		return ok
	default:
		return false
	}
}

// trim drops spaces, and the invisible characters that come with pasted text.
func trim(cell string) string {
	if cell == "" || isGraphic(cell[0]) && isGraphic(cell[len(cell)-1]) {
		return cell
	}
	return strings.TrimFunc(cell, func(r rune) bool {
		const dosEOF = 0x1a
		return unicode.IsSpace(r) || r == dosEOF || r == '\ufeff' || r == '\u200b' || r == '\u200e' || r == '\u200f'
	})
}

func isGraphic(c byte) bool { return c > ' ' && c < utf8.RuneSelf }

func isDigit(c byte) bool { return c-'0' <= 9 }

// countDigits returns how many digits text starts with.
func countDigits(text string) int {
	n := 0
	for n < len(text) && isDigit(text[n]) {
		n++
	}
	return n
}

// plain gives the lower-case ASCII for the wide letters, fixed spaces and
// typeset dashes in a cell. NFKC would go too far, and make 10² into 102.
func plain(cell string) string {
	if !strings.ContainsFunc(cell, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return strings.ToLower(cell)
	}
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Zs, r):
			return ' '
		case r == '\u2212' || r >= '\u2010' && r <= '\u2013':
			return '-'
		case r == '\u2019':
			return '\''
		default:
			return unicode.ToLower(r)
		}
	}, width.Fold.String(cell))
}

// readText undoes the two ways of keeping a cell as text in a spreadsheet:
// ="0005", and the apostrophe that a Writer puts before a formula.
func readText(cell string, ascii bool) string {
	switch {
	case cell[0] == '\'' && looksLikeFormula(cell):
		cell = cell[1:]
	case cell[0] == '=' && len(cell) > 2 && cell[1] == '"' && strings.IndexByte(cell[2:], '"') == len(cell)-3:
		cell = trim(cell[2 : len(cell)-1])
	}
	if ascii {
		return cell
	}
	// An accent may be stored apart from its letter, and the two ids must still be equal.
	return norm.NFC.String(cell)
}

func readMark(cell string) string {
	switch plain(cell) {
	case "yes", "y", "true", "t", "on", "1", "1.0":
		return "yes"
	case "no", "n", "false", "f", "off", "0", "0.0":
		return "no"
	default:
		return cell
	}
}

func readWord(cell string) string {
	const joiners = " -_"
	word := plain(cell)
	switch {
	case strings.Trim(word, joiners) != word: // a lone dash is not a blank, nor is -1 a 1
		return cell
	case !strings.ContainsAny(word, " -"):
		return word
	default:
		return strings.Join(strings.FieldsFunc(word, func(r rune) bool { return strings.ContainsRune(joiners, r) }), "_")
	}
}
