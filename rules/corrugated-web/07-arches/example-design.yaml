# What the examples beside this file start from.
format: 1
standard: corrugated-web
building: {system: portal-frame, intensity: 7(0.10g), safetyClass: 2, roofSlope: 8 %, cladding: metal,
  analysis: {webModel: equivalent-beam, elastoplastic: true, rareEarthquake: true}, protection: {corrosionRate: 0.2, fasteners: hot-dip}}
members:
  - {id: A1, type: arch, steel: Q345B, wave: sinusoidal, waveDepth: 45, waveLength: 150, webDepth: 800, webThickness: 3, flangeWidth: 300,
     flangeThickness: 14, span: 40000, rise: 10000, axis: circular, ends: pinned, amplitudeDifference: 2, outerAmplitude: 21,
     outerWaveLength: 153.5, period: 0.8, windStudy: false, fullRangeAnalysis: false, forming: web-bent-first,
     forces: [{id: C1, situation: persistent, N: 600, Mx: 200, V: 100}]}
connections:
  - {id: F2, type: springing, arch: A1, kind: pinned}
