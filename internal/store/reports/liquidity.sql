select family, dollars(need_cents) as need, dollars(resources_cents) as resources,
       dollars(greatest(need_cents - resources_cents, 0)) as shortfall
from liquidity
where business_day = @day and @all
order by family
