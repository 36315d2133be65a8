apiVersion: 1
providers:
  - { name: Sealgate, type: file, options: { path: /etc/grafana/dashboards } }
