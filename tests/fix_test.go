package tests

import (
	"io"
	"net"
	"net/http"
	"os"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/quickfixgo/quickfix"
	"github.com/quickfixgo/quickfix/config"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/internal/client"
)

func TestFIXSessionSurvivesAKill(t *testing.T) {
	t.Parallel()
	const day, count = "2026-03-02", 100_000
	s := serve(t, nil, t.TempDir(), "--clock", day+" 10:00:00", "--paused", "--fix-listen", "127.0.0.1:0")
	load(t, s.operator, "members", "member\nA\nB")
	load(t, s.operator, "securities", "cusip,symbol\n001234566,KILN")
	_, token := s.newToken(t, access.Source, "NYSE")
	address := s.printed(t, "FIX 4.4")
	v := connectVenue(t, "NYSE", address, token.Secret)

	began := time.Now()
	var sending sync.WaitGroup
	defer sending.Wait()
	sending.Go(func() {
		for i := range count {
			if err := quickfix.SendToTarget(tradeReport("T"+strconv.Itoa(i)), v.session); err != nil {
				t.Error(err)
				return
			}
		}
	})
	s.await(t, "two in five are acknowledged", func() bool { return v.acknowledged() >= count*2/5 })
	before, took := v.acknowledged(), time.Since(began)
	s.stop(t, os.Kill).wantStatus(t, killed)
	t.Logf("before the kill: %d reports acknowledged in %.1f s, %.0f a second", before, took.Seconds(), float64(before)/took.Seconds())
	if before == count {
		t.Error("the kill came after the last report")
	}

	s = serve(t, nil, s.state, "--fix-listen", address)
	s.await(t, "all are acknowledged", func() bool { return v.acknowledged() == count })
	t.Logf("in all, with the restart: %d in %.1f s", count, time.Since(began).Seconds())

	request := client.Request{Method: http.MethodGet, Path: "/v1/days/" + day + "/reports/contracts", Header: http.Header{"Accept": {"text/csv"}}}
	var report []byte
	must(t, s.operator.Do(t.Context(), request, func(body io.Reader) (err error) {
		report, err = io.ReadAll(body)
		return err
	}))
	_, contracts := parseTable(t, string(report))
	booked := map[string]int{}
	for _, c := range contracts {
		booked[strings.TrimPrefix(c["ref"], "NYSE/")]++
	}
	v.mu.Lock()
	defer v.mu.Unlock()
	for id, acks := range v.acks {
		if booked[id] != 1 || acks != "0" {
			t.Fatalf("%s was booked %d times, and acknowledged with the statuses %q", id, booked[id], acks)
		}
	}
	if len(contracts) != count {
		t.Errorf("got %d contracts, want %d", len(contracts), count)
	}
}

func TestFIXEngineResetsItsNumbersWhileConnected(t *testing.T) {
	t.Parallel()
	s := serve(t, nil, t.TempDir(), "--clock", "2026-03-02 10:00:00", "--paused", "--fix-listen", "127.0.0.1:0")
	load(t, s.operator, "members", "member\nA\nB")
	load(t, s.operator, "securities", "cusip,symbol\n001234566,KILN")
	_, token := s.newToken(t, access.Source, "ARCA")
	v := connectVenue(t, "ARCA", s.printed(t, "FIX 4.4"), token.Secret)
	<-v.logons
	for i := range 3 {
		must(t, quickfix.SendToTarget(tradeReport("T"+strconv.Itoa(i)), v.session))
		s.await(t, "the trade is acknowledged", func() bool { return v.acknowledged() == i+1 })

		// This is what the engine's ResetSeqTime sends.
		reset := quickfix.NewMessage()
		reset.Header.SetString(35, "A")
		reset.Body.SetInt(98, 0).SetInt(108, 30).SetBool(141, true)
		must(t, quickfix.SendToTarget(reset, v.session))
		s.await(t, "the reset is answered", func() bool { return len(v.logons) > 0 })
		<-v.logons
		if next, err := quickfix.GetExpectedSenderNum(v.session); next != 2 || err != nil {
			t.Fatalf("the venue's next number is %d (%v), want 2", next, err)
		}
	}
}

func tradeReport(id string) *quickfix.Message {
	m := quickfix.NewMessage()
	m.Header.SetString(35, "AE")
	describeTrade(&m.Body, id)
	return m
}

