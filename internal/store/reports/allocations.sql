select cycle, time, c.member, cusip,
       -- The words are in the order of the numbers of cns.Group and cns.Reason.
       (array['reorg', 'buy_in_today', 'buy_in_next', 'id_net', 'high', 'low'])[c.rank] as "group",
       c.age, c.claimed, c.received,
       coalesce((array[
         'served by group', 'served by age', 'served by the draw', 'served by the optimiser', 'served in its turn',
         'the supply ran out in a higher group', 'the supply ran out on older claims', 'the supply ran out by the draw',
         'the supply ran out on claims that the optimiser put first', 'nothing was delivered'
       ])[c.reason], 'served in full')
       || case when c.received between 1 and c.claimed - 1 then ' until the supply ran out' else '' end as reason
from (select *, new_york(moved_at) as time from movements where settlement_date = @day order by cusip, id offset 0) m, lateral (
  select * from unnest(m.claimants, m.claim_groups, m.claim_ages, m.claimed, m.received, m.reasons)
  union all
  -- Where there was enough for every claim, the movements are the whole record.
  select member, rank, null, quantity, quantity, null
  from unnest(m.members, m.groups, m.quantities) served (member, rank, quantity)
  where m.claimants is null and quantity > 0
) c (member, rank, age, claimed, received, reason)
where @all or c.member = @member
order by cusip, m.id, c.member, c.rank
