select p.member, cusip, p.position, p.due, p.position + p.due as projected
from projections, unnest(members, positions, projections.due) p (member, position, due)
where settlement_date = @day and (@all or p.member = @member)
order by cusip, p.member
