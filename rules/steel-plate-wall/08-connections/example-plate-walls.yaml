format: 1
standard: steel-plate-wall
building: {system: frame-plate-wall, safetyClass: 2}
storeys: [{id: F1, height: 3600}, {id: F2, height: 3600}]
members:
  - {id: P1, type: stiffened-wall, storey: F1, stiffening: vertical, length: 3600, clearHeight: 3000, plateThickness: 10, steel: Q355B,
    carriesVerticalLoad: true, verticalStiffeners: {count: 3, section: flat, thickness: 10, role: anchoring, weld: double-fillet, weldLeg: 10}}
  - {id: C1, type: corrugated-wall, storey: F2, folds: horizontal, length: 3600, clearHeight: 3000, plateThickness: 4, steel: Q235B,
    forming: hot-rolled, crestWidth: 100, slopeWidth: 60, troughWidth: 100, foldDepth: 60}
connections:
  - {id: J1, type: plate-wall-joint, wall: P1, edge: beam, weld: double-fillet, weldLeg: 10, fishPlate: true, fishPlateThickness: 12,
    fishPlateSteel: Q355B, frameWeld: double-fillet, frameWeldLeg: 10}
  - {id: J2, type: plate-wall-joint, wall: C1, edge: column, weld: double-fillet, weldLeg: 4, fishPlate: true, fishPlateThickness: 8,
    fishPlateSteel: Q235B, frameWeld: full-penetration, weldClass: 2, teePiece: true, teeWebThickness: 8, teeLapLeg: 5}
