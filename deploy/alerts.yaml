# Prometheus rules, for a scrape job named "novate". See docs/deploy.md.
groups:
  - name: novate
    rules:
      - alert: NovateDown
        expr: absent(up{job="novate"} == 1)
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No Novate API answers a scrape.
          description: Inputs may not be getting in. Check the API, its database and the scrape's token.

      - alert: NovateStepOverdue
        expr: max by (step) (novate_step_overdue) == 1
        for: 4m
        labels: {severity: critical}
        annotations:
          summary: "The step {{ $labels.step }} is five minutes late."
          description: Later steps and inputs wait for it. Check the workers, and the day's workflow in Temporal.

      - alert: NovateStepFailed
        expr: max by (step) (novate_step_failed) == 1
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "The step {{ $labels.step }} has failed."
          description: '"novate status" says why. Follow docs/recovery.md.'

      # The metric itself waits 35 seconds.
      - alert: NovateSubmissionStuck
        expr: max(novate_submission_stuck) == 1
        labels: {severity: critical}
        annotations:
          summary: A submission holds up all later inputs and steps.
          description: '"novate status" names it and the cause. End the cause, or run "novate set-aside". Follow docs/recovery.md.'

      - alert: NovateDeficit
        expr: max(novate_deficit_members) > 0
        labels: {severity: critical}
        annotations:
          summary: "{{ $value }} members have not met today's Clearing Fund requirement."
          description: The report "margin" names them.

      - alert: NovateAlertRaised
        expr: max(novate_alerts) > (max(novate_alerts offset 15m) or vector(0))
        labels: {severity: warning}
        annotations:
          summary: The house has raised an alert.
          description: '"novate status" shows it.'

      - alert: NovateManyRejects
        expr: max(sum without (code) (rate(novate_rejects_total[10m]))) > 0.05 * max(rate(novate_inputs_received_total[10m])) + 0.1
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Over 5% of inputs are being rejected.
          description: The report "rejects" gives the files and the reasons.

      - alert: NovateOrdersPended
        expr: max(novate_pended_orders) > 0
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: ETF orders have been pended for an hour.
          description: An order that its agent does not confirm is rejected at its deadline.

      - alert: NovateMailStuck
        expr: max(novate_outbox_oldest_seconds) > 600
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: A notice has been unsent for ten minutes.
          description: Members may not know of a call or a pended order. Check the mail server.
