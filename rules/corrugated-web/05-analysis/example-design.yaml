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
  - {id: A1, type: arch, steel: Q345B, wave: sinusoidal, waveDepth: 45, waveLength: 150, webDepth: 800, webThickness: 3, flangeWidth: 300,
     flangeThickness: 14, span: 40000, rise: 10000, axis: circular, ends: pinned, amplitudeDifference: 2, outerAmplitude: 21,
     outerWaveLength: 153.5, period: 0.8, windStudy: false, fullRangeAnalysis: false, forming: web-bent-first,
     forces: [{id: C1, situation: persistent, N: 600, Mx: 200, V: 100}]}
  - {id: CB, type: composite-beam, role: secondary, region: simple, steel: Q345B, wave: sinusoidal, waveDepth: 45, waveLength: 150,
     span: 12000, steelDepth: 700, webThickness: 3, topFlangeWidth: 200, topFlangeThickness: 12, bottomFlangeWidth: 250,
     bottomFlangeThickness: 16, concrete: C40, slabThickness: 120, contact: direct, clearSpacing: 2750, edgeBeam: false, rebar: HRB400,
     connector: stud, studDiameter: 19, studStrength: 400, connectorsPerZone: 30, connectorRows: 1, connectorPitch: 200,
     loadScheme: simple-uniform, deflectionLimit: 1/250, forces: [{id: C1, situation: persistent, Mx: 700, V: 250}]}
  - {id: W1, type: wall, steel: Q235B, wave: trapezoidal, waveDepth: 80, crestWidth: 100, slopeRun: 80, troughWidth: 100, plateThickness: 6,
     length: 3000, height: 3000, ridges: horizontal, fixedEdges: 4, frameConnection: fish-plate-welded, corner: rounded,
     forces: [{id: C1, situation: persistent, V: 2000}]}
  - {id: W2, type: double-wall, steel: Q235B, wave: trapezoidal, waveDepth: 40, crestWidth: 100, slopeRun: 40, troughWidth: 50,
     plateThickness: 4, length: 4500, height: 3000, ridges: horizontal, fixedEdges: 4, boltKind: high-strength-bearing, boltGrade: 10.9,
     boltDiameter: 16, boltSpacingAlong: 250, boltSpacingAcross: 230, forces: [{id: C1, situation: persistent, V: 4000}]}
  - {id: U1, type: culvert, shape: circular-arch, construction: cut-and-cover, steel: Q345B, wave: sinusoidal, waveDepth: 140,
     waveLength: 381, plateThickness: 7, span: 6000, rise: 3000, cover: 2000, bucklingReduction: 0.9, boltsPerWave: 4, holeDiameter: 24,
     boltGrade: 8.8, seamFastening: high-strength-bolts, transverseSeam: lap, longitudinalSeam: lap, seamsSealed: true, footGrouted: true,
     exposure: arid, lap: {boltDiameter: 20}, model: {dimensions: 3},
     loads: {surfaceLoads: [{id: truck, vehicle: true}], loadFactors: [{id: dead, load: permanent, stage: basic}, {id: live, load: variable, stage: basic}]},
     forces: [{id: C1, situation: persistent, N: 220, Mx: 10}]}
