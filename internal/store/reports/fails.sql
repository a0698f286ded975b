select p.age, count(*) as shorts, -sum(p.value_cents) * 0.01 as market_value
from positions, unnest(members, quantities, ages, values_cents) p (member, quantity, age, value_cents)
where settlement_date = @day and p.quantity < 0 and (@all or p.member = @member)
group by p.age
order by p.age
