- id: forte-check
  name: forte check
  description: Check the sensitivity of differentially private Rust kernels.
  entry: forte check
  language: python
  types: [rust]
  require_serial: true
