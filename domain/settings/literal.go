package settings

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/pelletier/go-toml/v2/unstable"
)

// literal is a TOML value as it was written. A number stays text, so that a
// decimal never passes through floating point.
type literal struct {
	form  unstable.Kind
	text  string
	items []literal
}

func literalOf(node *unstable.Node) literal {
	l := literal{form: node.Kind}
	if node.Kind != unstable.Array {
		l.text = string(node.Data)
		return l
	}
	for items := node.Children(); items.Next(); {
		l.items = append(l.items, literalOf(items.Node()))
	}
	return l
}

// String gives the value in TOML.
func (l literal) String() string {
	switch l.form {
	case unstable.String:
		return quote(l.text)
	case unstable.Array:
		return "[" + l.join(literal.String) + "]"
	case unstable.InlineTable:
		return "{...}"
	default:
		return l.text
	}
}

// plain gives the value without TOML's punctuation.
func (l literal) plain() string {
	if l.form == unstable.Array {
		return l.join(literal.plain)
	}
	return l.text
}

func (l literal) join(show func(literal) string) string {
	texts := make([]string, len(l.items))
	for i, item := range l.items {
		texts[i] = show(item)
	}
	return strings.Join(texts, ", ")
}

// quote differs from strconv.Quote in using only the escapes that TOML has.
func quote(text string) string {
	quoted := []byte{'"'}
	for _, c := range text {
		switch {
		case c == '"' || c == '\\':
			quoted = append(quoted, '\\', byte(c))
		case unicode.IsControl(c):
			quoted = fmt.Appendf(quoted, `\u%04X`, c)
		default:
			quoted = append(quoted, string(c)...)
		}
	}
	return string(append(quoted, '"'))
}

// formNames are the types of TOML, as a message calls them.
var formNames = map[unstable.Kind]string{
	unstable.String:        "quoted text",
	unstable.Bool:          "a truth value",
	unstable.Integer:       "a whole number",
	unstable.Float:         "a number with decimals",
	unstable.LocalDate:     "a date",
	unstable.LocalTime:     "a time of day",
	unstable.LocalDateTime: "a date with a time",
	unstable.DateTime:      "a date with a time",
	unstable.Array:         "a list",
	unstable.InlineTable:   "a table",
}
