# What the examples beside this file start from.
format: 1
standard: corrugated-web
building: {system: portal-frame, intensity: 7(0.10g), safetyClass: 2, roofSlope: 8 %, cladding: metal,
  analysis: {webModel: equivalent-beam, elastoplastic: true, rareEarthquake: true}, protection: {corrosionRate: 0.2, fasteners: hot-dip}}
members:
  - {id: U1, type: culvert, shape: circular-arch, construction: cut-and-cover, steel: Q345B, wave: sinusoidal, waveDepth: 140,
     waveLength: 381, plateThickness: 7, span: 6000, rise: 3000, cover: 2000, bucklingReduction: 0.9, boltsPerWave: 4, holeDiameter: 24,
     boltGrade: 8.8, seamFastening: high-strength-bolts, transverseSeam: lap, longitudinalSeam: lap, seamsSealed: true, footGrouted: true,
     exposure: arid, lap: {boltDiameter: 20}, model: {dimensions: 3},
     loads: {surfaceLoads: [{id: truck, vehicle: true}], loadFactors: [{id: dead, load: permanent, stage: basic}, {id: live, load: variable, stage: basic}]},
     forces: [{id: C1, situation: persistent, N: 220, Mx: 10}]}
  - {id: D1, type: double-culvert, shape: round, construction: cut-and-cover, steel: Q345B, wave: sinusoidal, waveDepth: 55, waveLength: 200,
     plateThickness: 5, span: 6000, symmetric: true, gap: 150, waves: 5, concrete: C40, cubeStrength: 28.5,
     forces: [{id: C1, situation: persistent, N: 2000, Mx: 300}]}
  - {id: V1, type: well, steel: Q345B, wave: sinusoidal, waveDepth: 55, waveLength: 200, plateThickness: 5, radius: 2000, soilModulus: 10,
     boltsPerWave: 0, transverseSeam: flange, forces: [{id: C1, situation: persistent, N: 450, Mx: 2}]}
