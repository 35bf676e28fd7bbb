# What the examples beside this file start from.
format: 1
standard: corrugated-web
building: {system: portal-frame, intensity: 7(0.10g), safetyClass: 2, roofSlope: 8 %, cladding: metal,
  analysis: {webModel: equivalent-beam, elastoplastic: true, rareEarthquake: true}, protection: {corrosionRate: 0.2, fasteners: hot-dip}}
members:
  - {id: B1, type: beam, role: main, steel: Q345B, wave: sinusoidal, waveDepth: 45, waveLength: 150, webDepth: 1000, webThickness: 3,
     flangeWidth: 250, flangeThickness: 12, webWeld: double-sided, span: 12000, deck: false, topSupportSpacing: 4500,
     bottomSupportSpacing: 4500, momentFactor: 1, carries: concrete, loadScheme: simple-uniform, serviceLoad: 20,
     forces: [{id: C1, situation: persistent, Mx: 500, V: 200}]}
  - {id: R1, type: rafter, steel: Q345B, wave: sinusoidal, waveDepth: 45, waveLength: 150, webDepth: 1000, webThickness: 3, flangeWidth: 250,
     flangeThickness: 12, span: 18000, deck: false, topSupportSpacing: 1500, bottomSupportSpacing: 12000, momentFactor: 1,
     bottomRestraint: fly-braces, flyBraceCount: 3, carries: sheeting, suspendedCrane: false, loadScheme: other-span, deflection: 40,
     flyBrace: {sides: 2, attachedTo: inner-flange, angle: 45, steel: Q235B, thickness: 4, area: 390, leastRadius: 9.9, length: 1400, evenlySpaced: true, heightAbovePurlinAxis: 0, purlinOffset: 1080, purlinSpan: 9000, purlinInertia: 4400000},
     forces: [{id: C1, situation: persistent, Mx: -500, V: 100}]}
  - {id: K1, type: column, role: outer, steel: Q345B, wave: sinusoidal, waveDepth: 45, waveLength: 150, webDepth: 1000, webThickness: 3,
     flangeWidth: 250, flangeThickness: 12, length: 9000, effectiveLengthX: 9000, effectiveLengthY: 4500, inPlane: sway,
     forces: [{id: C1, situation: persistent, N: 300, Mx: 300, V: 100}]}
  - {id: CR, type: crane, kind: bridge, capacity: 10, duty: A5, hook: soft, cab: false}
  - {id: G1, type: crane-beam, crane: CR, steel: Q345B, wave: sinusoidal, waveDepth: 45, waveLength: 150, webDepth: 1000, webThickness: 3,
     flangeWidth: 250, flangeThickness: 12, webWeld: double-sided, span: 7500, forces: [{id: C1, situation: persistent, Mx: 300, V: 150}],
     normalFatigue: [{id: flange, detail: web-flange-weld, category: Z4, maxMoment: 200, minMoment: 0}],
     shearFatigue: [{id: weld, category: J1}],
     loadPoints: [{id: wheel, place: wheel, stiffened: false, effectiveWidth: 250, forces: [{id: C1, situation: persistent, P: 100, Mx: 300}]}, {id: seat, place: support, stiffened: true, stiffenerWidth: 100, stiffenerThickness: 10, stiffenerEnd: milled, contactArea: 1600, forces: [{id: C1, situation: persistent, P: 200}]}]}
  - {id: A1, type: arch, steel: Q345B, wave: sinusoidal, waveDepth: 45, waveLength: 150, webDepth: 800, webThickness: 3, flangeWidth: 300,
     flangeThickness: 14, span: 40000, rise: 10000, axis: circular, ends: pinned, amplitudeDifference: 2, outerAmplitude: 21,
     outerWaveLength: 153.5, period: 0.8, windStudy: false, fullRangeAnalysis: false, forming: web-bent-first,
     forces: [{id: C1, situation: persistent, N: 600, Mx: 200, V: 100}]}
  - {id: W1, type: wall, steel: Q235B, wave: trapezoidal, waveDepth: 80, crestWidth: 100, slopeRun: 80, troughWidth: 100, plateThickness: 6,
     length: 3000, height: 3000, ridges: horizontal, fixedEdges: 4, frameConnection: fish-plate-welded, corner: rounded,
     forces: [{id: C1, situation: persistent, V: 2000}]}
  - {id: U1, type: culvert, shape: circular-arch, construction: cut-and-cover, steel: Q345B, wave: sinusoidal, waveDepth: 140,
     waveLength: 381, plateThickness: 7, span: 6000, rise: 3000, cover: 2000, bucklingReduction: 0.9, boltsPerWave: 4, holeDiameter: 24,
     boltGrade: 8.8, seamFastening: high-strength-bolts, transverseSeam: lap, longitudinalSeam: lap, seamsSealed: true, footGrouted: true,
     exposure: arid, lap: {boltDiameter: 20}, model: {dimensions: 3},
     loads: {surfaceLoads: [{id: truck, vehicle: true}], loadFactors: [{id: dead, load: permanent, stage: basic}, {id: live, load: variable, stage: basic}]},
     forces: [{id: C1, situation: persistent, N: 220, Mx: 10}]}
connections:
  - {id: F1, type: column-base, column: K1, kind: pinned, forces: [{id: C1, situation: persistent, N: 300, V: 50}]}
inspections:
  - {id: M1, type: measurement, item: wave-length, batch: 100, sampled: 10}
  - {id: BR, type: bending-record, arch: A1, method: cold}
  - {id: BF, type: backfill-record, culvert: U1}
