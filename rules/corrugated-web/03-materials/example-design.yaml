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
  - {id: CB, type: composite-beam, role: secondary, region: simple, steel: Q345B, wave: sinusoidal, waveDepth: 45, waveLength: 150,
     span: 12000, steelDepth: 700, webThickness: 3, topFlangeWidth: 200, topFlangeThickness: 12, bottomFlangeWidth: 250,
     bottomFlangeThickness: 16, concrete: C40, slabThickness: 120, contact: direct, clearSpacing: 2750, edgeBeam: false, rebar: HRB400,
     connector: stud, studDiameter: 19, studStrength: 400, connectorsPerZone: 30, connectorRows: 1, connectorPitch: 200,
     loadScheme: simple-uniform, deflectionLimit: 1/250, forces: [{id: C1, situation: persistent, Mx: 700, V: 250}]}
  - {id: CC, type: composite-column, steel: Q345B, wave: sinusoidal, waveDepth: 45, waveLength: 150, webThickness: 4, tube: circular,
     tubeDiameter: 426, tubeThickness: 8, limbSpacing: 1500, concrete: C40, height: 7200, effectiveLengthX: 15000,
     forces: [{id: C1, situation: persistent, N: 4000, Mx: 2400, V: 150}]}
  - {id: W2, type: double-wall, steel: Q235B, wave: trapezoidal, waveDepth: 40, crestWidth: 100, slopeRun: 40, troughWidth: 50,
     plateThickness: 4, length: 4500, height: 3000, ridges: horizontal, fixedEdges: 4, boltKind: high-strength-bearing, boltGrade: 10.9,
     boltDiameter: 16, boltSpacingAlong: 250, boltSpacingAcross: 230, forces: [{id: C1, situation: persistent, V: 4000}]}
  - {id: D1, type: double-culvert, shape: round, construction: cut-and-cover, steel: Q345B, wave: sinusoidal, waveDepth: 55, waveLength: 200,
     plateThickness: 5, span: 6000, symmetric: true, gap: 150, waves: 5, concrete: C40, cubeStrength: 28.5,
     forces: [{id: C1, situation: persistent, N: 2000, Mx: 300}]}
