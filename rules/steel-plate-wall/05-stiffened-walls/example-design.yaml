format: 1
standard: steel-plate-wall
building: {system: frame-plate-wall, safetyClass: 2, forcesAmplified: true}
storeys: [{id: 1, height: 3600}, {id: 2, height: 3600}]
members:
  - id: S1
    type: stiffened-wall
    storey: 1
    stiffening: vertical
    length: 3600
    clearHeight: 3000
    plateThickness: 10
    steel: Q355B
    carriesVerticalLoad: true
    verticalStiffeners: {count: 3, section: closed, faces: both, outstand: 80, thickness: 6, width: 100, forming: hot-rolled}
    horizontalStiffeners: {count: 2, section: flat, faces: both, outstand: 200, thickness: 16, forming: hot-rolled}
    forces: [{id: C1, situation: persistent, N: 0, Mx: 0, V: 0}]
