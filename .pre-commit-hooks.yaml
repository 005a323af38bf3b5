# Each is serial because its first run may build the program, which itself uses all cores.
- id: yaml-valid
  name: yaml valid
  description: Checks YAML files against YAML 1.2.2 and their schemas.
  entry: packaging/hook valid
  language: script
  require_serial: true
  types: [yaml]
- id: yaml-fmt
  name: yaml fmt --check
  description: Fails for YAML files that yaml fmt would change.
  entry: packaging/hook fmt --check
  language: script
  require_serial: true
  types: [yaml]
- id: yaml-lint
  name: yaml lint --fix
  description: Mends the layout of YAML files, and fails for the errors that are left.
  entry: packaging/hook lint --fix
  language: script
  require_serial: true
  types: [yaml]
