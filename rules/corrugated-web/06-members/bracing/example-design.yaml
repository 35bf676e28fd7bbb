# What the examples beside this file start from.
format: 1
standard: corrugated-web
building: {system: portal-frame, intensity: 7(0.10g), safetyClass: 2, roofSlope: 8 %, cladding: metal,
  analysis: {webModel: equivalent-beam, elastoplastic: true, rareEarthquake: true}, protection: {corrosionRate: 0.2, fasteners: hot-dip}}
members:
  - {id: R1, type: rafter, steel: Q345B, wave: sinusoidal, waveDepth: 45, waveLength: 150, webDepth: 1000, webThickness: 3, flangeWidth: 250,
     flangeThickness: 12, span: 18000, deck: false, topSupportSpacing: 1500, bottomSupportSpacing: 12000, momentFactor: 1,
     bottomRestraint: fly-braces, flyBraceCount: 3, carries: sheeting, suspendedCrane: false, loadScheme: other-span, deflection: 40,
     flyBrace: {sides: 2, attachedTo: inner-flange, angle: 45, steel: Q235B, thickness: 4, area: 390, leastRadius: 9.9, length: 1400, evenlySpaced: true, heightAbovePurlinAxis: 0, purlinOffset: 1080, purlinSpan: 9000, purlinInertia: 4400000},
     forces: [{id: C1, situation: persistent, Mx: -500, V: 100}]}
  - {id: K1, type: column, role: outer, steel: Q345B, wave: sinusoidal, waveDepth: 45, waveLength: 150, webDepth: 1000, webThickness: 3,
     flangeWidth: 250, flangeThickness: 12, length: 9000, effectiveLengthX: 9000, effectiveLengthY: 4500, inPlane: sway,
     forces: [{id: C1, situation: persistent, N: 300, Mx: 300, V: 100}]}
  - {id: CR, type: crane, kind: bridge, capacity: 10, duty: A5, hook: soft, cab: false}
  - {id: Z1, type: bracing-zone, length: 60, cranes: [CR], lowerBracingAt: [30]}
  - {id: X1, type: brace, zone: Z1, location: wall, kind: rod, row: 1, belowCorbel: false}
  - {id: X2, type: brace, zone: Z1, location: roof, kind: cable}
  - {id: T1, type: tie, location: roof}
  - {id: P1, type: purlin, profile: sloped-lip-Z, continuity: lapped, strutDuty: none, span: 7500, depth: 220, sagRodRows: 2}
  - {id: GT, type: girt, span: 6000, carriesCladding: true}
