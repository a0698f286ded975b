select member, dollars(opening_cents) as opening, dollars(trades_cents) as trades,
       dollars(miscellaneous_cents) as miscellaneous, dollars(market_value_cents) as market_value,
       dollars(amount_cents) as amount
from settlements
where settlement_date = @day and (@all or member = @member)
order by member = 'HOUSE', member
