format: 1
from: example-design.yaml
subject: K1
examples:
  - name: 6.4.1 formula 6.4.1-1 is not met
    given: {N: -900, Mx: -500}
    expect: {6.4.1-1: fail}
  - name: 6.4.1 weak-axis is asked
    subject: building
    given: {B1: {My: 5}}
    expect: {6.4.1/weak-axis: manual}
  - name: 6.4.1 weak-axis does not apply
    subject: building
    expect: {6.4.1/weak-axis: not-applicable}
  - name: 6.4.1-a strength under axial force and bending
    given: {flangeWidth: 280 mm, flangeThickness: 14 mm, webDepth: 800 mm, webThickness: 3 mm, steel: Q345B, situation: persistent,
      N: 500 kN, Mx: 600 kN*m, My: 15 kN*m}
    expect: {W_nx: 3.1360e+06 mm3, W_ny: 365870 mm3, gamma_y: 1.2, 6.4.1-1: pass 0.94842}
  - name: 6.4.2 a midspan load in safety class 1
    given: {inPlane: braced-point-load, M1: 0, M2: 0, Mq: 300, building: {safetyClass: 1}}
    pin: {N_cr: 5000 kN}
    expect: {M_eq: 292.872 kN*m}
  - name: 6.4.2 another transverse load
    given: {inPlane: braced-other-load, M1: 100, M2: 50, Mq: 200}
    expect: {M_eq: 280 kN*m}
  - name: 6.4.2 a cantilever
    given: {inPlane: cantilever, M2: 150}
    pin: {N_cr: 5000 kN}
    expect: {beta_mx: 0.9892}
  - name: 6.4.2 a cantilever in double curvature
    given: {inPlane: cantilever, M1: 200, M2: -300}
    pin: {N_cr: 5000 kN}
    expect: {beta_mx: 0.9568}
  - name: 6.4.2 a pinned foot with transverse load
    given: {inPlane: sway-pinned-loaded}
    expect: {beta_mx: 1}
  - name: 6.4.2-a in-plane stability of beam-columns
    given: {flangeWidth: 280 mm, flangeThickness: 14 mm, webDepth: 700 mm, webThickness: 3 mm, steel: Q345B, wave: sinusoidal,
      waveDepth: 45 mm, waveLength: 150 mm, situation: persistent, effectiveLengthX: 10000 mm, N: 800 kN, M1: 600 kN*m, M2: -300 kN*m,
      inPlane: braced-end-moments, Mx: 600}
    expect: {lambda_0x: 30.517, phi_x: 0.9104, N_cr: 17116 kN, N_Ex: 15560 kN, beta_mx: 0.4, 6.4.2-1: pass 0.66655}
  - name: 6.4.2-b in-plane stability of beam-columns
    given: {flangeWidth: 280 mm, flangeThickness: 14 mm, webDepth: 700 mm, webThickness: 3 mm, steel: Q345B, wave: sinusoidal,
      waveDepth: 45 mm, waveLength: 150 mm, situation: persistent, effectiveLengthX: 12000 mm, N: 700 kN, Mq: 300 kN*m, M1: 350 kN*m,
      M2: 175 kN*m, inPlane: braced-uniform-load}
    expect: {lambda_0x: 35.923, phi_x: 0.88441, N_cr: 12352 kN, N_Ex: 11229 kN, beta_mqx: 0.9898, beta_m1x: 0.8, 6.4.2-1: fail 1.0565}
  - name: 6.4.2-c in-plane stability of beam-columns
    given: {flangeWidth: 280 mm, flangeThickness: 14 mm, webDepth: 700 mm, webThickness: 3 mm, steel: Q345B, wave: sinusoidal,
      waveDepth: 45 mm, waveLength: 150 mm, situation: seismic, effectiveLengthX: 20000 mm, N: 600 kN, Mx: 600 kN*m, inPlane: sway}
    expect: {lambda_0x: 58.14, phi_x: 0.74812, N_cr: 4715.5 kN, N_Ex: 4286.8 kN, beta_mx: 0.95419, 6.4.2-1: pass 0.88458}
  - name: 6.4.2-d in-plane stability of beam-columns
    given: {flangeWidth: 200 mm, flangeThickness: 10 mm, webDepth: 300 mm, webThickness: 2 mm, steel: Q345B, wave: sinusoidal,
      waveDepth: 45 mm, waveLength: 150 mm, situation: persistent, effectiveLengthX: 24000 mm, N: 400 kN, Mx: 60 kN*m, inPlane: sway}
    expect: {lambda_0x: 160.64, phi_x: 0.19548, N_cr: 315.15 kN, N_Ex: 286.5 kN, 6.4.2-1: fail}
  - name: 6.4.3 formula 6.4.3-1 is not met
    given: {Mx: 650, outOfPlane: transverse-load}
    expect: {6.4.3-1: fail}
  - name: 6.4.3 double curvature
    given: {outOfPlane: double-curvature}
    expect: {beta_tx: 0.85}
  - name: 6.4.3 unequal end moments
    given: {outOfPlane: end-moments, M2: 150, length: 4500}
    expect: {beta_tx: 0.825}
  - name: 6.4.3-a out-of-plane stability of beam-columns
    given: {flangeWidth: 280 mm, flangeThickness: 14 mm, webDepth: 700 mm, webThickness: 3 mm, steel: Q345B, situation: persistent,
      length: 5000 mm, effectiveLengthY: 5000 mm, N: 450 kN, M1: 480 kN*m, M2: 0 kN*m, outOfPlane: end-moments, Mx: 480}
    expect: {lambda_y: 61.859, phi_y: 0.61032, M_cru: 1543.4 kN*m, phi_bu: 0.77239, beta_tx: 0.65, 6.4.3-1: pass 0.79099}
  - name: 6.4.3-b out-of-plane stability of beam-columns
    given: {flangeWidth: 220 mm, flangeThickness: 10 mm, webDepth: 600 mm, webThickness: 2.5 mm, steel: Q345B, situation: persistent,
      effectiveLengthY: 4500 mm, N: 200 kN, Mx: 200 kN*m, outOfPlane: transverse-load}
    expect: {lambda_y: 70.857, phi_y: 0.54186, M_cru: 562.51 kN*m, phi_bu: 0.68663, beta_tx: 1.0, 6.4.3-1: pass 0.99853}
  - name: 6.4.1 the small end of a tapered column governs
    given: {smallEndWebDepth: 500, Mx: 500, M1: 500, M2: 450}
    expect: {6.4.1-1: fail 1.14754}
  - name: 6.4.2 no credit for end moments below the largest moment
    given: {inPlane: braced-end-moments, outOfPlane: end-moments, M1: 100, M2: -100}
    expect: {M_eq: 300 kN*m, beta_tx: 1}
  - name: 6.4.5 no credit for a free end that has a moment
    given: {smallEndWebDepth: 500, outOfPlane: one-end-zero, M1: 300, M2: 100}
    expect: {beta_t: 1}
  # Above a tie at mid-height the moment runs from 690 to 345 kN*m.
  - name: 6.4.3 the factor is that of the length between supports
    subject: K1
    given: {inPlane: braced-end-moments, outOfPlane: end-moments, N: 200, Mx: 690, M1: 690, M2: 0}
    expect: {beta_tx: 0.825, 6.4.3-1: fail}
  - name: 6.4.3 a transverse load belies end moments alone
    subject: K1
    given: {inPlane: sway-pinned-loaded, outOfPlane: end-moments, M2: 0}
    expect: {beta_tx: 1, 6.4.3-1: pass caution}
  - name: 6.4.3 the moment diagram would decide
    subject: K1
    given: {Mx: 650}
    expect: {6.4.3-1: needs-data column.outOfPlane}
  - name: 6.4.3 the other end moment would decide
    subject: K1
    given: {Mx: 650, outOfPlane: end-moments}
    expect: {6.4.3-1: needs-data column.forces.M2}
  - name: 6.4.3 no diagram could save it
    subject: K1
    given: {Mx: 900}
    expect: {6.4.3-1: fail}
  - name: 6.4.2 a span moment belies end moments alone
    subject: K1
    given: {inPlane: braced-end-moments, M1: 300, M2: 0, Mq: 100}
    expect: {M_eq: 280 kN*m}
  - name: 6.4.2 the other end moment would decide
    subject: K1
    given: {inPlane: braced-end-moments, Mx: 850}
    expect: {6.4.2-1: needs-data column.forces.M2}
  - name: 6.4.2 the end moments would decide
    subject: K1
    given: {inPlane: braced-other-load, Mx: 500, Mq: 500}
    expect: {6.4.2-1: needs-data column.forces.M1}
  - name: 6.4.2 a braced column that is longer than itself
    subject: K1
    given: {inPlane: braced-end-moments, effectiveLengthX: 12000}
    expect: {6.4.2-1: pass caution}
  - name: 6.4.2 one that is not
    subject: K1
    given: {inPlane: braced-end-moments}
    expect: {6.4.2-1: pass no-caution}
  - name: 6.4.1 a beam with thrust
    subject: B1
    given: {N: 50}
    expect: {6.4.1-1: pass}
