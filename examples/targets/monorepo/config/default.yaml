worker:
  jobs: 2
mailer:
  retries: 5
