db:
  host: main.example.org
  pool:
    max: 50

analytics:
  host: analytics.example.org
