format: 1
standard: steel-plate-wall
building: {system: frame-plate-wall, safetyClass: 2, forcesAmplified: true}
storeys: [{id: 1, height: 3600}, {id: 2, height: 3600}]
members:
  - id: R1
    type: restrained-wall
    storey: 1
    length: 2000
    clearHeight: 2550
    plateThickness: 8
    steel: Q235B
    carriesVerticalLoad: true
    horizontalStiffeners: {count: 2, section: flat, faces: both, outstand: 100, thickness: 12}
    panels: {thickness: 100, concrete: C30, rebar: HRB400, layers: 2, barDepth: 20,
      verticalBarDiameter: 10, verticalBarSpacing: 150, horizontalBarDiameter: 10, horizontalBarSpacing: 150}
    forces: [{id: C1, situation: persistent, N: 0, Mx: 0, V: 0}]
