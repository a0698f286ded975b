select member, cusip, filed, quantity, open, status, expires
from buy_ins
where business_day = @day and (@all or member = @member)
order by cusip, place
