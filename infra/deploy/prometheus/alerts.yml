groups:
  - name: sealgate-relayer
    rules:
      - alert: NoActiveRelayer
        expr: absent(sealgate_relayer_active == 1)
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: No replica holds the keys, so nothing is relayed. Check the replicas and Redis.

      - alert: ReplicaDown
        expr: up{job="sealgate-relayer"} == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} does not answer."

      - alert: ChainStalled
        expr: max by (chain) (changes(sealgate_relayer_chain_height[3m])) == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "No replica sees new blocks on {{ $labels.chain }}."

      - alert: EndpointDown
        expr: max by (chain, endpoint) (sealgate_relayer_endpoint_up) == 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.endpoint }} of {{ $labels.chain }} is down or behind."

      - alert: PacketsStuck
        expr: max by (chain, channel) (sealgate_relayer_oldest_packet_age_seconds) > 300
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "A packet from {{ $labels.chain }} {{ $labels.channel }} has waited over 5 minutes. Run pending."

      - alert: DeadLetters
        expr: max by (chain, channel) (sealgate_relayer_dead_letters) > 0
        labels: { severity: warning }
        annotations:
          summary: "Packets from {{ $labels.chain }} {{ $labels.channel }} keep failing. Run pending, then retry."

      # The relayer refreshes a client after a third of its trusting period, which is days long on mainnet.
      - alert: ClientExpiring
        expr: min by (chain, client) (sealgate_relayer_client_expiry_seconds) < 3 * 86400
        for: 10m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.client }} on {{ $labels.chain }} has under 3 days left. Only governance revives an expired client."

      - alert: Misbehaviour
        expr: max by (chain, client) (sealgate_relayer_misbehaviours_total) > 0
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.client }} on {{ $labels.chain }} was given a header that our endpoints contradict. Run client status."

      - alert: NotReady
        expr: sealgate_relayer_ready == 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} has a problem that does not pass. Its /readyz says what."

      # 5 OSMO or 5 SCRT.
      - alert: LowBalance
        expr: min by (chain, address) (sealgate_relayer_balance) < 5e6
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "Fund {{ $labels.address }} on {{ $labels.chain }}."

      - alert: TransactionsFailing
        expr: >
          sum by (chain) (rate(sealgate_relayer_transactions_total{result!="succeeded"}[15m]))
          / sum by (chain) (rate(sealgate_relayer_transactions_total[15m])) > 0.5
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "Most transactions on {{ $labels.chain }} fail or are lost."

      - alert: SponsorBudgetSpent
        expr: sum(increase(sealgate_relayer_sponsor_envelopes_total{status="budget_exhausted"}[15m])) > 0
        labels: { severity: warning }
        annotations:
          summary: The sponsor refuses envelopes until 00:00 UTC, because its budget is spent.
