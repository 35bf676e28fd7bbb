format: 1
from: example-design.yaml
subject: building
examples:
  - name: 4.1.1 rafters lacks data
    expect: {4.1.1/rafters: needs-data}
  - name: 4.1.1 crane-beams lacks data
    given: {G1: null}
    expect: {4.1.1/crane-beams: needs-data}
  - name: 4.1.1 corbels lacks data
    expect: {4.1.1/corbels: needs-data}
  - name: 4.1.1 corbels is silent
    given: {H1: {type: attachment, kind: corbel}}
    expect: {4.1.1/corbels: none}
  - name: 4.1.1 zones lacks data
    expect: {4.1.1/zones: needs-data}
  - name: 4.1.1 braces lacks data
    given: {Z1: {type: bracing-zone}, X1: {type: brace, zone: Z1, location: wall, kind: rod}}
    expect: {4.1.1/braces: needs-data}
  - name: 4.1.1 braces lacks data (2)
    given: {Z1: {type: bracing-zone}, X1: {type: brace, zone: Z1, location: roof, kind: rod}}
    expect: {4.1.1/braces: needs-data}
  - name: 4.1.1 walls is silent
    expect: {4.1.1/walls: none}
  - name: 4.1.1 walls lacks data
    given: {building: {system: frame-wall}, W1: null, W2: null}
    expect: {4.1.1/walls: needs-data}
  - name: 4.1.1 arches lacks data
    given: {building: {system: arch}}
    expect: {4.1.1/arches: needs-data}
  - name: 4.1.1 buried lacks data
    given: {building: {system: buried}}
    expect: {4.1.1/buried: needs-data}
  - name: 4.1.1 members is silent
    expect: {4.1.1/members: none}
  - name: 4.1.1 storeys is silent
    given: {building: {system: frame, height: 5.5}, L1: {type: storey, height: 4000}}
    expect: {4.1.1/storeys: none}
  - name: 4.1.1 storeys lacks data
    given: {building: {system: frame, height: 5.55}, L1: {type: storey, height: 4000}}
    expect: {4.1.1/storeys: needs-data}
  - name: 4.1.1 base lacks data
    subject: K1
    expect: {4.1.1/base: needs-data}
  - name: 4.1.1 base is silent
    subject: K1
    given: {F1: {type: column-base, column: K1, kind: pinned}}
    expect: {4.1.1/base: none}
  - name: 4.1.1 base lacks data (2)
    subject: K1
    given: {storey: L1, L1: {type: storey, height: 4000}}
    expect: {4.1.1/base: needs-data}
  - name: 4.1.1 base lacks data (3)
    subject: CC
    given: {storey: L1, L1: {type: storey, height: 4000}}
    expect: {4.1.1/base: needs-data}
  - name: 4.1.1 base is silent (2)
    subject: CC
    given: {F1: {type: column-base, column: CC, kind: rigid}}
    expect: {4.1.1/base: none}
  - name: 4.1.1 springing lacks data
    subject: A1
    given: {A1: {type: arch}}
    expect: {4.1.1/springing: needs-data}
  - name: 4.1.1 springing is silent
    subject: A1
    given: {A1: {type: arch}, F2: {type: springing, arch: A1, kind: pinned}}
    expect: {4.1.1/springing: none}
  - name: 4.1.1 a suspended crane hangs from no beam
    subject: building
    given: {CR: {kind: suspended}, B1: {suspendedCrane: false}}
    expect: {4.1.1/suspended-cranes: needs-data}
  - name: 4.1.1 a beam carries a crane that is not listed
    subject: building
    given: {B1: {suspendedCrane: true}}
    expect: {4.1.1/suspended-cranes: needs-data}
  - name: 4.1.1 a suspended crane and its beam
    subject: building
    given: {CR: {kind: suspended}, B1: {suspendedCrane: true}}
    expect: {4.1.1/suspended-cranes: none}
  - name: 4.1.1 no crane, yet a brace below the corbels
    subject: building
    design: {none: [crane]}
    given: {CR: null, G1: null, Z1: {type: bracing-zone}, X1: {type: brace, zone: Z1, location: wall, kind: section, belowCorbel: true}}
    expect: {4.1.1/cranes: needs-data}
  - name: 4.1.1 no crane, and nothing shows one
    subject: building
    design: {none: [crane]}
    given: {CR: null, G1: null}
    expect: {4.1.1/cranes: none}
  - name: 4.1.1 a crane and its brace
    subject: building
    given: {Z1: {type: bracing-zone}, X1: {type: brace, zone: Z1, location: wall, kind: section, belowCorbel: true}}
    expect: {4.1.1/cranes: none}
  - name: 4.1.1 no purlins under sheeting
    subject: building
    design: {none: [purlin, girt]}
    given: {R9: {type: rafter, carries: sheeting}}
    expect: {4.1.1/purlins: needs-data}
  - name: 4.1.1 no purlins under concrete
    subject: building
    design: {none: [purlin, girt]}
    given: {R9: {type: rafter, carries: concrete}}
    expect: {4.1.1/purlins: none}
  - name: 4.1.1 no braces or ties in a zone that has them
    subject: building
    design: {none: [brace, tie]}
    given: {Z1: {type: bracing-zone, ownBracing: true, gablePostTies: true}}
    expect: {4.1.1/braces: needs-data, 4.1.1/ties: needs-data}
  - name: 4.1.1 purlins serve as the gable ties
    subject: building
    design: {none: [tie]}
    given: {Z1: {type: bracing-zone, gablePostTies: true}, P9: {type: purlin, profile: lipped-C, continuity: simple, strutDuty: elsewhere}}
    expect: {4.1.1/ties: none}
  - name: 4.1.1 a shed column with its base declared away
    subject: K1
    design: {none: [column-base]}
    expect: {4.1.1/base: needs-data}
  - name: 4.1.1 a column of a frame may stand on a beam
    subject: K1
    design: {none: [column-base]}
    given: {building: {system: frame}}
    expect: {4.1.1/base: none}
  - name: 4.1.1 but not in the lowest storey
    subject: K1
    design: {none: [column-base]}
    given: {building: {system: frame}, storey: L1, L1: {type: storey}}
    expect: {4.1.1/base: needs-data}
  - name: 4.1.1 a column that starts on a basement
    subject: K1
    design: {storeys: [{id: L0, basement: true}, {id: L1}]}
    given: {storey: L1}
    expect: {4.1.1/base: needs-data}
  - name: 4.1.1 a column that goes on down into it
    subject: K1
    design: {storeys: [{id: L0, basement: true}, {id: L1}]}
    given: {storey: L1, CC: {storey: L0}}
    expect: {4.1.1/base: none}
