select deliverer, receiver, cusip, quantity, dollars(amount_cents) as amount, kind
from balance_orders
where settlement_date = @day and (@all or @member in (deliverer, receiver))
order by number
