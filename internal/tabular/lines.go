package tabular

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// line is one physical line, without its end.
type line struct {
	number int
	text   string
	ended  bool
}

// lineReader reads lines that end in LF, CRLF or CR, and can take some back.
type lineReader struct {
	scanner  *bufio.Scanner
	count    int
	returned []line
}

func openLines(src Source) (*lineReader, error) {
	text, err := OpenText(src)
	if err != nil {
		return nil, err
	}
	scanner := bufio.NewScanner(text)
	scanner.Buffer(make([]byte, bufferSize), MaxLineLength+len("\r\n"))
	scanner.Split(splitLine)
	return &lineReader{scanner: scanner}, nil
}

func (r *lineReader) next() (line, error) {
	if len(r.returned) > 0 {
		l := r.returned[0]
		r.returned = r.returned[1:]
		return l, nil
	}
	if !r.scanner.Scan() {
		return line{}, r.stopped()
	}
	token := r.scanner.Bytes()
	end := len(token)
	for end > 0 && (token[end-1] == '\n' || token[end-1] == '\r') {
		end--
	}
	// After a failed read the scanner hands over what it has, which is half a row.
	if end == len(token) && r.scanner.Err() != nil {
		return line{}, r.stopped()
	}
	if end > MaxLineLength {
		return line{}, r.tooLong()
	}
	r.count++
	return line{number: r.count, text: string(token[:end]), ended: end < len(token)}, nil
}

// unread puts lines back, to be read again in the same order.
func (r *lineReader) unread(lines []line) { r.returned = slices.Concat(lines, r.returned) }

func (r *lineReader) stopped() error {
	switch err := r.scanner.Err(); {
	case err == nil:
		return io.EOF
	case errors.Is(err, bufio.ErrTooLong):
		return r.tooLong()
	default:
		return err
	}
}

func (r *lineReader) tooLong() error {
	return &Fault{
		Line:   r.count + 1,
		Remedy: fmt.Sprintf("the line is longer than %d bytes; check that the file is a table with one row to a line", MaxLineLength),
	}
}

// splitLine is a bufio.SplitFunc whose tokens keep their line ends.
func splitLine(data []byte, atEOF bool) (int, []byte, error) {
	n := lineEnd(data) + 1
	switch {
	case n == 0 && atEOF && len(data) > 0:
		n = len(data)
	case n == 0, data[n-1] == '\r' && n == len(data) && !atEOF:
		return 0, nil, nil
	case data[n-1] == '\r' && n < len(data) && data[n] == '\n':
		n++
	}
	return n, data[:n], nil
}

// lineEnd finds the first CR or LF. It looks a stretch at a time, or else a
// file without any LF would be searched to the end of the buffer for each line.
func lineEnd(data []byte) int {
	const stretch = 256
	for start := 0; start < len(data); start += stretch {
		part := data[start:min(start+stretch, len(data))]
		lf := bytes.IndexByte(part, '\n')
		if lf >= 0 {
			part = part[:lf]
		}
		if cr := bytes.IndexByte(part, '\r'); cr >= 0 {
			return start + cr
		}
		if lf >= 0 {
			return start + lf
		}
	}
	return -1
}

// decode makes text valid UTF-8 without NULs, and marks rec with what that took.
// Going byte by byte also mends a UTF-8 file into which a legacy editor has typed.
func (rec *record) decode(text string) string {
	// Files that were joined together have a byte-order mark at each seam.
	text = strings.TrimPrefix(text, "\ufeff")
	if strings.Contains(text, "\x00") {
		rec.fault = "the row holds a NUL byte, a sign of damage; remove it, or export the file again"
	}
	if !utf8.ValidString(text) {
		rec.recoded = true
		var b strings.Builder
		for text != "" {
			r, size := utf8.DecodeRuneInString(text)
			if r == utf8.RuneError && size == 1 {
				r = charmap.Windows1252.DecodeByte(text[0])
			}
			b.WriteRune(r)
			text = text[size:]
		}
		text = b.String()
	}
	return strings.ReplaceAll(text, "\x00", "")
}
