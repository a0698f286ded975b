-- Netting one security at a time spares a sort of the whole day.
select cycle, m.member, cusip, m.quantity
from (select distinct cycle, cusip from movements where settlement_date = @day order by cycle desc, cusip) s, lateral (
  select member, sum(quantity)::bigint as quantity
  from movements, unnest(members, quantities) u (member, quantity)
  where (settlement_date, cusip, cycle) = (@day, s.cusip, s.cycle) and (@all or member = @member)
  group by member
) m
where m.quantity <> 0
order by cycle desc, cusip, m.member
