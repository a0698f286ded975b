select n.member, cusip, b.member as originator, n.quantity, expires
from buy_ins b, unnest(liable, liabilities) n (member, quantity)
where business_day = @day and notified = @day and (@all or n.member = @member)
order by cusip, place, n.member
