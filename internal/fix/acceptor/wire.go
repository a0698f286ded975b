package acceptor

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/quickfixgo/quickfix"

	"github.com/novate-clearing/novate/internal/fix"
)

// longestMessage is some twenty times the size of a usual report.
const longestMessage = 8 << 10

// trailer is the shape of every message's last field.
const trailer = "10=000" + fix.SOH

// Fields of the session protocol that are read.
const (
	heartBtInt  fix.Tag = 108
	xmlDataLen  fix.Tag = 212
	password    fix.Tag = 554
	newPassword fix.Tag = 925
)

// Fields that are only written.
const (
	text                    quickfix.Tag = 58
	messageEncoding         quickfix.Tag = 347
	encodedTextLen          quickfix.Tag = 354
	encodedText             quickfix.Tag = 355
	tradeReportRejectReason quickfix.Tag = 751
	trdRptStatus            quickfix.Tag = 939
)

const (
	typeHeartbeat      = "0"
	typeLogout         = "5"
	typeLogon          = "A"
	typeBusinessReject = "j"
)

var (
	errGarbled = refusal{errors.New("this is not a FIX 4.4 message: begin with 8=FIX.4.4, the body's length in tag 9 and the type in tag 35, and end with tag 10")}
	errTooLong = refusal{fmt.Errorf("a message may have %d bytes: leave out the fields that the house does not read", longestMessage)}
)

// readMessage returns the next message, if it is whole and of a shape that the
// engine can take. The reader's buffer must hold the longest message.
func readMessage(from *bufio.Reader) (string, fix.Message, error) {
	size, err := peekSize(from)
	if err != nil {
		return "", nil, err
	}
	data, err := from.Peek(size)
	if err != nil {
		return "", nil, err
	}
	raw := string(data)
	if _, err := from.Discard(size); err != nil {
		return "", nil, err
	}
	if !strings.HasPrefix(raw[size-len(trailer)-1:], fix.SOH+"10=") || !strings.HasSuffix(raw, fix.SOH) {
		return "", nil, refusal{fix.BodyLength.Refuse(fix.Peek(raw, fix.BodyLength), "tag 10 does not follow after that many bytes; send the body's true length")}
	}
	m, err := fix.Parse(raw)
	if err != nil {
		return "", nil, refusal{err}
	}
	end := slices.IndexFunc(m, func(f fix.Field) bool { return f.Tag == fix.CheckSum })
	if end != len(m)-1 || m[2].Tag != fix.MsgType {
		return "", nil, errGarbled
	}
	if err := fix.Verify(raw); err != nil {
		return "", nil, refusal{err}
	}
	// The engine trusts this length, and panics if it is wrong.
	if slices.ContainsFunc(m, func(f fix.Field) bool { return f.Tag == xmlDataLen }) {
		return "", nil, refusal{xmlDataLen.Refuse(m.Get(xmlDataLen), "leave out the XML data")}
	}
	return raw, m, nil
}

// peekSize returns the size of the next message, from its first two fields.
func peekSize(from *bufio.Reader) (int, error) {
	const opening, mostDigits = "8=FIX.4.4" + fix.SOH + "9=", 10
	head, err := from.Peek(len(opening) + mostDigits + 1)
	if err != nil {
		return 0, err
	}
	rest, begins := bytes.CutPrefix(head, []byte(opening))
	digits, _, ends := bytes.Cut(rest, []byte(fix.SOH))
	length, err := strconv.ParseUint(string(digits), 10, 64)
	if !begins || !ends || err != nil {
		return 0, errGarbled
	}
	size := length + uint64(len(opening)+len(digits)+1+len(trailer))
	if size > longestMessage {
		return 0, errTooLong
	}
	return int(size), nil
}

// newMessage begins a message that the engine does not number.
func newMessage(kind string, number int) *quickfix.Message {
	m := quickfix.NewMessage()
	m.Header.SetString(quickfix.Tag(fix.BeginString), quickfix.BeginStringFIX44)
	m.Header.SetString(quickfix.Tag(fix.MsgType), kind)
	m.Header.SetInt(quickfix.Tag(fix.MsgSeqNum), number)
	return m
}