// describeTrade has A buy 100 KILN from B at $20.
func describeTrade(body *quickfix.Body, id string) {
	body.SetString(571, id).SetString(75, "20260302").SetString(55, "KILN").SetInt(32, 100).SetInt(31, 20)
	partyFields := quickfix.GroupTemplate{quickfix.GroupElement(448), quickfix.GroupElement(452)}
	sides := quickfix.NewRepeatingGroup(552, quickfix.GroupTemplate{quickfix.GroupElement(54), quickfix.NewRepeatingGroup(453, partyFields)})
	for i, member := range []string{"A", "B"} {
		parties := quickfix.NewRepeatingGroup(453, partyFields)
		parties.Add().SetString(448, member).SetInt(452, 4)
		sides.Add().SetInt(54, i+1).SetGroup(parties)
	}
	body.SetGroup(sides)
}

// venue is a trade source's own FIX engine, which reconnects and resends as engines do.
type venue struct {
	session quickfix.SessionID
	token   string
	logons  chan struct{}

	mu sync.Mutex
	// acks has, for each trade, the status in each of its acknowledgements.
	acks map[string]string
}

func connectVenue(t *testing.T, name, address, token string) *venue {
	t.Helper()
	host, port, err := net.SplitHostPort(address)
	must(t, err)
	settings, session := quickfix.NewSettings(), quickfix.NewSessionSettings()
	for key, value := range map[string]string{
		config.BeginString: quickfix.BeginStringFIX44, config.SenderCompID: name, config.TargetCompID: "NOVATE",
		config.SocketConnectHost: host, config.SocketConnectPort: port, config.HeartBtInt: "30", config.ReconnectInterval: "1",
	} {
		session.Set(key, value)
	}
	v := &venue{token: token, logons: make(chan struct{}, 1), acks: map[string]string{}}
	v.session, err = settings.AddSession(session)
	must(t, err)
	initiator, err := quickfix.NewInitiator(v, &sharedStore{}, settings, yieldingLog{})
	must(t, err)
	must(t, initiator.Start())
	t.Cleanup(initiator.Stop)
	eventually(t, "the venue is logged on", func() bool { return len(v.logons) > 0 })
	return v
}

func (v *venue) acknowledged() int {
	v.mu.Lock()
	defer v.mu.Unlock()
	return len(v.acks)
}

func (v *venue) FromApp(m *quickfix.Message, _ quickfix.SessionID) quickfix.MessageRejectError {
	id, _ := m.Body.GetString(571)
	status, err := m.Body.GetString(939)
	v.mu.Lock()
	defer v.mu.Unlock()
	v.acks[id] += status
	return err
}

// ToApp restores the groups of a report that is being resent. Without a data
// dictionary the engine forgets them, and miscounts the length and the checksum.
func (*venue) ToApp(m *quickfix.Message, _ quickfix.SessionID) error {
	if !m.Header.Has(43) {
		return nil
	}
	id, err := m.Body.GetString(571)
	m.Body.Clear()
	describeTrade(&m.Body, id)
	return err
}

func (v *venue) ToAdmin(m *quickfix.Message, _ quickfix.SessionID) {
	if m.IsMsgTypeOf("A") {
		m.Body.SetString(554, v.token)
	}
}

func (v *venue) OnLogon(quickfix.SessionID) {
	select {
	case v.logons <- struct{}{}:
	default:
	}
}

func (*venue) OnCreate(quickfix.SessionID) {}
func (*venue) OnLogout(quickfix.SessionID) {}

func (*venue) FromAdmin(*quickfix.Message, quickfix.SessionID) quickfix.MessageRejectError {
	return nil
}

// sharedStore is the library's store in memory, made safe for a resend while the venue goes on sending.
type sharedStore struct {
	quickfix.MessageStore
	mu sync.Mutex
}

func (s *sharedStore) Create(id quickfix.SessionID) (_ quickfix.MessageStore, err error) {
	s.MessageStore, err = quickfix.NewMemoryStoreFactory().Create(id)
	return s, err
}

func (s *sharedStore) SaveMessageAndIncrNextSenderMsgSeqNum(number int, message []byte) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.MessageStore.SaveMessageAndIncrNextSenderMsgSeqNum(number, message)
}

func (s *sharedStore) IterateMessages(from, to int, resend func([]byte) error) error {
	s.mu.Lock()
	messages, err := s.GetMessages(from, to)
	s.mu.Unlock()
	for i := 0; i < len(messages) && err == nil; i++ {
		err = resend(messages[i])
	}
	return err
}

// yieldingLog writes nothing. It lets the engine's writer run after each message, which the engine would spin for.
type yieldingLog struct{}

func (yieldingLog) OnOutgoing([]byte)       { runtime.Gosched() }
func (yieldingLog) OnIncoming([]byte)       {}
func (yieldingLog) OnEvent(string)          {}
func (yieldingLog) OnEventf(string, ...any) {}

func (l yieldingLog) Create() (quickfix.Log, error)                             { return l, nil }
func (l yieldingLog) CreateSessionLog(quickfix.SessionID) (quickfix.Log, error) { return l, nil }
