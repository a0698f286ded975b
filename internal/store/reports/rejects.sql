select file, line, code, message
from rejects
where business_day = @day and (@all or exists (
  select from journal j join submissions s on s.id = j.submission
  where j.id = batch and (s.role, s.subject) in (('member', @member), ('source', @source))))
order by id
