package netting

import (
	"slices"

	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

// Sheet nets contracts and earlier lines. Its memory grows with the members
// and the keys, and not with what is added. The zero Sheet is empty.
type Sheet struct {
	index   map[Key]int
	columns []column
	places  map[member.ID]int32
	members []member.ID
	// slots is fold's note of where each member's entry is, counted from one.
	slots []int32
}

// column has a key's entries. A member may have several until they are folded.
type column struct {
	Key
	entries []entry
}

// entry is a Net without a pointer for the collector to follow.
type entry struct {
	place    int32
	quantity money.Quantity
	amount   money.Amount
}

// Add nets a contract.
func (s *Sheet) Add(c *contract.Contract) {
	s.Merge(LineOf(c))
}

// Merge nets a line of another sheet.
func (s *Sheet) Merge(line Line) {
	c := s.column(line.Key)
	if len(c.entries)+len(line.Nets) > cap(c.entries) {
		s.fold(c)
		// Room for as many again keeps the folds few.
		const fewest = 6
		c.entries = slices.Grow(c.entries, max(len(c.entries), len(line.Nets), fewest))
	}
	for _, n := range line.Nets {
		c.entries = append(c.entries, entry{s.place(n.Member), n.Quantity, n.Amount})
	}
}

func (s *Sheet) column(key Key) *column {
	i, ok := s.index[key]
	if !ok {
		if s.index == nil {
			s.index, s.places = map[Key]int{}, map[member.ID]int32{}
		}
		i = len(s.columns)
		s.index[key], s.columns = i, append(s.columns, column{Key: key})
	}
	return &s.columns[i]
}

func (s *Sheet) place(id member.ID) int32 {
	place, ok := s.places[id]
	if !ok {
		place = int32(len(s.members))
		s.places[id], s.members, s.slots = place, append(s.members, id), append(s.slots, 0)
	}
	return place
}

// fold leaves one entry per member.
func (s *Sheet) fold(c *column) {
	folded := c.entries[:0]
	for _, e := range c.entries {
		if slot := s.slots[e.place]; slot > 0 {
			sum := &folded[slot-1]
			sum.quantity, sum.amount = sum.quantity.Plus(e.quantity), sum.amount.Plus(e.amount)
			continue
		}
		folded = append(folded, e)
		s.slots[e.place] = int32(len(folded))
	}
	for _, e := range folded {
		s.slots[e.place] = 0
	}
	c.entries = folded
}

// Take returns the lines, with one net per member, and empties the sheet.
// Lines and members are in the order in which they first appeared.
func (s *Sheet) Take() []Line {
	count := 0
	for i := range s.columns {
		s.fold(&s.columns[i])
		count += len(s.columns[i].entries)
	}
	lines, nets := make([]Line, len(s.columns)), make([]Net, 0, count)
	for i, c := range s.columns {
		start := len(nets)
		for _, e := range c.entries {
			nets = append(nets, Net{s.members[e.place], e.quantity, e.amount})
		}
		lines[i] = Line{c.Key, slices.Clip(nets[start:])}
	}
	*s = Sheet{}
	return lines
}
