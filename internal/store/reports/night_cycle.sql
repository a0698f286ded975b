select transactions, completed, completed_by_age
from night_cycles
where settlement_date = @day and transactions > 0 and @all
