select p.member, cusip, p.quantity, p.age, price(price_nanos) as price, dollars(p.value_cents) as market_value
from positions, unnest(members, quantities, ages, values_cents) p (member, quantity, age, value_cents)
where settlement_date = @day and (@all or p.member = @member)
order by cusip, p.member
