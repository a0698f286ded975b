package cns_test

import (
	"encoding/hex"
	"errors"
	"slices"
	"testing"

	"github.com/novate-clearing/novate/domain/breach"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
)

func TestDeliveriesAndExemptions(t *testing.T) {
	type given = []cns.Instruction
	exempt := func(cycle cns.Cycle, q money.Quantity) cns.Instruction { return instruction("S", cns.Exempt, cycle, q) }
	for name, tt := range map[string]struct {
		holding  money.Quantity
		standing bool
		given    given
		want     string
	}{
		"holds nothing":              {0, false, nil, ""},
		"holds a part":               {30, false, nil, "S-30 A+30"},
		"holds more than it owes":    {500, false, nil, "S-100 A+100"},
		"standing exemption":         {500, true, nil, ""},
		"released":                   {500, true, given{exempt("", 0)}, "S-100 A+100"},
		"released in part":           {500, true, given{exempt("", 40)}, "S-60 A+60"},
		"all held back":              {500, false, given{exempt("", cns.All)}, ""},
		"more than the short":        {500, false, given{exempt("", 101)}, ""},
		"off the short, not holding": {50, false, given{exempt("", 40)}, "S-50 A+50"},
		"for the other cycle":        {500, false, given{exempt(cns.Night, cns.All)}, "S-100 A+100"},
		"replaced":                   {500, false, given{exempt("", cns.All), exempt(cns.Day, 10)}, "S-90 A+90"},
	} {
		t.Run(name, func(t *testing.T) {
			b, p := book(long("A", 100, 0), short("S", 100, tt.holding)), pass(cns.Day)
			p.Members = member.Roll{"S": {Exempt: tt.standing}}
			for _, i := range tt.given {
				b.Instruct(i)
			}
			run(t, p, b, tt.want)
		})
	}
}

func TestAssumedDeliveryHonoursExemptionsAndLeavesHoldingsAlone(t *testing.T) {
	b, p := book(long("A", 100, 0), short("S", 100, 0)), pass(cns.Day)
	p.AssumeDelivery = true
	b.Instruct(instruction("S", cns.Exempt, "", 40))
	run(t, p, b, "S-60 A+60")
	if a := b.Accounts[0]; a.Position != 40 || a.Holding != 0 || b.Accounts[1] != short("S", 40, 0) {
		t.Errorf("got %+v", b.Accounts)
	}
}

func TestClaimsAreServedByGroup(t *testing.T) {
	for _, cycle := range []cns.Cycle{cns.Night, cns.Day} {
		// Age and size both favour A, which has only the default.
		b := book(long("A", 1, 9), long("B", 50, 0), long("C", 60, 0), long("D", 70, 0), short("S", 181, 175))
		b.Instruct(priority("B", "", member.High))
		b.Instruct(instruction("C", cns.IDNet, "", 1000))
		b.Instruct(instruction("C", cns.Reorg, "", 20))
		b.Instruct(instruction("D", cns.Reorg, "", cns.All))
		run(t, pass(cycle), b, "S-175 C+20 D+70 C+40 B+45")
	}
}

func TestWhatAClaimReceivesIsTakenOffIt(t *testing.T) {
	for _, kind := range []cns.InstructionKind{cns.Reorg, cns.IDNet} {
		b := book(long("A", 100, 0), long("B", 100, 5), short("S", 200, 20))
		b.Instruct(instruction("A", kind, "", 30))
		run(t, pass(cns.Night), b, "S-20 A+20")
		if err := b.ChangeHolding("S", 50); err != nil {
			t.Fatal(err)
		}
		run(t, pass(cns.Day), b, "S-50 A+10 B+40")
	}
}

func TestANetPurchaseOfComponentsRanksWithIDNet(t *testing.T) {
	for name, tt := range map[string]struct {
		bought, sold, idNet money.Quantity
		want                string
	}{
		"none":                   {0, 0, 0, "S-80 B+80"},
		"bought":                 {30, 0, 0, "S-80 A+30 B+50"},
		"net of what was sold":   {30, 10, 0, "S-80 A+20 B+60"},
		"added to ID Net":        {30, 0, 15, "S-80 A+45 B+35"},
		"a net sale takes none":  {0, 10, 15, "S-80 A+15 B+65"},
		"beside all of the rest": {30, 0, cns.All, "S-80 A+80"},
	} {
		t.Run(name, func(t *testing.T) {
			b := book(long("A", 100, 0), long("B", 100, 0), short("S", 200, 80))
			for _, line := range []netting.Line{sale("S", "A", tt.bought), sale("A", "S", tt.sold)} {
				line.Component = true
				b.Post(line)
			}
			b.Instruct(priority("B", "", member.High))
			b.Instruct(instruction("A", cns.IDNet, "", tt.idNet))
			run(t, pass(cns.Night), b, tt.want)
		})
	}
}

