package notify

import (
	"bytes"
	"cmp"
	"fmt"
	"net/mail"
	"slices"
	"strings"
	"unicode"

	gomail "github.com/wneessen/go-mail"

	"github.com/novate-clearing/novate/internal/store"
)

const (
	// longestLine is SMTP's limit, in bytes, less one for a doubled leading dot.
	longestLine = 997
	// longestHeader, in characters, keeps a header with nowhere to fold within a line.
	longestHeader = 250
)

// letter is a mail with its sender and audience.
type letter struct {
	store.Outgoing
	from *mail.Address
	to   []*mail.Address
}

// waiting returns the addresses that have neither got the letter nor been refused it.
func (l letter) waiting() (addresses []string) {
	for _, to := range l.to {
		if !slices.Contains(l.Settled, to.Address) && !slices.Contains(addresses, to.Address) {
			addresses = append(addresses, to.Address)
		}
	}
	return addresses
}

// render returns the message. Its body is left unencoded wherever eightBit and
// the length of its lines allow, so that a command in it can be found and copied.
func (l letter) render(eightBit bool) ([]byte, error) {
	body := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(l.Body)
	lines := strings.Split(strings.TrimSuffix(body, "\n"), "\n")
	encoding := gomail.NoEncoding
	if !eightBit || slices.ContainsFunc(lines, func(line string) bool { return len(line) > longestLine }) {
		encoding = gomail.EncodingQP
	}

	m := gomail.NewMsg(gomail.WithEncoding(encoding), gomail.WithNoDefaultUserAgent())
	m.FromMailAddress(l.from)
	if len(l.to) > 0 {
		m.ToMailAddress(l.to...)
	}
	m.Subject(oneLine(l.Subject))
	m.SetDateWithValue(l.At.Time())
	m.SetMessageIDWithValue(l.MessageID + l.from.Address[strings.LastIndex(l.from.Address, "@"):])
	m.SetGenHeader("Auto-Submitted", "auto-generated")
	// Mail in the folder may have no address to say whom it is for.
	m.SetGenHeader("X-Novate-Audience", oneLine(cmp.Or(string(l.To), "operators")))
	m.SetBodyString(gomail.TypeTextPlain, strings.Join(lines, "\r\n")+"\r\n")

	var message bytes.Buffer
	if _, err := m.WriteTo(&message); err != nil {
		return nil, fmt.Errorf("compose the message: %w", err)
	}
	return message.Bytes(), nil
}

// oneLine makes a user's text fit to be the value of a header.
func oneLine(text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	line := []rune(strings.Join(words, " "))
	if len(line) > longestHeader {
		return string(line[:longestHeader]) + "..."
	}
	return string(line)
}
