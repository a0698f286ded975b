package fix

import (
	"slices"
	"strconv"
)

// The values of PartyRole that name a member.
const (
	clearingFirm       = "4"
	contraClearingFirm = "18"
)

// clearingFirms reads the two sides. Plain FIX gives each its own clearing
// firm; NSCC names both in the buy side, the seller's as the contra firm.
func (r *reader) clearingFirms() (buyer, seller string) {
	sides := entries(r.message, Side)
	if count := r.one(NoSides); count != "2" || len(sides) != 2 {
		r.refuse(NoSides, count, "send 2, and then two sides that each begin with tag 54")
		return "", ""
	}
	if sides[1].Get(Side) == "1" {
		slices.Reverse(sides)
	}
	buy, sell := sides[0], sides[1]
	// 5 and 6 are short sales.
	if first, second := buy.Get(Side), sell.Get(Side); first != "1" || second != "2" && second != "5" && second != "6" {
		r.refuse(Side, first+" and "+second, "send one buy side (1) and one sell side (2)")
		return "", ""
	}
	r.parties(buy, &buyer, &seller)
	r.parties(sell, &seller, &buyer)
	if buyer == "" {
		r.refuse(PartyID, "", "name the buyer's clearing firm in the buy side, with role 4 in tag 452")
	}
	if seller == "" {
		r.refuse(PartyID, "", "name the seller's clearing firm with role 4 in the sell side, or with role 18 in the buy side")
	}
	return buyer, seller
}

// parties notes the clearing firms that one side names, and refuses any that contradicts what is known.
func (r *reader) parties(side Message, own, contra *string) {
	parties := entries(side, PartyID)
	count := side.Get(NoPartyIDs)
	if n, _ := strconv.Atoi(count); n != len(parties) {
		r.refuse(NoPartyIDs, count, "this side has "+strconv.Itoa(len(parties))+" parties; send that number, and begin each party with tag 448")
	}
	for _, party := range parties {
		name, roles := party[0].Value, entries(party, PartyRole)
		if len(roles) != 1 {
			r.refuse(PartyID, name, "follow each party with one role in tag 452")
			continue
		}
		firm := own
		switch roles[0].Get(PartyRole) {
		case clearingFirm:
		case contraClearingFirm:
			firm = contra
		default:
			continue
		}
		if *firm != "" && *firm != name {
			r.refuse(PartyID, name, "the report names another clearing firm for the same side; name one")
		}
		*firm = name
	}
}

// entries cuts a repeating group at the tag that begins each entry. The last runs on to the end of m.
func entries(m Message, first Tag) (group []Message) {
	for i, f := range m {
		if f.Tag != first {
			continue
		}
		if last := len(group) - 1; last >= 0 {
			group[last] = group[last][:len(group[last])-len(m[i:])]
		}
		group = append(group, m[i:])
	}
	return group
}
