# What the examples start from: a grade 3 wall building with one of everything, each described only as far as they need.
format: 1
standard: pec-wall
building:
  {system: wall, occupancy: residential, height: 54, intensity: 7(0.10g), category: C, safetyClass: 2, importanceFactor: 1.0,
   seismicGrade: 3, forcesAmplified: false, zoneFrom: 1, zoneTo: 2, periodX: 1.5, periodY: 1.5, fireClass: 1, fireRating: 3,
   overturningX: 400000, overturningY: 400000,
   analysis: {nonlinearMethod: none, secondOrder: false}}
storeys:
  - {id: 1, height: 3000, weight: 10000, frameShearX: 300, frameShearY: 300}
  - {id: 2, height: 3000, weight: 10000, frameShearX: 300, frameShearY: 300}
  - {id: 3, height: 3000, weight: 10000, frameShearX: 300, frameShearY: 300}
  - {id: 4, height: 3000, weight: 10000, frameShearX: 300, frameShearY: 300}
  - {id: 5..18, height: 3000, weight: 10000, frameShearX: 300, frameShearY: 300}
details:
  H200:
    {depth: 200, flangeThickness: 12, webThickness: 8, fillet: 6, kind: hidden-column, element: ordinary, elementLength: 250,
     barCount: 4, barDiameter: 12, hoopRatio: 0.8 %, hoopRebar: HRB400,
     links: {form: straight-bar, welded: true, diameter: 10, spacing: 100, rebar: HRB400, weldResistance: 25}}
  H180: {flangeThickness: 10, webThickness: 6, barDiameter: 10}
  S200:
    {thickness: 200, length: 1600, plateThickness: 8, webWeldLeg: 6, stiffenerPairs: 2, stiffenerThickness: 6, stiffenerWidth: 96,
     steel: Q355B, concrete: C35, rebar: HRB400, barCount: 12, barDiameter: 12, gravityAxialForce: 2000,
     endA: {use: H200}, endB: {use: H200}, studs: {provided: true, diameter: 13},
     links: {form: straight-bar, welded: true, diameter: 8, spacing: 200}}
members:
  - {id: W1, type: wall, storey: 1, shape: straight, use: S200, forces: [{id: C1, situation: persistent, N: 2000, Mx: 1500, V: 500}]}
  - id: W2
    type: wall
    storey: 1
    shape: L
    use: S200
    limbs:
      - {id: web, direction: x, centreX: 800, centreY: 100, endA: {kind: flange-wall, flangeWall: flange},
         forces: [{id: C1, situation: persistent, N: 2000, Mx: 1500, V: 500}]}
      - {id: flange, length: 1000, direction: y, centreX: 100, centreY: 500, endA: {kind: flange-wall, flangeWall: web},
         forces: [{id: C1, situation: persistent, N: 1000, Mx: 300, V: 100}]}
  - {id: G1, type: post-cast-material, kind: grout, strengthGrade: C40, materialClass: II}
  - {id: S1, type: slab, kind: cast-in-place}
  - {id: O1, type: service-hole, wall: W1, panel: web, diameter: 130, offset: 0, reinforcement: sleeve, reinforcementSteel: Q355B,
     sleeveThickness: 10, sleeveLength: 200}
  - {id: O2, type: casting-hole, wall: W1, panel: web, diameter: 120}
  - {id: FP1, type: fire-protection, kind: non-intumescent, coversExposedSteel: true, thickness: 20}
connections:
  - {id: P1, type: wall-splice, wall: W1, method: bolted-welded, flangeWeld: full-penetration, weldClass: 1, infill: G1,
     plateChanges: [{id: flange, lowerThickness: 14, upperThickness: 12, lowerWidth: 200, upperWidth: 200, centred: false}]}
  - {id: J1, type: rigid-beam-joint, wall: W1, beam: pec, method: bolted-welded, outOfPlane: false, stub: false,
     wallSteelContinuous: true, wallBarsContinuous: true, flangeWeld: full-penetration, weldClass: 1, bolts: high-strength-friction,
     beamSteel: Q355B, beamFlangeThickness: 12, beamFlangeWidth: 180, beamPlasticMoment: 350, endCast: true, infill: G1,
     flangeMomentResistance: 250, webMomentResistance: 30, stiffeners: true, stiffenerSteel: Q355B, stiffenerThickness: 14,
     stiffenerOutstand: 96, webPlateThickness: 10, webPlateSteel: Q355B, webPlateWeld: double-fillet,
     forces: [{id: C1, situation: seismic, M: 300, V: 200}]}
  - {id: J2, type: pinned-beam-joint, wall: W1, beam: steel, method: bolted, outOfPlane: true, eccentricity: 65, tiedByCastSlab: false,
     forces: [{id: C1, situation: persistent, V: 180}]}
  - {id: F1, type: wall-base, wall: W1, form: storey-encased, rebar: HRB400, barDiameter: 20, foundationConcrete: C35}
  - {id: T1, type: slab-joint, wall: W1, bothSides: false, topBars: through-web, rebar: HRB400, barDiameter: 8}
  - {id: K1, type: seismic-joint, neighbourHeight: 80}
inspections:
  - {id: I1, type: measurement, item: hole-position, lotSize: 30, sampled: 3, deviations: [1, 2, 3]}
  - {id: I2, type: pour-record}
  - {id: I3, type: release-record, concrete: C40}
  - {id: I4, type: post-cast-record, material: G1}
  - {id: I5, type: coating-record, protection: FP1}
