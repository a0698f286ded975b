package console

import (
	"fmt"
	"strconv"
)

type settlementPage struct {
	Tables map[string]table
	// Rate and RateByAge are the night's completion rates, if it had transactions.
	Rate, RateByAge string
}

func settlement(v *visit) (err error) {
	var page settlementPage
	member, cusip := v.Query("member"), v.Query("cusip")
	page.Tables, err = v.tables(
		[]string{"night_cycle", ""},
		[]string{"fails", "Nothing failed to deliver, or money has not settled yet."},
		[]string{"settlement", "There is no money settlement on this day so far.", "member", member},
		[]string{"positions", "No position was open at money settlement.", "member", member, "cusip", cusip},
		[]string{"allocations", "No shares have been allocated or claimed.", "member", member, "cusip", cusip})
	if err != nil {
		return err
	}
	for _, night := range page.Tables["night_cycle"].Rows {
		page.Rate, page.RateByAge = percent(night["completed"], night["transactions"]), percent(night["completed_by_age"], night["transactions"])
	}
	return v.render("settlement", "Settlement", page)
}

func percent(part, whole string) string {
	p, _ := strconv.ParseFloat(part, 64)
	w, _ := strconv.ParseFloat(whole, 64)
	return fmt.Sprintf("%.1f%%", 100*p/w)
}
