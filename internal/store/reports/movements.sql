select cycle, m.member, cusip, sum(m.quantity) as quantity
from movements, unnest(members, quantities) m (member, quantity)
where settlement_date = @day and (@all or m.member = @member)
group by cycle, cusip, m.member
having sum(m.quantity) <> 0
order by cycle desc, cusip, m.member
