package console

import (
	"errors"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/internal/store"
)

func everyPage() []string {
	paths := []string{"/", "/etf", "/comparison", "/settlement", "/margin", "/inputs", "/settings"}
	for _, name := range store.Reports() {
		paths = append(paths, "/reports/"+name)
	}
	return paths
}

// blemishes are what a template prints for a value that it did not expect.
var blemishes = regexp.MustCompile(`<no value>|<nil>|NaN|ZgotmplZ|%!|\$<`)

func TestEveryPageRendersForEveryRole(t *testing.T) {
	t.Parallel()
	for name, open := range map[string]func(*testing.T) site{"empty": newQuietSite, "busy": newBusySite} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := open(t)
			for role, subject := range map[access.Role]string{access.Operator: "olga", access.Member: "AGNT", access.Source: "XNYS"} {
				p := s.signIn(role, subject)
				for _, path := range everyPage() {
					// The other days are one that is over or under way, and one that has not opened.
					for _, query := range []string{"", "?date=2026-03-02", "?date=2026-03-09"} {
						if found := blemishes.FindString(p.get(path+query).want(http.StatusOK, "</html>")); found != "" {
							t.Errorf("%s%s shows %s %q", path, query, p.holder, found)
						}
					}
				}
			}
		})
	}
}

func TestPagesBeforeTheFirstDay(t *testing.T) {
	t.Parallel()
	operator := newSite(t).signIn(access.Operator, "olga")
	for _, path := range everyPage() {
		operator.get(path).want(http.StatusOK, "</html>")
	}
	operator.get("/").want(http.StatusOK, "This day has not opened", "Monday 2 March 2026")
}

func TestWhatEachPersonSees(t *testing.T) {
	t.Parallel()
	s := newBusySite(t)
	operator, other := s.signIn(access.Operator, "olga"), s.signIn(access.Member, "OTHER")
	agent, participant := s.signIn(access.Member, "AGNT"), s.signIn(access.Member, "PART")

	t.Run("the operator and a party see the business", func(t *testing.T) {
		for _, p := range []person{operator, agent} {
			p.T = t
			p.get("/").want(http.StatusOK, "AGNT/WAITING")
			p.get("/etf").want(http.StatusOK, "$9,000,000.00", "260.00%", `value="confirm"`)
			p.get("/comparison").want(http.StatusOK, "X1", `value="accept"`)
			p.get("/settlement").want(http.StatusOK, "99ABC0103", "-99,940")
			p.get("/margin?member=AGNT").want(http.StatusOK, "<svg", "Volatility")
			p.get("/reports/positions/csv").want(http.StatusOK, "AGNT,99ABC0103,-99940")
		}
	})

	t.Run("a participant is not asked to decide", func(t *testing.T) {
		participant.T = t
		participant.get("/").want(http.StatusOK, "Its agent must decide")
		participant.get("/etf").want(http.StatusOK, "Only its agent decides")
	})

	t.Run("another member sees none of it", func(t *testing.T) {
		other.T = t
		telltales := regexp.MustCompile(`AGNT|PART|XNYS|WAITING|99ABC0103|99CORP102|99,?940|olga|/temporal/`)
		paths := everyPage()
		for _, name := range store.Reports() {
			paths = append(paths, "/reports/"+name+"/csv")
		}
		for _, path := range paths {
			for _, query := range []string{"", "?date=2026-03-02", "?member=AGNT&agent=AGNT&decided=WAITING"} {
				page := other.get(path + query).want(http.StatusOK)
				// The form that chooses a day hands back the member that was asked for.
				page = strings.ReplaceAll(page, `<input type="hidden" name="member" value="AGNT">`, "")
				if found := telltales.FindString(page); found != "" {
					t.Errorf("%s%s shows %q", path, query, found)
				}
			}
		}
		other.get("/comparison?submission=7").want(http.StatusNotFound)
	})

	t.Run("a name is escaped", func(t *testing.T) {
		if page := operator.get("/margin?member=AGNT").Body.String(); !strings.Contains(page, "&lt;b&gt;Agent&lt;/b&gt; &amp; Co") {
			t.Errorf("the page is:\n%s", page)
		}
	})

	t.Run("a wrong address is explained", func(t *testing.T) {
		operator.T = t
		operator.get("/margin?member=NOBODY").want(http.StatusNotFound, `no member "NOBODY"`)
		operator.get("/reports/gossip").want(http.StatusNotFound, "gossip")
		operator.get("/reports/positions/pdf").want(http.StatusNotFound, "csv or xlsx")
		operator.get("/?date=soon").want(http.StatusUnprocessableEntity, "date")
	})
}

