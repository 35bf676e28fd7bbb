format: 1
from: example-design.yaml
subject: K1
examples:
  - name: 6.4.4 formula 6.4.4-1 is not met
    given: {smallEndWebDepth: 400, webDepth: 900, effectiveLengthX: 14000, N: 220, Mx: 700}
    expect: {6.4.4-1: fail}
  - name: 6.4.4 formula 6.4.4-1 is met
    given: {smallEndWebDepth: 400, webDepth: 900, effectiveLengthX: 14000, N: 220, Mx: 610}
    expect: {6.4.4-1: pass caution}
  - name: 6.4.4 formula 6.4.4-1 is met (2)
    given: {smallEndWebDepth: 400, webDepth: 900, effectiveLengthX: 14000, N: 220, Mx: 600}
    expect: {6.4.4-1: pass no-caution}
  - name: 6.4.4-a in-plane stability of tapered members
    given: {flangeWidth: 250 mm, flangeThickness: 12 mm, smallEndWebDepth: 400 mm, webDepth: 900 mm, webThickness: 3 mm, steel: Q345B,
      wave: sinusoidal, waveDepth: 45 mm, waveLength: 150 mm, situation: persistent, effectiveLengthX: 14000 mm, N: 220 kN, Mx: 560 kN*m}
    expect: {lambda_0x: 71.091, phi_x: 0.64703, N_Ex: 2194.3 kN, W_x: 2.7000e+06 mm3, 6.4.4-1: pass 0.913}
  - name: 6.4.5 formula 6.4.5-1 has no answer
    subject: R1
    given: {smallEndWebDepth: 600}
    expect: {6.4.5-1: outside-scope}
  - name: 6.4.5 formula 6.4.5-1 is not met
    subject: R1
    given: {smallEndWebDepth: 600, bottomRestraint: ties}
    expect: {6.4.5-1: fail}
  - name: 6.4.5 formula 6.4.5-1 does not apply
    subject: R1
    given: {smallEndWebDepth: 600, Mx: 300, deck: true, carries: concrete}
    expect: {6.4.5-1: not-applicable}
  - name: 6.4.5 a thrust takes the longer of the two lengths
    subject: R1
    given: {smallEndWebDepth: 600, N: 50, effectiveLengthY: 3000}
    expect: {l_1: 12000 mm}
  - name: 6.4.5-a out-of-plane stability of tapered members
    given: {flangeWidth: 250 mm, flangeThickness: 12 mm, smallEndWebDepth: 400 mm, webDepth: 900 mm, webThickness: 3 mm, steel: Q345B,
      wave: sinusoidal, waveDepth: 45 mm, waveLength: 150 mm, situation: persistent, effectiveLengthX: 14000 mm, effectiveLengthY: 6000 mm,
      length: 6000 mm, N: 220 kN, Mx: 480 kN*m, outOfPlane: one-end-zero}
    expect: {taper: 1.1792, mu_s: 1.7898, mu_w: 1.0414, M_crt: 353.66 kN*m, n_t: 1.6771, lambda_bt: 1.082, phi_br: 0.61099, phi_y0: 0.45929,
      beta_t: 0.90728, 6.4.5-1: fail 1.1273}
  - name: 6.4.5-b out-of-plane stability of tapered members
    given: {flangeWidth: 250 mm, flangeThickness: 12 mm, smallEndWebDepth: 650 mm, webDepth: 900 mm, webThickness: 3 mm, steel: Q345B,
      situation: persistent, effectiveLengthY: 3000 mm, N: 220 kN, Mx: 520 kN*m}
    expect: {taper: 0.37092, mu_s: 1.2215, mu_w: 1.0092, M_crt: 2318.1 kN*m, n_t: 1.437, lambda_bt: 0.53872, phi_br: 0.91419,
      phi_y0: 0.77221, beta_t: 1.0, 6.4.5-1: pass 0.8464}
  - name: 6.4.6b the stiffness ratio leaves out the webs
    subject: K2
    given: {K2: {type: column, role: outer, lowerShaft: K1, webDepth: 500, flangeWidth: 250, flangeThickness: 12, length: 3000}}
    expect: {K_1: 0.75, 6.4.6b: manual}
  - name: 6.4.5 a tie parts the large end from the pin
    subject: K1
    given: {smallEndWebDepth: 500, outOfPlane: one-end-zero}
    expect: {beta_t: 1}
  - name: 6.4.5 a pinned foot would decide
    subject: K1
    given: {smallEndWebDepth: 500, length: 4500}
    pin: {phi_y0: 1, phi_br: 0.36, N_Ex: 1000 kN}
    expect: {6.4.5-1: needs-data column.outOfPlane}
