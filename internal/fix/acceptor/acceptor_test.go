package acceptor

import (
	"bufio"
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/quickfixgo/quickfix"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/internal/fix"
	"github.com/novate-clearing/novate/internal/fix/fixtest"
	"github.com/novate-clearing/novate/internal/store"
)

const trade = "|" + fixtest.Trade

func TestLogonsThatAreRefused(t *testing.T) {
	v := newVenue(t)
	source, _ := v.token(access.Source, "X")
	member, _ := v.token(access.Member, "A")
	const header = "35=A|49=X|56=NOVATE|34=1|"
	for raw, want := range map[string]string{
		fixtest.Message(header + "108=30"):                          "tag 554",
		fixtest.Message(header + "108=30|554=nvt_00"):               "tag 554",
		fixtest.Message(header + "108=30|554=" + member):            "needs the token of a trade source",
		fixtest.Message(header + "108=0|554=" + source):             `tag 108 "0"`,
		frame(header + "108=30|stray|554=" + source):                "not tag=value",
		fixtest.Message("35=A|49=X|56=NSCC|108=30|554=" + source):   `tag 56 "NSCC"`,
		fixtest.Report("T1", "11:00:00"):                            "begin with a Logon",
		"8=FIX.4.4\x019=999999999\x0135=A\x01":                      "a message may have 8192 bytes",
		"8=FIX.4.4\x019=ten\x0110=000\x01":                          "not a FIX 4.4 message",
		strings.Replace(fixtest.Message(header), "4.4", "4.2", 1):   "not a FIX 4.4 message",
		strings.Replace(fixtest.Message(header), "49=X", "49=Y", 1): "damaged or edited",
	} {
		v.dial(1).write(raw).want("|35=5|", want).wantEnd()
	}
	v.logOn(source, 1).want("|35=A|", "|34=1|")
}

func TestEachReportGetsItsOwnVerdict(t *testing.T) {
	v := newVenue(t).open()
	token, _ := v.token(access.Source, "X")
	l := v.logOn(token, 1)
	dearer := strings.Replace(trade, "31=20", "31=21", 1)
	reports := []struct{ fields, want string }{
		{"571=T1" + trade, "|939=0|"},
		{"115=Y|571=T2" + trade, "this token is for X"},
		{"571=T1" + trade, "|939=0|"},
		{"571=T1" + dearer, "|58=DUPLICATE_ID|"},
		{"571=C1|487=2|572=T1" + strings.Replace(trade, "KILN", "LOOM", 1), "|58=UNKNOWN_SECURITY|"},
		{"571=C1|487=2|572=T1" + dearer, "|939=0|"},
		{"571=R1|487=4|572=T1|75=20260302", "|58=ALREADY_REVERSED|"},
		{"571=T3|63=6|829=60" + trade, "|58=BAD_SETTLEMENT_DATE|"},
		{"75=20260302", "tag 571 is blank"},
	}
	for _, r := range reports {
		l.send("AE", r.fields)
	}
	l.want("|35=A|")
	for _, r := range reports {
		l.want("|35=AR|", r.want)
	}
	// Now the correction is known only from the books.
	l.send("AE", "571=C1|487=2|572=T1"+dearer).want("|571=C1|", "|939=0|")
	l.send("D", "11=1").want("|35=j|")

	books, err := store.Get(t.Context(), v.house.Store, (*store.Tx).Books)
	if err != nil || books.LastContract != 3 {
		t.Errorf("got %d contracts and %v, want the trade and the two of its correction", books.LastContract, err)
	}
}

func TestSessionBelongsToItsToken(t *testing.T) {
	v := newVenue(t).open()
	own, id := v.token(access.Source, "X")
	other, _ := v.token(access.Source, "Y")
	l := v.logOn(own, 1).want("|35=A|").send("AE", "571=T1"+trade).want("|34=2|", "|939=0|")

	v.logOn(own, 3).want("|35=5|", "logged on already").wantEnd()
	namesake := v.dial(1).send("A", "108=300|141=Y|554="+other).want("|35=A|", "|34=1|")
	namesake.send("AE", "571=R1|487=4|572=T1|75=20260302").want("this token is for Y")
	l.send("2", "7=2|16=0").want("|34=2|", "|43=Y|", "|571=T1|")
	l.send("AE", "571=T2"+trade).want("|34=3|", "|939=0|")

	v.update(func(tx *store.Tx) error {
		_, _, err := tx.RevokeToken(t.Context(), id, access.House)
		return err
	})
	l.send("AE", "571=T3"+trade).want("|35=5|", "revoked").wantEnd()
	v.logOn(own, 6).want("|35=5|", "revoked").wantEnd()
}

