package fix

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"regexp"
	"strings"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// longestPiece bounds a message of a log, and any other line in it.
const longestPiece = 1 << 20

var (
	// opening is how a message begins. It gives away the separator.
	opening = regexp.MustCompile(`8=FIXT?\.\d\.\d(\x01|\||\^A)9=`)
	// headless finds a report in text that no message accounts for.
	headless = regexp.MustCompile(`\b35=AE\b|\^A35=AE\b`)
)

// Log reads the messages that a FIX engine wrote down.
type Log struct {
	name   string
	source io.Reader
	line   int
	// latest is the last time that could be read, which places a report that has none.
	latest   calendar.Instant
	messages int
	// others are messages that are neither reports nor routine, and prose is lines with no message.
	others, prose tally
}

// tally counts what was skipped.
type tally struct{ count, firstLine int }

func (t *tally) add(line int) { *t = tally{t.count + 1, cmp.Or(t.firstLine, line)} }

// NewLog returns a reader of source, which messages call name.
func NewLog(name string, source io.Reader) *Log { return &Log{name: name, source: source, line: 1} }

// Rows yields a row for each report, once, received at its sending time. An error is the last thing yielded.
func (l *Log) Rows() iter.Seq2[input.Row, error] {
	return func(yield func(input.Row, error) bool) {
		pieces := bufio.NewScanner(l.source)
		pieces.Buffer(nil, longestPiece)
		pieces.Split(splitPieces)
		for startsLine := true; pieces.Scan(); {
			piece := pieces.Text()
			text := strings.TrimRight(piece, "\r\n")
			endsLine := text != piece
			rows, wasMessage := l.read(text)
			for _, row := range rows {
				if row.ReceivedAt == 0 {
					yield(input.Row{}, l.faultf("%s; no earlier message tells the time either", row.Fault))
					return
				}
				if !yield(row, nil) {
					return
				}
			}
			if !wasMessage && startsLine && endsLine && strings.TrimSpace(text) != "" {
				l.prose.add(l.line)
			}
			if startsLine = endsLine; endsLine {
				l.line++
			}
		}
		if err := l.conclude(pieces.Err()); err != nil {
			yield(input.Row{}, err)
		}
	}
}

func (l *Log) conclude(err error) error {
	switch {
	case errors.Is(err, bufio.ErrTooLong):
		return l.faultf("a message or a line is longer than %d MiB; check that this is a FIX log", longestPiece>>20)
	case err == nil && l.messages == 0 && l.prose.count > 0:
		return &tabular.Fault{File: l.name, Remedy: "there is no FIX message here; save the log as plain ASCII or UTF-8, with SOH or | between fields"}
	}
	return err
}

func (l *Log) faultf(format string, args ...any) error {
	return &tabular.Fault{File: l.name, Line: l.line, Remedy: fmt.Sprintf(format, args...)}
}

// Notes says what was skipped in the rows so far, apart from session messages and acknowledgements.
func (l *Log) Notes() (notes []string) {
	note := func(t tally, what string) {
		if t.count > 0 {
			notes = append(notes, fmt.Sprintf("%s line %d: %s were skipped, %d in all", l.name, t.firstLine, what, t.count))
		}
	}
	note(l.others, "messages other than Trade Capture Reports")
	note(l.prose, "lines without a FIX message")
	return notes
}

// splitPieces cuts after each line and before each message, so that a piece holds at most one, at its start.
func splitPieces(data []byte, atEOF bool) (advance int, piece []byte, err error) {
	if len(data) == 0 {
		return 0, nil, nil
	}
	end, whole := len(data), atEOF
	if next := opening.FindIndex(data[1:]); next != nil {
		end, whole = 1+next[0], true
	}
	switch i := bytes.IndexAny(data[:end], "\r\n"); {
	case i < 0:
	case bytes.HasPrefix(data[i:], []byte("\r\n")):
		end, whole = i+2, true
	case data[i] == '\n' || i+1 < len(data): // a final CR may be half of a line end
		end, whole = i+1, true
	}
	if !whole {
		return 0, nil, nil
	}
	return end, data[:end], nil
}

// read returns the reports in a piece: its message, and the remains of one that has lost its beginning.
func (l *Log) read(piece string) (rows []input.Row, wasMessage bool) {
	if match := opening.FindStringSubmatch(piece); match != nil {
		var text string
		text, piece = cutMessage(piece, match[1])
		l.messages++
		wasMessage = true
		if row, ok := l.report(text); ok {
			rows = append(rows, row)
		}
	}
	if headless.MatchString(piece) {
		fault := errors.New("this report does not begin with tags 8 and 9, with SOH or | between them; restore its beginning")
		return append(rows, l.place(Row(nil), fault)), true
	}
	return rows, wasMessage
}

// cutMessage ends a message after its checksum, and gives it SOH for a separator.
func cutMessage(piece, separator string) (text, rest string) {
	trailer := separator + "10="
	end := len(piece)
	if i := strings.Index(piece, trailer); i >= 0 {
		end = min(end, i+len(trailer)+len("000"))
	}
	return strings.ReplaceAll(piece[:end], separator, SOH), piece[end:]
}

// report returns the row of a message that is a report, or is too damaged to tell.
func (l *Log) report(text string) (row input.Row, ok bool) {
	m, malformed := Parse(text)
	damage := cmp.Or(Verify(text), malformed)
	at, untimed := sendingTime(m.Get(SendingTime))
	l.latest = cmp.Or(at, l.latest)
	switch kind := m.Get(MsgType); kind {
	case Report, "":
		if kind == "" && damage == nil {
			damage = MsgType.Refuse("", "send AE for a Trade Capture Report")
		}
		return l.place(Row(m), cmp.Or(damage, untimed)), true
	case Ack, "0", "1", "2", "3", "4", "5", "A":
	default:
		l.others.add(l.line)
	}
	return row, false
}

func (l *Log) place(row input.Row, fault error) input.Row {
	row.File, row.Line, row.ReceivedAt = l.name, l.line, l.latest
	if fault != nil {
		row.Fault = fault.Error()
	}
	return row
}

func sendingTime(text string) (calendar.Instant, error) {
	if t, err := time.Parse("20060102-15:04:05", text); err == nil {
		// The detour checks the year, as for any other time of receipt.
		if at, err := calendar.ParseInstant(t.Format(time.DateTime + ".999999999Z07:00")); err == nil {
			return at, nil
		}
	}
	return 0, SendingTime.Refuse(text, "write the sending time in UTC, such as 20260302-14:30:00.000")
}
