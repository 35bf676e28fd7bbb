format: 1
standard: steel-plate-wall
storeys: [{id: F1, height: 3600}]
members:
  - {id: U1, type: unstiffened-wall, storey: F1, length: 3600, clearHeight: 3000, plateThickness: 8, steel: Q235B, tensionField: full,
    columns: [{section: h-web-in-plane, inertia: 1e9}, {section: h-web-in-plane, inertia: 1e9}]}
  - {id: S1, type: stiffened-wall, storey: F1, stiffening: vertical, length: 4300, plateThickness: 12, steel: Q355B}
  - {id: R1, type: restrained-wall, storey: F1, length: 3600, plateThickness: 8}
  - {id: C1, type: corrugated-wall, storey: F1, folds: horizontal}
  - {id: W1, type: wall, storey: F1, shape: straight, construction: plates}
