with summaries as (
  select summary, last_contract, lag(last_contract, 1, 0::bigint) over (order by summary) as after
  from trade_summaries
  where business_day = @day
), sides as (
  select s.summary, side.member, c.cusip, c.settlement_date, c.route, c.source,
         -- Trade-for-trade contracts stand alone, side by side.
         case when c.route = 'trade_for_trade' then c.number * 2 + (side.sign < 0)::int end as line,
         case when c.route = 'trade_for_trade' then array[side.contra, c.price_nanos::text, c.source_id] end as alone,
         side.sign * c.quantity as quantity, side.sign * c.amount_cents as amount_cents
  from contracts_booked_on(@day) c
  join summaries s on c.number > s.after and c.number <= s.last_contract
  cross join lateral (values (c.buyer, c.seller, 1), (c.seller, c.buyer, -1)) side (member, contra, sign)
  where c.route <> 'comparison_only' and (@all or side.member = @member)
)
select summary, member, cusip, settlement_date, route, source,
       sum(greatest(quantity, 0)) as bought, sum(greatest(-quantity, 0)) as sold,
       sum(quantity) as net_quantity, sum(amount_cents) * 0.01 as net_amount,
       alone[1] as contra, price(alone[2]::bigint) as price, source || '/' || alone[3] as ref
from sides
group by summary, member, cusip, settlement_date, route, source, line, alone
order by summary, member, cusip, settlement_date, route, source, line
