format: 1
standard: steel-plate-wall
building: {system: composite-wall, height: 60, intensity: 7(0.10g), category: C, seismicGrade: 3, safetyClass: 2, forcesAmplified: true}
storeys: [{id: F1, height: 3000}, {id: F2, height: 3000}]
details:
  limb: {shape: straight, construction: plates, thickness: 150, length: 1600, plateThickness: 5, diaphragmThickness: 5,
    cells: [{id: c, length: 200, repeat: 8}], steel: Q355B, forming: hot-rolled, concrete: C40}
  beam: {wall: W1, beamSteel: Q355B, depth: 400, flangeWidth: 150, flangeThickness: 13, webThickness: 8, plateSteel: Q355B,
    sidePlateHeight: 160, sidePlateThickness: 12, weldLeg: 8, wallWeldLength: 200, firstCellThickness: 6}
members:
  - {id: W1, type: wall, storey: F1, use: limb, forces: [{id: C1, situation: seismic, N: 0, Mx: 0, V: 0}]}
  - {id: W2, type: wall, storey: F2, use: limb}
connections:
  - {id: Splice, type: wall-splice, lowerWall: W1, upperWall: W2, strengthening: welded, splicePlate: true}
  - {id: Base, type: wall-base, wall: W1, kind: anchor-bars, basementsBelow: 0, concrete: C40, plateSteel: Q355B, plateThickness: 28,
    plateLength: 1760, overhang: 70, coverThickness: 8, rebar: HRB400, barDiameter: 25, rows: 12, barsPerRow: 2, rowSpan: 1300, barGauge: 150,
    endSectionArea: 4500, endSectionSpan: 1500, endSectionSteel: Q355B, endSectionThickness: 12, overhangStiffened: false, shearKey: false}
  - {id: Side, type: side-plate-joint, use: beam, flangeWeldLength: 240, clearSpan: 5000, gravityShear: 60}
  - {id: Anchor, type: anchor-bar-joint, use: beam, endPlateThickness: 22, barEdgeDistances: [40, 40, 40, 40], rebar: HRB400, barDiameter: 20}
  - {id: Face, type: face-joint, wall: W1, teePiece: true, tearingWidth: 120, forces: [{id: C1, situation: persistent, V: 150}]}
  - {id: Slab, type: slab-joint, wall: W1, support: edge, slabThickness: 120, concrete: C30, slabRebar: HRB400, rebar: HRB400,
    topBarDiameter: 10, bottomBarDiameter: 8, barSpacing: 200, holeDiameter: 14}