func TestForms(t *testing.T) {
	t.Parallel()
	s := newBusySite(t)
	operator, agent, participant := s.signIn(access.Operator, "olga"), s.signIn(access.Member, "AGNT"), s.signIn(access.Member, "PART")

	rejection := url.Values{"agent": {"AGNT"}, "order_id": {"WAITING"}, "decision": {"reject"}, "reason": {"a typing error"}}
	participant.post("/etf", rejection).want(http.StatusForbidden, `role="alert"`)
	agent.get(agent.post("/etf", rejection).next()).want(http.StatusOK, "AGNT/WAITING is <strong>rejected")

	dk := url.Values{"member": {"AGNT"}, "contra": {"PART"}, "xref": {"X1"}, "action": {"dk"}, "reason": {"not ours"}}
	participant.post("/comparison", dk).want(http.StatusForbidden, `role="alert"`)
	agent.get(agent.post("/comparison", dk).next()).want(http.StatusOK, "1 accepted", "No submission waits")

	change := url.Values{"key": {"etf.threshold"}, "value": {"0.5"}, "reason": {"volatile"}}
	agent.post("/settings", change).want(http.StatusForbidden, `role="alert"`)
	operator.get(operator.post("/settings", change).next()).want(http.StatusOK, "etf.threshold = 0.5", "volatile", "a typing error")

	agent.post("/margin", url.Values{"trades": {"buyer,seller,cusip,quantity,price\nAGNT,,ABC,500,50"}}).want(http.StatusOK, "With these trades")
	agent.post("/margin", url.Values{"trades": {"buyer,seller,cusip,quantity,price\nAGNT,,ABC,lots,50"}}).want(http.StatusUnprocessableEntity, `role="alert"`, "lots")
}

func TestADepositThatIsUploadedTwiceCountsOnceUnlessAskedTo(t *testing.T) {
	t.Parallel()
	operator := newQuietSite(t).signIn(access.Operator, "olga")
	for i, step := range []struct {
		again  string
		resend bool
	}{{"", false}, {"", true}, {"yes", false}} {
		var body strings.Builder
		form := multipart.NewWriter(&body)
		file, err := form.CreateFormFile("file", "deposits.csv")
		must(t, err)
		_, err = io.WriteString(file, "member,amount\nAGNT,100\n")
		must(t, errors.Join(err, form.WriteField("form_token", operator.formToken), form.WriteField("key", fmt.Sprint("key", i)),
			form.WriteField("again", step.again), form.Close()))
		page := operator.send(http.MethodPost, "/inputs", body.String(), "Content-Type: "+form.FormDataContentType()).want(http.StatusOK, "1 accepted")
		if strings.Contains(page, "It came before") != step.resend {
			t.Errorf("upload %d: want a resend to be %t", i+1, step.resend)
		}
	}
}

func TestLongReportsArePaged(t *testing.T) {
	t.Parallel()
	s := newBusySite(t)
	var rows strings.Builder
	rows.WriteString("source,trade_id,trade_date,cusip,buyer,seller,quantity,price")
	for i := range pageSize + 1 {
		fmt.Fprintf(&rows, "\nXNYS,P%03d,2026-03-03,ABC,PART,AGNT,1,50", i)
	}
	s.load("trades", rows.String())

	operator := s.signIn(access.Operator, "olga")
	if page := operator.get("/reports/contracts").want(http.StatusOK, "Rows 1 to 50", `href="/reports/contracts?contracts=50#contracts"`); strings.Contains(page, "P050") {
		t.Error("the first page has the 51st row")
	}
	operator.get("/reports/contracts?contracts=50").want(http.StatusOK, "Rows 51 to 51", "P050", `rel="prev"`)
}
