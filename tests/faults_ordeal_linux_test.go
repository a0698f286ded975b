package tests

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"net/url"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/postgres"
	"github.com/novate-clearing/novate/internal/wiretest"
)

type fault string

const (
	killServer   fault = "kill -9 server"
	killWorker   fault = "kill -9 worker"
	killDatabase fault = "kill -9 PostgreSQL"
	cutTemporal  fault = "Temporal unreachable"
	cutMail      fault = "mail server down"
	fillDisk     fault = "full disk"
	freezeWorker fault = "frozen worker"
	silenceBooks fault = "connections to PostgreSQL cut and never closed"
	restoreBooks fault = "books restored behind Temporal"
)

// ordeal is a live house whose every part can be hurt.
type ordeal struct {
	*testing.T
	dice  *rand.Rand
	first calendar.Date
	// disk holds the books, in the folder cluster.
	disk, cluster, state string
	env                  environment
	flags                []string

	server                *server
	worker                *process
	post                  *postOffice
	mail, temporal, books *wiretest.Wire
	inflicted             map[fault]int
}

// newOrdeal runs novate serve alone, or with a worker on outside servers.
func newOrdeal(t *testing.T, outside bool) *ordeal {
	o := &ordeal{
		T: t, dice: rand.New(rand.NewPCG(*firstSeed, 0)), first: calendar.NewDate(2026, time.March, 2),
		disk: t.TempDir(), post: startPostOffice(t), inflicted: map[fault]int{},
	}
	if *allFaults {
		if err := syscall.Mount("novate-faults", o.disk, "tmpfs", 0, "size=1g"); err != nil {
			t.Fatalf("cannot mount a small disk to fill (%v): run as root", err)
		}
		t.Cleanup(func() { must(t, syscall.Unmount(o.disk, syscall.MNT_DETACH)) })
	}
	o.state, o.cluster = filepath.Join(o.disk, "state"), filepath.Join(o.disk, "state", "postgres")
	o.mail = wiretest.New(t, o.post.address.String())
	o.env = environment{"NOVATE_SMTP_URL=smtp://" + o.mail.Address(), "NOVATE_OPERATOR_EMAIL=operators@house.example"}
	rules := filepath.Join(t.TempDir(), "rules.toml")
	must(t, os.WriteFile(rules, []byte("cns.assume_delivery = true"), 0o600))
	o.flags = []string{"--rules", rules, "--clock", o.first.String() + " 00:10:00"}
	if outside {
		o.cluster = filepath.Join(o.disk, "postgres")
		cluster, err := postgres.Start(t.Context(), postgres.Options{Dir: o.cluster})
		must(t, err)
		t.Cleanup(func() { must(t, cluster.Stop()) })
		must(t, cluster.EnsureDatabase(t.Context(), "novate"))
		o.temporal = wiretest.New(t, startServers(t).TemporalAddress)
		books, err := url.Parse(cluster.URL("novate"))
		must(t, err)
		o.books = wiretest.New(t, books.Host)
		books.Host = o.books.Address()
		o.env = append(o.env, "NOVATE_DATABASE_URL="+books.String(), "TEMPORAL_ADDRESS="+o.temporal.Address())
		o.flags = append(o.flags, "--no-worker")
	}
	o.server = serve(t, o.env, o.state, o.flags...)
	o.flags = append(o.flags, "--listen", strings.TrimPrefix(o.server.operator.URL, "http://"))
	if outside {
		o.worker = start(t, o.env, "worker")
	}
	o.server.listETF(t)
	load(t, o.server.operator, "members", "member,email\nPART,desk@part.example\nTHIRD,desk@third.example")
	return o
}

func (o *ordeal) databaseURL() (url string) {
	eventually(o, "PostgreSQL is up", func() bool {
		cluster, err := postgres.Attach(o.cluster)
		if err == nil {
			url = cluster.URL("novate")
		}
		return err == nil
	})
	return url
}

