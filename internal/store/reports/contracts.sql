select source || '/' || source_id as ref, buyer, seller, cusip, quantity, dollars(amount_cents) as amount,
       trade_date, settlement_date, route
from contracts_booked_on(@day)
where @all or @member in (buyer, seller) or origin = 1 and source = @source
order by number