func TestNumbersAndAnswersOutliveTheConnection(t *testing.T) {
	v := newVenue(t).open()
	token, _ := v.token(access.Source, "X")
	l := v.logOn(token, 1).send("AE", "571=T1"+trade).send("5", "")
	l.want("|35=A|").want("|571=T1|").want("|35=5|", "|34=3|").wantEnd()

	v.logOn(token, 1).want("|35=5|", "too low, expecting 4").wantEnd()
	l = v.logOn(token, 4).want("|35=A|", "|34=5|").send("2", "7=1|16=0")
	l.want("|35=4|", "|36=2|").want("|43=Y|", "|571=T1|").want("|35=4|", "|34=3|", "|36=6|")
	l.send("5", "").want("|35=5|").wantEnd()

	l = v.dial(1).send("A", "108=300|141=Y|554="+token).want("|35=A|", "|34=1|")
	l.send("AE", "571=T2"+trade).want("|34=2|").send("2", "7=2|16=0").want("|43=Y|", "|571=T2|")
}

func TestReportThatWaitsIsAnsweredOnlyOnceHandled(t *testing.T) {
	v := newVenue(t)
	token, _ := v.token(access.Source, "X")
	l := v.logOn(token, 1).want("|35=A|").send("AE", "571=T1"+trade).send("1", "112=PING").want("|35=0|", "PING")
	l.send("A", "108=300").want("|35=5|", "logged on already").wantEnd()

	l = v.logOn(token, 5).want("|35=A|").want("|35=2|", "|7=2|")
	l.next = 2
	l.send("AE", "43=Y|122=20260302-11:00:00|571=T1"+trade).send("4", "43=Y|122=20260302-11:00:00|123=Y|36=6")
	v.open()
	l.want("|571=T1|", "|939=0|")
}

func TestFloodPastAGapEndsTheSession(t *testing.T) {
	v := newVenue(t)
	token, _ := v.token(access.Source, "X")
	l := v.logOn(token, 1).want("|35=A|")
	const padding = 8000
	for sent := 0; sent <= mostAhead; {
		raw := fixtest.Message("35=0|49=X|56=NOVATE|34=3|58=" + strings.Repeat("x", padding))
		l.write(raw)
		sent += len(raw)
	}
	l.want("|35=2|").want("|35=5|", "past a gap")
}

func TestAnswersGoBackByTheirRoute(t *testing.T) {
	v := newVenue(t).open()
	token, _ := v.token(access.Operator, "hub")
	l := v.logOn(token, 1).want("|35=A|")
	l.send("AE", "115=EXA|116=DESK|571=X1"+trade).send("AE", "115=EXB|571=X1|75=20260302")
	l.want("|128=EXA|", "|129=DESK|", "|939=0|").want("|128=EXB|", "|939=1|")
	l.send("2", "7=02|16=002").want("|43=Y|", "|128=EXA|")
}

func TestAMessageThatCannotBeReadIsRejectedAndCounted(t *testing.T) {
	v := newVenue(t).open()
	token, _ := v.token(access.Source, "X")
	l := v.logOn(token, 1).want("|35=A|")
	for i, m := range []struct{ kind, fields, want string }{
		{"AE", "571=T1|354=8|355=a|10=0|b" + trade, "|939=0|"},
		{"AE", "212=5|213=<a|/>|571=T2" + trade, "|939=0|"},
		{"AE", "212=999|571=T3" + strings.NewReplacer("452=", "452=0", "552=", "552=0").Replace(trade), "|939=0|"},
		{"AE", "115=X|571=B1|58=a|b" + trade, "|128=X|"},
		{"AE", "571=B2|354=9|355=a|b" + trade, "|373=0|"},
		{"AE", "571=B3|58=" + strings.Repeat("x", longestMessage) + trade, "8192 bytes"},
		{"AE", "571=B4|9=5" + trade, "tag 9 comes twice"},
		{"0", "35=A|141=Y", "|373=13|"},
		{"2", "7=|16=", "|371=7|"},
	} {
		if l.send(m.kind, m.fields); strings.Contains(m.want, "939") {
			l.want("|35=AR|", m.want)
		} else {
			l.want("|35=3|", fmt.Sprintf("|45=%d|", i+2), "|372="+m.kind+"|", m.want)
		}
	}
	l.send("AE", "571=T4"+trade).want("|571=T4|", "|939=0|").send("5", "").want("|35=5|").wantEnd()
	v.logOn(token, l.next).want("|35=A|").send("1", "112=PING").want("|35=0|", "PING")
}

