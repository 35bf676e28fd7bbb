format: 1
from: example-design.yaml
subject: building
examples:
  - name: 3.3.1 walls in both directions, met
    expect: {3.3.1/directions: pass}
  - name: 3.3.1 walls in both directions, met (2)
    given: {W1: {direction: y}, P1: {direction: x}}
    expect: {3.3.1/directions: pass}
  - name: 3.3.1 walls in both directions, not met
    given: {P1: {direction: x}}
    expect: {3.3.1/directions: fail}
  - name: 3.3.1 wall runs on to the foundation, met
    subject: P1
    expect: {3.3.1/continuous: pass, on_foundation: true}
  - name: 3.3.1 wall runs on to the foundation, not met
    subject: P1
    given: {standsOn: transfer, storey: F2}
    expect: {3.3.1/continuous: fail, on_foundation: false}
  - name: 3.3.1 one wall's share of the base shear, on the limit
    subject: P1
    given: {F1: {shearY: 8000}, seismicShear: 2400}
    expect: {3.3.1/shear-share: pass 1}
  - name: 3.3.1 one wall's share of the base shear, beyond the limit
    subject: P1
    given: {F1: {shearY: 8000}, seismicShear: 2448}
    expect: {3.3.1/shear-share: fail}
  - name: 3.3.1 wall runs on to the foundation, met (2)
    subject: W1
    expect: {3.3.1/continuous: pass, on_foundation: true}
  - name: 3.3.1 wall runs on to the foundation, not met (2)
    subject: W1
    given: {standsOn: transfer, storey: F2}
    expect: {3.3.1/continuous: fail, on_foundation: false}
  - name: 3.3.1 one limb's share of the base shear, on the limit
    subject: W1
    given: {seismicShear: 2700}
    expect: {3.3.1/shear-share: pass 1}
  - name: 3.3.1 one limb's share of the base shear, beyond the limit
    subject: W1
    given: {seismicShear: 2754}
    expect: {3.3.1/shear-share: fail}
  - name: 3.3.3 each free edge has a stiffener, on the limit
    subject: P1
    given: {freeEdges: 1, edgeStiffeners: {count: 1}}
    expect: {3.3.3/edge: pass 1}
  - name: 3.3.3 each free edge has a stiffener, beyond the limit
    subject: P1
    given: {freeEdges: 1, edgeStiffeners: {count: 0}}
    expect: {3.3.3/edge: fail}
  - name: 3.3.3 stiffness of the edge stiffeners, just inside the limit
    subject: P1
    given: {freeEdges: 1, edgeStiffeners: {count: 1, inertia: 1268000}}
    expect: {3.3.3/stiffness: pass 0.998371}
  - name: 3.3.3 stiffness of the edge stiffeners, beyond the limit
    subject: P1
    given: {freeEdges: 1, edgeStiffeners: {count: 1, inertia: 1241000}}
    expect: {3.3.3/stiffness: fail}
  - name: 3.3.3 plate wall stands where no opening is needed, met
    given: {U1: {type: unstiffened-wall, storey: F1, length: 3000, clearHeight: 2600, holes: [{diameter: 100}]}}
    expect: {U1: {3.3.3/openings: pass assumed}}
  - name: 3.3.3 plate wall stands where no opening is needed, not met
    given: {U1: {type: unstiffened-wall, storey: F1, length: 3000, clearHeight: 2600, doors: [{linkWebHeight: 400}]}}
    expect: {U1: {3.3.3/openings: fail}}
  - name: 3.3.3 3.3.3/joints, left to the reviewer
    given: {P1: {freeEdges: 1}}
    expect: {3.3.3/joints: manual}
  - name: 3.3.4 plate is centred on the beam, met
    subject: P1
    given: {offsetFromBeam: 0}
    expect: {3.3.4/centred: pass}
  - name: 3.3.4 plate is centred on the beam, not met
    subject: P1
    given: {offsetFromBeam: 30}
    expect: {3.3.4/centred: fail}
  - name: 3.3.4 plate off the column's centre follows the beam, and the offset is designed for, met
    subject: P1
    given: {offsetFromBeam: 0, offsetFromColumn: 100, offsetModelled: true}
    expect: {3.3.4/offset: pass}
  - name: 3.3.4 plate off the column's centre follows the beam, and the offset is designed for, not met
    subject: P1
    given: {offsetFromBeam: 0, offsetFromColumn: 100, offsetModelled: false}
    expect: {3.3.4/offset: fail}
  - name: 3.3.5 up to 24 m, one storey
    given: {height: 24}
    expect: {F1: {bottom_zone: true}, F2: {bottom_zone: false}}
  - name: 3.3.5 above 24 m, two storeys
    given: {height: 25}
    expect: {F2: {bottom_zone: true}, F3: {bottom_zone: false}}
  - name: 3.3.5 a tenth of the height
    given: {height: 63}
    expect: {F3: {bottom_zone: true}, F4: {bottom_zone: false}}
  - name: 3.3.5 down to the level of fixity
    given: {fixityDepth: 1, F1: {basement: true}, F2: {basement: true}}
    expect: {F1: {bottom_zone: false}, F2: {bottom_zone: true}, F3: {bottom_zone: true}}
  - name: 3.3.6 no opening near a corner of the core, met
    subject: Core
    expect: {3.3.6/corners: pass}
  - name: 3.3.6 no opening near a corner of the core, not met
    subject: Core
    given: {cornerOpenings: [{distance: 500}]}
    expect: {3.3.6/corners: fail}
  - name: 3.3.6 no continuous row of openings, met
    subject: Core
    given: {openingsInARow: false}
    expect: {3.3.6/row: pass}
  - name: 3.3.6 no continuous row of openings, not met
    subject: Core
    given: {openingsInARow: true}
    expect: {3.3.6/row: fail}
  - name: 3.3.6 the core runs the full height, on the limit
    subject: Core
    given: {height: 12}
    expect: {3.3.6/height: pass 1}
  - name: 3.3.6 the core runs the full height, beyond the limit
    subject: Core
    given: {height: 11.76}
    expect: {3.3.6/height: fail}
  - name: 3.3.6 width of the core, on the limit
    subject: Core
    given: {height: 120, width: 10}
    expect: {3.3.6/width: pass 1}
  - name: 3.3.6 width of the core, beyond the limit
    subject: Core
    given: {height: 120, width: 9.8}
    expect: {3.3.6/width: fail}
  - name: 3.3.6 length of the piers between openings, met
    subject: Core
    given: {piers: [1200, 2000]}
    expect: {3.3.6/piers: pass 1}
  - name: 3.3.6 length of the piers between openings, not met
    subject: Core
    given: {piers: [1150, 2000]}
    expect: {3.3.6/piers: fail}
  - name: 3.3.6 distance from the inner corner to the opening, met
    subject: Core
    given: {cornerOpenings: [{id: door, distance: 400, wallThickness: 200}]}
    expect: {Core/door: {3.3.6/distance: pass 1}}
  - name: 3.3.6 distance from the inner corner to the opening, not met
    subject: Core
    given: {cornerOpenings: [{id: door, distance: 450, wallThickness: 500}]}
    expect: {Core/door: {3.3.6/distance: fail 1.11111}}
  - name: 3.3.7 frame beams between the perimeter columns, met
    given: {system: frame-plate-wall-core, perimeterBeams: true}
    expect: {3.3.7: pass}
  - name: 3.3.7 frame beams between the perimeter columns, not met
    given: {system: frame-plate-wall-core, perimeterBeams: false}
    expect: {3.3.7: fail}
  - name: 3.3.1 a cross wall in the basement braces nothing above
    subject: building
    given: {F1: {basement: true}, W2: {type: wall, storey: F2, shape: straight, direction: x}}
    expect: {3.3.1/directions: fail}
  - name: 3.3.1 a storey of a wall structure with walls one way
    subject: building
    given: {W2: {type: wall, storey: F2, shape: straight, direction: y}}
    expect: {3.3.1/directions: fail}
  - name: 3.3.1 a frame carries the storey that has walls one way
    subject: building
    given: {system: frame-composite-wall, W2: {type: wall, storey: F2, shape: straight, direction: y}}
    expect: {3.3.1/directions: pass}
  - name: 3.3.1 a plate wall on a concrete basement has a foot
    subject: P1
    given: {F1: {basement: true}, storey: F2, W1: null}
    expect: {on_foundation: true, 8.2.1/to-foundation: needs-data}
  - name: 3.3.1 a plate wall on a composite one has none
    subject: P1
    given: {F1: {basement: true}, storey: F2}
    expect: {on_foundation: false}
  - name: 3.3.1 nor has a wall on a transfer beam
    subject: P1
    given: {F1: {basement: true}, storey: F2, W1: null, standsOn: transfer}
    expect: {on_foundation: false}
  - name: 3.3.3 the edge beside a door is free
    subject: U
    given: {U: {type: unstiffened-wall, storey: F1, steel: Q235B, doors: [{id: a}]}}
    expect: {n_free: 1, 3.3.3/edge: needs-data}
  - name: 3.3.3 doors outweigh a statement that no edge is free
    subject: U
    given: {U: {type: unstiffened-wall, storey: F1, steel: Q235B, freeEdges: 0, doors: [{id: a}, {id: b}, {id: c}], edgeStiffeners: {count: 1}}}
    expect: {n_free: 2, 3.3.3/edge: fail 2 caution}
  - name: 3.3.3 an edge stiffener shows a free edge
    subject: P1
    given: {edgeStiffeners: {count: 2}}
    expect: {n_free: 1}
  - name: 3.3.3 the edge of a stiffened wall answers to its sub-panel
    subject: S
    given: {S: {type: stiffened-wall, storey: F1, stiffening: vertical, length: 3600, plateThickness: 10, steel: Q235B, freeEdges: 1,
      verticalStiffeners: {count: 3, section: flat}, edgeStiffeners: {count: 1, inertia: 6e6}}}
    expect: {3.3.3/stiffness: pass 0.824176}
  - name: 3.3.4 the beam is off the column and the plate is not on the beam
    subject: P1
    given: {offsetFromBeam: 100, offsetFromColumn: 0, offsetModelled: true}
    expect: {3.3.4/offset: fail shall}
  - name: 3.3.4 beam and column on one axis, and the offset designed for
    subject: P1
    given: {offsetFromBeam: 20, offsetFromColumn: 20, offsetModelled: true}
    expect: {3.3.4/centred: fail should, 3.3.4/offset: pass R12}
  - name: 3.3.4 all three on one axis
    subject: P1
    given: {offsetFromBeam: 0, offsetFromColumn: 0}
    expect: {3.3.4/offset: not-applicable}
  - name: 3.3.5 the walls are no lower than those listed
    subject: building
    given: {wallHeight: 2, W2: {type: wall, storey: F2, shape: straight, direction: x}}
    expect: {H_walls: 6 m}
  - name: 3.3.6 corner tubes leave a narrow core to the reviewer
    subject: Core
    given: {width: 1, height: 24, cornerTubes: true}
    expect: {3.3.6/width: not-applicable, 3.3.6/narrow: manual}
  - name: 3.3.6 corner tubes round a core that is wide enough
    subject: Core
    given: {cornerTubes: true}
    expect: {3.3.6/width: pass 0.1, 3.3.6/narrow: none}
