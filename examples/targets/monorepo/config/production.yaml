worker:
  jobs: 8
