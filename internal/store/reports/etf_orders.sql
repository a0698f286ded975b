select agent, order_id, action, cycle, status, code, yes_no(deadline is not null) as pended,
       dollars(amount_cents) as value, new_york(transaction_time) as transaction_time
from (
  select number, business_day, agent, order_id, action, cycle, transaction_time, status, code, deadline, participant, amount_cents
  from etf_orders left join (select * from etf_legs where leg = 0) l using (agent, order_id)
  union all
  select number, business_day, agent, order_id, action, cycle, transaction_time, 'rejected', 'DUPLICATE_ID', null, null, null
  from etf_duplicates
) o
where business_day = @day and (@all or @member in (agent, participant))
order by number
