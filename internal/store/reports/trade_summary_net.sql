select s.summary, side.member, c.cusip, c.settlement_date, c.route,
       sum(side.sign * c.quantity) as net_quantity, sum(side.sign * c.amount_cents) * 0.01 as net_amount
from contracts_booked_on(@day) c
join (
  select summary, last_contract, lag(last_contract, 1, 0::bigint) over (order by summary) as after
  from trade_summaries where business_day = @day
) s on c.number > s.after and c.number <= s.last_contract
cross join lateral (values (c.buyer, 1), (c.seller, -1)) side (member, sign)
where c.route <> 'comparison_only' and (@all or side.member = @member)
group by 1, 2, 3, 4, 5
order by 1, 2, 3, 4, 5
