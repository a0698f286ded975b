package acceptor

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/novate-clearing/novate/internal/fix"
)

// flaw is why a message with a sound frame cannot be read.
type flaw struct {
	// reason is its SessionRejectReason.
	reason int
	cause  error
}

// The values of SessionRejectReason that are used. TradeReportRejectReason has the last too.
const (
	invalidTagNumber = 0
	tagRepeated      = 13
	tagOutOfOrder    = 14
	otherReason      = 99
)

// screen returns the fields of a frame that the engine may see. With a flaw it returns those that could be read.
func screen(raw string) (fix.Message, *flaw) {
	m, err := fix.Parse(raw)
	count := func(tag fix.Tag) (n int) {
		for _, f := range m {
			if f.Tag == tag {
				n++
			}
		}
		return n
	}
	repeated := slices.IndexFunc(singleTags, func(tag fix.Tag) bool { return count(tag) > 1 })
	var found *flaw
	switch {
	case len(raw) > longestMessage:
		found = &flaw{otherReason, errTooLong}
	case err != nil:
		found = &flaw{invalidTagNumber, err}
	case m[2].Tag != fix.MsgType || m[2].Value == "":
		found = &flaw{tagOutOfOrder, errGarbled}
	case repeated >= 0:
		found = &flaw{tagRepeated, fmt.Errorf("tag %d comes twice; send it once", singleTags[repeated])}
	}
	return slices.DeleteFunc(m, isWithheld), found
}

// singleTags frame and number a message, so the house and the engine must not each read another.
var singleTags = []fix.Tag{fix.BeginString, fix.BodyLength, fix.CheckSum, fix.MsgType, fix.MsgSeqNum}

// isWithheld picks what the engine must not see: the token, data fields, which it
// would cut at a separator, and a number that is blank, on which it panics.
func isWithheld(f fix.Field) bool {
	return f.Tag == password || f.Tag == newPassword || f.Tag.IsData() ||
		f.Value == "" && slices.Contains([]fix.Tag{fix.MsgSeqNum, beginSeqNo, endSeqNo, newSeqNo, heartBtInt}, f.Tag)
}

// standIn returns what the engine gets in place of a message with a flaw, so
// that it rejects that number in its turn and goes on to the next.
func (f *flaw) standIn(m fix.Message) (fix.Message, error) {
	if _, err := strconv.ParseUint(m.Get(fix.MsgSeqNum), 10, 31); err != nil {
		return nil, refusal{f.cause}
	}
	standIn := fix.Message{{Tag: fix.MsgType, Value: typeFlawed}}
	header := []fix.Tag{fix.MsgSeqNum, fix.SenderCompID, fix.TargetCompID, fix.SendingTime, fix.PossDupFlag, origSendingTime}
	for _, pair := range routing {
		header = append(header, pair[:]...)
	}
	for _, tag := range header {
		if value := m.Get(tag); value != "" {
			standIn = append(standIn, fix.Field{Tag: tag, Value: echo(value)})
		}
	}
	return append(standIn,
		fix.Field{Tag: refMsgType, Value: echo(m.Get(fix.MsgType))},
		fix.Field{Tag: sessionRejectReason, Value: strconv.Itoa(f.reason)},
		fix.Field{Tag: fix.Tag(text), Value: f.cause.Error()},
	), nil
}

// routing pairs each OnBehalfOf field with its DeliverTo field: the CompID, the SubID and the LocationID.
var routing = [][2]fix.Tag{{fix.OnBehalfOfCompID, 128}, {116, 129}, {144, 145}}

// returnRoute returns the fields by which a hub passes the answer to m on to the firm that it came from.
func returnRoute(m fix.Message) (route []fix.Field) {
	for _, pair := range routing {
		for i, tag := range pair {
			if value := m.Get(tag); value != "" {
				route = append(route, fix.Field{Tag: pair[1-i], Value: echo(value)})
			}
		}
	}
	return route
}
