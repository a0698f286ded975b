package acceptor

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/quickfixgo/quickfix"

	"github.com/novate-clearing/novate/internal/fix"
)

const (
	// longestMessage is some twenty times the size of a usual report.
	longestMessage = 8 << 10
	// longestFrame is the most that a session reads of one message, only to reject it and go on.
	longestFrame = 1 << 20
)

// trailer is the shape of every message's last field.
const trailer = "10=000" + fix.SOH

// Fields of the session protocol that are read.
const (
	beginSeqNo          fix.Tag = 7
	endSeqNo            fix.Tag = 16
	newSeqNo            fix.Tag = 36
	heartBtInt          fix.Tag = 108
	origSendingTime     fix.Tag = 122
	resetSeqNumFlag     fix.Tag = 141
	refMsgType          fix.Tag = 372
	sessionRejectReason fix.Tag = 373
	password            fix.Tag = 554
	newPassword         fix.Tag = 925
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
	typeReject         = "3"
	typeLogout         = "5"
	typeLogon          = "A"
	typeBusinessReject = "j"
	// typeFlawed is private to the house, as types that begin with U are. See standIn.
	typeFlawed = "UF"
)

var (
	errGarbled = refusal{errors.New("this is not a FIX 4.4 message: begin with 8=FIX.4.4, the body's length in tag 9 and the type in tag 35, and end with tag 10")}
	errTooLong = refusal{fmt.Errorf("a message may have %d bytes: leave out the fields that the house does not read", longestMessage)}
)

// readFrame returns the next message, if it has its stated length and checksum, and no more than limit bytes.
func readFrame(from *bufio.Reader, limit int) (string, error) {
	size, err := peekSize(from, limit)
	if err != nil {
		return "", err
	}
	data := make([]byte, size)
	if _, err := io.ReadFull(from, data); err != nil {
		return "", err
	}
	raw := string(data)
	if !strings.HasPrefix(raw[size-len(trailer)-1:], fix.SOH+"10=") || !strings.HasSuffix(raw, fix.SOH) {
		return "", refusal{fix.BodyLength.Refuse(fix.Peek(raw, fix.BodyLength), "tag 10 does not follow after that many bytes; send the body's true length")}
	}
	if err := fix.Verify(raw); err != nil {
		return "", refusal{err}
	}
	return raw, nil
}

// peekSize returns the size of the next message, from its first two fields.
func peekSize(from *bufio.Reader, limit int) (int, error) {
	const opening, mostDigits = "8=FIX.4.4" + fix.SOH + "9=", 32
	for n := len(opening) + 1; n <= len(opening)+mostDigits+1; n++ {
		head, err := from.Peek(n)
		if err != nil {
			return 0, err
		}
		rest, begins := bytes.CutPrefix(head, []byte(opening))
		digits, ends := bytes.CutSuffix(rest, []byte(fix.SOH))
		length, err := strconv.Atoi(string(digits))
		switch {
		case !begins || err != nil || length < 0:
			return 0, errGarbled
		case length+n+len(trailer) > limit:
			return 0, errTooLong
		case ends:
			return length + n + len(trailer), nil
		}
	}
	return 0, errGarbled
}

// newMessage begins a message that the engine does not number.
func newMessage(kind string, number int) *quickfix.Message {
	m := quickfix.NewMessage()
	m.Header.SetString(quickfix.Tag(fix.BeginString), quickfix.BeginStringFIX44)
	m.Header.SetString(quickfix.Tag(fix.MsgType), kind)
	m.Header.SetInt(quickfix.Tag(fix.MsgSeqNum), number)
	return m
}
