# All run the yaml that is on the path. pre-commit's own dotnet support cannot build a repository with library packages.
- id: yaml-valid
  name: yaml valid
  description: Checks YAML files against YAML 1.2.2 and their schemas.
  entry: yaml valid
  language: system
  types: [yaml]
- id: yaml-fmt
  name: yaml fmt --check
  description: Fails for YAML files that yaml fmt would change.
  entry: yaml fmt --check
  language: system
  types: [yaml]
- id: yaml-lint
  name: yaml lint --fix
  description: Mends the layout of YAML files, and fails for the errors that are left.
  entry: yaml lint --fix
  language: system
  types: [yaml]
