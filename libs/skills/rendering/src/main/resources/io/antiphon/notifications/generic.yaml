schema:
  type: object
