# What the examples beside this file start from.
format: 1
standard: corrugated-web
building: {system: portal-frame, intensity: 7(0.10g), safetyClass: 2, roofSlope: 8 %, cladding: metal,
  analysis: {webModel: equivalent-beam, elastoplastic: true, rareEarthquake: true}, protection: {corrosionRate: 0.2, fasteners: hot-dip}}
members:
  - {id: W1, type: wall, steel: Q235B, wave: trapezoidal, waveDepth: 80, crestWidth: 100, slopeRun: 80, troughWidth: 100, plateThickness: 6,
     length: 3000, height: 3000, ridges: horizontal, fixedEdges: 4, frameConnection: fish-plate-welded, corner: rounded,
     forces: [{id: C1, situation: persistent, V: 2000}]}
  - {id: W2, type: double-wall, steel: Q235B, wave: trapezoidal, waveDepth: 40, crestWidth: 100, slopeRun: 40, troughWidth: 50,
     plateThickness: 4, length: 4500, height: 3000, ridges: horizontal, fixedEdges: 4, boltKind: high-strength-bearing, boltGrade: 10.9,
     boltDiameter: 16, boltSpacingAlong: 250, boltSpacingAcross: 230, forces: [{id: C1, situation: persistent, V: 4000}]}
  - {id: W3, type: damper-wall, steel: Q235B, wave: trapezoidal, waveDepth: 40, crestWidth: 60, slopeRun: 40, troughWidth: 60,
     plateThickness: 6, plates: 1, length: 1200, height: 1000, ridges: horizontal, shearDirection: horizontal, edgeInertia: 4000000,
     frameConnection: fish-plate-bolted, boltsPerEdge: 10,
     boltKind: high-strength-friction, boltGrade: 10.9, boltDiameter: 20, shearPlanes: 2, surface: grit-blasted}
