format: 1
standard: steel-plate-wall
building: {system: composite-wall, occupancy: residential, height: 12, width: 20, intensity: 7(0.10g), category: C, safetyClass: 2, forcesAmplified: true}
storeys:
  - {id: F1, height: 3000, shearX: 9000, shearY: 9000, frameShearX: 700, frameShearY: 700}
  - {id: F2, height: 3000, frameShearX: 1100, frameShearY: 1100}
  - {id: F3, height: 3000, frameShearX: 950, frameShearY: 950}
  - {id: F4, height: 3000, frameShearX: 500, frameShearY: 500}
members:
  - id: W1
    type: wall
    storey: F1
    shape: straight
    construction: plates
    direction: x
    thickness: 160
    length: 1800
    plateThickness: 5
    diaphragmThickness: 5
    cells: [{length: 200, repeat: 9}]
    steel: Q355B
    forming: hot-rolled
    concrete: C40
    forces: [{id: C1, situation: seismic, N: 1000, Mx: 0, V: 1000}]
  - id: P1
    type: corrugated-wall
    storey: F1
    folds: horizontal
    direction: y
    length: 3600
    clearHeight: 2500
    plateThickness: 4
    steel: Q235B
    crestWidth: 100
    slopeWidth: 60
    troughWidth: 100
    foldDepth: 60
    carriesVerticalLoad: false
    forces: [{id: C1, situation: seismic, V: 1000}]
  - {id: Core, type: core, width: 10, height: 12}
