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
  - {id: K1, type: column, role: outer, steel: Q345B, wave: sinusoidal, waveDepth: 45, waveLength: 150, webDepth: 1000, webThickness: 3,
     flangeWidth: 250, flangeThickness: 12, length: 9000, effectiveLengthX: 9000, effectiveLengthY: 4500, inPlane: sway,
     forces: [{id: C1, situation: persistent, N: 300, Mx: 300, V: 100}]}
  - {id: A1, type: arch, steel: Q345B, wave: sinusoidal, waveDepth: 45, waveLength: 150, webDepth: 800, webThickness: 3, flangeWidth: 300,
     flangeThickness: 14, span: 40000, rise: 10000, axis: circular, ends: pinned, amplitudeDifference: 2, outerAmplitude: 21,
     outerWaveLength: 153.5, period: 0.8, windStudy: false, fullRangeAnalysis: false, forming: web-bent-first,
     forces: [{id: C1, situation: persistent, N: 600, Mx: 200, V: 100}]}
  - {id: CB, type: composite-beam, role: secondary, region: simple, steel: Q345B, wave: sinusoidal, waveDepth: 45, waveLength: 150,
     span: 12000, steelDepth: 700, webThickness: 3, topFlangeWidth: 200, topFlangeThickness: 12, bottomFlangeWidth: 250,
     bottomFlangeThickness: 16, concrete: C40, slabThickness: 120, contact: direct, clearSpacing: 2750, edgeBeam: false, rebar: HRB400,
     connector: stud, studDiameter: 19, studStrength: 400, connectorsPerZone: 30, connectorRows: 1, connectorPitch: 200,
     loadScheme: simple-uniform, deflectionLimit: 1/250, forces: [{id: C1, situation: persistent, Mx: 700, V: 250}]}
connections:
  - {id: J1, type: end-plate-joint, member: B1, webDepth: 900, plate: extended, steel: Q345B, plateThickness: 25, plateWidth: 250,
     boltKind: high-strength-friction, boltGrade: 10.9, boltDiameter: 24, bolts: 10, topBolts: 4, bottomBolts: 4, surface: shot-blasted,
     boltToFlange: 50, forces: [{id: C1, situation: persistent, N: 80, Mx: 520, V: 150}]}
  - {id: F1, type: column-base, column: K1, kind: pinned, forces: [{id: C1, situation: persistent, N: 300, V: 50}]}
  - {id: SP, type: plate-splice, member: B1, plate: flange, step: 4, gussetPenetrationWeld: false}
  - {id: H1, type: attachment, kind: corbel}
