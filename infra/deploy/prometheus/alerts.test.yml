# `promtool test rules alerts.test.yml`. Each case lists every alert that fires, so it also shows that no other does.
rule_files: [alerts.yml]

tests:
  - name: a healthy pair is quiet, through a takeover
    interval: 1m
    input_series:
      - { series: 'up{job="sealgate-relayer",instance="a"}', values: 1x9 0x2 1x20 }
      - { series: 'sealgate_relayer_active{instance="a"}', values: 1x9 stale _x2 0x20 }
      - { series: 'sealgate_relayer_active{instance="b"}', values: 0x10 1x22 }
      - { series: 'sealgate_relayer_chain_height{chain="c",instance="a"}', values: 7x30 }
      - { series: 'sealgate_relayer_chain_height{chain="c",instance="b"}', values: 7+10x30 }
      - { series: 'sealgate_relayer_endpoint_up{chain="c",endpoint="e"}', values: 1x5 0x5 1x20 }
      - { series: 'sealgate_relayer_oldest_packet_age_seconds{chain="c",channel="n"}', values: 20x30 }
      - { series: 'sealgate_relayer_dead_letters{chain="c",channel="n"}', values: 0x30 }
      - { series: 'sealgate_relayer_ready{instance="a"}', values: 1x5 0x5 1x20 }
      - { series: 'sealgate_relayer_misbehaviours_total{chain="c",client="t"}', values: 0x30 }
      - { series: 'sealgate_relayer_client_expiry_seconds{chain="c",client="t"}', values: 540000-60x30 }
      - { series: 'sealgate_relayer_balance{chain="c",address="k"}', values: 9000000-1000x30 }
      - { series: 'sealgate_relayer_transactions_total{chain="c",result="succeeded"}', values: 0+9x30 }
      - { series: 'sealgate_relayer_transactions_total{chain="c",result="failed"}', values: 0+1x30 }
      - { series: 'sealgate_relayer_sponsor_envelopes_total{status="delivered"}', values: 0+5x30 }
    promql_expr_test:
      - { expr: 'count_over_time(ALERTS{alertstate="firing"}[30m])', eval_time: 30m, exp_samples: [] }

  - name: every replica is gone
    interval: 1m
    input_series:
      - { series: 'up{job="sealgate-relayer",instance="a"}', values: 1 0x10 }
      - { series: 'sealgate_relayer_active{instance="a"}', values: 1 stale }
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 8m
        exp_samples:
          - { labels: '{alertname="NoActiveRelayer"}', value: 1 }
          - { labels: '{alertname="ReplicaDown"}', value: 1 }

  - name: a chain is out of reach
    interval: 1m
    input_series:
      - { series: sealgate_relayer_active, values: 1x15 }
      - { series: 'sealgate_relayer_chain_height{chain="c"}', values: 7x15 }
      - { series: 'sealgate_relayer_endpoint_up{chain="c",endpoint="e"}', values: 0x15 }
      - { series: 'sealgate_relayer_oldest_packet_age_seconds{chain="c",channel="n"}', values: 0+60x15 }
      - { series: 'sealgate_relayer_client_expiry_seconds{chain="c",client="t"}', values: 200000x15 }
    promql_expr_test:
      - expr: count by (alertname, chain) (ALERTS{alertstate="firing"})
        eval_time: 12m
        exp_samples:
          - { labels: '{alertname="ChainStalled",chain="c"}', value: 1 }
          - { labels: '{alertname="EndpointDown",chain="c"}', value: 1 }
          - { labels: '{alertname="PacketsStuck",chain="c"}', value: 1 }
          - { labels: '{alertname="ClientExpiring",chain="c"}', value: 1 }

  - name: a chain forks
    interval: 1m
    input_series:
      - { series: sealgate_relayer_active, values: 1x15 }
      - { series: sealgate_relayer_ready, values: 1 0x14 }
      - { series: 'sealgate_relayer_misbehaviours_total{chain="c",client="t"}', values: 0 1x14 }
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 12m
        exp_samples:
          - { labels: '{alertname="Misbehaviour"}', value: 1 }
          - { labels: '{alertname="NotReady"}', value: 1 }

  - name: the money runs out
    interval: 1m
    input_series:
      - { series: sealgate_relayer_active, values: 1x20 }
      - { series: 'sealgate_relayer_balance{chain="c",address="k"}', values: 100x20 }
      - { series: 'sealgate_relayer_dead_letters{chain="c",channel="n"}', values: 0x18 1x2 }
      - { series: 'sealgate_relayer_transactions_total{chain="c",result="succeeded"}', values: 50x20 }
      - { series: 'sealgate_relayer_transactions_total{chain="c",result="refused"}', values: 0+3x20 }
      - { series: 'sealgate_relayer_sponsor_envelopes_total{status="budget_exhausted"}', values: 1+1x20 }
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 20m
        exp_samples:
          - { labels: '{alertname="LowBalance"}', value: 1 }
          - { labels: '{alertname="DeadLetters"}', value: 1 }
          - { labels: '{alertname="TransactionsFailing"}', value: 1 }
          - { labels: '{alertname="SponsorBudgetSpent"}', value: 1 }
