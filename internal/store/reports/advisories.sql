select contra as member, member as contra, xref, side, cusip, quantity, dollars(amount_cents) as amount,
       trade_date, settlement_date, market, yes_no(special) as special, yes_no(comparison_only) as comparison_only,
       yes_no(reversal) as reversal, expires
from uncompared_on(@day) s
where exists (select from steps where business_day = @day) and (@all or s.contra = @member)
order by s.contra, number
