format: 1
standard: steel-plate-wall
building: {system: composite-wall, height: 60, intensity: 7(0.10g), category: C, seismicGrade: 3, safetyClass: 2, forcesAmplified: true}
storeys: [{id: F1, height: 3000}]
members:
  - id: W1
    type: wall
    storey: F1
    shape: straight
    construction: plates
    thickness: 150
    length: 1600
    plateThickness: 5
    diaphragmThickness: 5
    cells: [{id: c, length: 200, repeat: 8}]
    steel: Q355B
    forming: hot-rolled
    concrete: C40
    gravityAxialForce: 3000
    forces: [{id: C1, situation: persistent, N: 0, Mx: 0, V: 0}]
  - id: Flange
    type: wall
    storey: F1
    shape: straight
    construction: plates
    thickness: 200
    length: 2400
    plateThickness: 6
    diaphragmThickness: 6
    cells: [{id: c, length: 200, repeat: 12}]
    steel: Q355B
    forming: hot-rolled
    concrete: C40
