select defaulter, layer, member, dollars(amount_cents) as amount
from losses
where business_day = @day and (@all or member = @member)
order by id
