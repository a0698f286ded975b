select substr(new_york(called_at), 12, 5) as time, member, dollars(amount_cents) as amount
from margin_calls
where business_day = @day and (@all or member = @member)
order by called_at, member
