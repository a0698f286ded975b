package console

import (
	"crypto/rand"
	"net/http"
	"net/url"
	"slices"

	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/starter"
)

type inputsPage struct {
	Kinds   []input.Kind
	Reports []string
	Receipt *api.Receipt
	Rejects table
	// Key makes a form that is sent twice count once.
	Key string
}

func inputs(v *visit) error { return showInputs(v, nil) }

func showInputs(v *visit, receipt *api.Receipt) (err error) {
	page := inputsPage{Reports: store.Reports(), Receipt: receipt, Key: rand.Text()}
	page.Kinds = slices.DeleteFunc(input.Sendable(), func(k input.Kind) bool { return starter.MaySend(v.Caller, k) != nil })
	if page.Rejects, err = v.table("rejects", "No row was rejected on this day."); err != nil {
		return err
	}
	return v.render("inputs", "Inputs and reports", page)
}

func upload(v *visit) error {
	file, header, err := v.r.FormFile("file")
	if err != nil {
		return refuse(http.StatusUnprocessableEntity, "Choose a file to send.")
	}
	defer file.Close()
	kind := input.Kind(v.r.PostFormValue("kind"))
	if kind == "" {
		var ok bool
		if kind, ok = input.KindOf(header.Filename); !ok {
			v.Refusal = refuse(http.StatusUnprocessableEntity, "The name "+header.Filename+" does not say what the file holds. Choose its kind.")
			return inputs(v)
		}
	}
	key := v.r.PostFormValue("key")
	if kind.Cumulative() && v.r.PostFormValue("again") == "" {
		key = "" // each showing of the form has a new one, which would make the same rows new
	}
	var receipt api.Receipt
	err = v.client.Do(v.r.Context(), client.Request{
		Method: http.MethodPost, Body: file, Header: http.Header{"Idempotency-Key": {key}},
		Path: client.Path("/v1/inputs", string(kind)) + "?" + url.Values{"file": {header.Filename}, "reason": {v.r.PostFormValue("reason")}}.Encode(),
	}, client.Into(&receipt))
	if err == nil {
		receipt.Rejections = receipt.Rejections[:min(len(receipt.Rejections), pageSize)]
		return showInputs(v, &receipt)
	}
	return v.showRefusal(err, inputs)
}
