select member, dollars(r.volatility_cents) as volatility, dollars(r.mark_to_market_cents) as mark_to_market,
       dollars(r.fails_cents) as fails, dollars(r.mla_cents) as mla, dollars(r.mrd_cents) as mrd,
       dollars(r.coverage_cents) as coverage, dollars(r.backtesting_cents) as backtesting,
       dollars(r.intraday_backtesting_cents) as intraday_backtesting, dollars(r.special_cents) as special,
       dollars(r.ecp_cents) as ecp, dollars(p.total_cents) as published, dollars(r.total_cents) as requirement,
       dollars(r.deposit_cents) as deposit,
       case when r.deposit_cents is not null then dollars(greatest(r.total_cents - r.deposit_cents, 0)) end as deficit
from (select * from requirements where of_record) r
left join (select * from requirements where published) p using (business_day, member)
where business_day = @day and (@all or member = @member)
order by member