func TestPriority(t *testing.T) {
	const first, second = "S-10 B+10", "S-10 A+10"
	for name, tt := range map[string]struct {
		standing   member.Member
		given      cns.Instruction
		night, day string
	}{
		"low by default":    {night: second, day: second},
		"standing at night": {standing: member.Member{NightPriority: member.High}, night: first, day: second},
		"standing by day":   {standing: member.Member{DayPriority: member.High}, night: second, day: first},
		"raised for both":   {given: priority("B", "", member.High), night: first, day: first},
		"lowered by day": {
			standing: member.Member{NightPriority: member.High, DayPriority: member.High},
			given:    priority("B", cns.Day, member.Low), night: first, day: second,
		},
	} {
		t.Run(name, func(t *testing.T) {
			for cycle, want := range map[cns.Cycle]string{cns.Night: tt.night, cns.Day: tt.day} {
				b, p := book(long("A", 10, 0), long("B", 10, 0), short("S", 20, 10)), pass(cycle)
				p.Members = member.Roll{"B": &tt.standing}
				b.Instruct(tt.given)
				run(t, p, b, want)
			}
		})
	}
}

func TestTheDrawCanBeAudited(t *testing.T) {
	// printf 'replay|2026-03-03|99100K106|A' | sha256sum
	for seed, want := range map[string]string{
		"replay": "a0fcec9639d16206dfc6f138706e68d12ba273a529ade4ea456023242d7336a5",
		"other":  "03648003a498c522874f0b678b6f4cfde7679bae6b5034d2621f6fd0814d001b",
	} {
		if draw := cns.Draw(seed, tuesday, kiln, "A"); hex.EncodeToString(draw[:]) != want {
			t.Errorf("seed %s: got %x, want %s", seed, draw, want)
		}
	}
}

func TestTheDayServesTheOldestAndTheNightTheSmallest(t *testing.T) {
	for _, tt := range []struct {
		cycle cns.Cycle
		want  string
		tally cns.Tally
	}{
		{cns.Day, "S-85 D+50 C+20 A+15", cns.Tally{Transactions: 6, Completed: 3}},
		{cns.Night, "S-85 B+10 A+20 C+20 D+35", cns.Tally{Transactions: 6, Completed: 4, CompletedByAge: 3}},
	} {
		// B's age was earned as a short, so it is as new as A and C.
		b := book(long("A", 20, 0), long("B", 10, -7), long("C", 20, 0), long("D", 50, 1), short("S", 85, 85), short("X", 15, 15))
		b.Instruct(instruction("X", cns.Exempt, "", cns.All))
		if out := run(t, pass(tt.cycle), b, tt.want); out.Tally != tt.tally {
			t.Errorf("%s: got %+v, want %+v", tt.cycle, out.Tally, tt.tally)
		}
	}
}

func TestACorruptBookIsABreach(t *testing.T) {
	for name, accounts := range map[string][]cns.Account{
		"longs exceed shorts": {long("A", 101, 0), short("S", 100, 100)},
		"shorts exceed longs": {long("A", 99, 0), short("S", 100, 100)},
		"an overdrawn short":  {long("A", 100, 0), short("S", 100, -1)},
		"an overdrawn long":   {{Member: "A", Position: 100, Holding: -1}, short("S", 100, 100)},
	} {
		if err := book(accounts...).Check(); !errors.Is(err, breach.Err) {
			t.Errorf("%s: Check returned %v", name, err)
		}
		// A pass must not move shares until the fault no longer shows.
		for _, assume := range []bool{false, true} {
			p := pass(cns.Day)
			p.AssumeDelivery = assume
			if _, err := p.Run(book(slices.Clone(accounts)...)); !errors.Is(err, breach.Err) {
				t.Errorf("%s, assuming delivery %t: Run returned %v", name, assume, err)
			}
		}
	}
}
