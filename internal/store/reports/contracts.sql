select source || '/' || source_id as ref, buyer, seller, cusip, quantity, dollars(amount_cents) as amount,
       trade_date, settlement_date, route
from contracts_booked_on(@day)
order by number
