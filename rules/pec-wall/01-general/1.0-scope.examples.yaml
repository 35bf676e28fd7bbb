format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 1.0.2/scope fully described
    expect: {1.0.2/scope: none}
  - name: 1.0.2/scope outside scope
    given: {intensity: 7(0.15g)}
    expect: {1.0.2/scope: outside-scope E1}
  - name: 1.0.2/scope outside scope (2)
    given: {highCycleFatigue: true}
    expect: {1.0.2/scope: outside-scope}
  - name: 1.0.2/storeys fully described
    given: {height: 55.5}
    expect: {1.0.2/storeys: none}
  - name: 1.0.2/storeys needs data
    given: {height: 55.6}
    expect: {1.0.2/storeys: needs-data}
  - name: 1.0.2/basements-first fully described
    given: {1: {basement: true}}
    expect: {1.0.2/basements-first: none}
  - name: 1.0.2/basements-first needs data
    given: {2: {basement: true}}
    expect: {1.0.2/basements-first: needs-data}
  - name: 1.0.2/walls fully described
    expect: {1.0.2/walls: none}
  - name: 1.0.2/walls-on-storeys needs data
    expect: {1.0.2/walls-on-storeys: needs-data}
  - name: 1.0.2/walls-on-storeys fully described
    given: {height: 3}
    expect: {1.0.2/walls-on-storeys: none}
  - name: 1.0.2/walls-on-storeys a top storey that ends just above the height
    given: {height: 4.5}
    expect: {1.0.2/walls-on-storeys: needs-data}
  - name: 1.0.2/walls-on-storeys a storey that ends well above it
    given: {height: 4.4}
    expect: {1.0.2/walls-on-storeys: none}
  - name: 1.0.2/height within reach of the storeys
    given: {height: 52.5}
    expect: {1.0.2/height: none}
  - name: 1.0.2/height lower than the storeys
    given: {height: 52.4}
    expect: {1.0.2/height: needs-data}
  - name: 1.0.2/height leaves out a basement and storeys above the roof
    given: {height: 6, 1: {basement: true}, 4: {aboveRoof: true}, 5..18: {aboveRoof: true}}
    expect: {1.0.2/height: none}
