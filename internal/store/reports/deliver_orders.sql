select order_id, status, deliverer, receiver, cusip, quantity
from deliver_orders
where settlement_date = @day and (@all or @member in (deliverer, receiver))
order by id
