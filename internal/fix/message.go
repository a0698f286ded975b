// Package fix reads FIX 4.4 Trade Capture Reports as rows of trades. Live
// sessions, which package acceptor holds, and logs share the one mapping.
package fix

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/novate-clearing/novate/domain/reject"
)

// SOH ends each field of a message.
const SOH = "\x01"

// Tag is the number of a field.
type Tag int

// The fields that Novate reads, under their names in the standard.
const (
	BeginString          Tag = 8
	BodyLength           Tag = 9
	CheckSum             Tag = 10
	Currency             Tag = 15
	SecurityIDSource     Tag = 22
	LastPx               Tag = 31
	LastQty              Tag = 32
	MsgSeqNum            Tag = 34
	MsgType              Tag = 35
	PossDupFlag          Tag = 43
	SecurityID           Tag = 48
	SenderCompID         Tag = 49
	SendingTime          Tag = 52
	Side                 Tag = 54
	Symbol               Tag = 55
	TargetCompID         Tag = 56
	SettlType            Tag = 63
	SettlDate            Tag = 64
	SymbolSfx            Tag = 65
	TradeDate            Tag = 75
	OnBehalfOfCompID     Tag = 115
	ExecType             Tag = 150
	PriceType            Tag = 423
	PartyID              Tag = 448
	PartyRole            Tag = 452
	NoPartyIDs           Tag = 453
	TradeReportTransType Tag = 487
	NoSides              Tag = 552
	TradeReportID        Tag = 571
	TradeReportRefID     Tag = 572
	ClearingInstruction  Tag = 577
	TrdSubType           Tag = 829
	TradeReportType      Tag = 856
)

// The message types of a Trade Capture Report and of its acknowledgement.
const (
	Report = "AE"
	Ack    = "AR"
)

// Refuse returns the refusal of a field's value.
func (t Tag) Refuse(value, remedy string) error {
	return reject.New(reject.BadField, "tag "+strconv.Itoa(int(t)), value, remedy)
}

// Field is one tag=value.
type Field struct {
	Tag   Tag
	Value string
}

// Message is fields in the order in which they came, which is all that tells a repeating group's entries apart.
type Message []Field

// Parse splits a message into its fields. With an error it returns those that it could read.
func Parse(text string) (m Message, err error) {
	m = make(Message, 0, strings.Count(text, SOH))
	for rest, more := strings.TrimSuffix(text, SOH), true; more; {
		field, after, found := strings.Cut(rest, SOH)
		name, value, ok := strings.Cut(field, "=")
		tag, bad := strconv.ParseUint(name, 10, 31)
		switch {
		case ok && bad == nil:
			if data, next, stated := m.cutData(Tag(tag), rest[len(name)+1:]); stated {
				value, after, found = data, next, true
			}
			m = append(m, Field{Tag(tag), value})
		case err == nil:
			// The text is left out, since it may be part of a password.
			err = fmt.Errorf("field %d of the message is not tag=value: keep the separator out of values, "+
				"or send a data field with its true length before it", len(m)+1)
		}
		rest, more = after, found
	}
	return m, err
}

// dataFields gives the field that each of FIX 4.4's length fields measures. Those may hold any byte.
var dataFields = map[Tag]Tag{
	90: 91, 93: 89, 95: 96, 212: 213, 348: 349, 350: 351, 352: 353, 354: 355,
	356: 357, 358: 359, 360: 361, 362: 363, 364: 365, 445: 446, 618: 619, 621: 622,
}

// cutData takes the value of a data field off the start of text, if m ends in its length and the length fits.
func (m Message) cutData(tag Tag, text string) (data, rest string, ok bool) {
	if len(m) == 0 {
		return "", "", false
	}
	last := m[len(m)-1]
	if measured, is := dataFields[last.Tag]; !is || measured != tag {
		return "", "", false
	}
	length, err := strconv.Atoi(last.Value)
	if err != nil || length < 0 || length >= len(text) || text[length:length+1] != SOH {
		return "", "", false
	}
	return text[:length], text[length+1:], true
}

// IsData reports whether the tag is that of a data field, or of the length of one.
func (t Tag) IsData() bool { return dataTags[t] }

var dataTags = func() map[Tag]bool {
	tags := map[Tag]bool{}
	for length, data := range dataFields {
		tags[length], tags[data] = true, true
	}
	return tags
}()

// Get returns the first value of a tag, or "".
func (m Message) Get(tag Tag) string {
	for _, f := range m {
		if f.Tag == tag {
			return f.Value
		}
	}
	return ""
}

// Peek is Get for a message that has not been parsed.
func Peek(text string, tag Tag) string {
	_, rest, _ := strings.Cut(text, SOH+strconv.Itoa(int(tag))+"=")
	value, _, _ := strings.Cut(rest, SOH)
	return value
}

// Verify checks that a message ends in the checksum of what comes before.
func Verify(text string) error {
	end := strings.LastIndex(text, SOH+"10=") + 1
	if end == 0 {
		return CheckSum.Refuse("", "the message is cut short; send it whole")
	}
	stated, want := strings.TrimSuffix(text[end+len("10="):], SOH), checksum(text[:end])
	if stated != want {
		return CheckSum.Refuse(stated, "the checksum of these bytes is "+want+", so the message was damaged or edited; send it as it was made")
	}
	return nil
}

// String writes a message out, with the length and the checksum that its other fields call for.
func (m Message) String() string {
	var body strings.Builder
	for _, f := range m {
		if f.Tag != BeginString && f.Tag != BodyLength && f.Tag != CheckSum {
			body.WriteString(strconv.Itoa(int(f.Tag)) + "=" + f.Value + SOH)
		}
	}
	text := "8=FIX.4.4" + SOH + "9=" + strconv.Itoa(body.Len()) + SOH + body.String()
	return text + "10=" + checksum(text) + SOH
}

func checksum(text string) string {
	var sum byte
	for i := range len(text) {
		sum += text[i]
	}
	return fmt.Sprintf("%03d", sum)
}
