# `promtool test rules clerk-alerts.test.yml`. Each case lists every alert that fires.
rule_files: [clerk-alerts.yml]

tests:
  - name: a working clerk is quiet, and so is one that was never started
    interval: 1m
    input_series:
      - { series: 'up{job="sealgate-clerk",instance="a"}', values: 1x9 0x2 1x70 }
      - { series: 'up{job="sealgate-clerk",instance="b"}', values: 0x80 }
      - { series: 'sealgate_clerk_chore_rounds_total{chore="spaces",result="done"}', values: 0+5x80 }
      - { series: 'sealgate_clerk_chore_rounds_total{chore="spaces",result="failed"}', values: 0+1x80 }
      - { series: 'sealgate_clerk_waiting_proposals{step="close"}', values: 0x9 1x2 0x70 }
      - { series: sealgate_clerk_list_bytes, values: 90x80 }
      - { series: sealgate_clerk_quota_bytes, values: 100x80 }
    promql_expr_test:
      - { expr: 'count_over_time(ALERTS{alertstate="firing"}[80m])', eval_time: 80m, exp_samples: [] }

  - name: all that can go wrong
    interval: 1m
    input_series:
      - { series: 'up{job="sealgate-clerk",instance="a"}', values: 1 0x70 }
      - { series: 'sealgate_clerk_chore_rounds_total{chore="spaces",result="done"}', values: 4x70 }
      - { series: 'sealgate_clerk_chore_rounds_total{chore="spaces",result="failed"}', values: 0+1x70 }
      - { series: 'sealgate_clerk_waiting_proposals{step="funds"}', values: 1x70 }
      - { series: sealgate_clerk_list_bytes, values: 91x70 }
      - { series: sealgate_clerk_quota_bytes, values: 100x70 }
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 65m
        exp_samples:
          - { labels: '{alertname="ClerkDown"}', value: 1 }
          - { labels: '{alertname="ChoreFailing"}', value: 1 }
          - { labels: '{alertname="ProposalsWaiting"}', value: 1 }
          - { labels: '{alertname="ListQuotaNearlyFull"}', value: 1 }
