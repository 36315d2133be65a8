groups:
  - name: sealgate-clerk
    rules:
      # A clerk is optional, so one that never ran is not missed.
      - alert: ClerkDown
        expr: up{job="sealgate-clerk"} == 0 and max_over_time(up{job="sealgate-clerk"}[7d]) == 1
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: The clerk does not answer, so nobody closes, certifies or pays.

      - alert: ChoreFailing
        expr: >
          sum by (chore) (increase(sealgate_clerk_chore_rounds_total{result="failed"}[10m])) > 0
          unless sum by (chore) (increase(sealgate_clerk_chore_rounds_total{result="done"}[10m])) > 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: "The clerk's chore {{ $labels.chore }} keeps failing. Check its log, its node and its SCRT."

      - alert: ProposalsWaiting
        expr: sealgate_clerk_waiting_proposals > 0
        for: 1h
        labels: { severity: warning }
        annotations:
          summary: "Proposals have waited an hour at the step {{ $labels.step }}."

      - alert: ListQuotaNearlyFull
        expr: sealgate_clerk_list_bytes / sealgate_clerk_quota_bytes > 0.9
        labels: { severity: warning }
        annotations:
          summary: The clerk will soon refuse new lists of voters. Remove some, or raise its quota.
