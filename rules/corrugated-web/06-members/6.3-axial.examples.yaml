format: 1
from: example-design.yaml
subject: K1
examples:
  - name: 6.3.1 formula 6.3.1-1 is met
    given: {N: -1830}
    expect: {6.3.1-1: pass 1}
  - name: 6.3.1 formula 6.3.1-1 is not met
    given: {N: -1840}
    expect: {6.3.1-1: fail}
  - name: 6.3.1 formula 6.3.1-3 is not met
    given: {frictionJointBolts: 8, holesPerFlange: 4, holeDiameter: 22, N: 2400}
    expect: {6.3.1-3: fail}
  - name: 6.3.1 formula 6.3.1-3 is met
    given: {frictionJointBolts: 16, holesPerFlange: 1, holeDiameter: 8, situation: seismic, N: 2900, flangeThickness: 16}
    expect: {6.3.1-3: pass caution}
  - name: 6.3.1 formula 6.3.1-4 is not met
    given: {frictionJointBolts: 8, holesPerFlange: 4, holeDiameter: 22, N: 1840}
    expect: {6.3.1-4: fail}
  - name: 6.3.1-a axial strength
    given: {flangeWidth: 200 mm, flangeThickness: 10 mm, webDepth: 500 mm, webThickness: 2 mm, steel: Q345B, situation: persistent,
      N: 980 kN, holeDiameter: 22 mm, holesPerFlange: 2}
    expect: {A_fn: 3120 mm2, 6.3.1-1: fail 1.0298}
  - name: 6.3.1-b axial strength
    given: {flangeWidth: 220 mm, flangeThickness: 14 mm, webDepth: 600 mm, webThickness: 3 mm, steel: Q345B, situation: persistent,
      N: 1600 kN, holeDiameter: 22 mm, frictionJointBolts: 12, holesPerFlange: 2}
    expect: {A_fn: 4928 mm2, 6.3.1-3: pass 0.88709, 6.3.1-4: pass 0.85161}
  - name: 6.3.2 formula 6.3.2-1 is met
    given: {situation: seismic, N: 1300}
    expect: {6.3.2-1: pass caution}
  - name: 6.3.2-a axial buckling
    given: {flangeWidth: 250 mm, flangeThickness: 12 mm, webDepth: 600 mm, webThickness: 3 mm, steel: Q345B, wave: sinusoidal,
      waveDepth: 45 mm, waveLength: 150 mm, situation: persistent, effectiveLengthX: 9000 mm, effectiveLengthY: 4500 mm, N: 1050 kN}
    expect: {lambda_x: 30.0, lambda_0x: 31.665, lambda_y: 62.354, phi_x: 0.90506, phi_y: 0.60645, 6.3.2-1: pass 0.94611}
  - name: 6.3.2-b axial buckling
    given: {flangeWidth: 250 mm, flangeThickness: 12 mm, webDepth: 600 mm, webThickness: 3 mm, steel: Q355B, wave: sinusoidal,
      waveDepth: 45 mm, waveLength: 150 mm, situation: persistent, effectiveLengthX: 9000 mm, effectiveLengthY: 4500 mm, N: 1105 kN}
    expect: {lambda_x: 30.0, lambda_0x: 31.665, lambda_y: 62.354, phi_x: 0.90292, phi_y: 0.59946, 6.3.2-1: fail 1.0073}
  - name: 6.3.3 a sway column is no shorter than itself
    subject: K1
    given: {effectiveLengthX: 3000}
    expect: {lambda_x: 18}
  - name: 6.3.3 a braced one than half of that
    subject: K1
    given: {effectiveLengthX: 3000, inPlane: braced-end-moments}
    expect: {lambda_x: 9}
  - name: 6.3.3 a mill building takes up to 30% off
    subject: K1
    given: {effectiveLengthX: 3000, building: {system: mill-building}}
    expect: {lambda_x: 12.6}
  - name: 6.3.3 a cantilever counts twice
    subject: K1
    given: {inPlane: cantilever, outOfPlane: cantilever}
    expect: {lambda_x: 36, lambda_y: 249.415}
  - name: 6.3.1 a strut with no moment is not checked again as a beam-column
    subject: S1
    expect: {6.3.1-1: pass, 6.4.1-1: not-applicable, 6.4.2-1: not-applicable, 6.4.3-1: not-applicable}
  - name: 6.3.3 a tapered portal column sways
    subject: K1
    given: {inPlane: null, smallEndWebDepth: 500, effectiveLengthX: 3000}
    expect: {lambda_x: 36}
  - name: 6.3.3 a strut is no shorter than half its length
    subject: S1
    given: {effectiveLengthX: 3000}
    expect: {lambda_x: 9}
  - name: 6.3.3 nor is a braced column of a mill building
    subject: K1
    given: {inPlane: braced-end-moments, effectiveLengthX: 3000, building: {system: mill-building}}
    expect: {lambda_x: 9}
  - name: 6.3.3 equal end moments earn nothing in any part
    subject: K1
    expect: {k_y: 1}
  - name: 6.3.3 a length beyond the member has the whole gradient
    subject: K1
    given: {M2: 0, effectiveLengthY: 12000}
    expect: {k_y: 0}
