package console

import (
	"net/http"
	"strconv"

	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

type comparisonPage struct {
	Tables  map[string]table
	Receipt *api.Receipt
}

func comparison(v *visit) (err error) {
	var page comparisonPage
	page.Tables, err = v.tables(
		[]string{"comparison", "Nothing is uncompared.", "status", "uncompared"},
		[]string{"advisories", "No submission waits for an answer."})
	if err != nil {
		return err
	}
	if page.Receipt, err = v.receipt(); err != nil {
		return err
	}
	return v.render("comparison", "Comparison", page)
}

func answerAdvisory(v *visit) error {
	row := map[string]string{}
	for _, column := range []string{"member", "contra", "xref", "action", "reason"} {
		row[column] = v.r.PostFormValue(column)
	}
	receipt, err := client.Send[api.Receipt](v.r.Context(), v.client, http.MethodPost, "/v1/inputs/bond_trades", []map[string]string{row})
	if err == nil {
		return v.goTo(v.Link("/comparison", "submission", strconv.FormatInt(int64(receipt.Submission), 10)))
	}
	return v.showRefusal(err, comparison)
}

// receipt returns that of the submission which the address names, if it names one.
func (v *visit) receipt() (*api.Receipt, error) {
	id := v.Query("submission")
	if id == "" {
		return nil, nil
	}
	receipt, err := get[api.Receipt](v, client.Path("/v1/submissions", id), nil)
	return &receipt, err
}
