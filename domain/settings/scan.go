package settings

import (
	"bytes"
	"encoding/binary"
	"errors"
	"iter"
	"regexp"
	"strings"
	"unicode/utf16"

	"github.com/pelletier/go-toml/v2/unstable"
)

// entry is one assignment in a document, under its full dotted key, or else a
// line that is not TOML.
type entry struct {
	line  int
	key   string
	value literal

	malformed string // what the parser objected to
	source    string // the line that it objected to
}

// scanner uses go-toml's parser and not its decoder, which stops at the first
// fault, forgets the lines and turns decimals into floats.
type scanner struct {
	document []byte
	start    int // where in the document the parser's input begins
	table    []string
	yield    func(entry) bool
}

// scan yields a document's entries in order.
func scan(document []byte) iter.Seq[entry] {
	return func(yield func(entry) bool) {
		s := scanner{document: document, yield: yield}
		for more := true; more; {
			more = s.parse()
		}
	}
}

// parse reads up to a syntax error, and reports whether to go on after it.
func (s *scanner) parse() bool {
	var parser unstable.Parser
	parser.Reset(s.document[s.start:])
	for parser.NextExpression() {
		if node := parser.Expression(); node.Kind != unstable.KeyValue {
			s.table, _ = path(nil, node)
		} else if !s.assignment(s.table, node) {
			return false
		}
	}
	err := parser.Error()
	if err == nil {
		return false
	}
	at := len(s.document)
	if syntax, ok := errors.AsType[*unstable.ParserError](err); ok && len(syntax.Highlight) > 0 {
		at = s.start + int(parser.Range(syntax.Highlight).Offset)
	}
	return s.resume(at, err)
}

func (s *scanner) assignment(table []string, node *unstable.Node) bool {
	key, offset := path(table, node)
	value := node.Value()
	if value.Kind != unstable.InlineTable {
		return s.yield(entry{line: s.line(s.start + offset), key: strings.Join(key, "."), value: literalOf(value)})
	}
	for members := value.Children(); members.Next(); {
		if !s.assignment(key, members.Node()) {
			return false
		}
	}
	return true
}

// path appends the parts of a node's key, and says where the last one stands.
func path(table []string, node *unstable.Node) (key []string, offset int) {
	key = table
	for parts := node.Key(); parts.Next(); {
		key = append(key, string(parts.Node().Data))
		offset = int(parts.Node().Raw.Offset)
	}
	return key, offset
}

var statement = regexp.MustCompile(`\n[ \t]*(\[[\w. ]+\]|[\w. -]+=)`)

// resume reports a syntax error and moves to the next statement. It gives up
// after a broken table header, since the keys below that have no known section.
func (s *scanner) resume(at int, cause error) bool {
	if strings.Contains(cause.Error(), "after array value") {
		// What is missing belongs after the last thing written, which may be lines back.
		at = len(bytes.TrimRight(s.document[:at], " \t\r\n"))
	}
	at = min(at, len(bytes.TrimRight(s.document, "\r\n")))
	lineStart := bytes.LastIndexByte(s.document[:at], '\n') + 1
	source, _, _ := bytes.Cut(s.document[lineStart:], []byte("\n"))
	source = bytes.TrimSpace(source)
	if !s.yield(entry{line: s.line(at), malformed: cause.Error(), source: string(source)}) {
		return false
	}
	from := max(at, s.start)
	next := statement.FindIndex(s.document[from:])
	if next == nil || bytes.HasPrefix(source, []byte("[")) {
		return false
	}
	s.start = from + next[0] + 1
	return true
}

func (s *scanner) line(offset int) int { return 1 + bytes.Count(s.document[:offset], []byte("\n")) }

// toUTF8 undoes what Windows editors and PowerShell's ">" do to a text file.
func toUTF8(data []byte) []byte {
	var order binary.ByteOrder
	switch {
	case len(data) < 2 || len(data)%2 != 0:
	case data[0] == 0xFF && data[1] == 0xFE, data[0] != 0 && data[1] == 0:
		order = binary.LittleEndian
	case data[0] == 0xFE && data[1] == 0xFF, data[0] == 0 && data[1] != 0:
		order = binary.BigEndian
	}
	if order != nil {
		units := make([]uint16, len(data)/2)
		for i := range units {
			units[i] = order.Uint16(data[2*i:])
		}
		data = []byte(string(utf16.Decode(units)))
	}
	return bytes.TrimPrefix(data, []byte("\uFEFF"))
}
