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
  - name: 1.0.2 a height that the storeys overrule
    given: {height: 24, seismicGrade: 4, 1: {basement: false}}
    expect: {H: 45 m, 4.2.5/walls: fail caution}
  - name: 1.0.2 surplus storeys that may be basements
    given: {height: 24}
    expect: {H: 24 m, 1.0.2/height: needs-data}
  - name: 1.0.2/storeys the ground lies 2 m down beside a basement
    given: {height: 53, 1: {basement: true}}
    expect: {1.0.2/storeys: none}
  - name: 1.0.2/slabs a slab has joints, whatever is declared
    design: {none: [slab-joint]}
    given: {T1: null}
    expect: {1.0.2/slabs: needs-data}
  - name: 1.0.2/slabs a slab joint has a slab
    design: {none: [slab]}
    given: {S1: null}
    expect: {1.0.2/slabs: needs-data}
  - name: 1.0.2/slabs both described
    expect: {1.0.2/slabs: none, 1.0.2/splices: none, 1.0.2/beam-joints: none}
  - name: 1.0.2/splices declared away
    design: {none: [wall-splice]}
    given: {P1: null}
    expect: {1.0.2/splices: none}
  - name: 1.0.2/splices declared away, yet cast
    design: {none: [wall-splice]}
    given: {P1: null, I4: {storeysAtOnce: 2}}
    expect: {1.0.2/splices: needs-data}
  - name: 1.0.2/beam-joints declared away
    design: {none: [beam-joint]}
    given: {J1: null, J2: null}
    expect: {1.0.2/beam-joints: none}
  - name: 1.0.2/beam-joints coupled limbs have a beam between them
    design: {none: [beam-joint]}
    given: {J1: null, J2: null, W1: {coupledWith: [W2/web]}}
    expect: {1.0.2/beam-joints: needs-data}
  - name: 1.0.2/height a light stair head needs no mark
    given: {height: 9, 5..18: null, 4: {weight: 4200}}
    expect: {1.0.2/height: none}
  - name: 1.0.2/height a heavier storey does
    given: {height: 9, 5..18: null, 4: {weight: 4300}}
    expect: {1.0.2/height: needs-data}
