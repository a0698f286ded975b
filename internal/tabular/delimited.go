package tabular

import (
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"
)

const delimiters = ",;\t|"

// sepLine is Excel's hint. A spreadsheet that saves it again pads it with delimiters.
var sepLine = regexp.MustCompile(`^(?i)"?sep=([[:punct:]\t])"?[,;\t ]*$`)

const badQuote = `a quote is not closed where its cell ends; close it, and write a quote inside a quoted cell twice ("")`

// textTables returns src split at each delimiter that it may have.
func textTables(src Source) ([]table, error) {
	lines, err := openLines(src)
	if err != nil {
		return nil, err
	}
	first, err := lines.next()
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if m := sepLine.FindStringSubmatch(new(record).decode(first.text)); m != nil && m[1] != `"` {
		return []table{textTable(src, m[1][0], 1)}, nil
	}
	tables := make([]table, len(delimiters))
	for i := range tables {
		tables[i] = textTable(src, delimiters[i], 0)
	}
	return tables, nil
}

func textTable(src Source, delimiter byte, skip int) table {
	open := func(below, width int) (cursor, error) {
		lines, err := openLines(src)
		if err != nil {
			return nil, err
		}
		for range max(below, skip) {
			if _, err := lines.next(); err != nil {
				return nil, err
			}
		}
		return &splitter{lines: lines, delimiter: delimiter, width: width}, nil
	}
	return table{delimiter: delimiter, open: open}
}

// splitter splits lines into cells, as in RFC 4180. It stands in for
// encoding/csv, which knows no lone CR, puts no bound on a record, and cannot
// give back the rows that a stray quote has swallowed.
type splitter struct {
	lines     *lineReader
	delimiter byte
	width     int
	taken     []line // the lines of the record being split
	size      int    // their length together
}

func (s *splitter) close() error { return nil }

func (s *splitter) next(rec *record) error {
	first, err := s.lines.next()
	if err != nil {
		return err
	}
	*rec = record{line: first.number, lastLine: first.number, cells: rec.cells[:0], unended: !first.ended}
	if s.splitPlain(rec, first.text) {
		return nil
	}
	s.taken, s.size = append(s.taken[:0], first), len(first.text)
	ok, err := s.splitQuoted(rec, rec.decode(first.text))
	if err != nil || ok && !s.swallowedRows() {
		return err
	}
	// Only the first line is at fault. The others are read again as rows of their own.
	s.lines.unread(s.taken[1:])
	*rec = record{line: first.number, lastLine: first.number}
	rec.cells = strings.Split(rec.decode(first.text), string(s.delimiter))
	rec.fault = badQuote
	return nil
}

// splitPlain is the fast path, for a line of ASCII without quotes.
func (s *splitter) splitPlain(rec *record, text string) bool {
	cells, delimiter, start := rec.cells, s.delimiter, 0
	for i := range len(text) {
		switch c := text[i]; {
		case c == delimiter:
			cells = append(cells, text[start:i])
			start = i + 1
		case int8(c) <= '"' && (c == '"' || c == 0 || c >= utf8.RuneSelf): // one comparison clears most bytes
			return false
		}
	}
	cells = append(cells, text[start:])
	rec.cells, rec.ascii = cells, true
	return true
}

// splitQuoted reports whether every quoted cell is closed where it ends.
func (s *splitter) splitQuoted(rec *record, text string) (bool, error) {
	delimiter := string(s.delimiter)
	for {
		cell, rest, more := strings.Cut(text, delimiter)
		if opened, ok := strings.CutPrefix(strings.TrimLeft(text, " "), `"`); ok {
			inside, after, closed, err := s.unquote(rec, opened)
			if err != nil || !closed {
				return false, err
			}
			stray, next, found := strings.Cut(after, delimiter)
			switch {
			case trim(stray) == "":
				cell, rest, more = inside, next, found
			case strings.ContainsAny(inside, delimiter+"\n") || strings.Count(cell, `"`)%2 != 0:
				return false, nil
			default: // the quotes are part of the text, as in: "Big" Bank
			}
		}
		rec.cells = append(rec.cells, cell)
		if !more {
			return true, nil
		}
		text = rest
	}
}

// unquote reads from an opening quote to the closing one, through further lines if need be.
func (s *splitter) unquote(rec *record, text string) (inside, after string, closed bool, err error) {
	var b strings.Builder
	for {
		part, rest, found := strings.Cut(text, `"`)
		doubled := strings.HasPrefix(rest, `"`)
		if found && !doubled && b.Len() == 0 {
			return part, rest, true, nil
		}
		b.WriteString(part)
		switch {
		case doubled:
			b.WriteByte('"')
			text = rest[1:]
		case found:
			return b.String(), rest, true, nil
		default:
			b.WriteByte('\n')
			if text, found, err = s.continuation(rec); !found {
				return "", "", false, err
			}
		}
	}
}

// continuation adds the next line to the record, unless the file ends or the record is at its limit.
func (s *splitter) continuation(rec *record) (string, bool, error) {
	l, err := s.lines.next()
	if errors.Is(err, io.EOF) {
		return "", false, nil
	}
	if err != nil {
		return "", false, err
	}
	s.taken, s.size = append(s.taken, l), s.size+len(l.text)
	rec.lastLine, rec.unended = l.number, !l.ended
	return rec.decode(l.text), len(s.taken) <= MaxRowLines && s.size <= MaxLineLength, nil
}

// swallowedRows catches two stray quotes that pair up across lines: more than
// one of the record's lines is then as wide as the header.
func (s *splitter) swallowedRows() bool {
	if len(s.taken) == 1 {
		return false
	}
	cells := func(l line) int { return strings.Count(l.text, string(s.delimiter)) + 1 }
	rows := 0
	for _, l := range s.taken {
		// Rows that end in spare delimiters are wider than the header, but all alike.
		if n := cells(l); s.width > 0 && (n == s.width || n > s.width && n == cells(s.taken[0])) {
			rows++
		}
	}
	return rows > 1
}
