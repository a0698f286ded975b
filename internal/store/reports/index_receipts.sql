select o.accepted_in as cycle, agent, order_id, o.action, new_york(o.transaction_time) as transaction_time,
       o.participant, fund.cusip as etf, o.side,
       -- An order's own figures stand once, so that the columns can be summed.
       case when l.leg = 0 then l.quantity end as shares,
       case when l.leg = 0 then dollars(o.cash_cents) end as cash,
       case when l.leg = 0 then dollars(o.fee_cents) end as fee,
       o.settlement_date,
       case when l.leg > 0 then l.cusip end as component,
       case when l.leg > 0 then l.quantity end as quantity,
       dollars(l.amount_cents) as amount
from etf_orders o
join etf_legs fund using (agent, order_id)
join etf_legs l using (agent, order_id)
where o.business_day = @day and o.status = 'accepted' and fund.leg = 0 and (@all or @member in (agent, o.participant))
order by o.accepted_in, o.number, l.leg
