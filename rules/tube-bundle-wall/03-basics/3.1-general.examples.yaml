format: 1
from: ../example-design.yaml
examples:
  - name: 3.1.1 a listed system
    expect: {3.1.1: pass, 3.1.1/walls: none, 3.1.1/columns: none, 3.1.1/core: none, 3.1.1/coupling-beams: needs-data coupling-beam}
  - name: 3.1.1 another system
    given: {system: other}
    expect: {3.1.1: fail may, 3.1.3: outside-scope}
  - name: 3.1.1 a frame-core structure describes its columns and core
    design: {none: [coupling-beam]}
    given: {system: frame-core}
    expect: {3.1.1/columns: needs-data, 3.1.1/core: needs-data, 3.1.1/coupling-beams: none}
  - name: 3.1.1 walls on each storey below the roof
    given: {height: 10.2 m}
    expect: {1: {3.1.1/storey-walls: none}, 3: {3.1.1/storey-walls: needs-data}, 4: {3.1.1/storey-walls: none}}
  - name: 3.1.3 storeys that just reach the height
    given: {height: 13.1 m}
    expect: {3.1.3/storeys: none}
  - name: 3.1.3 storeys that do not
    given: {height: 13.2 m}
    expect: {3.1.3/storeys: needs-data storey}
  - name: 3.1.3 storeys far above the stated height
    given: {height: 24 m, 4: {height: 26000}}
    expect: {3.1.3: pass caution}
  - name: 3.1.3-a frame-wall on the limit
    given: {system: frame-wall, intensity: 8(0.20g), height: 130 m, overturningX: 1000, frameOverturningX: 500, overturningY: 1000, frameOverturningY: 200}
    expect: {H_max: 130 m, 3.1.3: pass 1 E1 no-caution}
  - name: 3.1.3 the frame takes over half
    like: 3.1.3-a
    given: {frameOverturningY: 510}
    expect: {3.1.3: outside-scope E58, 3.5.2/frame: outside-scope}
  - name: 3.1.3 and is too high in any case
    like: 3.1.3-a
    given: {frameOverturningY: 510, height: 131 m, pinnedBeams: null}
    expect: {3.1.3: fail}
  - name: 3.1.3-b pinned beams halve the height
    given: {pinnedBeams: true, height: 96 m}
    expect: {H_max: 90 m, 3.1.3: fail 1.0667}
  - name: 3.1.3 category A
    given: {category: A, intensity: 7(0.15g), system: frame-core}
    expect: {H_max: 150 m}
  - name: 3.1.3 category A at intensity 9
    given: {category: A, intensity: 9, height: 30 m}
    expect: {3.1.3: outside-scope}
  - name: 3.1.3 mixed, and irregular both ways
    given: {system: mixed, irregularPlan: true, irregularElevation: true}
    expect: {3.1.3: not-applicable, 3.1.3/irregular: manual}
  - name: 3.1.4 on the limit above a podium
    given: {width: 11 m, podiumHeight: 10 m}
    expect: {3.1.4: pass 1}
  - name: 3.1.4 intensity 8
    given: {width: 14 m, intensity: 8(0.30g)}
    expect: {3.1.4: fail 1.0357 assumed}
  - name: 3.1.5-tall a frame-core structure above 50 m
    given: {system: frame-core, height: 51 m, 1: {floor: truss-deck}, 2: {floor: precast}}
    expect: {1: {3.1.5/above-50m: pass, 3.1.5/special: not-applicable}, 2: {3.1.5/above-50m: fail, 3.1.5/precast: not-applicable}}
  - name: 3.1.5 at 50 m
    like: 3.1.5-tall
    given: {height: 50 m, 2: {floorTied: true}, 3: {floor: light, floorTied: false}}
    expect: {2: {3.1.5/above-50m: not-applicable, 3.1.5/precast: pass}, 3: {3.1.5/precast: fail}}
  - name: 3.1.5 precast in a wall structure above 50 m
    given: {height: 51 m, 2: {floor: precast, floorTied: true}}
    expect: {2: {3.1.5/precast: outside-scope E2}}
  - name: 3.1.5 precast at intensity 8
    given: {height: 40 m, intensity: 8(0.20g), 2: {floor: precast, floorTied: true}}
    expect: {2: {3.1.5/precast: outside-scope}}
  - name: 3.1.5 the roof, the level of fixity and a transfer floor
    given: {height: 9 m, 1: {basement: true, floor: cast-in-place}, 2: {basement: false, floor: truss-deck, specialFloor: true},
            3: {basement: false}, 4: {basement: false, floor: precast}}
    expect: {1: {3.1.5/special: pass}, 2: {3.1.5/special: pass caution E2}, 3: {special: false}, 4: {3.1.5/special: fail}}
  - name: 3.1.6 a basement, and a wall on the foundation
    given: {1: {basement: true}, W1: {standsOn: foundation}}
    expect: {3.1.6/basement: pass, W1: {3.1.6/foundation: pass}}
  - name: 3.1.6 no basement, and a wall on concrete
    given: {height: 24.1 m, occupancy: office, 4: {height: 15000}, W1: {standsOn: concrete-wall}}
    expect: {3.1.6/basement: fail, W1: {3.1.6/foundation: fail}}
  - name: 3.1.6 not all storeys listed
    expect: {3.1.6/basement: needs-data}
  - name: 3.1.6 flats of 28 m are not tall
    given: {height: 28 m, occupancy: residential}
    expect: {3.1.6/basement: not-applicable}
  - name: 3.1.6 flats just higher are
    given: {height: 28.1 m, occupancy: residential}
    expect: {tall: true}
  - name: 3.1.6 and so are ten storeys
    design: {storeys: [{id: 5..10, height: 2700}]}
    given: {height: 28 m, occupancy: residential}
    expect: {tall: true}
