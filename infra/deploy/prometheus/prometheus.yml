global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml, clerk-alerts.yml]

# Alerts show in Prometheus and on the dashboard. To be notified, name your Alertmanager under `alerting`.

scrape_configs:
  - job_name: sealgate-relayer
    static_configs:
      - targets: ["relayer-1:7600", "relayer-2:7600"]
  - job_name: sealgate-clerk
    static_configs:
      - targets: ["clerk:7700"]
