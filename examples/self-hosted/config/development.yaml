auth:
  signingKey: for-development-only-and-known-to-all
