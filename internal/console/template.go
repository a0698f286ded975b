package console

import (
	"fmt"
	"html/template"
	"strings"
	"time"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/money"
)

// templates has each page inside the layout, by name. html/template keeps users' text as text.
var templates = func() map[string]*template.Template {
	all := map[string]*template.Template{}
	for _, page := range []string{"sign-in", "problem", "today", "etf", "comparison", "settlement", "margin", "inputs", "report", "settings"} {
		all[page] = template.Must(template.New("layout.html").Funcs(functions).
			ParseFS(files, "templates/layout.html", "templates/parts.html", "templates/"+page+".html"))
	}
	return all
}()

// spelling turns the name of a column or a report into words.
var spelling = strings.NewReplacer("buy_in", "buy-in", "_", " ", "cusip", "CUSIP", "etf", "ETF", "mla", "MLA", "mrd", "MRD", "ecp", "ECP")

var functions = template.FuncMap{
	"figure":  func(value any) string { return money.Grouped(fmt.Sprint(value)) },
	"words":   func(name any) string { return spelling.Replace(fmt.Sprint(name)) },
	"hhmm":    calendar.Instant.HourMinute,
	"hhmmss":  func(at calendar.Instant) string { return at.Time().Format(time.TimeOnly) },
	"moment":  func(at calendar.Instant) string { return at.Time().Format(time.DateTime) },
	"weekday": func(d calendar.Date) string { return d.Time().Format("Monday 2 January 2006") },
	"seconds": func(from, to calendar.Instant) int { return int(to.Time().Sub(from.Time()).Seconds()) },
	"change":  func(now money.Amount, before *money.Amount) money.Amount { return now - *before },
}