// note logs a fault, and returns what logs its end.
func (o *ordeal) note(f fault, when string, step api.Step) (over func()) {
	began := time.Now()
	o.Logf("%s: %s, %s %s", began.Format(time.TimeOnly), f, when, step.Title)
	o.inflicted[f]++
	return func() { o.Logf("%s: over after %v", f, time.Since(began).Round(time.Second)) }
}

// inflict calls hurt once the harm is done, mends what a person would have to, and waits until inputs are acknowledged again.
func (o *ordeal) inflict(f fault, when string, step api.Step, s *senders, hurt func()) {
	defer o.note(f, when, step)()
	switch f {
	case killServer:
		o.server.stop(o, os.Kill).wantStatus(o, killed)
		hurt()
		o.server = serve(o, o.env, o.state, o.flags...)
	case killWorker:
		o.worker.stop(o, os.Kill).wantStatus(o, killed)
		hurt()
		o.worker = start(o, o.env, "worker")
	case killDatabase:
		dead, refused := o.postmaster(), s.count(unavailable)
		o.killDatabase()
		hurt()
		// The outage is short. The senders meet it unless the machine stalls them, or they wait behind a step.
		eventually(o, "the house answers 503, or is back", func() bool {
			_, answer := deliver(o.Context(), o.server.operator, "quotes", "cusip,price\nABC,48.50", "")
			return answer == unavailable || s.count(unavailable) > refused || o.postmaster() != "" && o.postmaster() != dead
		})
	case cutTemporal, cutMail:
		w := map[fault]*wiretest.Wire{cutTemporal: o.temporal, cutMail: o.mail}[f]
		w.Cut(true)
		time.Sleep(3*time.Second + time.Duration(o.dice.Int64N(int64(5*time.Second))))
		s.await(o, acknowledged)
		w.Cut(false)
	case freezeWorker:
		o.whileWorkerIsFrozen(func() {
			hurt()
			o.awaitDone(step)
		})
	case silenceBooks:
		o.books.Silence()
		hurt()
		o.awaitDone(step)
	case fillDisk:
		ballast, err := os.Create(filepath.Join(o.disk, "ballast"))
		must(o, err)
		for block := make([]byte, 1<<20); err == nil; {
			_, err = ballast.Write(block)
		}
		s.await(o, unavailable)
		time.Sleep(3 * time.Second)
		must(o, errors.Join(ballast.Close(), os.Remove(ballast.Name())))
	}
	s.await(o, acknowledged)
}

// whileWorkerIsFrozen has another worker stand in. The frozen one must go on alone afterwards.
func (o *ordeal) whileWorkerIsFrozen(do func()) {
	must(o, o.worker.cmd.Process.Signal(syscall.SIGSTOP))
	defer func() { must(o, o.worker.cmd.Process.Signal(syscall.SIGCONT)) }()
	standIn := start(o, o.env, "worker")
	standIn.awaitReady(o)
	do()
	standIn.stop(o, os.Interrupt).wantStatus(o, 0)
}

// killDatabase kills the postmaster, and half of the time all its children with it.
func (o *ordeal) killDatabase() {
	victims := []string{o.postmaster()}
	if o.dice.IntN(2) == 0 {
		children, _ := os.ReadFile(fmt.Sprintf("/proc/%[1]s/task/%[1]s/children", victims[0])) // not every kernel lists them
		victims = append(victims, strings.Fields(string(children))...)
	}
	for i, victim := range victims {
		pid, err := strconv.Atoi(victim)
		must(o, err)
		if err := syscall.Kill(pid, syscall.SIGKILL); i == 0 {
			must(o, err)
		}
	}
}

// postmaster returns the process id of PostgreSQL, or blank.
func (o *ordeal) postmaster() string {
	text, _ := os.ReadFile(filepath.Join(o.cluster, "data", "postmaster.pid"))
	pid, _, _ := strings.Cut(string(text), "\n")
	return pid
}
