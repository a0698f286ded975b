select source || '/' || source_id as ref, gainer as member, dollars(gain_cents) as gain
from outliers
where flagged_on = @day and (@all or @member in (buyer, seller))
order by number
