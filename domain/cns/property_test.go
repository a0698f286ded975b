package cns_test

import (
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

var (
	memberIDs = []member.ID{"A", "B", "C", "D", "E", "F"}
	anyMember = rapid.SampledFrom(memberIDs)
	anyLevel  = rapid.SampledFrom([]member.Priority{member.Low, member.High})
	anyKind   = rapid.SampledFrom([]cns.InstructionKind{cns.Reorg, cns.IDNet, cns.Exempt, cns.Priority})
)

// Small quantities make ties and exact fits common.
func quantity(t *rapid.T, least, most int) money.Quantity {
	return money.Quantity(rapid.IntRange(least, most).Draw(t, "quantity"))
}

// simulation does the same things to a book and to its auditor.
type simulation struct {
	// filed counts the buy-ins so far.
	filed int
	book  *cns.Book
	pass  cns.Pass
	auditor
}

func TestRandomDaysSatisfyTheAuditor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := newSimulation(t)
		t.Repeat(map[string]func(*rapid.T){
			"post": s.post, "change a holding": s.changeHolding, "instruct": s.instruct, "pass": s.runPass, "close": s.closeDay,
			"order a delivery": s.order, "file a buy-in": s.fileBuyIn, "": s.compareBuyIns,
		})
	})
}

func newSimulation(t *rapid.T) *simulation {
	s := &simulation{book: book(), pass: pass(cns.Night), auditor: auditor{
		position: map[member.ID]money.Quantity{}, holding: map[member.ID]money.Quantity{},
		components: map[member.ID]money.Quantity{}, received: map[claimKey]money.Quantity{}, buyIns: map[member.ID]*buyIn{},
	}}
	s.pass.AssumeDelivery = rapid.IntRange(0, 7).Draw(t, "assume delivery") == 7
	s.pass.Members = member.Roll{}
	for _, id := range memberIDs {
		s.pass.Members[id] = &member.Member{
			NightPriority: anyLevel.Draw(t, "night"), DayPriority: anyLevel.Draw(t, "day"), Exempt: rapid.IntRange(0, 7).Draw(t, "exempt") == 7,
		}
	}
	return s
}

func (s *simulation) post(t *rapid.T) {
	seller := anyMember.Draw(t, "seller")
	for _, buyer := range rapid.SliceOfN(anyMember, 1, 5).Draw(t, "buyers") {
		q := quantity(t, 1, 12)
		line := sale(seller, buyer, q)
		if line.Component = rapid.Bool().Draw(t, "as a component"); line.Component {
			s.components[buyer] += q
			s.components[seller] -= q
		}
		s.book.Post(line)
		s.position[buyer] += q
		s.position[seller] -= q
	}
}

func (s *simulation) changeHolding(t *rapid.T) {
	id, change := anyMember.Draw(t, "member"), quantity(t, -5, 30)
	err := s.book.ChangeHolding(id, change)
	if overdraws := s.holding[id]+change < 0; overdraws != (err != nil) {
		t.Fatalf("%+d on a holding of %s: %v", change, s.holding[id], err)
	}
	if err == nil {
		s.holding[id] += change
	}
}

func (s *simulation) instruct(t *rapid.T) {
	for _, id := range rapid.SliceOfN(anyMember, 1, 3).Draw(t, "members") {
		cycle := rapid.SampledFrom([]cns.Cycle{"", cns.Night, cns.Day}).Draw(t, "cycle")
		i := instruction(id, anyKind.Draw(t, "kind"), cycle, cns.All)
		if i.Kind == cns.Priority {
			i.Level = anyLevel.Draw(t, "level")
		} else if rapid.Bool().Draw(t, "in part") {
			i.Quantity = quantity(t, 0, 10)
		}
		s.book.Instruct(i)
		s.instructions = append(s.instructions, i)
	}
}

func (s *simulation) order(t *rapid.T) {
	for _, deliverer := range rapid.SliceOfN(anyMember, 1, 4).Draw(t, "deliverers") {
		o := order(deliverer, anyMember.Draw(t, "receiver"), quantity(t, 1, 12))
		s.book.Orders, s.orders = append(s.book.Orders, o), append(s.orders, o)
	}
}

func (s *simulation) runPass(t *rapid.T) {
	if s.pass.Cycle == cns.Day {
		s.notifyShorts(t)
	}
	unexplained := maps.Clone(s.position)
	out, err := s.pass.Run(s.book)
	if err != nil {
		t.Fatal(err)
	}
	if tally := s.judge(t, s.pass, s.book); out.Tally != tally {
		t.Fatalf("the pass counts %+v, the auditor %+v", out.Tally, tally)
	}
	for _, m := range out.Movements {
		unexplained[m.Member] -= m.Quantity
	}
	for id, q := range unexplained {
		if q != s.position[id] {
			t.Fatalf("the movements %v leave %s at %s, not at %s", out.Movements, id, q, s.position[id])
		}
	}

	before := slices.Clone(s.book.Accounts)
	if again, err := s.pass.Run(s.book); err != nil || len(again.Movements)+len(again.Delivered) > 0 || !slices.Equal(s.book.Accounts, before) {
		t.Fatalf("a second pass moved %v, %v", again.Movements, err)
	}
	s.pass.Cycle = cns.Day
}

func (s *simulation) closeDay(t *rapid.T) {
	var want []cns.Position
	for _, id := range memberIDs {
		if s.position[id] != 0 {
			want = append(want, cns.Position{Member: id, Quantity: s.position[id], Age: s.age(id)})
		}
	}
	if got := s.book.Close(); !slices.Equal(got, want) {
		t.Fatalf("closed with %v, want %v", got, want)
	}
	s.closes, s.instructions, s.orders = append(s.closes, maps.Clone(s.position)), nil, nil
	clear(s.received)
	clear(s.components)
	s.endBuyIns(t)
	s.pass.Date = weekdays.NextSettlementDay(s.pass.Date)
	s.pass.Cycle = rapid.SampledFrom([]cns.Cycle{cns.Night, cns.Day}).Draw(t, "first cycle")
}
