package console

import (
	"net/http"
	"net/url"

	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
)

type etfPage struct {
	Orders listing[api.Order]
	// Decided is the order that was just decided on.
	Decided *api.Order
}

func etfOrders(v *visit) (err error) {
	var page etfPage
	if page.Orders, err = list[api.Order](v, "orders", "/v1/etf/orders", url.Values{"date": {v.Date.String()}}); err != nil {
		return err
	}
	if agent, id := v.Query("agent"), v.Query("decided"); id != "" {
		if order, err := get[api.Order](v, client.Path("/v1/etf/orders", agent, id), nil); err == nil {
			page.Decided = &order
		}
	}
	return v.render("etf", "ETF orders", page)
}

func decide(v *visit) error {
	agent, id, decision := v.r.PostFormValue("agent"), v.r.PostFormValue("order_id"), etf.Decision(v.r.PostFormValue("decision"))
	if decision != etf.Confirm && decision != etf.Reject {
		return refuse(http.StatusUnprocessableEntity, "Choose Confirm or Reject.")
	}
	_, err := client.Send[api.Decided](v.r.Context(), v.client, http.MethodPost,
		client.Path("/v1/etf/orders", agent, id, string(decision)), api.Reason{Reason: v.r.PostFormValue("reason")})
	if err == nil {
		return v.goTo(v.Link("/etf", "agent", agent, "decided", id))
	}
	return v.showRefusal(err, etfOrders)
}
