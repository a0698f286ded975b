package notify

import (
	"io"
	"mime/quotedprintable"
	"net/mail"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/notice"
)

func render(t *testing.T, n notice.Notice, name string, eightBit bool) string {
	t.Helper()
	l := letter{from: &mail.Address{Address: "novate@localhost"}, to: []*mail.Address{{Name: name, Address: "desk@agent.example"}}}
	l.Notice = n
	message, err := l.render(eightBit)
	must(t, err)
	return string(message)
}

func TestTextMakesNoHeader(t *testing.T) {
	for _, end := range []string{"\r\n", "\n", "\r", "\r\n\r\n", "\u2028"} {
		text := "Zoë" + end + "Bcc: other@elsewhere.example"
		message := render(t, notice.Notice{To: "A\r\nBcc: x", Subject: text, Body: "Bcc: body"}, text, true)
		parsed := parse(t, message)
		body, err := io.ReadAll(parsed.Body)
		must(t, err)
		if parsed.Header.Get("Bcc") != "" || string(body) != "Bcc: body\r\n" ||
			header(t, message, "Subject") != "Zoë Bcc: other@elsewhere.example" {
			t.Errorf("%q changed the message's shape:\n%s", end, message)
		}
	}
}

func TestBodyIsEncodedOnlyWhenItMustBe(t *testing.T) {
	for _, c := range []struct {
		body     string
		eightBit bool
		want     string
	}{
		{command, true, "8bit"},
		{command, false, "quoted-printable"},
		{strings.Repeat("x", longestLine), true, "8bit"},
		{strings.Repeat("x", longestLine+1), true, "quoted-printable"},
	} {
		message := render(t, notice.Notice{Subject: strings.Repeat("long", 1000), Body: c.body}, "", c.eightBit)
		reader := parse(t, message).Body
		if c.want != "8bit" {
			reader = quotedprintable.NewReader(reader)
		}
		body, err := io.ReadAll(reader)
		must(t, err)
		if header(t, message, "Content-Transfer-Encoding") != c.want || string(body) != c.body+"\r\n" {
			t.Errorf("want the body as %s, got\n%s", c.want, message)
		}
		for line := range strings.SplitSeq(message, "\r\n") {
			if len(line) > longestLine {
				t.Errorf("a line has %d bytes", len(line))
			}
		}
	}
}
