select file, line, code, message
from rejects
where business_day = @day
order by id
