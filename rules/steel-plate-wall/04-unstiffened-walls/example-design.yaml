format: 1
standard: steel-plate-wall
building: {system: frame-plate-wall, safetyClass: 2, forcesAmplified: true}
storeys: [{id: 1, height: 3600}, {id: 2, height: 3600}, {id: 3, height: 3600}]
members:
  - id: U1
    type: unstiffened-wall
    storey: 1
    length: 3000
    clearHeight: 3000
    plateThickness: 6
    steel: Q235B
    tensionField: full
    carriesVerticalLoad: false
    topBeam: {depth: 600, flangeWidth: 250, flangeThickness: 20, webThickness: 12}
    columns:
      - {id: left, section: h-web-in-plane, depth: 500, flangeWidth: 400, flangeThickness: 24, webThickness: 16}
      - {id: right, section: h-web-in-plane, depth: 500, flangeWidth: 400, flangeThickness: 24, webThickness: 16}
    forces: [{id: C1, situation: persistent, V: 1000}]
  - id: C1
    type: corrugated-wall
    storey: 1
    folds: horizontal
    length: 3600
    clearHeight: 3000
    plateThickness: 4
    steel: Q235B
    forming: hot-rolled
    carriesVerticalLoad: false
    crestWidth: 100
    slopeWidth: 60
    troughWidth: 100
    foldDepth: 60
    shearConnectors: false
    forces: [{id: L1, situation: persistent, V: 1000}]
