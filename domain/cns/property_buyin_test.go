package cns_test

import (
	"cmp"
	"maps"
	"slices"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

func (s *simulation) fileBuyIn(t *rapid.T) {
	if len(s.closes) == 0 {
		t.Skip("nothing has failed yet")
	}
	for _, id := range rapid.SliceOfN(anyMember, 1, 3).Draw(t, "members") {
		q, settled := quantity(t, 1, 8), s.closes[len(s.closes)-1][id]
		err := s.book.FileBuyIn(instruction(id, cns.FileBuyIn, "", q), settled, checker(s.pass.Date, 9))
		if allowed := s.buyIns[id] == nil && q <= settled; allowed != (err == nil) {
			t.Fatalf("%s filed for %s of %s: %v", id, q, settled, err)
		}
		if err == nil {
			s.buyIns[id] = &buyIn{open: q, place: s.filed}
			s.filed++
		}
	}
}

// notifyShorts holds a short liable, for what other buy-ins leave of it, unless those that are older cover the buy-in.
func (s *simulation) notifyShorts(t *rapid.T) {
	want := 0
	for _, in := range slices.SortedFunc(maps.Values(s.buyIns), func(x, y *buyIn) int { return x.place - y.place }) {
		if in.days == 0 || in.liable != nil {
			continue
		}
		liable := []cns.Liability{}
		for _, id := range memberIDs {
			if s.unclaimed(id) > 0 && s.olderShorts(id) < in.open {
				liable = append(liable, cns.Liability{Member: id, Quantity: min(s.unclaimed(id), in.open)})
			}
		}
		in.liable = liable
		slices.SortStableFunc(in.liable, func(x, y cns.Liability) int { return cmp.Compare(s.age(y.Member), s.age(x.Member)) })
		want += len(in.liable)
	}
	if got := s.book.NotifyShorts(s.pass.Date, deadline); len(got) != want {
		t.Fatalf("%d notices went out, want %d", len(got), want)
	}
}

func (s *simulation) unclaimed(id member.ID) money.Quantity {
	short := -s.position[id]
	for _, in := range s.buyIns {
		for _, l := range in.liable {
			if l.Member == id {
				short -= min(l.Quantity, in.open)
			}
		}
	}
	return max(short, 0)
}

func (s *simulation) olderShorts(than member.ID) (total money.Quantity) {
	for id := range s.position {
		if s.age(id) > s.age(than) {
			total += s.unclaimed(id)
		}
	}
	return total
}

// endBuyIns executes some of those that expire today, and lets the others lapse.
func (s *simulation) endBuyIns(t *rapid.T) {
	booked := map[member.ID]money.Quantity{}
	for _, id := range slices.Sorted(maps.Keys(s.buyIns)) {
		in := s.buyIns[id]
		if in.days++; in.days <= 2 {
			continue
		}
		if delete(s.buyIns, id); rapid.Bool().Draw(t, "execute") {
			s.execute(t, id, in, booked)
		}
	}
	s.book.ExpireBuyIns(s.pass.Date)
	// A new day starts with the open ones alone.
	s.book.BuyIns = slices.DeleteFunc(s.book.BuyIns, func(in cns.BuyIn) bool { return in.Status != cns.BuyInOpen })
}

func (s *simulation) execute(t *rapid.T, id member.ID, in *buyIn, booked map[member.ID]money.Quantity) {
	report := cns.Instruction{Member: id, Kind: cns.ExecuteBuyIn, Price: money.DollarPrice}
	contracts, err := s.book.ExecuteBuyIn(report, &security.Security{ID: kiln, Type: security.Equity}, checker(s.pass.Date, 17))
	var got, want []cns.Liability
	for _, c := range contracts {
		got = append(got, cns.Liability{Member: c.Buyer, Quantity: c.Quantity})
	}
	for _, l := range in.liable {
		if l.Quantity = min(l.Quantity, in.open, -s.position[l.Member]-booked[l.Member]); l.Quantity > 0 {
			booked[l.Member] += l.Quantity
			want, in.open = append(want, l), in.open-l.Quantity
		}
	}
	if err != nil || !slices.Equal(got, want) {
		t.Fatalf("%s bought in %v, %v; want %v", id, got, err, want)
	}
}

func (s *simulation) compareBuyIns(t *rapid.T) {
	open := slices.DeleteFunc(slices.Clone(s.book.BuyIns), func(in cns.BuyIn) bool { return in.Status != cns.BuyInOpen })
	if len(open) != len(s.buyIns) {
		t.Fatalf("the open buy-ins are %+v, want %d", open, len(s.buyIns))
	}
	for _, got := range open {
		if want := s.buyIns[got.Member]; want == nil || got.Open != want.open || !slices.Equal(got.Liabilities, want.liable) {
			t.Fatalf("got %+v, want %+v", got, want)
		}
	}
}
