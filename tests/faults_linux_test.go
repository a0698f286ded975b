package tests

import (
	"context"
	"flag"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

var allFaults = flag.Bool("faults", false, "inflict 109 faults in place of a few; the full disk needs the right to mount")

// deadlines are the steps that end something for good.
var deadlines = []timetable.Name{
	timetable.MarginDue, timetable.SameDayCutoff, timetable.ETFCycleClose, timetable.DayCycleClose,
	timetable.MoneySettlement, timetable.BondComparison, timetable.NightCycle, timetable.EndOfDay,
}

// TestFaults hurts a live house under load, and then accounts for every input that it acknowledged.
func TestFaults(t *testing.T) {
	t.Parallel()
	t.Run("embedded", func(t *testing.T) {
		t.Parallel()
		plan := faultPlan{inside: map[timetable.Name][]fault{timetable.MoneySettlement: {killDatabase}}, anyTime: []fault{killServer, cutMail}}
		if *allFaults {
			plan = fullPlan([]fault{killServer, killDatabase}, []fault{cutMail, fillDisk}, 28)
		}
		newOrdeal(t, false).endure(plan)
	})
	t.Run("outside", func(t *testing.T) {
		t.Parallel()
		plan := faultPlan{inside: map[timetable.Name][]fault{timetable.MoneySettlement: {restoreBooks}, timetable.NightCycle: {killWorker}}, anyTime: []fault{cutTemporal}}
		if *allFaults {
			plan = fullPlan([]fault{killServer, killWorker, killDatabase}, []fault{cutTemporal, cutMail, fillDisk}, 32)
		}
		newOrdeal(t, true).endure(plan)
	})
	// Nothing tells the house of these faults. Most of their time is waiting, so they have a house of their own.
	t.Run("unannounced", func(t *testing.T) {
		t.Parallel()
		plan := faultPlan{inside: map[timetable.Name][]fault{timetable.MarginDue: {freezeWorker}, timetable.MoneySettlement: {silenceBooks}}}
		if *allFaults {
			plan.inside[timetable.NightCycle] = []fault{freezeWorker, silenceBooks, restoreBooks}
			plan.inside[timetable.SameDayCutoff] = []fault{restoreBooks}
			plan.inside[timetable.EndOfDay] = []fault{restoreBooks}
			plan.anyTime = []fault{freezeWorker, silenceBooks}
		}
		newOrdeal(t, true).endure(plan)
	})
}

// faultPlan has the faults that are still to come.
type faultPlan struct {
	inside  map[timetable.Name][]fault
	anyTime []fault
}

// fullPlan has each kill inside each deadline step, and so many faults at random moments.
func fullPlan(kills, others []fault, random int) faultPlan {
	plan, all := faultPlan{inside: map[timetable.Name][]fault{}}, slices.Concat(others, kills)
	for _, name := range deadlines {
		plan.inside[name] = kills
	}
	for i := range random {
		plan.anyTime = append(plan.anyTime, all[i%len(all)])
	}
	return plan
}

func (o *ordeal) endure(plan faultPlan) {
	o.dice.Shuffle(len(plan.anyTime), func(i, j int) { plan.anyTime[i], plan.anyTime[j] = plan.anyTime[j], plan.anyTime[i] })
	senders := o.startSenders()
	for len(plan.inside)+len(plan.anyTime) > 0 {
		steps := o.stepsToCome(senders)
		i := slices.IndexFunc(steps, func(s api.Step) bool {
			return len(plan.inside[s.Name]) > 0 || len(plan.anyTime) > 0 && s.Name != timetable.IntradayCheck || s.Name == timetable.EndOfDay
		})
		switch step := steps[i]; {
		case len(plan.inside[step.Name]) > 0:
			if f := plan.inside[step.Name][0]; f == restoreBooks {
				o.restoreBefore(step, senders)
			} else {
				o.inflict(f, "inside", step, senders, o.trap(step))
			}
			if plan.inside[step.Name] = plan.inside[step.Name][1:]; len(plan.inside[step.Name]) == 0 {
				delete(plan.inside, step.Name)
			}
		case len(plan.anyTime) > 0:
			o.approach(step)
			time.Sleep(time.Duration(o.dice.Int64N(int64(2 * time.Second))))
			o.inflict(plan.anyTime[0], "near", step, senders, func() {})
			plan.anyTime = plan.anyTime[1:]
		default:
			o.approach(step)
		}
		o.awaitDone(steps[i])
	}
	senders.stop()
	o.account(senders)
}

// ask returns the status, once the house answers.
func (o *ordeal) ask(query string) (status api.Status) {
	eventually(o, "the house answers", func() bool {
		var err error
		status, err = client.Get[api.Status](o.Context(), o.server.operator, "/v1/status"+query)
		return err == nil
	})
	return status
}

// stepsToCome opens the next day if need be.
func (o *ordeal) stepsToCome(s *senders) (steps []api.Step) {
	eventually(o, "a day is open, and has caught up", func() bool {
		status := o.ask("")
		if status.NextDay.Start() > status.Now.Add(time.Minute) {
			o.moveClock(status.NextDay.Start())
		}
		s.today.Store(int32(status.Date))
		steps = slices.DeleteFunc(status.Steps, func(s api.Step) bool { return s.DoneAt != 0 })
		return len(steps) > 0 && steps[0].DueAt > status.Now.Add(time.Minute)
	})
	return steps
}

// approach sets the clock so that a step's own timer rings in a second.
func (o *ordeal) approach(step api.Step) {
	o.moveClock(step.DueAt.Add(-time.Second))
}

// moveClock tries until it has been heard and the house has caught up, since the last fault may still be felt.
func (o *ordeal) moveClock(to calendar.Instant) {
	eventually(o, "the clock is set to "+to.String(), func() bool {
		ctx, cancel := context.WithTimeout(o.Context(), patience)
		defer cancel()
		_, err := client.Send[api.Status](ctx, o.server.operator, http.MethodPut, "/v1/clock", api.ClockSetting{To: to.String()})
		return err == nil || o.ask("").Now >= to
	})
}

func (o *ordeal) awaitDone(step api.Step) {
	eventually(o, step.Title+" is done on "+step.DueAt.Date().String(), func() bool {
		return !slices.ContainsFunc(o.ask("?date="+step.DueAt.Date().String()).Steps, func(s api.Step) bool { return s.DueAt <= step.DueAt && s.DoneAt == 0 })
	})
}

// trap returns when a step has done its work and has yet to commit it.
func (o *ordeal) trap(step api.Step) (release func()) {
	hold := holdStep(o, o.databaseURL(), step)
	o.approach(step)
	hold.awaitCaught()
	return hold.release
}

// account lets everything settle, and checks the books against what was acknowledged.
func (o *ordeal) account(s *senders) {
	cal, status := calendar.New(nil, nil), o.ask("")
	last := cal.AddSettlementDays(status.Now.Date(), 2)
	o.moveClock(last.At(calendar.Clock(17, 0)))
	var days []string
	for day := o.first; day <= last; day = cal.NextBusinessDay(day) {
		days = append(days, day.String())
	}
	eventually(o, "all mail is sent", func() bool { return o.ask("").House.UnsentMail == 0 })
	notices, err := client.All[api.Notice](o.Context(), o.server.operator, "/v1/notices")
	if must(o, err); o.post.distinct() < len(notices) {
		o.Errorf("the mail server got %d of %d notices", o.post.distinct(), len(notices))
	}
	r := o.server.reports(o.T, days...)

	booked, owed := map[string]int{}, sums{}
	for _, c := range r.table(o.T, "contracts") {
		booked[c["ref"]]++
		owed.add(c["buyer"], number(c["amount"]))
		owed.add(c["seller"], number(c["amount"]).Neg())
	}
	want, orders := s.trades, r.table(o.T, "etf_orders")
	for id, confirmed := range s.orders {
		rows := orders.where("order_id", id)
		if len(rows) != 1 || (rows[0]["status"] == "accepted") != (confirmed != 0 && rows[0]["pended"] == "yes" && o.inTime(id, confirmed)) {
			o.Fatalf("order %s, confirmed at %s, came to %v", id, confirmed, rows)
		}
		if rows[0]["status"] == "accepted" {
			want["AGNT/"+id] = 1
		}
		if rows[0]["pended"] == "yes" {
			o.post.await(o.T, "etf-desk@agent.example", "novate confirm AGNT "+id)
			o.server.awaitResult(o, pendedID(id), nil)
		}
	}
	if !maps.Equal(booked, want) {
		maps.DeleteFunc(want, func(ref string, n int) bool { return booked[ref] == n })
		o.Errorf("%d contracts are booked; these are not there exactly once: %v", len(booked), want)
	}
	for _, row := range r.table(o.T, "settlement") {
		owed.add(row["member"], number(row["amount"]).Neg())
	}
	if positions := r.table(o.T, "positions"); len(owed) > 0 || len(positions) > 0 {
		o.Errorf("the books do not balance: %v is unpaid, and %v undelivered", owed, positions)
	}
	r.table(o.T, "margin").where("date", last.String()).where("member", "PART").want(o.T, fmt.Sprint("deposit\n", s.deposited))
	if other := s.answers[otherAnswer]; other > 0 {
		o.Errorf("%d answers were neither an acknowledgement nor 503", other)
	}
	start(o, o.env, "audit", "--data", o.state).wait().wantStatus(o, 0)
	o.Logf("faults %v over %d days; %d contracts, %d orders and $%d of deposits are each booked once; answers %v",
		o.inflicted, len(days), len(booked), len(s.orders), s.deposited, s.answers)
}

// inTime reports whether a confirmation came while its order was pended.
func (o *ordeal) inTime(id string, confirmed calendar.Instant) bool {
	order := o.server.order(o, id)
	held := order.Cycle == etf.Supplemental && confirmed <= order.Deadline.Date().At(calendar.Clock(21, 0))
	return confirmed <= order.Deadline && !held
}
