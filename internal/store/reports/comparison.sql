select s.member, s.xref,
       case when s.closed_on = @day then s.status else 'uncompared' end as status,
       case when s.closed_on = @day then s.differences end as differences,
       case when s.closed_on = @day then s.reason end as reason,
       nearest.member as nearest_member, nearest.xref as nearest_xref,
       array_to_string(nearest.differs, '; ') as nearest_differs,
       case when s.closed_on = @day and s.ref_id <> '' then s.ref_source || '/' || s.ref_id end as ref,
       case when s.closed_on = @day then s.route end as route
from bond_submissions s
-- The candidates are advisories to the submitter, which it may see anyway. Each
-- search is bounded, so that many like submissions cannot make this quadratic.
left join lateral (
  select c.member, c.xref, d.differs
  from (
    (select * from uncompared_on(@day) where contra = s.member and cusip = s.cusip and quantity = s.quantity order by expires, number limit 25)
    union all
    (select * from uncompared_on(@day) where contra = s.member and cusip = s.cusip and quantity > s.quantity order by quantity, expires, number limit 25)
    union all
    (select * from uncompared_on(@day) where contra = s.member and cusip = s.cusip and quantity < s.quantity order by quantity desc, expires desc, number limit 25)
    union all
    (select * from uncompared_on(@day) where contra = s.member and member = s.contra and quantity = s.quantity order by expires, number limit 25)
  ) c, lateral (select array_remove(array[
    case when c.member <> s.contra then 'contra: yours ' || s.contra || ', sent by ' || c.member end,
    case when c.side = s.side then 'side: both ' || s.side end,
    case when c.cusip <> s.cusip then 'cusip: yours ' || s.cusip || ', theirs ' || c.cusip end,
    case when c.quantity <> s.quantity then 'quantity: yours ' || s.quantity || ', theirs ' || c.quantity end,
    case when c.amount_cents <> s.amount_cents then 'amount: yours ' || dollars(s.amount_cents) || ', theirs ' || dollars(c.amount_cents) end,
    case when c.settlement_date <> s.settlement_date then 'settlement_date: yours ' || s.settlement_date || ', theirs ' || c.settlement_date end,
    case when c.special <> s.special then 'special: only ' || case when s.special then 'yours' else 'theirs' end end,
    case when c.comparison_only <> s.comparison_only then 'comparison_only: only ' || case when s.comparison_only then 'yours' else 'theirs' end end,
    case when c.reversal <> s.reversal then 'reversal: only ' || case when s.reversal then 'yours' else 'theirs' end end
  ], null)) d (differs)
  where s.closed_on is distinct from @day and cardinality(d.differs) <= 2
  order by cardinality(d.differs), abs(c.amount_cents - s.amount_cents), c.number
  limit 1
) nearest on true
where s.expires >= @day and s.business_day <= @day and coalesce(s.closed_on >= @day, true)
  and exists (select from steps where business_day = @day) and (@all or s.member = @member)
order by s.number
