- id: stringproof
  name: stringproof
  description: Finds the translations that crash an app, break its build or show the wrong text.
  entry: stringproof
  language: node
  files: '(?i)\.(xml|csv|tsv|xlsx?|kts?|java)$'
  # One process reads each source file once and prints one report.
  require_serial: true
