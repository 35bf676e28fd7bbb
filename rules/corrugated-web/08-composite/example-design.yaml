# What the examples beside this file start from.
format: 1
standard: corrugated-web
building: {system: portal-frame, intensity: 7(0.10g), safetyClass: 2, roofSlope: 8 %, cladding: metal,
  analysis: {webModel: equivalent-beam, elastoplastic: true, rareEarthquake: true}, protection: {corrosionRate: 0.2, fasteners: hot-dip}}
members:
  - {id: CB, type: composite-beam, role: secondary, region: simple, steel: Q345B, wave: sinusoidal, waveDepth: 45, waveLength: 150,
     span: 12000, steelDepth: 700, webThickness: 3, topFlangeWidth: 200, topFlangeThickness: 12, bottomFlangeWidth: 250,
     bottomFlangeThickness: 16, concrete: C40, slabThickness: 120, contact: direct, clearSpacing: 2750, edgeBeam: false, rebar: HRB400,
     connector: stud, studDiameter: 19, studStrength: 400, connectorsPerZone: 30, connectorRows: 1, connectorPitch: 200,
     loadScheme: simple-uniform, deflectionLimit: 1/250, forces: [{id: C1, situation: persistent, Mx: 700, V: 250}]}
  - {id: CC, type: composite-column, steel: Q345B, wave: sinusoidal, waveDepth: 45, waveLength: 150, webThickness: 4, tube: circular,
     tubeDiameter: 426, tubeThickness: 8, limbSpacing: 1500, concrete: C40, height: 7200, effectiveLengthX: 15000,
     forces: [{id: C1, situation: persistent, N: 4000, Mx: 2400, V: 150}]}