func (l *line) reset() *line {
	l.Helper()
	l.next = 1
	return l.send("A", "98=0|108=300|141=Y")
}

func TestNumbersAreResetWithinASession(t *testing.T) {
	v := newVenue(t)
	token, _ := v.token(access.Source, "X")
	l := v.logOn(token, 1).want("|35=A|").send("0", "").send("AE", "571=OLD|75=20260302")
	l.reset().send("0", "").send("AE", "571=NEW"+trade).want("|35=A|", "|34=1|", "|141=Y|")
	v.open()
	l.want("|34=2|", "|571=OLD|", "|939=1|").want("|34=3|", "|571=NEW|", "|939=0|")

	l.reset().want("|35=A|", "|34=1|").send("AE", "571=LAST"+trade).want("|34=2|", "|939=0|")
	l.send("5", "").want("|35=5|").wantEnd()
	v.logOn(token, 4).want("|35=A|", "|34=4|").send("2", "7=2|16=2").want("|43=Y|", "|571=LAST|")
}

func TestNoAnswerIsLostToAReset(t *testing.T) {
	v := newVenue(t).open()
	token, _ := v.token(access.Source, "X")
	l := v.logOn(token, 1).want("|35=A|")
	const count = 2000
	for i := range count {
		l.send("AE", fmt.Sprintf("571=T%d%s", i, trade))
	}
	// Each reset is sent as answers stream out.
	for answered, resets := 0, 0; answered < count || resets > 0; {
		raw, err := readFrame(l.from, longestMessage)
		must(t, err)
		if fix.Peek(raw, fix.MsgType) == typeLogon {
			resets--
			continue
		}
		if id := fix.Peek(raw, fix.TradeReportID); id != fmt.Sprint("T", answered) {
			t.Fatalf("answer %d is %q", answered, raw)
		}
		if answered++; answered%200 == 1 {
			l.reset()
			resets++
		}
	}
}

func TestAResetWithAGapOpenLetsTheSenderBackIn(t *testing.T) {
	v := newVenue(t).open()
	token, _ := v.token(access.Source, "X")
	l := v.logOn(token, 9).want("|35=A|").want("|35=2|")
	l.reset().want("|35=A|", "|34=1|").want("|35=5|", "log on again").wantEnd()
	v.logOn(token, 2).want("|35=A|").send("AE", "571=T1"+trade).want("|939=0|")
}

// FuzzScreen holds that the engine can parse whatever is passed on to it, and reads the same type and number there.
func FuzzScreen(f *testing.F) {
	for _, fields := range []string{"571=T1" + trade, "354=3|355=a|b", "212=999|213=x", "7=|stray", "10=000|9=1"} {
		f.Add("35=AE|49=X|56=NOVATE|34=02|" + fields)
	}
	f.Fuzz(func(t *testing.T, body string) {
		_, _ = readFrame(bufio.NewReader(strings.NewReader(body)), longestMessage)
		raw, err := readFrame(bufio.NewReader(strings.NewReader(frame(body))), longestFrame)
		if err != nil {
			return
		}
		m, flawed := screen(raw)
		if flawed != nil {
			if m, err = flawed.standIn(m); err != nil {
				return
			}
		}
		parsed := quickfix.NewMessage()
		must(t, quickfix.ParseMessage(parsed, bytes.NewBufferString(m.String())))
		_, _ = parsed.Header.GetInt(quickfix.Tag(fix.MsgSeqNum))
		for _, tag := range []fix.Tag{fix.MsgType, fix.MsgSeqNum} {
			if got, _ := parsed.Header.GetString(quickfix.Tag(tag)); got != m.Get(tag) {
				t.Errorf("the engine reads tag %d of %q as %q", tag, m, got)
			}
		}
	})
}
